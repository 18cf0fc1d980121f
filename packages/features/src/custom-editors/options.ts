import { isCustom, placeOn } from '@xamlet/dom';
import { readValue } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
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

/** What an option stands for: the value that it is bound to, of which it may have kept only the text. */
function meaningOf(option: Option): unknown {
  const definition = placeOn(option, 'value');
  return definition ? untracked(() => readValue(option, definition)) : option.value;
}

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
