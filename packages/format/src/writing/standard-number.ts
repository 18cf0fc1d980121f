import { grouped, minusSign, numberStyle, type NumberStyle } from '../cultures/culture.js';
import { localeOf, type Culture } from '../cultures/locale.js';
import { fail, limited } from '../format-error.js';
import { memoize } from '../memoize.js';
import { formatCustomNumber } from './custom-number.js';
import {
  exactDigits,
  fixedDigits,
  isInteger,
  isNegative,
  pad,
  round,
  shortestDigits,
  split,
  type Digits,
  type Numeric,
} from './digits.js';

/** A standard format is one letter and an optional precision. Anything else is a custom one. */
export const STANDARD = /^([a-z])(\d*)$/i;

/** Writes digits with at least so many decimals. With a style, the whole ones are grouped. */
function fixed(digits: Digits, decimals: number, culture: Culture, style?: NumberStyle): string {
  const [whole, fraction] = split(digits);
  const tail = fraction.padEnd(decimals, '0');
  return (
    (style && whole.length > style.sizes[0] ? grouped(whole, style) : whole || '0') +
    (tail && (style ?? numberStyle(culture)).decimal + tail)
  );
}

/** The parts of a standard format. A custom one has no letter. */
const partsOf = /* @__PURE__ */ memoize((format) => {
  const [, letter = '', count] = STANDARD.exec(format || 'G') ?? [];
  return { letter, type: letter.toUpperCase(), precision: count ? limited(count, format) : undefined };
});

/** Formats a number as .NET's `ToString(format, culture)` does. */
export function formatNumber(value: Numeric, format: string, culture: Culture): string {
  const sign = (): string => (isNegative(value) ? minusSign(culture) : '');
  if (typeof value === 'number' && !isFinite(value)) {
    return isNaN(value) ? numberStyle(culture).nan : sign() + (localeOf(culture) ? '∞' : 'Infinity');
  }

  const { letter, type, precision } = partsOf(format);
  if (!letter) return formatCustomNumber(value, format, culture);
  // .NET rounds the ties of a double to even, and those of an integer away from zero.
  const toEven = !isInteger(value);

  const scientific = ([digits, scale]: Digits, decimals: number, width: number): string => {
    const exponent = digits ? scale - 1 : 0;
    const exponentSign = exponent < 0 ? minusSign(culture) : '+';
    return fixed([digits, 1], decimals, culture) + (letter === type ? 'E' : 'e') + exponentSign + pad(exponent, width);
  };

  switch (type) {
    case 'C':
    case 'F':
    case 'N':
    case 'P': {
      const kind = type === 'C' ? 'currency' : type === 'P' ? 'percent' : 'decimal';
      const style = type === 'F' ? undefined : numberStyle(culture, kind);
      const decimals = precision ?? style?.decimals ?? 2;
      const shift = type === 'P' ? 2 : 0;
      const [digits, scale] = fixedDigits(value, decimals + shift, toEven);
      const text = fixed([digits, digits ? scale + shift : 0], decimals, culture, style);
      return kind === 'decimal' ? sign() + text : style!.patterns[isNegative(value) ? 1 : 0].replace('#', text);
    }
    case 'E':
      return sign() + scientific(round(exactDigits(value), (precision ?? 6) + 1, toEven), precision ?? 6, 3);
    case 'G':
    case 'R': {
      const significant = type === 'G' && precision;
      const digits = significant ? round(exactDigits(value), significant, toEven) : shortestDigits(value);
      const mostWhole = significant || (toEven ? 17 : Infinity);
      return sign() + (digits[1] > mostWhole || digits[1] < -3 ? scientific(digits, 0, 2) : fixed(digits, 0, culture));
    }
    case 'B':
    case 'D':
    case 'X': {
      if (typeof value === 'object' || (typeof value === 'number' && value % 1))
        return fail(`${value} is not a whole number, as this format needs`, format);
      let whole = BigInt(value);
      if (type === 'D')
        return (whole < 0 ? sign() : '') + `${whole < 0 ? -whole : whole}`.padStart(precision ?? 0, '0');
      // Two's complement, in the narrowest of Int32, Int64 and wider types that holds the value.
      let bits = typeof value === 'bigint' ? 64 : 32;
      if (whole < 0) {
        while (BigInt.asIntN(bits, whole) !== whole) bits *= 2;
        whole = BigInt.asUintN(bits, whole);
      }
      const text = whole.toString(type === 'X' ? 16 : 2).padStart(precision ?? 0, '0');
      return letter === type ? text.toUpperCase() : text;
    }
  }
  return fail('Unknown format for a number', format);
}
