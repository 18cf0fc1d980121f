import { convertTo } from '@xamlet/binding';
import { formatValue, isExact, parseDecimal, toBigInt } from '@xamlet/format';
import type { PropertyType } from '@xamlet/properties';
import { CodedError, describe } from '@xamlet/reactive';
import type { Reading } from '../formats/source-types-slot.js';
import { dateReader } from './date-reader-slot.js';

/** A value as the binding would show it, or nothing if its format does not suit the value. */
function shown(value: unknown, { culture, format }: Reading): string | undefined {
  try {
    return (format ? format.formatOne(value, culture) : formatValue(value, culture)).trim();
  } catch {
    return undefined;
  }
}

/** The format may hide digits, or write a word for what has none, so its own text stands for the origin. */
export const isUnedited = (text: string, reading: Reading): boolean => text.trim() === shown(reading.origin, reading);

export function refuse(text: string, problem: string, samples: unknown[], reading: Reading): never {
  const form = samples.map((sample) => shown(sample, reading)).find((sample) => /\d/.test(sample ?? ''));
  throw new CodedError('conversion-error', `${describe(text)} ${problem}.${form ? ` Write it like ${form}` : ''}`);
}

/** A format such as `D` has no text for a fraction. */
export function checkShown(text: string, value: unknown, reading: Reading): void {
  if (shown(value, reading) === undefined && shown(1, reading)) refuse(text, 'is not a whole number', [1234], reading);
}

function readNumber(text: string, reading: Reading): number {
  const { culture, format, origin } = reading;
  if (typeof origin === 'number' && isUnedited(text, reading)) return origin;
  if (/^\s*[+-]?Infinity\s*$/.test(text)) return Number(text);
  const decimal = parseDecimal(text, culture, format);
  const value = Number(decimal);
  if (!Number.isFinite(value)) refuse(text, "can't be converted to Number", [1234.5, 1234], reading);
  if (!isExact(value, decimal!)) refuse(text, 'has more digits than a number can hold', [value], reading);
  checkShown(text, value, reading);
  // Adding zero turns the -0 of a half-typed "-0.5" into 0.
  return value + 0;
}

function readBigInt(text: string, reading: Reading): bigint {
  if (typeof reading.origin === 'bigint' && isUnedited(text, reading)) return reading.origin;
  const decimal = parseDecimal(text, reading.culture, reading.format);
  return (
    (decimal === undefined ? undefined : toBigInt(decimal)) ??
    refuse(text, "can't be converted to BigInt", [1234n], reading)
  );
}

const READERS = new Map<PropertyType, (text: string, reading: Reading) => unknown>([
  [Date, (text, reading) => dateReader().readDate(text, reading)],
  [Number, readNumber],
  [BigInt, readBigInt],
]);

/**
 * Reads what was typed as a value of the source's type: the inverse of the binding's format. Blank text is null.
 * Throws, with the expected form, for text that would have to be guessed at or rounded.
 */
export function readText(text: string, type: PropertyType, reading: Reading): unknown {
  if (!text.trim()) return null;
  const read = READERS.get(type);
  return read ? read(text, reading) : convertTo(text, type, () => reading.culture);
}
