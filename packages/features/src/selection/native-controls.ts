import type { Choices } from '@xamlet/dom';
import { looseName, type DependencyProperty } from '@xamlet/properties';
import { change, isTracking, Phase, schedule, untracked } from '@xamlet/reactive';
import { generatorOf, instanceOf } from '@xamlet/templates';
import { checkAgain, isChecked, isThreeState } from './check-boxes.js';
import { setBoundValue } from './choice-values.js';
import { groupName } from './group-names.js';
import { RadioChoice } from './radio-buttons.js';
import {
  isSynchronized,
  keepsHiddenSelection,
  selectedIndex,
  selectedItem,
  selectedItems,
  selectedValue,
  selectedValuePath,
  selectionListenerOf,
} from './selection-properties.js';
import { SelectHost } from './select.js';

const selects = new WeakMap<object, SelectHost>();
const radios = new WeakMap<object, RadioChoice>();

/** Gives a select or an input its selection, once one of the properties has been set on it or read from it. */
export function followControl(control: object): void {
  if (selectionListenerOf(control)) return;
  const { localName } = control as Element;
  if (localName === 'select') change(() => selects.set(control, new SelectHost(control as HTMLSelectElement)));
  else if (localName === 'input') radios.set(control, new RadioChoice(control as HTMLInputElement));
}

const PROPERTIES = [
  selectedItem,
  selectedItems,
  selectedValue,
  selectedValuePath,
  selectedIndex,
  isSynchronized,
  keepsHiddenSelection,
  groupName,
  isThreeState,
];

export const choices: Choices = {
  propertyOf(control, name): DependencyProperty {
    // A path may ask a select for a selection that nothing has set.
    if (control.localName === 'select' && isTracking()) untracked(() => followControl(control));
    return PROPERTIES.find((property) => looseName(property.name) === looseName(name)) as DependencyProperty;
  },
  valueGiven(input, value): void {
    if (input.type !== 'checkbox' && input.type !== 'radio') return;
    setBoundValue(input, value);
    if (instanceOf(input)?.isNew) return;
    const run = (): void => {
      checkAgain(input);
      radios.get(input)?.invalidate();
    };
    schedule({ queued: false, target: input, run }, Phase.afterBindings);
  },
  isChecked,
};

/** The rows of a list, or the value of an option, are changing. */
export function selectItemsChanging(element: Element): void {
  if (/^(select|opt)/.test(element.localName))
    selects.get(element.closest('select')!)?.optionsChanged(generatorOf(element) && element);
}

/** A control has changed with no event of its own. */
export function takeChoice(control: Element, isReset?: boolean): void {
  selects.get(control)?.takeChoice(isReset);
  radios.get(control)?.takeChoice(isReset);
}
