import { formatsSlot, formatValue, parseDateSlot } from '@xamlet/format';
import type { Class, PropertyDefinition, PropertyType } from '@xamlet/properties';
import { CodedError, describe, isA, required } from '@xamlet/reactive';
import type { DomSink } from './dom-sink.js';

export const invariant = (): string => '';

/** The constructor that stands for a value's type, where text can be converted to it. */
export function typeOfValue(value: unknown): PropertyType {
  const type = value === null || value === undefined ? Object : value.constructor;
  return isA(value, Date) ? Date : ([String, Number, Boolean, BigInt].find((known) => known === type) ?? Object);
}

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'true' ? true : word === 'false' ? false : undefined;
}

function readNumber(text: string, culture: string): number | undefined {
  // The numbers that markup mostly has need no feature.
  if (!formatsSlot.value && (culture ? /^-?\d+$/ : /^-?\d+(\.\d+)?$/).test(text)) return Number(text);
  return required(formatsSlot, `Reading ${describe(text)} as a number`).parseNumber(text, culture);
}

function fromText(text: string, type: PropertyType, culture: string): unknown {
  if (type === Boolean) return parseBoolean(text);
  if (type === Date) return required(parseDateSlot, 'Reading a date')(text, culture);
  // Digits alone are read exactly; a double would round them.
  if (type === BigInt && /^\s*-?\d+\s*$/.test(text)) return BigInt(text);
  if (type !== Number && type !== BigInt) return undefined;
  const number = readNumber(text, culture);
  if (type === BigInt) return Number.isSafeInteger(number) ? BigInt(number!) : undefined;
  return number ?? (/^\s*[+-]?Infinity\s*$/.test(text) ? Number(text) : undefined);
}

/** WPF's implicit conversion. Values that need none pass; so does null. Throws if there is none. */
export function convertTo(value: unknown, type: PropertyType, culture: () => string): unknown {
  if (value === null || value === undefined) return null;
  if (type === String) return typeof value === 'string' ? value : formatValue(value, culture);
  if (type === Object || value.constructor === type || isA(value, type as Class)) return value;
  let result: unknown;
  if (typeof value === 'string') result = fromText(value, type, culture());
  else if (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol') {
    if (type === Number) result = Number(value);
    else if (type === Boolean) result = !!value;
    else if (type === BigInt && Number.isInteger(value)) result = BigInt(value as number);
  }
  if (result !== undefined) return result;
  throw new CodedError('conversion-error', `${describe(value)} can't be converted to ${type.name}.`);
}

/** Converts a value for a property on a target. */
export function convertFor(
  value: unknown,
  definition: PropertyDefinition,
  target: object,
  culture: () => string,
): unknown {
  const sink: DomSink | undefined = definition.sink;
  return sink?.convert ? sink.convert(value, target, culture) : convertTo(value, definition.type, culture);
}

/** Converts what markup says, in the invariant culture, and checks that the property takes it. */
export function convertLiteral(value: unknown, definition: PropertyDefinition, target: object): unknown {
  const result = convertFor(value, definition, target, invariant);
  definition.check(result);
  return result;
}
