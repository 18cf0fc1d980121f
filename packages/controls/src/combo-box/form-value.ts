import type { FormInternals } from './internals.js';

/** What a combo box's form is told of. */
export interface FormField {
  readonly selectedValue: unknown;
  readonly selectedValuePath: string | null;
  readonly text: string | null;
  readonly required: boolean;
}

/** It is the SelectedValue, if that is a plain value or has a path, and else the text. */
function submittedBy({ selectedValue: value, selectedValuePath, text }: FormField): string {
  if (value === null && selectedValuePath) return '';
  return value !== null && Object(value) !== value ? String(value) : (text ?? '');
}

/** The browser's own words, in the user's language. */
const missingMessage = (): string =>
  Object.assign(document.createElement('select'), { required: true }).validationMessage;

/** Gives a combo box's form its value and validity. The browser shows a message at the `field`. */
export function tellForm(
  internals: FormInternals,
  combo: FormField,
  error: string,
  field: HTMLElement | undefined,
): void {
  const value = submittedBy(combo);
  const valueMissing = combo.required && !value;
  internals.setFormValue(value);
  internals.setValidity({ valueMissing, customError: !!error }, error || (valueMissing ? missingMessage() : ''), field);
}
