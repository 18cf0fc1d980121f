import { dataContext } from '@xamlet/binding';
import { ItemFinder, itemsOf } from '@xamlet/data';
import { boundValueOf, type PropertySink } from '@xamlet/dom';
import { parseDateSlot } from '@xamlet/format';
import { readValue } from '@xamlet/properties';
import { isA, Phase, schedule, untracked, type Task } from '@xamlet/reactive';
import { itemAt } from '@xamlet/templates';
import { existingElementNotifier } from '../user-input/element-keys.js';
import { keysAround } from './item-keys.js';

/** The item that an option was generated for, if it has no value of its own. */
function itemOf(option: HTMLOptionElement): unknown {
  if (option.hasAttribute('value') || !itemAt(option)) return undefined;
  return untracked(() => readValue(option, dataContext));
}

/** What an option gives its select's `value`. */
export const valueOfOption = (option: HTMLOptionElement): unknown =>
  boundValueOf(option) === undefined ? (itemOf(option) ?? option.value) : boundValueOf(option);

/** Tells whether an option stands for one of these values. */
function standsFor(
  wanted: readonly unknown[],
  options: readonly HTMLOptionElement[],
): (option: HTMLOptionElement) => boolean {
  const finder = new ItemFinder(wanted, keysAround(options.find(itemAt)));
  const hasDates = wanted.some((value) => isA(value, Date));
  return (option) => {
    const value = valueOfOption(option);
    if (finder.has(value) || (value === '' && finder.has(null))) return true;
    return hasDates && typeof value === 'string' && finder.has(parseDateSlot.value?.(value, '') ?? NaN);
  };
}

function readSelection(select: HTMLSelectElement): unknown {
  const values = [...select.selectedOptions].map(valueOfOption);
  if (select.multiple) {
    // Options that are written out have only text, where the source may list numbers.
    const isNumeric = selectValues.get(select)?.isNumeric;
    return values.map((value) => (isNumeric && typeof value === 'string' && !isNaN(+value) ? +value : value));
  }
  // No user can choose nothing: it is the value that the select was given which has no option.
  if (!values.length) return selectValues.get(select)?.wanted ?? null;
  // Among objects or numbers, the empty choice stands for none.
  const isNone = values[0] === '' && [...select.options].some((option) => typeof valueOfOption(option) !== 'string');
  return isNone ? null : (values[0] ?? null);
}

/** Keeps a select on the value that it was given, whenever its options come or go. */
class SelectValue implements Task {
  queued = false;
  wanted: unknown;
  /** Whether the last list that had items held numbers. */
  isNumeric = false;

  constructor(readonly target: HTMLSelectElement) {
    const options = { childList: true, subtree: true, characterData: true, attributeFilter: ['value', 'multiple'] };
    new MutationObserver(() => this.run()).observe(target, options);
    // What the user picks stands until the binding says otherwise.
    target.addEventListener('input', () => (this.wanted = readSelection(target)), true);
  }

  run(): void {
    const { target, wanted } = this;
    const options = [...target.options];
    if (target.multiple) {
      const all = itemsOf(wanted) ?? (wanted === null || wanted === undefined ? [] : [wanted]);
      if (all.length) this.isNumeric = typeof all[0] === 'number';
      const stands = standsFor(all, options);
      for (const option of options) if (option.selected !== stands(option)) option.selected = !option.selected;
    } else {
      const current = options[target.selectedIndex];
      const stands = standsFor([wanted], options);
      if (!current || !stands(current)) target.selectedIndex = options.findIndex(stands);
    }
    existingElementNotifier(target)?.notify('value');
  }
}

const selectValues = new WeakMap<object, SelectValue>();

function writeSelection(select: HTMLSelectElement, value: unknown): void {
  if (!selectValues.has(select)) selectValues.set(select, new SelectValue(select));
  const selectValue = selectValues.get(select)!;
  selectValue.wanted = value;
  selectValue.run();
}

/** Options in or below this element have changed: puts their select right by the end of the change. */
export function optionsChanged(element: Element): void {
  const selectValue = /^(select|opt)/.test(element.localName) && selectValues.get(element.closest('select') ?? element);
  if (selectValue) schedule(selectValue, Phase.afterValues);
}

/** The `value` of a select: that of its selected option or, with `multiple`, a list of them. */
export const selectSink: PropertySink = {
  type: Object,
  showsItems: true,
  editor: {
    name: 'value',
    isEditable: () => true,
    isInvariant: () => true,
    read: (target) => readSelection(target as HTMLSelectElement),
  },
  convert: (value, target) => ((target as HTMLSelectElement).multiple && itemsOf(value)?.slice()) || (value ?? null),
  write: (target, value) => writeSelection(target as HTMLSelectElement, value),
};
