import type { BindingPlan } from '@xamlet/binding';
import { isDateInput, isNumericInput, isTextBox } from '@xamlet/dom';
import type { CompositeFormat } from '@xamlet/format';
import type { PropertyType } from '@xamlet/properties';
import { describe, isTemporal, required } from '@xamlet/reactive';
import { notationOf } from './date-inputs.js';
import { sourceTypesSlot } from './source-types-slot.js';
import { valueHintsSlot } from './value-hints-slot.js';

/** Whether a binding's target is an input that holds a number or a date, in a notation of its own. */
export function inputKindOf({ editor }: BindingPlan, target: object): 'number' | 'date' | undefined {
  if (!editor || !/^(value|min|max)$/.test(editor.name) || !isTextBox(target)) return undefined;
  return isNumericInput(target) ? 'number' : isDateInput(target) ? 'date' : undefined;
}

/** What a format writes for a sample in the invariant culture, or nothing if it does not suit the sample. */
export function sampleText(format: CompositeFormat, sample: unknown): string {
  try {
    return format.formatOne(sample, '');
  } catch {
    return '';
  }
}

/** The format that applies on a target. Where the browser reads the text, one that it could not read is passed over. */
export function formatIn(plan: BindingPlan, target: object): CompositeFormat | undefined {
  const { format, definition } = plan;
  const kind = inputKindOf(plan, target);
  if (kind === 'date') return notationOf(target as Element);
  const isGauge = definition.type === Number && /^(meter|progress)$/.test((target as Element).localName);
  if (!format || !(kind || isGauge)) return format;
  const text = sampleText(format, -1234);
  // An input is given its number without groups.
  return !text || Number.isFinite(Number(kind ? text.replace(',', '') : text)) ? format : undefined;
}

/** The type that a value stands for, if its binding says so and it is not of that type itself. */
function typeBehind(
  value: unknown,
  { options, converter }: BindingPlan,
  kind: string | undefined,
): PropertyType | undefined {
  const type = options.wholeNumberType || kind ? Number : options.sourceType;
  const isDigits = typeof value === 'string' && /\d/.test(value);
  return !converter && ((type === Number && isDigits) || (type === Date && (isDigits || typeof value === 'number')))
    ? type
    : undefined;
}

/** Applies a binding's StringFormat and SourceType, as far as they suit the value and the target. */
export function formatForTarget(given: unknown, plan: BindingPlan, target: object, culture: () => string): unknown {
  const kind = inputKindOf(plan, target);
  const format = formatIn(plan, target);
  const type = typeBehind(given, plan, kind);
  // Without a format, only text that will be read back is put in the culture's notation. ISO text reads as it is.
  const isReadBack = plan.writes && (plan.definition.type === String || isTextBox(target));
  const isUnpacked =
    type && kind !== 'date' && (format || (isReadBack && (type === Number || typeof given === 'number')));
  if (isUnpacked || (format && isTemporal(given))) required(sourceTypesSlot, `Formatting ${describe(given)}`);
  const value = isUnpacked ? sourceTypesSlot.value!.unpack(given, type) : given;
  if (plan.format) valueHintsSlot.value?.checkFormat(value, format, plan, target);
  return format && kind !== 'date' ? format.formatOne(value, kind ? '' : culture) : value;
}
