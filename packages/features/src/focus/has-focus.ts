import { dataProperty, frameworkElementOwner, type DomSink } from '@xamlet/binding';
import { isElement, listenTo, toFlag } from '@xamlet/dom';
import {
  definitionOf,
  followMoves,
  moveListenerSlots,
  setCurrentValue,
  type DependencyProperty,
} from '@xamlet/properties';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { focusedBelow } from '../user-input/focused.js';

/** Keeps an element's focus and its HasFocus in step, once the page has its final shape. */
class FocusLink implements Task {
  queued = false;
  #isWanted = false;
  /** Which of the two has changed last, and so leads. */
  #leader: 'property' | 'element' = 'property';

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

  /** An element that was out of the page could not take the focus. */
  moved(): void {
    if (this.#isWanted && this.#leader === 'property') this.#follow('property');
  }

  run(isLastTry?: boolean): void {
    const { target } = this;
    const focused = focusedBelow(target) as HTMLElement | undefined;
    if (!!focused === this.#isWanted) return;
    if (this.#leader === 'element') {
      this.#isWanted = !!focused;
      setCurrentValue(target, HasFocusProperty, !!focused);
    } else if (focused) focused.blur();
    else {
      target.focus();
      // A component can take it only when it has rendered.
      const { updateComplete } = target as { updateComplete?: Promise<unknown> };
      if (!isLastTry) void updateComplete?.then(() => this.run(true));
    }
  }
}

const links = new WeakMap<object, FocusLink>();
const linkMoved = (node: object): void => links.get(node)?.moved();

/** Whether the focus is at or in an element. Setting it moves the focus, and a binding of it is two-way. */
export const HasFocusProperty: DependencyProperty<boolean> = dataProperty('HasFocus', Boolean, frameworkElementOwner, {
  bindsTwoWayByDefault: true,
});

definitionOf(HasFocusProperty).sink = {
  convert: toFlag,
  write(target, value): void {
    if (!isElement(target)) return;
    if (!links.has(target)) links.set(target, new FocusLink(target as HTMLElement));
    moveListenerSlots.fill('focus', linkMoved);
    links.get(target)!.want(!!value);
  },
} satisfies DomSink as DomSink;
