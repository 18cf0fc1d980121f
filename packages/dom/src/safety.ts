import { CodedError, describe } from '@xamlet/properties';

interface TrustedTypes {
  isHTML(value: unknown): boolean;
  isScript(value: unknown): boolean;
  isScriptURL(value: unknown): boolean;
  createPolicy(name: string, rules: { createHTML(text: string): string }): { createHTML(text: string): unknown };
}

const trustedTypes = (): TrustedTypes | undefined => (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes;

/** Text that its maker vouches for. Only {@link trust} makes one, so data can't. */
export interface TrustedText {
  readonly trusted: true;
  toString(): string;
}

const vouchedFor = new WeakSet<object>();

/** Lets text through to a place that refuses data, such as `innerHTML`. Never call it on what a user can influence. */
export function trust(text: string): TrustedText {
  const wrapper = Object.freeze({ trusted: true as const, toString: () => String(text) });
  vouchedFor.add(wrapper);
  return wrapper;
}

export function isTrusted(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  const types = trustedTypes();
  return (
    vouchedFor.has(value) || (!!types && (types.isHTML(value) || types.isScript(value) || types.isScriptURL(value)))
  );
}

const MARKUP = /^(innerhtml|outerhtml|srcdoc)$/i;
let policy: { createHTML(text: string): unknown } | undefined;

/** A value as the DOM must be given it. Under Trusted Types, markup goes through the policy named `xamlet`. */
export function unwrapTrusted(value: unknown, name: string): unknown {
  const isOurs = typeof value === 'object' && !!value && vouchedFor.has(value);
  if (!isOurs && value !== '') return value;
  if (!MARKUP.test(name)) return String(value);
  if (!isOurs) return (trustedTypes() as { emptyHTML?: unknown } | undefined)?.emptyHTML ?? value;
  policy ??= trustedTypes()?.createPolicy('xamlet', { createHTML: (text) => text });
  return policy?.createHTML(String(value)) ?? String(value);
}

function refuse(value: unknown, why: string): never {
  throw new CodedError(
    'unsafe-value',
    `${describe(value)} is refused, because ${why}. If it is safe, wrap it with trust().`,
  );
}

const isEmpty = (value: unknown): boolean => value === null || value === undefined || value === '';

function checkCode(value: unknown): void {
  if (!isEmpty(value) && !isTrusted(value)) refuse(value, 'it would be read as markup or script');
}

function checkHandler(value: unknown): void {
  if (typeof value !== 'function') checkCode(value);
}

function checkUrl(value: unknown): void {
  if (isEmpty(value) || isTrusted(value) || (typeof value === 'object' && !('toString' in value!))) return;
  // A URL parser skips control characters and spaces, and SVG animations take lists.

  if (/(^|;)javascript:/i.test(String(value).replace(/[\0- ]/g, ''))) refuse(value, 'it is a javascript: URL');
}

/** The check for values bound to a property or attribute of a tag. */
export function checkFor(tag: string, name: string, isAttribute: boolean): (value: unknown) => void {
  if (MARKUP.test(name) || (tag === 'base' && name === 'href')) return checkCode;
  if (tag === 'script' && /^(src|(xlink:)?href|text|textcontent|innertext)$/i.test(name)) return checkCode;
  if (/^on/i.test(name) && (isAttribute || !tag.includes('-') || name in HTMLElement.prototype)) {
    return isAttribute ? checkCode : checkHandler;
  }
  if (name === 'protocol') return (value) => checkUrl(`${String(value)}:`);
  const isUrl = /^((xlink:)?href|src|(form)?action|data)$/i.test(name);
  return isUrl || (/^(set|animate)$/.test(tag) && /^(to|from|by|values)$/.test(name)) ? checkUrl : (): void => {};
}
