import type { Expression } from '@xamlet/binding';
import { guarded, inputType, isCustom, isElement, isTextBox, isTextContent, shadowOf, takesValue } from '@xamlet/dom';
import { focusedBelow } from '../user-input/focused.js';

export function takesText(element: Element): boolean {
  const { localName, readOnly, isContentEditable } = guarded(element as HTMLInputElement);
  if (localName !== 'input' && localName !== 'textarea') return isContentEditable;
  return !readOnly && takesValue(element) && !/^(range|color)$/.test(inputType(element));
}

/** The field that the user is typing in, if that is at or below `target`. */
export function focusedField(target: object): Element | undefined {
  const focused = focusedBelow(target);
  return focused && takesText(focused) ? focused : undefined;
}

/**
 * The native field whose text is a binding's value, if the value is typed text: the target itself, or the one inside a
 * custom element.
 */
export function textFieldOf({ target, plan }: Expression, value: unknown): Element | undefined {
  const name = plan.editor?.name;
  if (typeof value !== 'string' || !isElement(target)) return undefined;
  if (!isCustom(target))
    return name && (name === 'value' || isTextContent(name)) && takesText(target) ? target : undefined;
  if (!name && plan.definition.type !== String) return undefined;
  const inner = name === 'value' && isTextBox(target) ? shadowOf(target)?.querySelector('input,textarea') : undefined;
  return focusedField(target) ?? inner ?? undefined;
}

/** What is wrong with text that a field can't even express as a value. */
export const problemIn = (field: Element | undefined): string | undefined =>
  (field as HTMLInputElement | undefined)?.validity?.badInput
    ? `The text is not a valid ${inputType(field!)}.`
    : undefined;
