import type { PropertyDefinition } from '@xamlet/properties';
import { CodedError, describe } from '@xamlet/reactive';
import { tagOf } from '../tree/guarded.js';

/** What the browser would read a text as. */
type Code = 'HTML' | 'Script' | 'ScriptURL';
type Policy = Record<`create${Code}`, (text: string) => unknown>;

interface TrustedTypes extends Record<`is${Code}`, (value: unknown) => boolean> {
  readonly emptyHTML: unknown;
  readonly emptyScript: unknown;
  createPolicy(name: string, rules: Policy): Policy;
}

const trustedTypes = (): TrustedTypes | undefined => (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes;

/** Text that its maker vouches for. Only {@link trust} makes one, so data can't. */
export interface TrustedText {
  /** Tells it from plain text. */
  readonly trusted: true;
  /** The text itself. */
  toString(): string;
}

/** Each result of `trust`, with what makes a Trusted Type of it. So a program that never calls that needs no policy. */
const vouchedFor = new WeakMap<object, typeof throughPolicy>();

let policy: Policy | undefined;

function throughPolicy(text: string, code: Code, types: TrustedTypes): unknown {
  policy ??= types.createPolicy('xamlet', { createHTML: String, createScript: String, createScriptURL: String });
  return policy[`create${code}`](text);
}

/** Lets text through to a place that refuses data, such as `innerHTML`. Never call it on what a user can influence. */
export function trust(text: string | null | undefined): TrustedText {
  const wrapper = Object.freeze({ trusted: true as const, toString: () => String(text ?? '') });
  vouchedFor.set(wrapper, throughPolicy);
  return wrapper;
}

/** A Trusted Type counts only as its own kind: sanitized HTML may still be a harmful URL or script. */
const isTrustedAs = (value: unknown, code: Code): boolean =>
  typeof value === 'object' && (vouchedFor.has(value!) || !!trustedTypes()?.[`is${code}`](value));

export const isTrusted = (value: unknown): boolean =>
  isTrustedAs(value, 'HTML') || isTrustedAs(value, 'Script') || isTrustedAs(value, 'ScriptURL');

/** What a property or attribute of a tag is read as, if it is code. */
function codeOf(tag: string, name: string, isAttribute: boolean): Code | undefined {
  if (/^(innerhtml|outerhtml|srcdoc)$/i.test(name)) return 'HTML';
  if (/^(script (src|(xlink:)?href)|base href)$/i.test(`${tag} ${name}`)) return 'ScriptURL';
  const isHandler = /^on/i.test(name) && (isAttribute || !tag.includes('-') || name in HTMLElement.prototype);
  return isHandler || (tag === 'script' && /^(text|textcontent|innertext)$/i.test(name)) ? 'Script' : undefined;
}

/** A value as the DOM must be given it. Under Trusted Types, code goes through the policy named `xamlet`. */
export function unwrapTrusted(value: unknown, element: Element, name: string, isAttribute = false): unknown {
  if (value !== '' && (typeof value !== 'object' || !vouchedFor.has(value!))) return value;
  const tag = element.localName ?? '';
  const text = String(value);
  const types = trustedTypes();
  const code = /^(embed src|object data)$/.test(`${tag} ${name}`) ? 'ScriptURL' : codeOf(tag, name, isAttribute);
  if (!types || !code || (tag.includes('-') && !isAttribute && !(name in HTMLElement.prototype))) return text;
  // Clearing must work on a page that does not allow the policy.
  if (!text) return code === 'ScriptURL' ? text : types[`empty${code}`];
  return vouchedFor.get(value as object)!(text, code, types);
}

function refuse(value: unknown, why: string): never {
  throw new CodedError(
    'unsafe-value',
    `${describe(value)} is refused, because ${why}. If it is safe, wrap it with trust().`,
  );
}

/** How a value would start if it were made a string, without the cost of spelling out a list of data. */
function leadingText(value: unknown): string {
  const [first] = Array.isArray(value) ? value.slice(0, 1).flat(32) : [value];
  return typeof (first as object | null)?.toString === 'function' ? String(first) : '';
}

function checkUrl(value: unknown, pattern = /^javascript:/i): void {
  // A URL parser skips control characters and spaces.
  if (!isTrustedAs(value, 'ScriptURL') && pattern.test(leadingText(value).replace(/[\0- ]/g, ''))) {
    refuse(value, 'it is a javascript: URL');
  }
}

/** The check for values bound to a property or attribute of a tag. */
export function checkFor(tag: string, name: string, isAttribute: boolean): (value: unknown) => void {
  const code = codeOf(tag, name, isAttribute);
  if (code) {
    const takesFunction = !isAttribute && name.startsWith('on');
    return (value): void => {
      if ((value ?? '') === '' || isTrustedAs(value, code) || (takesFunction && typeof value === 'function')) return;
      refuse(value, 'it would be read as markup or script');
    };
  }
  if (name === 'protocol') return (value) => checkUrl(value, /^javascript(:|$)/i);
  // An SVG animation can set a link, from a list of values.
  if (/^(set|animate) (to|from|by|values)$/.test(`${tag} ${name}`))
    return (value) => checkUrl(value, /(^|;)javascript:/i);
  return /^((xlink:)?href|src|(form)?action|data|location)$/i.test(name)
    ? (value): void => checkUrl(value)
    : (): void => {};
}

/** Throws for a value by which a `<meta>` would take the page elsewhere. Which attribute does so depends on the other. */
export function checkRefresh(element: Element, name: string, value: unknown): void {
  if (tagOf(element) !== 'meta' || isTrustedAs(value, 'ScriptURL')) return;
  const kind = name === 'content' ? element.getAttribute('http-equiv') : /^http-?equiv$/i.test(name) && value;
  if (/refresh/i.test(String(kind)) && /[^\d\s]/.test(String(value ?? ''))) refuse(value, 'it would load another page');
}

/** Throws for a target that would fill a script with text: a text node in it, or its Content or ItemsSource. */
export function checkPlace(target: object, { property }: PropertyDefinition): void {
  const { nodeType, parentNode } = target as Node;
  const isText = nodeType === 3;
  if (((isText ? parentNode : target) as Element | null)?.localName !== 'script') return;
  if (isText || /^(Content|ItemsSource)$/.test(property.name)) {
    throw new CodedError('unsafe-value', "data can't be a script's content. Bind its text to a value from trust().");
  }
}
