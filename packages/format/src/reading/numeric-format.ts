import type { CompositeFormat } from '../writing/composite-format.js';

/**
 * Whether the first hole's format is one for numbers. A bare `D`, `F`, `G` or `R` could be for a date as well, and
 * only `F` counts.
 */
export function isNumericFormat({ holes }: CompositeFormat): boolean {
  const unquoted = holes[0]?.format.replace(/'[^']*'|"[^"]*"|\\./g, '') ?? '';
  return /^(?:[bcenpxBCEFNPX]|[a-zA-Z]\d+)$|#|^[^:/]*0/.test(unquoted) && !/yy|MM|dd|HH|mm:/.test(unquoted);
}
