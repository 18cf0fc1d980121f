import { isA, required, Slot } from '@xamlet/reactive';
import { plainSymbols, type Culture } from '../cultures/locale.js';
import { fail, limited } from '../format-error.js';
import { memoize } from '../memoize.js';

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

/** Numbers and dates in full. Without them, a format takes text, flags, plain numbers and padding with zeros. */
export interface Formats {
  formatNumber(value: number | bigint, format: string, culture: Culture): string;
  formatDate(value: Date, format: string, culture: Culture): string;
  parseNumber(text: string, culture: string): number | undefined;
}

export const formatsSlot = /* @__PURE__ */ new Slot<Formats>('formats');

/** Reads a date, as `parseDate` does. */
export const parseDateSlot = /* @__PURE__ */ new Slot<
  (text: string, culture: string, format?: CompositeFormat, origin?: Date) => Date | undefined
>('date-editing');

/** Formats an object that stands for a number or a date. Gives `undefined` for any other value. */
export const objectFormatsSlot = /* @__PURE__ */ new Slot<
  (value: unknown, format: string, culture: Culture) => string | undefined
>('source-types');

function toText(value: unknown, format: string, zeros: number, culture: Culture): string {
  if (typeof value === 'string') return value;
  // Names and keys take this path.
  if (zeros >= 0 && Number.isSafeInteger(value) && (Object.is(value, 0) || (value as number) > 0)) {
    return zeros > 1 ? `${value}`.padStart(zeros, '0') : `${value}`;
  }
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (!format && isPlain(value)) return plainText(value, once(culture));
    return required(formatsSlot, format ? `The format "${format}"` : `The number ${value}`).formatNumber(
      value,
      format,
      once(culture),
    );
  }
  return isA(value, Date)
    ? required(formatsSlot, 'A date').formatDate(value, format, once(culture))
    : (objectFormatsSlot.value?.(value, format, culture) ?? String(value ?? ''));
}

/** Whether .NET and JavaScript write the same digits for a number: neither uses an exponent. */
const isPlain = (value: number | bigint): boolean =>
  typeof value === 'bigint' || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15);

const plainText = (value: number | bigint, culture: Culture): string =>
  String(value).replace(/[-.]/g, (symbol) => plainSymbols(culture)[symbol === '-' ? 'minus' : 'decimal']);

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
