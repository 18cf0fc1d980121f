import { dateParts, designator } from '../cultures/calendar.js';
import { localeOf, type Culture } from '../cultures/locale.js';
import { formatDate } from '../writing/date-format.js';
import { normalize } from './typed-text.js';

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[t ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)? ?(z|[-+]\d\d:\d\d)?)?$/;
const FIELDS = ['year', 'month', 'day'];
const NOON = 12 * 3_600_000;

/**
 * Reads an ISO 8601 date or the culture's short date, with or without a time. It is local unless it names an offset.
 * Gives `undefined` for other text and for a day or time that does not exist.
 */
export function parseDate(text: string, culture: Culture): Date | undefined {
  const typed = normalize(text).toLowerCase();
  const fields = ISO.exec(typed)?.slice(1) ?? readShortDate(typed, localeOf(culture));
  if (!fields) return;
  const [year, month, day, hour = '0', minute = '0', second = '0', fraction = '', zone = ''] = fields;
  const two = (field: string): string => field.padStart(2, '0');
  const isoDate = `${year}-${two(month)}-${two(day)}`;
  const time = `${two(hour)}:${two(minute)}:${two(second)}${fraction && fraction.padEnd(4, '0').slice(0, 4)}`;
  const date = new Date(`${isoDate}T${time}${zone.toUpperCase()}`);
  // Engines roll 30 February over into March.
  return !isNaN(+date) && +year > 0 && +hour < 24 && new Date(isoDate).getUTCDate() === +day ? date : undefined;
}

/** The fields of a short date and time, from the year down. */
function readShortDate(text: string, locale: string): string[] | undefined {
  const periods = [designator(locale, NOON), designator(locale, 0), 'pm', 'am'].map((word) =>
    normalize(word).toLowerCase(),
  );
  const period = periods.findIndex((word) => text.includes(word));
  const rest = period < 0 ? text : text.replace(periods[period], ' ');
  const allowed =
    normalize(['g', 'T'].map((format) => formatDate(new Date(NOON), format, locale)).join('')).toLowerCase() + ' ./:,-';
  const numbers = rest.match(/\d+/g) ?? [];
  if (numbers.length < 3 || numbers.length > 6 || [...rest].some((char) => /\D/.test(char) && !allowed.includes(char)))
    return;

  const order =
    numbers[0]!.length > 2
      ? FIELDS
      : dateParts(locale, 'd', 0)
          .map(({ type }): string => type)
          .filter((type) => FIELDS.includes(type));
  const [year, month, day] = FIELDS.map((type) => numbers[order.indexOf(type)]);
  const time = numbers.slice(3);
  if (period >= 0) {
    if (!(+time[0] <= 12)) return;
    time[0] = `${(+time[0] % 12) + (period % 2 ? 0 : 12)}`;
  }
  // As in .NET, two digits mean a year from 1950 to 2049.
  const fullYear = year.length === 2 ? (+year < 50 ? '20' : '19') + year : year;
  return fullYear.length === 4 ? [fullYear, month, day, ...time] : undefined;
}
