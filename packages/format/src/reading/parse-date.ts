import { localeOf, type Culture } from '../cultures/locale.js';
import type { CompositeFormat } from '../writing/composite-format.js';
import { assembleDate } from './assemble-date.js';
import { fold, layoutOf, literalPiece, shows, type DateLayout, type LayoutPiece } from './date-layout.js';
import { matchLayout } from './match-layout.js';

/** Longer text is no date, and is not worth the search. */
const LENGTH_LIMIT = 200;

/** Times as anyone types them, and as a culture does. */
const INVARIANT_TIMES = ['%H', 'H:m', 'H:m:s.FFF'];
const CULTURE_TIMES = ['h tt', "h':'m tt", "h':'m':'s tt", "tt h':'m", "tt h':'m':'s", 't', 'T'];
const ISO_TIMES = ['H:m', 'H:m:s.FFF'];

/** The layout of all that a binding's format writes. Without a format, that is the general date and time. */
function ownLayout(format: CompositeFormat | undefined, locale: string): DateLayout {
  if (!format?.holes.length) return layoutOf('', locale);
  try {
    const holes = format.holes.flatMap((hole) => [...layoutOf(hole.format, locale), literalPiece(hole.after)]);
    return [literalPiece(format.prefix), ...holes];
  } catch {
    // The format suits no date, which writing with it has reported.
    return [];
  }
}

const isYearFirst = (layout: DateLayout): boolean =>
  layout.find(({ field }) => field === 'year' || field === 'month' || field === 'day')?.field === 'year';

/** Two digits at the start of a date are more likely its day or its month than a year that is written in full. */
const withFullYear = (layout: DateLayout): DateLayout =>
  isYearFirst(layout) ? layout.map((piece) => ({ ...piece, needsAllDigits: true })) : layout;

const isDayFirst = (layout: DateLayout): boolean =>
  layout.find(({ field }) => field === 'day' || field === 'month')?.field === 'day';

/**
 * The culture's short date. Where the format has day and month the other way round, its order holds if it writes the
 * month as a number; if it writes a name, either order may be meant. One that starts with the year says nothing of
 * a date that ends with it.
 */
function shortDates(own: DateLayout, locale: string): DateLayout[] {
  const short = layoutOf('d', locale);
  const month = own.find(({ field }) => field === 'month');

  if (!month || !shows(own, 'day') || isYearFirst(own) || isDayFirst(own) === isDayFirst(short)) return [short];
  const swap = (piece: LayoutPiece): LayoutPiece =>
    piece.field === 'day' || piece.field === 'month'
      ? { ...piece, field: piece.field === 'day' ? 'month' : 'day' }
      : piece;
  const swapped = isYearFirst(short) ? layoutOf('d/M/yyyy', '') : short.map(swap);
  return month.words ? [short, swapped] : [swapped];
}

/** The other ways in which a date may be typed: ISO 8601 or a short date, each with or without a time. */
function otherLayouts(own: DateLayout, locale: string): DateLayout[] {
  const times = [
    ...INVARIANT_TIMES.map((format) => layoutOf(format, '')),
    ...CULTURE_TIMES.map((format) => layoutOf(format, locale)),
  ];
  const isoDate = withFullYear(layoutOf('yyyy-M-d', ''));
  const ownDates = shows(own, 'hour', 'hour12') || !shows(own, 'day') ? [] : [own];
  const dates = [isoDate, ...shortDates(own, locale), ...ownDates];
  const isoTimes = ISO_TIMES.flatMap((time) => [`'T'${time}`, `'T'${time}zzz`]).map((format) => layoutOf(format, ''));
  return [
    ...dates,
    ...dates.flatMap((date) => times.map((time) => [...date, literalPiece(','), ...time])),
    ...isoTimes.map((time) => [...isoDate, ...time]),
    ...(shows(own, 'year', 'month', 'day') ? [] : times),
  ];
}

/**
 * Reads a date as `format` writes it, else in ISO 8601 or as the culture's short date. What the format does not show is
 * kept from `origin`, the date that the text was written from. Gives `undefined` for text that has no reading, or two.
 */
export function parseDate(text: string, culture: Culture, format?: CompositeFormat, origin?: Date): Date | undefined {
  const locale = localeOf(culture);
  const typed = fold(text);
  if (!typed || typed.length > LENGTH_LIMIT) return undefined;
  const shown = withFullYear(ownLayout(format, locale));
  // Text in the format's own shape is read in no other way, even if it names no date.
  const ownMatches = matchLayout(shown, typed).filter((match) => Object.keys(match).length);
  const matches = ownMatches.length
    ? ownMatches
    : otherLayouts(shown, locale).flatMap((layout) => matchLayout(layout, typed));
  const context = {
    shown,
    origin: Number.isNaN(Number(origin)) ? undefined : origin,
    isUtc: format?.holes[0]?.format === 'U',
  };
  const readings = new Set(matches.flatMap((match) => assembleDate(match, context)?.getTime() ?? []));
  // Text that has not been changed means what it was written from, however else it could be read.
  if (readings.has(Number(origin))) return new Date(origin!);
  return readings.size === 1 ? new Date([...readings][0]) : undefined;
}
