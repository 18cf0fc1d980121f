import type { Members } from '@xamlet/dom';
import type { Activation } from '../commands/activation-slot.js';
import { libraryChangeEvent } from './library-events.js';
import { isChooser } from './options.js';

/** The state of a check box or switch; `undefined` for any other element. */
function toggleState(element: Element): boolean | undefined {
  const { checked, selected } = element as Members;
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  if ('checked' in element) return !!checked;
  return formAssociated && typeof selected === 'boolean' && 'required' in element ? selected : undefined;
}

/** A custom element that holds a choice runs its command once for each change, when that has reached its source. */
export class CustomActivation implements Activation {
  readonly eventTypes: readonly string[];
  /** The state for which a check box has run in this task. Its label and its input each send a click. */
  #ranFor: boolean | undefined;
  #isInGesture = false;

  constructor(readonly element: Element) {
    this.eventTypes = ['click', 'change', libraryChangeEvent(element)];
  }

  hear({ type }: Event, run: () => void): boolean {
    const isClick = type === 'click';
    const state = toggleState(this.element);
    if (state === undefined) {
      const runs = isClick !== isChooser(this.element);
      if (runs) run();
      return runs || isClick;
    }
    if (!this.#isInGesture)
      setTimeout(() => {
        // One that announces nothing has still been clicked.
        if (this.#ranFor === undefined) run();
        this.#ranFor = undefined;
        this.#isInGesture = false;
      });
    this.#isInGesture = true;
    if (!isClick && state !== this.#ranFor) {
      this.#ranFor = state;
      run();
    }
    return true;
  }
}
