import { convertTo, invariant, type Editor } from '@xamlet/binding';
import { isA, required } from '@xamlet/reactive';
import { dateInputsSlot } from '../slots.js';
import { placeOn } from './rewrite.js';

/** A browser that has no month or week input shows a text field, which still holds one. */
export function inputType(target: object): string {
  const written = (target as Element).getAttribute('type');
  return written === 'month' || written === 'week' ? written : (target as HTMLInputElement).type;
}

export const isNumericInput = (target: object): boolean => /^(number|range)$/.test(inputType(target));
export const isDateInput = (target: object): boolean =>
  /^(date|month|week|time|datetime-local)$/.test(inputType(target));
export const takesValue = (target: object): boolean =>
  !/^(checkbox|radio|button|submit|reset|image|file|hidden)$/.test(inputType(target));
const isInvariant = (target: object): boolean => isNumericInput(target) || isDateInput(target) || !takesValue(target);

/** A value in the notation that this kind of input holds. */
export function inputText(value: unknown, target: object, culture: () => string): unknown {
  if (typeof value === 'string' && inputType(target) === 'text') return value;
  const writeDate =
    isDateInput(target) && (isA(value, Date) ? required(dateInputsSlot, 'A date') : dateInputsSlot.value);
  if (writeDate) return writeDate(value, target as Element);
  // A format may have grouped the digits, which such an input would take for no number at all.
  if (isNumericInput(target) && typeof value === 'string') return value.replace(/,(?=\d{3})/g, '');
  return isInvariant(target) && typeof value === 'number'
    ? String(value)
    : convertTo(value, String, isInvariant(target) ? invariant : culture);
}

export const hasFocus = (target: object): boolean =>
  ((target as Element).getRootNode() as Document).activeElement === target;

type Caret = [start: number, end: number | null, direction: 'forward' | 'backward' | 'none' | undefined];

const caretOf = ({ selectionStart, selectionEnd, selectionDirection }: HTMLInputElement): Caret | undefined =>
  selectionStart === null ? undefined : [selectionStart, selectionEnd, selectionDirection ?? undefined];

/** Sets the text of an input or text area, and leaves the caret where it is. */
export function writeText(target: HTMLInputElement, text: string): void {
  const { value } = target;
  if (value === text && (text || !target.validity.badInput || hasFocus(target))) return;
  const caret = value && hasFocus(target) ? caretOf(target) : undefined;
  target.value = text;
  if (caret && caret[0] < value.length) target.setSelectionRange(...caret);
}

/** The `value` of an input or text area. */
export const inputEditor: Editor = {
  name: 'value',
  // Rows share the answer, and a bound type may differ in each.
  isEditable: (target) => takesValue(target) || !!placeOn(target as Node, 'type'),
  isInvariant,
  read: (target) => (target as HTMLInputElement).value,
};

/** Whether an element holds its `value` as an input does. A custom one says so by having an input's methods. */
export const isTextBox = (element: object): boolean => 'setSelectionRange' in element;
