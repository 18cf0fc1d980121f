import { formatDate, type Culture } from '@xamlet/format';
import type { PropertyType } from '@xamlet/properties';
import { isA, isTemporal } from '@xamlet/reactive';
import { isDecimalText, type SourceReading } from '../formats/source-types-slot.js';
import { clockLike } from './clock-like.js';
import { DecimalText, readDecimalText } from './decimal-text.js';
import { dateOfIso, isoLike } from './iso-text.js';
import { dateOfTemporal, readTemporal } from './temporal-values.js';

/** Gives what formats take in the place of a value that stands for a number or a date. Any other is given back. */
export function unpack(value: unknown, type: PropertyType): unknown {
  if (type === Number) return isDecimalText(value) ? new DecimalText(value) : value;
  if (typeof value === 'number') return new Date(value);
  return (typeof value === 'string' ? dateOfIso(value) : dateOfTemporal(value)) ?? value;
}

/** Formats decimal text that has been unpacked, or a Temporal value. Without a specifier, that has its own text. */
export function formatObject(value: unknown, format: string, culture: Culture): string | undefined {
  if (value instanceof DecimalText) return value.format(format, culture);
  const date = format ? dateOfTemporal(value) : undefined;
  return date && formatDate(date, format, culture);
}

function readIsoText(reading: SourceReading): string {
  const origin = unpack(reading.origin, Date);
  const from = isA(origin, Date) ? origin : undefined;
  const date = reading.readDate(from);
  if (from && +date === +from) return reading.origin as string;
  return isoLike((from ? reading.origin : reading.lastValue) as string, date, clockLike(from, date));
}

/** What reads text for a source whose last value stands for a number or a date. */
function readerFor(last: unknown, type: PropertyType): ((text: string, reading: SourceReading) => unknown) | undefined {
  if (isTemporal(last ?? type.prototype)) return (text, reading) => readTemporal(text, type, reading);
  if (type === Number && isDecimalText(last)) return readDecimalText;
  if (type !== Date) return undefined;
  if (typeof last === 'number') return (_, reading) => +reading.readDate(unpack(reading.origin, Date));
  return typeof last === 'string' && dateOfIso(last) ? (_, reading) => readIsoText(reading) : undefined;
}

/** Reads text as a value like the source's last one. Gives `undefined` if that stands for nothing else. */
export function readAsSource(text: string, type: PropertyType, reading: SourceReading): unknown {
  const read = readerFor(reading.lastValue, type);
  if (!read) return undefined;
  return text.trim() ? read(text, reading) : null;
}
