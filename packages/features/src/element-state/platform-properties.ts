import { frameworkElementOwner } from '@xamlet/binding';
import { guarded, hasFocus, isElement, listenTo, windowOf } from '@xamlet/dom';
import {
  definitionOf,
  DependencyProperty,
  type PropertyType,
  type ReadOnlyDependencyProperty,
} from '@xamlet/properties';
import { ANY_KEY, Notifier } from '@xamlet/reactive';
import { resizeObserver } from '../platform/layout.js';

/** Watches something about an element for as long as anyone listens. `start` returns what stops it. */
class OnDemand extends Notifier {
  readonly #start: () => () => void;
  #stop: (() => void) | undefined;

  constructor(start: () => () => void) {
    super();
    this.#start = start;
  }

  protected override wake(): void {
    this.#stop = this.#start();
  }

  protected override sleep(): void {
    this.#stop?.();
  }
}

/** A read-only property whose value the browser keeps. */
function platformProperty<T>(
  name: string,
  type: PropertyType,
  read: (element: HTMLElement) => T,
  watch: (element: HTMLElement, changed: () => void) => () => void,
): ReadOnlyDependencyProperty<T> {
  const { property } = DependencyProperty.registerAttachedReadOnly<T>(name, type, frameworkElementOwner);
  const notifiers = new WeakMap<object, Notifier>();
  definitionOf(property).external = {
    read: (target): T => (isElement(target) ? read(target as HTMLElement) : property.getMetadata().defaultValue),
    notifier(target): Notifier {
      let notifier = notifiers.get(target);
      const changed = (): void => notifier!.notify(ANY_KEY);
      notifier ??= isElement(target) ? new OnDemand(() => watch(target as HTMLElement, changed)) : new Notifier();
      notifiers.set(target, notifier);
      return notifier;
    },
  };

  return property;
}

function watchSize(element: HTMLElement, changed: () => void): () => void {
  // A listener may resize something, which it may not do in the observers' own turn.
  const observer = resizeObserver(() => windowOf(element).requestAnimationFrame(changed));
  observer.observe(element, { box: 'border-box' });
  return () => observer.disconnect();
}

/** The width of an element's border box, in CSS pixels. It is observed only while something listens. */
export const ActualWidthProperty: ReadOnlyDependencyProperty<number> = platformProperty(
  'ActualWidth',
  Number,
  (element) => guarded(element).offsetWidth ?? guarded(element).getBoundingClientRect().width,
  watchSize,
);

/** The height of an element's border box, in CSS pixels. It is observed only while something listens. */
export const ActualHeightProperty: ReadOnlyDependencyProperty<number> = platformProperty(
  'ActualHeight',
  Number,
  (element) => element.offsetHeight ?? element.getBoundingClientRect().height,
  watchSize,
);

/** Where a script's events say that the pointer is. Test tools send them without moving it, so `:hover` can't tell. */
const simulated = new WeakMap<object, boolean>();

/** Whether the pointer is over the element or something in it. It is observed only while something listens. */
export const IsMouseOverProperty: ReadOnlyDependencyProperty<boolean> = platformProperty(
  'IsMouseOver',
  Boolean,
  (element) => simulated.get(element) ?? guarded(element).matches(':hover'),
  (element, changed) => {
    const stop = listenTo(element, ['pointerenter', 'pointerleave', 'mouseenter', 'mouseleave'], (event) => {
      if (event.isTrusted) simulated.delete(element);
      else simulated.set(element, event.type.endsWith('enter'));
      changed();
    });
    return () => {
      simulated.delete(element);
      stop();
    };
  },
);

const watchFocus = (element: Element, changed: () => void): (() => void) =>
  listenTo(element, ['focusin', 'focusout'], ({ target, relatedTarget, type }: Partial<FocusEvent>) => {
    // Between two of its descendants, the focus is nowhere for a moment.
    if (type === 'focusin' || target === element || !guarded(element).contains(relatedTarget as Node | null)) changed();
  });

/** Whether the element has the focus. It is observed only while something listens. */
export const IsFocusedProperty: ReadOnlyDependencyProperty<boolean> = platformProperty(
  'IsFocused',
  Boolean,
  hasFocus,
  watchFocus,
);

/** Whether the element or something in it has the focus. It is observed only while something listens. */
export const IsKeyboardFocusWithinProperty: ReadOnlyDependencyProperty<boolean> = platformProperty(
  'IsKeyboardFocusWithin',
  Boolean,
  (element) =>
    guarded(element).contains((guarded(element).getRootNode() as Document).activeElement ?? null) ||
    guarded(element).matches(':focus-within'),
  watchFocus,
);
