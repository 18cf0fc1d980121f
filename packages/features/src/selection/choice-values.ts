import { expressionOf, parseBoolean } from '@xamlet/binding';
import { definitionOf, type DependencyProperty } from '@xamlet/properties';
import { itemAround } from '@xamlet/templates';
import { selectedItems } from './selection-properties.js';

/** Markup has only text. This gives the number or boolean that a text spells, if the source holds those. */
export function asTypeOf(value: unknown, sample: unknown): unknown {
  if (typeof value !== 'string' || !value.trim()) return value;
  if (typeof sample === 'number' && !Number.isNaN(+value)) return +value;
  if (typeof sample === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
  return typeof sample === 'boolean' ? (parseBoolean(value) ?? value) : value;
}

/** What the `value` of each check box and radio button was bound to. */
const boundValues = new WeakMap<object, unknown>();

export function setBoundValue(input: HTMLInputElement, value: unknown): void {
  boundValues.set(input, value);
}

/** What a check box or radio button stands for: its value as it was bound, else as it is written, else its row's item. */
export function valueOfInput(input: HTMLInputElement): unknown {
  if (boundValues.has(input)) return boundValues.get(input);
  const row = input.hasAttribute('value') ? undefined : itemAround(input);
  return row ? row.data : input.value;
}

/** The same, as it is written to a source that has held `sample`. */
export const valueFor = (input: HTMLInputElement, sample: unknown): unknown =>
  boundValues.has(input) || !input.hasAttribute('value') ? valueOfInput(input) : asTypeOf(input.value, sample);

/** Whether a control's selection is bound, but only one way, so that a form's reset has nothing to say to it. */
export function onlyShows(control: Element, properties: readonly DependencyProperty[]): boolean {
  const bound = properties.flatMap((property) => expressionOf(control, definitionOf(property)) ?? []);
  return (
    bound.length > 0 && bound.every(({ plan, targetProperty }) => !plan.writes && targetProperty !== selectedItems)
  );
}
