import { inputType } from '@xamlet/dom';
import { compileFormat, type CompositeFormat } from '@xamlet/format';
import { CodedError, describe, isA, required } from '@xamlet/reactive';
import { sourceTypesSlot } from './source-types-slot.js';
import { valueHintsSlot } from './value-hints-slot.js';

/** For each kind of input that holds a date or a time: its format down to minutes, and what it takes. */
const NOTATIONS: Record<string, readonly [format: string, pattern: RegExp]> = {
  date: ['yyyy-MM-dd', /^\d+-\d\d-\d\d$/],
  month: ['yyyy-MM', /^\d+-\d\d$/],
  week: ['', /^\d+-W\d\d$/],
  time: ['HH:mm', /^\d\d:[\d:.]+$/],
  'datetime-local': ['yyyy-MM-ddTHH:mm', /^\d+-\d\d-\d\d[T ]\d\d:[\d:.]+$/],
};

export const isInNotation = (text: string, input: Element): boolean => NOTATIONS[inputType(input)][1].test(text);

/** The format of an input's value. It goes no finer than the input's step, or its form could not be submitted. */
export function notationOf(input: Element): CompositeFormat {
  const { step, min, readOnly } = input as HTMLInputElement;
  let [format] = NOTATIONS[inputType(input)];
  // Steps are counted from the minimum.
  const seconds = step === 'any' || (readOnly && !step) || /:\d\d:(?!00)/.test(min) ? 1 : Number(step) || 60;
  if (format.endsWith('mm') && seconds % 60) format += seconds % 1 ? ':ss.fff' : ':ss';
  return compileFormat(`{0:${format}}`);
}

/** A value in the notation of a date or time input. Dates are local, so no day shifts with the time zone. */
export function dateInputText(value: unknown, input: Element): string | null {
  if (value === null || value === undefined || value === '') return value ?? null;
  const isTaken = typeof value === 'string' && isInNotation(value, input);
  const sourceTypes =
    isA(value, Date) || isTaken
      ? sourceTypesSlot.value
      : required(sourceTypesSlot, `${describe(value)} in a date input`);
  const date = sourceTypes?.unpack(value, Date) ?? value;
  // A time of day names no day.
  if (typeof value === 'string' && /^\d\d:/.test(value) && inputType(input) !== 'time') return '';
  if (!isA(date, Date)) {
    if (!isTaken) valueHintsSlot.value?.unshownDate(value, input);
    return String(value);
  }
  if (Number.isNaN(+date)) throw new CodedError('conversion-error', 'the date is invalid.');
  if (inputType(input) === 'week') return required(sourceTypesSlot, 'A week').writeWeek(date);
  // The input leaves out what is zero.
  return notationOf(input)
    .formatOne(date, '')
    .replace(/(?<=:\d\d)(:00)?(\.000)?$/, '');
}
