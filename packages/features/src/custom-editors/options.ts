import { isCustom, placeOn } from '@xamlet/dom';
import { readValue } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
import { itemAt } from '@xamlet/templates';
import { sameValue } from '../forms/same-value.js';

type Option = Element & { value: unknown };

/** Whether an element holds a choice among options, as a select does. */
export const isChooser = (element: Element): boolean => 'selectedOptions' in element;

export const optionsIn = (element: Element): Option[] =>
  [...element.querySelectorAll('*')].filter((child) => isCustom(child) || child.localName === 'option') as Option[];

/** Whether two values are the same, or one is the other's text. */
export const isSpellingOf = (a: unknown, b: unknown): boolean =>
  sameValue(a, b) ||
  ([a, b].every((value) => /^(string|number|bigint|boolean)$/.test(typeof value)) && String(a) === String(b));

/** The options that have been given a stand-in for a value. */
const standIns = new WeakMap<Option, string>();
let standInCount = 0;

/** What an option stands for: the value that it is bound to, else its own, else the item that it was made for. */
function meaningOf(option: Option): unknown {
  const definition = placeOn(option, 'value');
  if (definition) return untracked(() => readValue(option, definition));
  const row = itemAt(option);
  return row && (standIns.has(option) || (option.value === '' && !option.getAttribute('value')))
    ? row.data
    : option.value;
}

/** An option that holds only text can't be told from the others by an object, or by no value, so it gets a stand-in. */
export function distinguish(option: Option): void {
  const meaning = meaningOf(option);
  if (typeof option.value !== 'string' || meaning === null || !isCustom(option)) return;
  if (typeof meaning !== 'object' && (placeOn(option, 'value') || meaning === option.value)) return;
  if (!standIns.has(option)) standIns.set(option, `xamlet-option-${standInCount++}`);
  option.value = standIns.get(option);
}

export const hasOptionFor = (value: unknown, options: readonly Option[]): boolean =>
  options.some((option) => isSpellingOf(option.value, value));

const eachOf = (value: unknown, map: (value: unknown) => unknown): unknown =>
  Array.isArray(value) ? value.map(map) : map(value);

/** A value, or a list of them, as the options that stand for it spell it. Elements compare strictly. */
export const toOptionValues = (value: unknown, options: readonly Option[]): unknown =>
  eachOf(value, (wanted) => options.find((option) => isSpellingOf(meaningOf(option), wanted))?.value ?? wanted);

/** The inverse. Options that are written out have only text, where `last` may have listed numbers. */
export function fromOptionValues(value: unknown, options: readonly Option[], last: unknown): unknown {
  const isNumeric = Array.isArray(last) && typeof last[0] === 'number';
  return eachOf(value, (chosen) => {
    const option = options.find((candidate) => candidate.value === chosen);
    const meaning = option ? meaningOf(option) : chosen;
    return isNumeric && typeof meaning === 'string' && !Number.isNaN(+meaning) ? +meaning : meaning;
  });
}

/** Whether a choice has only lost something. */
export const isLoss = (before: unknown, now: unknown): boolean =>
  Array.isArray(now)
    ? now.every((value) => [before].flat().some((old) => isSpellingOf(old, value)))
    : now === '' || now === null;
