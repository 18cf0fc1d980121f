import { dataProperty, frameworkElementOwner, type DomSink } from '@xamlet/binding';
import { guarded, isCustom, isElement, listenTo, shadowOf, toFlag } from '@xamlet/dom';
import {
  definitionOf,
  followMoves,
  moveListenerSlots,
  setCurrentValue,
  type DependencyProperty,
  type PropertyDefinition,
} from '@xamlet/properties';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { resizeObserver } from '../platform/layout.js';
import { focusedBelow } from '../user-input/focused.js';

/** Focuses an element or, if it takes no focus itself, as a form or a component does not, its first stop of the Tab key. */
function focusAtOrIn(element: HTMLElement): void {
  guarded(element).focus();
  for (const inner of guarded(element).querySelectorAll<HTMLElement>('*')) {
    if (focusedBelow(element)) return;
    // A custom element may pass the focus on to its shadow root.
    if (guarded(inner).tabIndex >= 0 || (shadowOf(inner) && !guarded(inner).hasAttribute('tabindex')))
      guarded(inner).focus();
  }
}

/** Keeps an element's focus and its HasFocus in step, once the page has its final shape. */
class FocusLink implements Task {
  queued = false;
  #isWanted = false;
  /** Which of the two has changed last, and so leads. */
  #leader: 'property' | 'element' = 'property';

  /** Set while the element has not been able to take the focus. It tells when the element gets a box. */
  #waiting: ResizeObserver | undefined;

  constructor(readonly target: HTMLElement) {
    listenTo(target, ['focusin', 'focusout'], () => this.#follow('element'));
    followMoves(target);
  }

  #follow(leader: 'property' | 'element'): void {
    // What was asked for in this change stands, whatever the change does to the focus on its way.
    if (!this.queued || leader === 'property') this.#leader = leader;
    schedule(this, Phase.afterNames);
  }

  want(isWanted: boolean): void {
    if (isWanted === this.#isWanted) return;
    this.#isWanted = isWanted;
    this.#follow('property');
  }

  /** The element may have become able to take the focus that it was asked to. */
  retry(): void {
    if (this.#waiting) this.#follow('property');
  }

  run(): void {
    const { target } = this;
    const focused = focusedBelow(target) as HTMLElement | undefined;
    if (this.#leader === 'element') {
      if (!!focused === this.#isWanted) return this.#stopWaiting();
      this.#isWanted = !!focused;
      setCurrentValue(target, HasFocusProperty, !!focused);
    } else if (!this.#isWanted) focused?.blur();
    // A list knows best where in it the focus belongs, even if a closing dialog has just put that somewhere there.
    else if (!focused || isCustom(target)) focusAtOrIn(target);
    if (this.#isWanted && !focusedBelow(target)) this.#wait();
    else this.#stopWaiting();
  }

  /** It may be hidden, disabled, out of the page or yet to render, and the running code may be about to change that. */
  #wait(): void {
    if (this.#waiting) return;
    const retry = (): void => this.retry();
    this.#waiting = resizeObserver(retry);
    this.#waiting.observe(this.target);
    void Promise.resolve((this.target as { updateComplete?: unknown }).updateComplete).then(retry, retry);
  }

  #stopWaiting(): void {
    this.#waiting?.disconnect();
    this.#waiting = undefined;
  }
}

const links = new WeakMap<object, FocusLink>();
export const retryFocus = (node: object): void => links.get(node)?.retry();

function linkOf(element: Element): FocusLink {
  if (!links.has(element)) links.set(element, new FocusLink(element as HTMLElement));
  moveListenerSlots.fill('focus', retryFocus);
  return links.get(element)!;
}

/** Whether the focus is at or in an element. Setting it moves the focus, and a binding of it is two-way. */
export const HasFocusProperty: DependencyProperty<boolean> = dataProperty('HasFocus', Boolean, frameworkElementOwner, {
  bindsTwoWayByDefault: true,
});

definitionOf(HasFocusProperty).sink = {
  convert: toFlag,
  write(target, value): void {
    if (isElement(target)) linkOf(target).want(!!value);
  },
} satisfies DomSink as DomSink;

/** What `HasFocus` means on an element. From now on it is kept up to date there, so a path or a trigger can read it. */
export function hasFocusPlace(element: Element): PropertyDefinition {
  linkOf(element);
  return definitionOf(HasFocusProperty);
}
