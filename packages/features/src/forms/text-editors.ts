import type { BindingPlan } from '@xamlet/binding';
import { DATE_FORMATS, inputEditor, inputType, isContentEditable, isNumericInput, isTextContent } from '@xamlet/dom';
import type { PropertyType } from '@xamlet/properties';

/** How to read what the user types into one kind of editor. */
export interface TextEditor {
  /** Whether the value is text that the user types, which must not be reformatted under the caret. */
  isText(target: object): boolean;
  /** What is wrong with input that the element can't even express as a value. */
  problem?(target: object): string | undefined;
  /** The source type that the kind of element implies, given the source's last value. */
  sourceType?(target: object, last: unknown): PropertyType | undefined;
  /** Reads a date in the element's own notation. */
  parseDate?(target: object, text: string, last: unknown): Date | undefined;
}

const input: TextEditor = {
  isText: (target) => !/^(range|color)$/.test(inputType(target)),

  problem(target) {
    return (target as HTMLInputElement).validity.badInput ? `The text is not a valid ${inputType(target)}.` : undefined;
  },

  sourceType(target, last) {
    if (isNumericInput(target)) return Number;
    // A source that holds a date as ISO text goes on doing so, and a time of day alone is no Date.
    const isDate =
      inputType(target) === 'time' ? last instanceof Date : DATE_FORMATS[inputType(target)] && typeof last !== 'string';
    return isDate ? Date : undefined;
  },

  parseDate(target, text, last) {
    const type = inputType(target);
    if (!DATE_FORMATS[type] || !text || (type === 'month' && !/^\d{4,}-(0[1-9]|1[0-2])$/.test(text))) return undefined;
    const numbers = text.split(/\D/).map(Number);
    // What the input does not show, such as the time of a date, stays as it was.
    const date = last instanceof Date && !Number.isNaN(+last) ? new Date(last) : new Date(2000, 0);
    if (type !== 'time') date.setFullYear(numbers.shift()!, numbers.shift()! - 1, numbers.shift() ?? 1);
    if (numbers.length) date.setHours(numbers[0], numbers[1], numbers[2] ?? 0, numbers[3] ?? 0);
    return date;
  },
};

const editableContent: TextEditor = { isText: isContentEditable };

/** How text is typed into a binding's target, if it is. */
export function textEditorOf({ editor }: BindingPlan): TextEditor | undefined {
  if (editor === inputEditor) return input;
  return editor && isTextContent(editor.name) ? editableContent : undefined;
}
