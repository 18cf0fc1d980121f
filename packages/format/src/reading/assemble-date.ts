import { OffsetDate } from '../offset-date.js';
import { clockOf, offsetOf } from '../writing/date-format.js';
import { shows, type DateLayout } from './date-layout.js';
import type { DateMatch, Typed } from './match-layout.js';

/** What a match is read against. */
export interface DateContext {
  /** The layout of the binding's format. What it does not show is kept. */
  readonly shown: DateLayout;
  /** The date that the text was written from, before it was edited. */
  readonly origin: Date | undefined;
  /** Whether the text is in universal time. */
  readonly isUtc: boolean;
}

function yearOf({ value, text, piece }: Typed, originYear: number | undefined): number {
  if (text.length > 2) return value;
  // As in .NET, it is a year from 1950 to 2049, unless the format has been hiding another century.
  const isOtherCentury = piece.width <= 2 && originYear !== undefined && (originYear < 1950 || originYear > 2049);
  return value + (isOtherCentury ? originYear - (originYear % 100) : value < 50 ? 2000 : 1900);
}

function hourOf({ hour, hour12, period }: DateMatch, kept: number): number | undefined {
  const half = (hours: number): number => (hours < 12 ? 0 : 12);
  if (hour) return period && period.value !== half(hour.value) ? NaN : hour.value;
  if (hour12) return hour12.value > 12 ? NaN : (hour12.value % 12) + (period?.value ?? half(kept));
  return period && (kept % 12) + period.value;
}

function millisecondsOf({ text, piece }: Typed, kept: number): number {
  const typed = +text.padEnd(3, '0').slice(0, 3);
  const unit = 10 ** Math.max(3 - piece.width, 0);
  return typed === kept - (kept % unit) ? kept : typed;
}

/** The day of a match as a clock, or nothing if there is no such day. */
function dayOf({ year, month, day }: DateMatch, base: Date, hasOrigin: boolean): Date | undefined {
  const fullYear = year ? yearOf(year, hasOrigin ? base.getUTCFullYear() : undefined) : base.getUTCFullYear();
  const monthIndex = month ? month.value - 1 : year && !hasOrigin ? 0 : base.getUTCMonth();
  const clock = new Date(0);
  clock.setUTCFullYear(fullYear, monthIndex + 1, 0);
  const lastDay = clock.getUTCDate();
  const date = day?.value ?? ((year ?? month) && !hasOrigin ? 1 : Math.min(base.getUTCDate(), lastDay));
  clock.setUTCDate(date);
  return fullYear > 0 && monthIndex >= 0 && monthIndex < 12 && date >= 1 && date <= lastDay ? clock : undefined;
}

/** Hours down to milliseconds. What the format shows and the text leaves out is zero, and so is all that is finer. */
function timeOf(match: DateMatch, base: Date, shown: DateLayout): number[] {
  const { minute, second, fraction } = match;
  const kept = [base.getUTCHours(), base.getUTCMinutes(), base.getUTCSeconds(), base.getUTCMilliseconds()];
  const typed = [hourOf(match, kept[0]), minute?.value, second?.value, fraction && millisecondsOf(fraction, kept[3])];
  const isShown = [
    shows(shown, 'hour', 'hour12'),
    shows(shown, 'minute'),
    shows(shown, 'second'),
    shows(shown, 'fraction'),
  ];
  // A time that is typed where the format has none, or an instant with its offset, is meant as it stands.
  const isWhole = !!(match.hour ?? match.hour12) && (!isShown[0] || (!!match.offset && !shows(shown, 'offset')));
  const firstOmitted = typed.findIndex((value, at) => value === undefined && (isWhole || isShown[at]));
  return typed.map((value, at) => value ?? (firstOmitted >= 0 && at >= firstOmitted ? 0 : kept[at]));
}

/** The date whose local time a clock shows. Of the two in the hour that repeats, it is the one on the origin's side. */
function localDate(clock: Date, origin: Date | undefined): Date {
  if (origin instanceof OffsetDate) return new OffsetDate(+clock - origin.offset * 60_000, origin.offset);
  const near = origin && new Date(+origin + (+clock - +clockOf(origin)));
  if (near && +clockOf(near) === +clock) return near;
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(clock.getUTCFullYear(), clock.getUTCMonth(), clock.getUTCDate());
  date.setHours(clock.getUTCHours(), clock.getUTCMinutes(), clock.getUTCSeconds(), clock.getUTCMilliseconds());
  return date;
}

/** Whether an offset is the local one, as far as its format shows that. */
function isLocalOffset({ value, piece }: Typed, date: Date): boolean {
  const showsMinutes = piece.width > '+00'.length;
  return value === (showsMinutes ? offsetOf(date) : 60 * Math.trunc(offsetOf(date) / 60));
}

/** The date that a match stands for, or nothing if there is no such day or time. */
export function assembleDate(match: DateMatch, { shown, origin, isUtc }: DateContext): Date | undefined {
  const base = origin ? (isUtc ? origin : clockOf(origin)) : clockOf(new Date(new Date().setHours(0, 0, 0, 0)));
  const clock = dayOf(match, base, !!origin);
  const [hours, minutes, seconds, milliseconds] = timeOf(match, base, shown);
  if (!clock || !(hours < 24 && minutes < 60 && seconds < 60)) return undefined;
  if (Number.isNaN(clock.setUTCHours(hours, minutes, seconds, milliseconds))) return undefined;
  // Whoever edits the day leaves the weekday as it was. Any other that does not fit is a second reading.
  const { weekday, offset, hour, hour12 } = match;
  if (weekday && weekday.value !== clock.getUTCDay() && !(origin && weekday.value === base.getUTCDay()))
    return undefined;
  // Over an afternoon time, "3:45" in a box that shows AM and PM may be either.
  const lacksPeriod = shows(shown, 'period') && !match.period && !match.day && /^([1-9]|1[01])$/.test(hour?.text ?? '');
  if (lacksPeriod && base.getUTCHours() >= 12) return undefined;
  if (isUtc && !offset) return clock;
  const date = localDate(clock, origin);
  const exists = +clockOf(date) === +clock;
  if (offset && !(exists && isLocalOffset(offset, date))) return new Date(+clock - offset.value * 60_000);
  // The clocks skip an hour in spring. A time that was only kept moves on with them.
  return exists || (!(hour ?? hour12) && date.getDate() === clock.getUTCDate()) ? date : undefined;
}
