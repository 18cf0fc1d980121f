import { clockOf, formatDate, OffsetDate } from '@xamlet/format';
import type { PropertyType } from '@xamlet/properties';
import { isTemporal, temporalKind } from '@xamlet/reactive';
import { SKIPPED_TIME } from '../date-editing/read-date.js';
import type { SourceReading } from '../formats/source-types-slot.js';
import { refuse } from '../forms/read-text.js';
import { clockLike } from './clock-like.js';
import { dateOfIso, NO_DAY } from './iso-text.js';

/** What is used of a Temporal value. Each kind has some of it. */
interface TemporalValue {
  readonly constructor: TemporalClass;
  readonly epochMilliseconds: number;
  readonly offsetNanoseconds: number;
  readonly calendarId?: string;
  readonly hour?: number;
  with(fields: object): TemporalValue;
  withCalendar?(calendar: string): TemporalValue;
  add(duration: object): TemporalValue;
  toString(options?: object): string;
}

interface TemporalClass {
  from(text: string): TemporalValue;
}

/** The date that a Temporal value shows. An Instant is local, as a Date is. A Duration has none. */
export function dateOfTemporal(given: unknown): Date | undefined {
  const value = given as TemporalValue;
  const kind = temporalKind(value);
  if (kind === 'Instant') return new Date(value.epochMilliseconds);
  if (kind === 'ZonedDateTime') return new OffsetDate(value.epochMilliseconds, value.offsetNanoseconds / 60e9);
  // In a leap year, every month and day exists.
  return kind
    ? dateOfIso((kind === 'PlainMonthDay' ? '2000-' : '') + value.toString({ calendarName: 'never' }))
    : undefined;
}

/**
 * `model` with the fields of another date. It keeps its calendar, its time zone and what is finer than milliseconds.
 */
function withDate(model: TemporalValue, date: Date, clock: Date): TemporalValue {
  if (temporalKind(model) === 'Instant') return model.add({ milliseconds: +date - model.epochMilliseconds });
  const changed = (model.withCalendar?.('iso8601') ?? model).with({
    year: clock.getUTCFullYear(),
    month: clock.getUTCMonth() + 1,
    day: clock.getUTCDate(),
    hour: clock.getUTCHours(),
    minute: clock.getUTCMinutes(),
    second: clock.getUTCSeconds(),
    millisecond: clock.getUTCMilliseconds(),
  });
  return changed.withCalendar?.(model.calendarId!) ?? changed;
}

/** Reads text as a date, and makes that a Temporal value. */
function readThroughDate(
  text: string,
  model: TemporalValue | undefined,
  type: PropertyType,
  reading: SourceReading,
): unknown {
  const hasYear = !/^Plain(Time|MonthDay)$/.test(temporalKind(model ?? type.prototype)!);
  const origin = dateOfTemporal(reading.origin) ?? (hasYear ? undefined : dateOfIso(NO_DAY));
  const date = reading.readDate(origin);
  const clock = clockLike(origin, date);
  const zone = origin ? 'UTC' : new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const value = model
    ? withDate(model, date, clock)
    : (type as unknown as TemporalClass).from(
        `${formatDate(origin ? new OffsetDate(+clock, 0) : date, 'o', '')}[${zone}]`,
      );
  if (+clockOf(dateOfTemporal(value)!) === +clock) return value;
  const kind = temporalKind(value);
  return refuse(text, kind === 'ZonedDateTime' ? SKIPPED_TIME : `says more than a ${kind} holds`, [value], reading);
}

/** Reads typed text as a Temporal value like the source's or, if that has had none, of the class `type`. */
export function readTemporal(text: string, type: PropertyType, reading: SourceReading): unknown {
  const model = [reading.origin, reading.lastValue].find(isTemporal) as TemporalValue | undefined;
  if (reading.format?.holes[0]?.format) return readThroughDate(text, model, type, reading);
  // Without a format, the box has shown the value's own text. `from` would drop the parts that its class lacks.
  const own = tryTo(() => (model?.constructor ?? (type as unknown as TemporalClass)).from(text.trim()));
  const kind = temporalKind(model ?? type.prototype)!;
  if (own && (!kind.startsWith('Plain') || String(own) === text.trim())) return own;
  const read = kind === 'Duration' ? undefined : tryTo(() => readThroughDate(text, model, type, reading));
  return read ?? refuse(text, `can't be converted to ${kind}`, [model], reading);
}

function tryTo<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
