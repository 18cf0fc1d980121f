import { memoize } from '../memoize.js';
import { chosenCurrency } from './chosen-currency.js';
import { regionalCurrency } from './currency.js';
import { localeOf, plainSymbols, type Culture } from './locale.js';

/** How a culture writes one kind of number. */
export interface NumberStyle {
  readonly decimal: string;
  readonly group: string;
  /** The size of the group next to the decimal separator, then that of the others. */
  readonly sizes: readonly [number, number];
  /** The text around a positive number and around a negative one, with `#` for its digits. */
  readonly patterns: readonly [string, string];
  /** The currency or percent sign. */
  readonly symbol: string;
  readonly decimals: number;
  readonly nan: string;
}

export type NumberKind = 'decimal' | 'percent' | 'currency';

/** How a culture writes plain numbers, percentages or money. */
export function numberStyle(culture: Culture, kind: NumberKind = 'decimal'): NumberStyle {
  const locale = localeOf(culture);
  return styles(locale)(kind === 'currency' && chosenCurrency() ? `${kind} ${chosenCurrency()}` : kind);
}

const styles = /* @__PURE__ */ memoize((locale) =>
  memoize((key) => {
    const [kind, currency] = key.split(' ') as [NumberKind, string?];
    return locale ? intlStyle(locale, kind, currency || regionalCurrency(locale)) : invariantStyle(kind);
  }),
);

function invariantStyle(kind: NumberKind): NumberStyle {
  const patterns = ({ decimal: ['#', '-#'], percent: ['# %', '-# %'], currency: ['¤#', '(¤#)'] } as const)[kind];
  const symbol = kind === 'percent' ? '%' : '¤';
  return { decimal: '.', group: ',', sizes: [3, 3], patterns, symbol, decimals: 2, nan: 'NaN' };
}

function intlStyle(locale: string, style: NumberKind, currency = 'XXX'): NumberStyle {
  const format = new Intl.NumberFormat(locale, { style, currency, minimumFractionDigits: 1 });
  const parts = format.formatToParts(1e9);
  const part = (type: RegExp): string => parts.find((each) => type.test(each.type))?.value.replace('XXX', '¤') ?? '';
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value].length);
  const pattern = (sign: number): string =>
    format
      .formatToParts(sign)
      .map(({ type, value }) => (type === 'integer' ? '#' : type === 'decimal' || type === 'fraction' ? '' : value))
      .join('')
      .replace('XXX', '¤');
  return {
    decimal: part(/decimal/),
    group: part(/group/),
    sizes: [sizes.at(-1)!, sizes.at(-2) ?? 3],
    patterns: [pattern(0), pattern(-0)],
    symbol: part(/currency|percent/),
    decimals:
      style === 'currency'
        ? new Intl.NumberFormat(locale, { style, currency }).resolvedOptions().maximumFractionDigits!
        : 2,
    nan: format.formatToParts(NaN).find(({ type }) => type === 'nan')!.value,
  };
}

/** The culture's minus sign, with any direction marks that go with it. */
export function minusSign(culture: Culture): string {
  return plainSymbols(culture).minus;
}

/** Puts the group separator among whole digits. */
export function grouped(whole: string, { group, sizes }: Pick<NumberStyle, 'group' | 'sizes'>): string {
  let end = Math.max(0, whole.length - sizes[0]);
  let text = whole.slice(end);
  for (; end > 0; end -= sizes[1]) text = whole.slice(Math.max(0, end - sizes[1]), end) + group + text;
  return text;
}

/** Splits whole digits into an array, each with the group separator that follows it. */
export const groupDigits = (whole: string, { group, sizes }: NumberStyle): string[] =>
  Array.from(
    grouped(whole, { group: ',', sizes }).matchAll(/(.)(,?)/g),
    ([, digit, comma]) => digit + (comma && group),
  );
