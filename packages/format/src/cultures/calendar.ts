import { memoize } from '../memoize.js';

/** What `Intl` is asked for: a culture's standard patterns by their .NET letter, and its names. */
const OPTIONS = {
  d: { dateStyle: 'short' },
  D: { dateStyle: 'full' },
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  M: { month: 'long', day: 'numeric' },
  Y: { year: 'numeric', month: 'long' },
  dMMM: { month: 'short', day: 'numeric' },
  MMM: { month: 'short' },
  MMMM: { month: 'long' },
  ddd: { weekday: 'short' },
  dddd: { weekday: 'long' },
  tt: { hour: 'numeric', hourCycle: 'h12' },
  g: { era: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type Pattern = keyof typeof OPTIONS;

const formats = /* @__PURE__ */ memoize((key) => {
  const [locale, pattern] = key.split(' ');
  return new Intl.DateTimeFormat(locale || 'en-US', {
    ...OPTIONS[pattern as Pattern],
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  });
});

/** The parts of a culture's pattern for a time in UTC. The invariant culture borrows the names of en-US. */
export function dateParts(locale: string, pattern: Pattern, time: Date | number): Intl.DateTimeFormatPart[] {
  return formats(`${locale} ${pattern}`).formatToParts(time);
}

/** Names and separators are asked for at a few fixed times, since `Intl` is slow to answer. */
const sampleParts = /* @__PURE__ */ memoize((key) => {
  const [locale, pattern, time] = key.split(' ');
  return dateParts(locale, pattern as Pattern, +time);
});

/** One part of a pattern or, with no `type`, its whole text. Only the month, weekday or hour that it shows counts. */
export function datePart(locale: string, pattern: Pattern, clock: Date, type?: string): string {
  // 7 January 2001 was a Sunday.
  const time = pattern.startsWith('ddd')
    ? Date.UTC(2001, 0, 7 + clock.getUTCDay())
    : Date.UTC(2001, clock.getUTCMonth(), 15, pattern === 'tt' ? clock.getUTCHours() : 0);
  const parts = sampleParts(`${locale} ${pattern} ${time}`);
  return parts.find((part) => part.type === type)?.value ?? parts.map(({ value }) => value).join('');
}

/** The culture's AM or PM. */
export function designator(locale: string, clock: Date): string {
  return datePart(locale, 'tt', clock, 'dayPeriod').replaceAll('\u202f', ' ');
}

/** The parts of a pattern at a time when each field has one digit, so that any padding shows. */
export const partsWithPadding = (locale: string, pattern: Pattern): Intl.DateTimeFormatPart[] =>
  sampleParts(`${locale} ${pattern} ${Date.UTC(2001, 1, 3, 4, 5, 6)}`);
