import { parseBoolean } from '@xamlet/binding';
import { isA } from '@xamlet/reactive';
import { isCustom, isUndefined, observes } from '../elements/custom-elements.js';
import { tagOf } from '../tree/guarded.js';
import { findDomProperty, isOwnProperty, type Members } from './custom-property.js';

/** On any element, for these, being there at all means true. */
const ALWAYS_FLAG =
  /^(disabled|hidden|checked|selected|readonly|required|open|multiple|inert|autofocus|controls|itemscope|download|capture)$/;

let inert: Document | undefined;

/** An element of the same tag that is in no page. It shows what the browser makes of a value, so no list has to. */
function sampleOf(element: Element): Members {
  inert ??= document.createElement('template').content.ownerDocument;
  return inert.createElement(tagOf(element)) as Element as Members;
}

interface Declared {
  readonly attribute?: unknown;
  readonly type?: unknown;
}

const propertyBehind = (element: Element, attribute: string): string | undefined =>
  findDomProperty(element, attribute.replaceAll('-', ''));

/** A custom element's own property behind an attribute, if that is a boolean. Lit's classes say so themselves. */
export function flagBehind(element: Element, attribute: string): string | undefined {
  if (!isCustom(element)) return undefined;
  const { elementProperties } = element.constructor as { elementProperties?: Map<string, Declared> };
  for (const [name, declared] of elementProperties ?? [])
    if (declared.attribute === attribute && declared.type === Boolean) return name;
  const name = propertyBehind(element, attribute);
  return name && isOwnProperty(element, name) && typeof (element as Members)[name] === 'boolean' ? name : undefined;
}

/** Whether a custom element reads an attribute, or may yet, and has no property to tell how. */
const readsBlindly = (element: Element, attribute: string): boolean =>
  isUndefined(element) || (observes(element, attribute) && !propertyBehind(element, attribute));

/** The text of a boolean in an attribute; null if the attribute is to be absent. */
export function booleanText(value: boolean, element: Element, attribute: string): string | null {
  if (ALWAYS_FLAG.test(attribute) || flagBehind(element, attribute)) return value ? '' : null;
  if (/^(aria|data)-/.test(attribute) || !isA(element, HTMLElement)) return String(value);
  // A native element tells: `translate` has `no`, and `async` is absent.
  const sample = sampleOf(element);
  const name = findDomProperty(sample, attribute);
  // To most custom elements, an attribute that is there at all is on.
  if (!name && !value && isCustom(element) && readsBlindly(element, attribute)) return null;
  // A property that is null without its attribute, such as `popover`, takes any text for on.
  if (name && sample[name] === null) return value ? '' : null;
  if (!name || typeof sample[name] !== 'boolean') return String(value);
  sample[name] = value;
  return sample.getAttribute(attribute) ?? (value ? '' : null);
}

/** What a value means to a boolean property. Text may be one of its keywords, such as `no` or `until-found`. */
export function toFlagOrKeyword(value: unknown, element: Element, name: string): unknown {
  if (typeof value !== 'string' || !value) return !!value;
  const sample = sampleOf(element);
  const keyword = value.toLowerCase();
  sample[name] = false;
  if (sample.getAttribute(name) === keyword) return false;
  sample[name] = keyword;
  return parseBoolean(value) ?? (sample[name] === keyword ? keyword : true);
}
