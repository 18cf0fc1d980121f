import { localeOf, type Culture } from '../cultures/culture.js';
import { fail, limited } from '../format-error.js';
import { memoize } from '../memoize.js';
import { formatDate } from './date-format.js';
import { formatNumber } from './standard-number.js';

/** One `{index,width:format}`, with the literal text that follows it. */
interface Hole {
  readonly index: number;
  readonly width: number;
  readonly format: string;
  /** If the format only pads a natural number with zeros, to how many digits; else -1. */
  readonly zeros: number;
  after: string;
}

const TOKEN = /[^{}]+|\{\{|\}\}|\{(\d+) *(?:, *(-?\d+) *)?(?::([^{}]*))?\}|./g;

/** A parsed composite format, such as `Total {0,8:C}`. */
export class CompositeFormat {
  /** The literal text before the first hole. */
  readonly prefix: string = '';
  readonly holes: readonly Readonly<Hole>[];
  /**
   * Whether the first hole's format is one for numbers. A bare `D`, `F`, `G` or `R` could be for a date as well, and
   * only `F` counts.
   */
  readonly numeric: boolean;
  readonly #text: string;

  constructor(text: string) {
    const holes: Hole[] = [];
    for (const { 0: token, 1: index, 2: width = '0', 3: format = '', index: position } of text.matchAll(TOKEN)) {
      if (index) {
        const [, zeros, precision] = /^(?:(0*)|d(\d{0,3}))$/i.exec(format) ?? [];
        holes.push({
          index: +index,
          width: limited(width, text),
          format,
          zeros: zeros?.length ?? +(precision ?? -1),
          after: '',
        });
      } else if (token === '{' || token === '}') {
        fail(`Expected {index,width:format} or "${token + token}" at position ${position} of the format`, text);
      } else {
        const literal = token === '{{' || token === '}}' ? token[0] : token;
        if (holes[0]) holes.at(-1)!.after += literal;
        else this.prefix += literal;
      }
    }
    this.#text = text;
    this.holes = holes;
    const unquoted = holes[0]?.format.replace(/'[^']*'|"[^"]*"|\\./g, '') ?? '';
    this.numeric = /^(?:[bcenpxBCEFNPX]|[a-zA-Z]\d+)$|#|^[^:/]*0/.test(unquoted) && !/yy|MM|dd|HH|mm:/.test(unquoted);
  }

  /** Fills the holes from `args`. */
  format(args: readonly unknown[], culture: Culture): string {
    let text = this.prefix;
    for (const hole of this.holes) text += this.#fill(hole, args[hole.index], args.length, culture);
    return text;
  }

  /** As `format([value], culture)`, without the array. */
  formatOne(value: unknown, culture: Culture): string {
    let text = this.prefix;
    for (let i = 0; i < this.holes.length; i++) text += this.#fill(this.holes[i], value, 1, culture);
    return text;
  }

  #fill({ index, width, format, zeros, after }: Hole, value: unknown, count: number, culture: Culture): string {
    if (index >= count) fail(`There is no argument {${index}} among the ${count} given to the format`, this.#text);
    const text = toText(value, format, zeros, culture);
    return (width > 0 ? text.padStart(width) : width ? text.padEnd(-width) : text) + after;
  }
}

function toText(value: unknown, format: string, zeros: number, culture: Culture): string {
  if (typeof value === 'string') return value;
  // Names and keys take this path. The division tells 0 from -0.
  if (zeros >= 0 && Number.isSafeInteger(value) && 1 / (value as number) > 0) {
    return zeros > 1 ? `${value}`.padStart(zeros, '0') : `${value}`;
  }
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number' || typeof value === 'bigint') return formatNumber(value, format, once(culture));
  return value instanceof Date ? formatDate(value, format, once(culture)) : String(value ?? '');
}

/** Finding a culture can mean a walk up the tree, so one value asks at most once. */
function once(culture: Culture): Culture {
  let name: string | undefined;
  return typeof culture === 'function' ? () => (name ??= culture()) : culture;
}

/**
 * Parses a composite format, or returns the result of an earlier call.
 *
 * @throws {@link FormatError} if it is malformed.
 */
export const compileFormat: (format: string) => CompositeFormat = /* @__PURE__ */ memoize(
  (format) => new CompositeFormat(format),
);

/** The text that `{0}` gives for a value. */
export function formatValue(value: unknown, culture: Culture): string {
  return toText(value, '', 0, culture);
}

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
