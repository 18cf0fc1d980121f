import { fail } from '../format-error.js';
import { memoize } from '../memoize.js';

/** A BCP 47 tag, `''` for the invariant culture, or a function that is asked for one only if the text depends on it. */
export type Culture = string | (() => string);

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

/** The symbols of a number that has no groups, currency or exponent. */
export interface PlainSymbols {
  readonly decimal: string;
  /** The minus sign, with any direction marks that go with it. */
  readonly minus: string;
}

export const plainSymbols = (culture: Culture): PlainSymbols => symbolsByLocale(localeOf(culture));

const symbolsByLocale = /* @__PURE__ */ memoize((locale): PlainSymbols => {
  if (!locale) return { decimal: '.', minus: '-' };
  const parts = new Intl.NumberFormat(locale).formatToParts(-1.5);
  const textOf = (types: RegExp): string => parts.map(({ type, value }) => (types.test(type) ? value : '')).join('');
  return { decimal: textOf(/decimal/), minus: textOf(/minus|literal/) };
});
