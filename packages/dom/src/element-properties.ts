import { frameworkElementOwner, namedOwner, type DomSink } from '@xamlet/binding';
import {
  ANY_KEY,
  definitionOf,
  DependencyProperty,
  getValue,
  Notifier,
  setValue,
  type PropertyType,
  type ReadOnlyDependencyProperty,
} from '@xamlet/properties';
import { addBuiltIns } from './built-ins.js';
import { isElement } from './element-tree.js';
import { nameSettings, showName } from './test-ids.js';

/** `Hidden` keeps the element's space, and `Collapsed` gives it up. */
export type Visibility = 'Visible' | 'Hidden' | 'Collapsed';

const VISIBILITIES: readonly Visibility[] = ['Visible', 'Hidden', 'Collapsed'];

/** Shows or hides any element. A binding may also give it a boolean. */
export const VisibilityProperty: DependencyProperty<Visibility> = DependencyProperty.registerAttached<Visibility>(
  'Visibility',
  String,
  frameworkElementOwner,
  { defaultValue: 'Visible' },
  (value) => VISIBILITIES.includes(value),
);

/** The inline declaration that hiding an element has replaced. */
const replaced = new WeakMap<object, [name: string, value: string, priority: string]>();

definitionOf(VisibilityProperty).sink = {
  convert: (value) =>
    typeof value === 'string'
      ? (VISIBILITIES.find((word) => word.toLowerCase() === value.trim().toLowerCase()) ?? value)
      : value
        ? 'Visible'
        : 'Collapsed',
  write(target, value) {
    const { style } = target as HTMLElement;
    if (!isElement(target)) return;
    const before = replaced.get(target);
    if (before) style.setProperty(...before);
    replaced.delete(target);
    if (value !== 'Hidden' && value !== 'Collapsed') return;
    const name = value === 'Hidden' ? 'visibility' : 'display';
    replaced.set(target, [name, style.getPropertyValue(name), style.getPropertyPriority(name)]);
    style.setProperty(name, value === 'Hidden' ? 'hidden' : 'none', 'important');
  },
} satisfies DomSink as DomSink;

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
export function platformProperty<T>(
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
  addBuiltIns(property);
  return property;
}

function watchSize(element: HTMLElement, changed: () => void): () => void {
  const observer = new ResizeObserver(changed);
  observer.observe(element, { box: 'border-box' });
  return () => observer.disconnect();
}

/** The width of an element's border box, in CSS pixels. It is observed only while something listens. */
export const ActualWidthProperty: ReadOnlyDependencyProperty<number> = platformProperty(
  'ActualWidth',
  Number,
  (element) => element.offsetWidth ?? element.getBoundingClientRect().width,
  watchSize,
);

/** The height of an element's border box, in CSS pixels. It is observed only while something listens. */
export const ActualHeightProperty: ReadOnlyDependencyProperty<number> = platformProperty(
  'ActualHeight',
  Number,
  (element) => element.offsetHeight ?? element.getBoundingClientRect().height,
  watchSize,
);

const automation = namedOwner('AutomationProperties');

function attributeProperty(
  name: string,
  attribute: () => string,
  written?: (target: object) => void,
): DependencyProperty<string | null> {
  const property = DependencyProperty.registerAttached(name, String, automation, { invariantCulture: !!written });
  definitionOf(property).sink = {
    write(target, value): void {
      if (!isElement(target)) return;
      if (value) target.setAttribute(attribute(), value as string);
      else target.removeAttribute(attribute());
      written?.(target);
    },
  };
  return property;
}

/** What assistive technology and test tools know an element by. Neither property registers a name. */
export const AutomationProperties: {
  /** The accessible name, `aria-label`. */
  readonly NameProperty: DependencyProperty<string | null>;
  /** An explicit test id, which is not qualified. */
  readonly AutomationIdProperty: DependencyProperty<string | null>;
} = Object.assign(automation, {
  NameProperty: attributeProperty('Name', () => 'aria-label'),
  AutomationIdProperty: attributeProperty('AutomationId', () => nameSettings.attribute, showName),
});

const designer = namedOwner('DesignerProperties');
const IsInDesignModeProperty = DependencyProperty.registerAttached('IsInDesignMode', Boolean, designer, {
  inherits: true,
});

/** Design mode, which is inherited. While it is on, the `d:` attributes of templates apply. */
export const DesignerProperties: {
  readonly IsInDesignModeProperty: DependencyProperty<boolean>;
  getIsInDesignMode(target: object): boolean;
  setIsInDesignMode(target: object, value: boolean): void;
} = Object.assign(designer, {
  IsInDesignModeProperty,
  getIsInDesignMode: (target: object): boolean => getValue(target, IsInDesignModeProperty),
  setIsInDesignMode: (target: object, value: boolean): void => setValue(target, IsInDesignModeProperty, value),
});

addBuiltIns(VisibilityProperty);
