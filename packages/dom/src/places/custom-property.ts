import { change } from '@xamlet/reactive';
import { isCustom, isUndefined, whenDefined } from '../elements/custom-elements.js';
import { registryOf } from '../elements/documents.js';
import { memberWritten } from '../slots.js';
import { tagOf } from '../tree/guarded.js';

export type Members = Element & Record<string, unknown>;

/** The element's writable property of this name, in whatever case. */
export function findDomProperty(element: Element, name: string): string | undefined {
  const lower = name.toLowerCase();
  // A form's own properties are its controls, which may well be named `title` or `action`.
  let at = (tagOf(element) === 'form' ? Object.getPrototypeOf(element) : element) as object | null;
  // Listing the names on the DOM's prototypes is slow, and needless for one that is spelled right.
  const isExact = name in at!;
  for (; at && at !== Object.prototype; at = Object.getPrototypeOf(at) as object | null) {
    const found = Object.hasOwn(at, name)
      ? name
      : !isExact && Object.getOwnPropertyNames(at).find((key) => key.toLowerCase() === lower);
    if (!found) continue;
    const { set, writable, value } = Object.getOwnPropertyDescriptor(at, found)!;
    return set || (writable && (at === element || typeof value !== 'function')) ? found : undefined;
  }
  return undefined;
}

/** What an element's properties held before they were first set. */
const originals = new WeakMap<object, Map<string, unknown>>();
/** What has been set on an element that is still to be upgraded. */
const early = new WeakMap<object, Map<string, unknown>>();

/** A name in mixed case can only be a property. Any other may turn out to be an attribute. */
const isProperty = (name: string): boolean => /[A-Z]|^on|^srcdoc$/.test(name);

function writeAttribute(element: Element, name: string, value: unknown): void {
  if (/^(string|number|bigint|boolean)$/.test(typeof value)) element.setAttribute(name, String(value));
  else element.removeAttribute(name);
}

/** A value set before the upgrade would hide the class's accessor, or be lost to a class field. */
function replayOnUpgrade(ref: WeakRef<Members>): void {
  const replay = (): void => {
    const element = ref.deref();
    if (!element) return;
    registryOf(element).upgrade(element);
    for (const [name, value] of early.get(element)!) {
      writeCustom(element, name, value);
      memberWritten(element, name);
    }
  };
  whenDefined(ref.deref()!, () => change(replay));
}

/** A third-party element gets values as they are, and gets its own back when nothing sets the property. */
export function writeCustom(element: Members, name: string, value: unknown): void {
  if (isUndefined(element)) {
    if (!early.has(element)) {
      early.set(element, new Map());
      replayOnUpgrade(new WeakRef(element));
    }
    early.get(element)!.set(name, value);
    // To most elements, a flag that is there at all is on.
    if (!isProperty(name)) writeAttribute(element, name, value === false ? null : value);
    else if (value === undefined) Reflect.deleteProperty(element, name);
    else element[name] = value;
    return;
  }
  const key = name in element ? name : findDomProperty(element, name);
  if (!key && !isProperty(name)) return writeAttribute(element, name, value);
  if (early.get(element)?.delete(name)) {
    if (!isProperty(name)) element.removeAttribute(name);
    else if (name in Object.getPrototypeOf(element)) Reflect.deleteProperty(element, name);
  }
  const own = originals.get(element) ?? new Map<string, unknown>();
  if (!own.has(name)) {
    if (value === undefined) return;
    originals.set(element, own.set(name, element[key ?? name]));
  }
  element[key ?? name] = value === undefined ? own.get(name) : value;
}

/** Whether it is a custom element's property, and none that every element has. */
export const isOwnProperty = (sample: Element, name: string): boolean =>
  isCustom(sample) && !(name in HTMLElement.prototype);

/** Whether a custom element has its own version of a property that every element has, such as `title`. */
export function isOverridden(element: Element, name: string): boolean {
  let at: object | null = isCustom(element) ? element : null;
  // The DOM's own prototypes are those with a tag.
  for (; at && !Object.hasOwn(at, Symbol.toStringTag); at = Object.getPrototypeOf(at) as object | null)
    if (Object.hasOwn(at, name)) return true;
  return false;
}
