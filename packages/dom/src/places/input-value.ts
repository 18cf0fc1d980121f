import { convertTo, invariant, type Editor } from '@xamlet/binding';
import { compileFormat } from '@xamlet/format';
import { CodedError } from '@xamlet/reactive';

/** The notation of each kind of input that holds a date or a time. */
export const DATE_FORMATS: Record<string, string | undefined> = {
  date: 'yyyy-MM-dd',
  month: 'yyyy-MM',
  time: 'HH:mm:ss',
  'datetime-local': 'yyyy-MM-ddTHH:mm:ss',
};

/** A browser that has no month input shows a text field, which still holds a month. */
export const inputType = (target: object): string =>
  (target as Element).getAttribute('type') === 'month' ? 'month' : (target as HTMLInputElement).type;
export const isNumericInput = (target: object): boolean => /^(number|range)$/.test(inputType(target));
const isInvariant = (target: object): boolean =>
  isNumericInput(target) || !!DATE_FORMATS[inputType(target)] || !isEditable(target);
const isEditable = (target: object): boolean =>
  !/^(checkbox|radio|button|submit|reset|image|file|hidden)$/.test(inputType(target));

/** A value in the notation that this kind of input holds. Dates are local, so no day shifts with the time zone. */
export function inputText(value: unknown, target: object, culture: () => string): unknown {
  const format = DATE_FORMATS[inputType(target)];
  if (format && value instanceof Date) {
    if (Number.isNaN(+value)) throw new CodedError('conversion-error', 'the date is invalid.');
    return compileFormat(`{0:${value.getSeconds() ? format : format.replace(':ss', '')}}`).formatOne(value, '');
  }
  // A format may have grouped the digits, which such an input would take for no number at all.
  if (isNumericInput(target) && typeof value === 'string') return value.replace(/,(?=\d{3})/g, '');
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
  read: (target) => (target as HTMLInputElement).value,
};
