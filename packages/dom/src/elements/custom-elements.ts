import { Notifier, required, track } from '@xamlet/reactive';
import { elementStateSlot } from '../slots.js';
import { isElement } from '../tree/element-tree.js';
import { tagOf } from '../tree/guarded.js';
import { registryOf } from './documents.js';

export const kebabCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();

export const isCustom = (element: Element): boolean => tagOf(element).includes('-');

const isUnupgraded = (element: Element): boolean => isCustom(element) && element.constructor.name === 'HTMLElement';

/** Whether it is a custom element whose tag has no class yet. */
export const isUndefined = (element: Element): boolean =>
  isUnupgraded(element) && !registryOf(element).get(element.localName);

/** Calls `defined` once the tag of a custom element has a class. Waiting does not keep the element alive. */
export function whenDefined(element: Element, defined: () => void): void {
  // A name that HTML reserves is never defined.
  registryOf(element).whenDefined(element.localName).then(defined, ignore);
}

const ignore = (): void => {};
const definitions = /* @__PURE__ */ new Notifier();
const awaited = new WeakMap<CustomElementRegistry, Set<string>>();

/** Whether a custom element is still to be upgraded. If so, the tracker hears when its tag is defined. */
export function awaitsDefinition(element: Element): boolean {
  if (!isUnupgraded(element)) return false;
  const tag = element.localName;
  const registry = registryOf(element);
  if (registry.get(tag)) {
    registry.upgrade(element);
    return false;
  }
  track(definitions, tag);
  const tags = awaited.get(registry) ?? new Set<string>();
  if (!tags.has(tag)) whenDefined(element, () => definitions.notify(tag));
  awaited.set(registry, tags.add(tag));
  return true;
}

/** Defines a tag, unless this or another copy of the library has. Returns whether it did. */
export function defineTag(tag: string, type: CustomElementConstructor): boolean {
  if (typeof customElements === 'undefined' || customElements.get(tag)) return false;
  customElements.define(tag, type);
  return true;
}

/** Tracks a member of a node that a path reads. Returns whether it may be missing only because an upgrade is due. */
export function trackMember(node: object, name: string): boolean {
  if (!isElement(node) || name === 'DataContext') return false;
  const awaits = awaitsDefinition(node);
  // The accessor of a DataContext tracks for itself.
  if (name !== 'dataContext' && name in node) required(elementStateSlot, `Following an element's "${name}"`);
  elementStateSlot.value?.trackMember(node, name);
  return awaits;
}

/** Whether a custom element reads this attribute itself. */
export const observes = (element: Element, name: string): boolean =>
  !!(element.constructor as { observedAttributes?: string[] }).observedAttributes?.includes(name.toLowerCase());

/** The base of elements that need no Lit. Their modules also load where there is no DOM. */
export const PlainElement: typeof HTMLElement = globalThis.HTMLElement ?? (class {} as never);
