import type { BindingPlan } from '@xamlet/binding';
import { isTextBox } from '@xamlet/dom';
import { isDateFormat, isNumericFormat, type CompositeFormat } from '@xamlet/format';
import { describe, report, untracked } from '@xamlet/reactive';
import { isInNotation } from '../formats/date-inputs.js';
import { isDecimalText } from '../formats/source-types-slot.js';
import { inputKindOf, sampleText } from '../formats/target-formats.js';

const hinted = new WeakSet<object>();

/** Gives a hint, once for all the targets that share a declaration. */
function hint(declaration: object, message: string, target: object, plan?: BindingPlan): void {
  hinted.add(declaration);
  const details = { isHint: true, property: plan?.definition.property.name ?? 'value', path: plan?.options.path };
  const subject = plan ? ` ${details.property}="${plan}"` : '';
  untracked(() => report('format-error', `${describe(target)}${subject}: ${message}`, target, details));
}

/** The SourceType that would let a format apply to a value which it now passes over, or misreads. */
function missingSourceType(value: unknown, format: CompositeFormat): string | undefined {
  const specifier = format.holes[0]?.format;
  if (!specifier) return undefined;
  if (typeof value === 'number') return isDateFormat(format) ? 'Date' : undefined;
  if (typeof value !== 'string') return undefined;
  if (/^\d{4}-\d\d-\d\d(?!\d)/.test(value))
    return isNumericFormat(format) && specifier !== 'F' && specifier !== 'f' ? undefined : 'Date';
  return isDecimalText(value) && isNumericFormat(format) ? 'Number' : undefined;
}

export function checkFormat(
  value: unknown,
  applied: CompositeFormat | undefined,
  plan: BindingPlan,
  target: object,
): void {
  if (hinted.has(plan)) return;
  const format = plan.format!;
  const isDate = inputKindOf(plan, target) === 'date';
  if (applied !== format) {
    if (isDate && isInNotation(sampleText(format, new Date(2001, 11, 31)), target as Element)) return;
    const cure = isTextBox(target) ? 'Remove it, or use type="text".' : 'Remove it.';
    return hint(
      plan,
      `the browser shows this value in its own way, so the StringFormat is ignored. ${cure}`,
      target,
      plan,
    );
  }
  const type = plan.converter || plan.options.sourceType ? undefined : missingSourceType(value, format);
  if (type)
    hint(
      plan,
      `${describe(value)} is no ${type}, so the StringFormat does not apply. Add SourceType=${type}.`,
      target,
      plan,
    );
}

export function unshownDate(value: unknown, input: Element): void {
  if (hinted.has(input)) return;
  hint(
    input,
    `${describe(value)} is no date, so the input is blank. Bind a Date or ISO 8601 text, or add a converter.`,
    input,
  );
}
