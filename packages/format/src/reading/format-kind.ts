import type { CompositeFormat } from '../writing/composite-format.js';

const unquoted = (format = ''): string => format.replace(/'[^']*'|"[^"]*"|\\./g, '');

/**
 * Whether the first hole's format is one for numbers. A bare `D`, `F`, `G` or `R` could be for a date as well, and
 * only `F` counts.
 */
export function isNumericFormat({ holes }: CompositeFormat): boolean {
  const format = unquoted(holes[0]?.format);
  return /^(?:[bcenpxBCEFNPX]|[a-zA-Z]\d+)$|#|^[^:/]*0/.test(format) && !/yy|MM|dd|HH|mm:/.test(format);
}

/** Whether the first hole's format is a custom one for dates. A single letter could be for a number as well. */
export const isDateFormat = ({ holes }: CompositeFormat): boolean =>
  holes[0]?.format.length > 1 && /yy|MM|dd|HH|hh|:mm/.test(unquoted(holes[0].format));
