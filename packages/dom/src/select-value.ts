import { dataContext, equalsLoosely } from '@xamlet/binding';
import { itemsOf, toRaw } from '@xamlet/data';
import { readValue } from '@xamlet/properties';
import { Phase, schedule, untracked, type Task } from '@xamlet/reactive';
import { existingElementNotifier } from './element-source.js';
import { itemAt } from './tree/tree-helpers.js';

/** What an option's `value` is bound to, of which the DOM keeps only the text. */
export const optionValues = new WeakMap<object, unknown>();

/** The item that an option was generated for, if it has no value of its own. */
function itemOf(option: HTMLOptionElement): unknown {
  if (option.hasAttribute('value') || !itemAt(option)) return undefined;
  return untracked(() => readValue(option, dataContext));
}

const valueOf = (option: HTMLOptionElement): unknown =>
  optionValues.has(option) ? optionValues.get(option) : (itemOf(option) ?? option.value);

function stands(option: HTMLOptionElement, wanted: unknown): boolean {
  const value = valueOf(option);
  if (wanted === null || wanted === undefined) return value === null || value === '';
  if (typeof wanted === 'object') return toRaw(value) === toRaw(wanted);
  return (
    equalsLoosely(wanted, value) || (typeof wanted === 'string' && option.value === wanted && typeof value !== 'object')
  );
}

export function readSelection(select: HTMLSelectElement): unknown {
  const values = [...select.selectedOptions].map(valueOf);
  if (select.multiple) {
    // Options that are written out have only text, where the source may list numbers.
    const isNumeric = selections.get(select)?.isNumeric;
    return values.map((value) => (isNumeric && typeof value === 'string' && !isNaN(+value) ? +value : value));
  }
  // Among objects or numbers, the empty choice stands for none.
  const isNone = values[0] === '' && [...select.options].some((option) => typeof valueOf(option) !== 'string');
  return isNone ? null : (values[0] ?? null);
}

/** Keeps a select on the value that it was given, whenever its options come or go. */
class Selection implements Task {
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
      for (const option of options) option.selected = all.some((value) => stands(option, value));
    } else {
      const current = options[target.selectedIndex];
      if (!current || !stands(current, wanted))
        target.selectedIndex = options.findIndex((option) => stands(option, wanted));
    }
    existingElementNotifier(target)?.notify('value');
  }
}

const selections = new WeakMap<object, Selection>();

export function writeSelection(select: HTMLSelectElement, value: unknown): void {
  let selection = selections.get(select);
  if (!selection) selections.set(select, (selection = new Selection(select)));
  selection.wanted = value;
  selection.run();
}

/** Options in or below this element have changed: puts their select right by the end of the change. */
export function optionsChanged(element: Element): void {
  const selection = /^(select|opt)/.test(element.localName) && selections.get(element.closest('select') ?? element);
  if (selection) schedule(selection, Phase.afterValues);
}
