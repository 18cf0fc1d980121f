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

/** One part of a pattern or, with no `type`, its whole text. */
export function datePart(locale: string, pattern: Pattern, time: Date | number, type?: string): string {
  const parts = dateParts(locale, pattern, time);
  return parts.find((part) => part.type === type)?.value ?? parts.map(({ value }) => value).join('');
}

/** The culture's AM or PM. */
export function designator(locale: string, time: Date | number): string {
  return datePart(locale, 'tt', time, 'dayPeriod');
}
