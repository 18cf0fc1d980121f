import { convertTo, invariant, type Editor } from '@xamlet/binding';
import { formatString } from '@xamlet/format';
import { CodedError } from '@xamlet/reactive';

const DATE_FORMATS: Record<string, string | undefined> = {
  date: 'yyyy-MM-dd',
  month: 'yyyy-MM',
  time: 'HH:mm:ss',
  'datetime-local': 'yyyy-MM-ddTHH:mm:ss',
};

/** A browser that has no month input shows a text field, which still holds a month. */
const typeOf = (target: object): string =>
  (target as Element).getAttribute('type') === 'month' ? 'month' : (target as HTMLInputElement).type;
const isNumeric = (target: object): boolean => /^(number|range)$/.test(typeOf(target));
const isInvariant = (target: object): boolean =>
  isNumeric(target) || !!DATE_FORMATS[typeOf(target)] || !isEditable(target);
const isEditable = (target: object): boolean =>
  !/^(checkbox|radio|button|submit|reset|image|file|hidden)$/.test(typeOf(target));

/** A value in the notation that this kind of input holds. Dates are local, so no day shifts with the time zone. */
export function inputText(value: unknown, target: object, culture: () => string): unknown {
  const format = DATE_FORMATS[typeOf(target)];
  if (format && value instanceof Date) {
    if (Number.isNaN(+value)) throw new CodedError('conversion-error', 'the date is invalid.');
    return formatString(`{0:${value.getSeconds() ? format : format.replace(':ss', '')}}`, [value], '');
  }
  // A format may have grouped the digits, which such an input would take for no number at all.
  if (isNumeric(target) && typeof value === 'string') return value.replace(/,(?=\d{3})/g, '');
  return isInvariant(target) && typeof value === 'number'
    ? String(value)
    : convertTo(value, String, isInvariant(target) ? invariant : culture);
}

export const hasFocus = (target: object): boolean =>
  ((target as Element).getRootNode() as Document).activeElement === target;

/** Sets the text of an input or text area, and leaves the caret where it is. */
export function writeText(target: HTMLInputElement, text: string): void {
  if (target.value === text && (text || !target.validity.badInput || hasFocus(target))) return;
  const { selectionStart, selectionEnd, selectionDirection, value } = target;
  target.value = text;
  if (selectionStart !== null && selectionStart < value.length && hasFocus(target)) {
    target.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  }
}

/** The `value` of an input or text area. */
export const inputEditor: Editor = {
  name: 'value',
  isEditable,
  isInvariant,
  hasFocus,
  read: (target) => (target as HTMLInputElement).value,
  isText: (target) => !/^(range|color)$/.test(typeOf(target)),

  problem(target) {
    return (target as HTMLInputElement).validity.badInput ? `The text is not a valid ${typeOf(target)}.` : undefined;
  },

  sourceType(target, last) {
    if (isNumeric(target)) return Number;
    // A source that holds a date as ISO text goes on doing so, and a time of day alone is no Date.
    const isDate =
      typeOf(target) === 'time' ? last instanceof Date : DATE_FORMATS[typeOf(target)] && typeof last !== 'string';
    return isDate ? Date : undefined;
  },

  parseDate(target, text, last) {
    const type = typeOf(target);
    if (!DATE_FORMATS[type] || !text || (type === 'month' && !/^\d{4,}-(0[1-9]|1[0-2])$/.test(text))) return undefined;
    const numbers = text.split(/\D/).map(Number);
    // What the input does not show, such as the time of a date, stays as it was.
    const date = last instanceof Date && !Number.isNaN(+last) ? new Date(last) : new Date(2000, 0);
    if (type !== 'time') date.setFullYear(numbers.shift()!, numbers.shift()! - 1, numbers.shift() ?? 1);
    if (numbers.length) date.setHours(numbers[0], numbers[1], numbers[2] ?? 0, numbers[3] ?? 0);
    return date;
  },
};
