import { fail } from '../format-error.js';
import { memoize } from '../memoize.js';
import { chosenCurrency, regionalCurrency } from './currency.js';

/** A BCP 47 tag, `''` for the invariant culture, or a function that is asked for one only if the text depends on it. */
export type Culture = string | (() => string);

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

/** The culture's tag as `Intl` spells it, or `''`. `Intl` alone would use the machine's for a tag it does not know. */
export function localeOf(culture: Culture): string {
  const name = typeof culture === 'function' ? culture() : culture;
  return name === '' ? name : supported(name)[0];
}

const supported = /* @__PURE__ */ memoize((name) => {
  try {
    const locales = Intl.NumberFormat.supportedLocalesOf(name.replaceAll('_', '-'));
    if (locales[0]) return locales;
  } catch {
    // An ill-formed tag gets the same error as an unknown one.
  }
  return fail('Unknown culture; expected a language tag such as en-US', String(name));
});

/** How a culture writes plain numbers, percentages or money. */
export function numberStyle(culture: Culture, kind: NumberKind = 'decimal'): NumberStyle {
  const locale = localeOf(culture);
  return styles(locale)(kind === 'currency' ? `${kind} ${chosenCurrency() ?? ''}` : kind);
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
  return numberStyle(culture).patterns[1].replace('#', '');
}

/** Splits whole digits into an array, each with the group separator that follows it. */
export function groupDigits(
  whole: string,
  { group, sizes: [first, other] }: Pick<NumberStyle, 'group' | 'sizes'>,
): string[] {
  return [...whole].map((digit, index) => {
    const beyond = whole.length - 1 - index - first;
    return beyond >= 0 && beyond % other === 0 ? digit + group : digit;
  });
}
