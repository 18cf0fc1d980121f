import { datePart, dateParts, designator, partsWithPadding, type Pattern } from '../cultures/calendar.js';
import { localeOf, type Culture } from '../cultures/locale.js';
import { fail } from '../format-error.js';
import { memoize } from '../memoize.js';
import { OffsetDate } from '../offset-date.js';
import { pad } from './digits.js';

/** Standard formats that are other standard formats, joined by a space. */
const COMPOSED: Record<string, string | undefined> = { f: 'Dt', F: 'DT', g: 'dt', G: 'dT', U: 'DT', m: 'M', y: 'Y' };

const INVARIANT: Record<string, string | undefined> = {
  d: 'MM/dd/yyyy',
  D: 'dddd, dd MMMM yyyy',
  t: 'HH:mm',
  T: 'HH:mm:ss',
  M: 'MMMM dd',
  Y: 'yyyy MMMM',
};

/** Standard formats that are the same in every culture. */
const UNIVERSAL: Record<string, string | undefined> = {
  o: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  O: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

const TOKEN = /([dfFghHmMstyz])\1*|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|\\.|%[^%]|./gs;

/** What a piece of a date's text shows. */
export type DateField =
  | 'year'
  | 'month'
  | 'day'
  | 'weekday'
  | 'era'
  | 'hour'
  | 'hour12'
  | 'period'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'offset'
  | 'literal';

export interface DatePiece {
  readonly field: DateField;
  readonly text: string;
}

const FIELD_OF_LETTER: Record<string, DateField | undefined> = {
  y: 'year',
  M: 'month',
  d: 'day',
  g: 'era',
  H: 'hour',
  h: 'hour12',
  t: 'period',
  m: 'minute',
  s: 'second',
  f: 'fraction',
  F: 'fraction',
  z: 'offset',
  K: 'offset',
};

/** A date whose UTC fields are the local ones of another, so that cached formatters need no time zone. */
export function clockOf(date: Date): Date {
  if (date instanceof OffsetDate) return new Date(+date + date.offset * 60_000);
  const clock = new Date(date);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return clock;
}

/** How many minutes a date's local time is ahead of UTC. */
export const offsetOf = (date: Date): number => Math.round((+clockOf(date) - +date) / 60_000);

/** Formats a date's local time as .NET's `DateTime.ToString(format, culture)` does. */
export function formatDate(date: Date, format: string, culture: Culture): string {
  const clock = format === 'U' ? date : clockOf(date);
  if (!(clock.getUTCFullYear() > 0)) fail('A date must be valid, and in year 1 or later', `${date}`);
  let text = '';
  for (const piece of datePieces(clock, Math.round((+clock - +date) / 60_000), format, culture)) text += piece.text;
  return text;
}

/** A clock's text, piece by piece. The reader learns a format from these, so the two can't disagree. */
export function datePieces(clock: Date, offset: number, format: string, culture: Culture): DatePiece[] {
  if (format[1]) return customPieces(clock, offset, tokensOf(format), culture);
  const universal = UNIVERSAL[format];
  if (universal) return customPieces(clock, offset, tokensOf(universal), '');

  const locale = localeOf(culture);
  const pieces: DatePiece[] = [];
  for (const letter of COMPOSED[format || 'G'] ?? format) {
    const invariant = INVARIANT[letter] ?? fail('Unknown format for a date', format);
    if (pieces.length) pieces.push({ field: 'literal', text: ' ' });
    const tokens = locale ? numericTokens(locale, letter as Pattern) : tokensOf(invariant);
    pieces.push(
      ...(tokens ? customPieces(clock, offset, tokens, locale) : culturePieces(clock, letter as Pattern, locale)),
    );
  }
  return pieces;
}

/** A custom format's tokens. Quoted and escaped text becomes the text itself, behind one backslash. */
const tokensOf = /* @__PURE__ */ memoize((format) =>
  format.match(TOKEN)!.map((token) => {
    if (!/^['"\\%]/.test(token)) return token;
    if (token.length < 2 || /^%['"\\]/.test(token)) fail(`Unfinished ${token.at(-1)} in the date format`, format);
    if (token[0] === '%') return token[1];
    return token[0] === '\\' ? token : `\\${token.slice(1, -1).replace(/\\(.)/gs, '$1')}`;
  }),
);

const LETTERS: Record<string, string | undefined> = { month: 'M', day: 'd', hour: 'H', minute: 'm', second: 's' };

/** The tokens of a culture's pattern, if it has only numbers. Writing those is many times faster than asking `Intl`. */
function learnTokens(locale: string, pattern: Pattern): string[] | undefined {
  const parts = partsWithPadding(locale, pattern);
  const is12 = parts.some(({ type }) => type === 'dayPeriod');
  const tokens = parts.map(({ type, value }) => {
    if (type === 'literal') return `\\${value.replaceAll('\u202f', ' ')}`;
    if (type === 'year' || type === 'dayPeriod') return type === 'year' ? 'yyyy' : 'tt';
    return /^\d+$/.test(value) && (type === 'hour' && is12 ? 'h' : LETTERS[type])?.repeat(value.length);
  });
  // A culture may be told to count its hours from another number.
  return tokens.every(Boolean) && !locale.includes('-hc-') ? (tokens as string[]) : undefined;
}

const learnt = /* @__PURE__ */ memoize(() => new Map<Pattern, string[] | undefined>());

function numericTokens(locale: string, pattern: Pattern): string[] | undefined {
  const known = learnt(locale);
  if (!known.has(pattern)) known.set(pattern, /[dtT]/.test(pattern) ? learnTokens(locale, pattern) : undefined);
  return known.get(pattern);
}

function culturePieces(clock: Date, pattern: Pattern, locale: string): DatePiece[] {
  const parts = dateParts(locale, pattern, clock);
  return parts.map(({ type, value }) => {
    if (type === 'year') return { field: type, text: pad(clock.getUTCFullYear(), 4) };
    const is12 = type === 'hour' && parts.some((part) => part.type === 'dayPeriod');
    const field = is12 ? 'hour12' : type === 'dayPeriod' ? 'period' : (type as DateField);
    // Engines differ on the narrow space.
    return { field, text: field === 'period' ? designator(locale, clock) : value.replaceAll('\u202f', ' ') };
  });
}

function customPieces(clock: Date, offset: number, tokens: readonly string[], culture: Culture): DatePiece[] {
  const name = (pattern: Pattern, type?: string): string => datePart(localeOf(culture), pattern, clock, type);
  const separator = (pattern: Pattern): string =>
    partsWithPadding(localeOf(culture), pattern).find(
      ({ type }, index, parts) => type === 'literal' && /\d/.test(parts[index - 1]?.value),
    )!.value;

  const textOf = (token: string): string => {
    const { length } = token;
    const two = (value: number): string => pad(value, Math.min(length, 2));
    switch (token[0]) {
      case 'y':
        return pad(length > 2 ? clock.getUTCFullYear() : clock.getUTCFullYear() % 100, length);
      case 'M': {
        if (length < 3) return two(clock.getUTCMonth() + 1);
        // Beside a day, many languages put the month in the genitive.
        const hasDay = tokens.includes('d') || tokens.includes('dd');
        const genitive = hasDay ? name(length > 3 ? 'M' : 'dMMM', 'month') : '';
        return /^\D/.test(genitive) ? genitive : name(length > 3 ? 'MMMM' : 'MMM');
      }
      case 'd':
        return length < 3 ? two(clock.getUTCDate()) : name(length > 3 ? 'dddd' : 'ddd');
      case 'h':
        return two(clock.getUTCHours() % 12 || 12);
      case 'H':
        return two(clock.getUTCHours());
      case 'm':
        return two(clock.getUTCMinutes());
      case 's':
        return two(clock.getUTCSeconds());
      case 'f':
      case 'F': {
        if (length > 7) fail('A second has at most 7 decimals', token);
        const digits = (pad(clock.getUTCMilliseconds(), 3) + '0000').slice(0, length);
        return token[0] === 'f' ? digits : digits.replace(/0+$/, '');
      }
      case 't':
        return designator(localeOf(culture), clock).slice(0, length > 1 ? undefined : 1);
      case 'g':
        return localeOf(culture) ? name('g', 'era') : 'A.D.';
      case 'K':
        return textOf('zzz');
      case 'z':
        return (offset < 0 ? '-' : '+') + two(Math.trunc(offset / 60)) + (length > 2 ? ':' + two(offset % 60) : '');
      case '/':
        return separator('d');
      case ':':
        // French Canadian times have words between their fields, which do not suit other patterns.
        return separator('T') === '.' ? '.' : ':';
      case '\\':
        return token.slice(1);
    }
    return token;
  };

  const pieces: DatePiece[] = [];
  for (const token of tokens) {
    const text = textOf(token);
    const last = pieces.at(-1);
    // With no decimals to show, F takes their point away too.
    if (!text && token[0] === 'F' && last?.text.endsWith('.'))
      pieces.splice(-1, 1, { ...last, text: last.text.slice(0, -1) });
    pieces.push({ field: token.startsWith('ddd') ? 'weekday' : (FIELD_OF_LETTER[token[0]] ?? 'literal'), text });
  }
  return pieces;
}
