import './install.js';
import { compileFormat, localeOf } from '@xamlet/format';

/**
 * Formats values as .NET's `String.Format` does.
 *
 * @example
 * ```js
 * formatString('{0} owes {1:C}', ['Ada', 1234.5], 'en-GB'); // Ada owes £1,234.50
 * ```
 *
 * @param culture - A language tag, or `''` for the invariant culture.
 * @throws {@link FormatError} if the format is malformed or does not suit a value, or the culture is unknown.
 */
export function formatString(format: string, args: readonly unknown[], culture: string = 'en-US'): string {
  if (typeof format !== 'string' || !Array.isArray(args)) {
    throw new TypeError('formatString takes a format string and an array of values');
  }
  return compileFormat(format).format(args, localeOf(culture));
}
