import { isTextBox, type Members } from '@xamlet/dom';
import { UnsetValue } from '@xamlet/reactive';
import type { Activation } from '../commands/activation-slot.js';
import { editedBindingsOn } from '../forms/take-edit.js';
import { libraryChangeEvent } from './library-events.js';
import { isChooser } from './options.js';

/** The property that a click on an element may change, such as that of a check box, a switch or a radio group. */
function toggledProperty(element: Element): string | undefined {
  if ('checked' in element) return 'checked';
  if (isChooser(element) || isTextBox(element)) return undefined;
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  if (formAssociated && 'selected' in element && 'required' in element) return 'selected';
  return editedBindingsOn(element)
    .map(({ plan }) => plan.editor!.name)
    .find((name) => name === 'selected' || name === 'value');
}

/** A custom element that holds a choice runs its command once for each change, when that has reached its source. */
export class CustomActivation implements Activation {
  readonly eventTypes: readonly string[];
  /** The state for which a check box has run in this task. Its label and its input each send a click. */
  #ranFor: unknown = UnsetValue;
  #isInGesture = false;

  constructor(readonly element: Element) {
    this.eventTypes = ['click', 'change', libraryChangeEvent(element)];
  }

  hear({ type }: Event, run: () => void): boolean {
    const isClick = type === 'click';
    const property = toggledProperty(this.element);
    if (!property) {
      const runs = isClick !== isChooser(this.element);
      if (runs) run();
      return runs || isClick;
    }
    if (!this.#isInGesture)
      setTimeout(() => {
        // One that announces nothing has still been clicked.
        if (this.#ranFor === UnsetValue) run();
        this.#ranFor = UnsetValue;
        this.#isInGesture = false;
      });
    this.#isInGesture = true;
    const state = (this.element as Members)[property];
    if (!isClick && state !== this.#ranFor) {
      this.#ranFor = state;
      run();
    }
    return true;
  }
}
