import { FormatError } from '@xamlet/format';
import { unbox, type PropertyDefinition } from '@xamlet/properties';
import { DoNothing, required, Slot, UnsetValue, type DiagnosticCode } from '@xamlet/reactive';
import type { BindingPlan } from '../expressions/binding-plan.js';
import { convertFor } from './conversion.js';

/** An expression, as conversion sees it. */
export interface Converting {
  readonly plan: BindingPlan;
  readonly target: object;
  readonly parameter: unknown;
  readonly culture: string;
  readonly converterCulture: string;
  readonly extras: { converted: unknown; setStatus(status: 'Active'): void } | undefined;
  fail(status: 'UpdateTargetError', error: unknown, code: DiagnosticCode): void;
}

/** Applies a binding's StringFormat and SourceType, as far as they suit the value and the target. */
export const targetFormatsSlot = /* @__PURE__ */ new Slot<
  (value: unknown, plan: BindingPlan, target: object, culture: () => string) => unknown
>('formats');

/** A shared function finds the culture of the expression that is converting, so that a conversion needs no closure. */
let converting: Converting | undefined;
const currentCulture = (): string => converting!.culture;

/** Null for a number is no fault of the data: there is just nothing to show. */
const refusesNull = (definition: PropertyDefinition): boolean => !definition.sink && !definition.fitsType(null);

/** Formats or converts a value for the target's type, and throws if the target would not take the result. */
function fit({ plan, target }: Converting, given: unknown, areArguments?: boolean): unknown {
  const { format, definition, options } = plan;
  if (format && options.sourceType) required(targetFormatsSlot, 'A format for a SourceType');
  const formatFor = (format || options.sourceType) && targetFormatsSlot.value;
  let value = given;
  if (format && areArguments) value = format.format(value as [], currentCulture);
  else if (formatFor) value = formatFor(value, plan, target, currentCulture);
  else if (format) value = format.formatOne(value, currentCulture);
  value = plan.convertsImplicitly ? convertFor(value, definition, target, currentCulture) : (value ?? null);
  if (value === null && refusesNull(definition)) return plan.fallback;
  definition.check(value);
  return value;
}

/**
 * What the target gets for a source's value, or for the arguments of a format: the converter's result, then
 * TargetNullValue or the format or implicit conversion, and FallbackValue if any of that fails. It may be `DoNothing`.
 */
export function toTarget(expression: Converting, input: unknown, areArguments?: boolean): unknown {
  const { plan } = expression;
  if (input === UnsetValue) return plan.fallback;
  const outer = converting;
  converting = expression;
  let value = input;
  let code: DiagnosticCode = 'converter-error';
  try {
    if (plan.converter) {
      const { parameter, converterCulture, extras } = expression;
      value = unbox(plan.converter.convert(value ?? null, plan.definition.type, parameter, converterCulture));
      if (extras) extras.converted = value;
    }
    code = 'conversion-error';
    if (value === UnsetValue) value = plan.fallback;
    else if ((value === null || value === undefined) && plan.targetNull !== UnsetValue) value = plan.targetNull;
    else if (value !== DoNothing) value = plan.isInput ? (value ?? null) : fit(expression, value, areArguments);
    expression.extras?.setStatus('Active');
    return value;
  } catch (error) {
    expression.fail('UpdateTargetError', error, error instanceof FormatError ? 'format-error' : code);
    return plan.fallback;
  } finally {
    converting = outer;
  }
}
