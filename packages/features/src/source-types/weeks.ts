import { clockOf, compileFormat, OffsetDate, parseDateSlot } from '@xamlet/format';
import { required } from '@xamlet/reactive';

const DAY = 86_400_000;

/** From 0 for Monday. */
const weekdayOf = (clock: Date): number => (clock.getUTCDay() + 6) % 7;

/** A date's ISO week, which belongs to the year of its Thursday. */
export function writeWeek(date: Date): string {
  const clock = clockOf(date);
  const thursday = new Date(+clock + (3 - weekdayOf(clock)) * DAY);
  const daysIntoYear = (+thursday - new Date(thursday).setUTCMonth(0, 1)) / DAY;
  const pad = (value: number, width: number): string => String(value).padStart(width, '0');
  return `${pad(thursday.getUTCFullYear(), 4)}-W${pad(Math.floor(daysIntoYear / 7) + 1, 2)}`;
}

/** The origin's weekday and time in an ISO week, else its Monday. */
export function readWeek(text: string, origin: Date | undefined): Date | undefined {
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(text) ?? [];
  if (!year) return undefined;
  // The fourth of January is always in the first week.
  const fourth = new Date(`${year}-01-04`);
  const days = 7 * (+week - 1) - weekdayOf(fourth) + (origin ? weekdayOf(clockOf(origin)) : 0);
  const day = new Date(+fourth + days * DAY).toISOString().slice(0, 10);
  const date = required(parseDateSlot, 'Reading a week')(day, '', compileFormat('{0:yyyy-MM-dd}'), origin);
  return date && writeWeek(origin instanceof OffsetDate ? new OffsetDate(+date, origin.offset) : date) === text
    ? date
    : undefined;
}
