import { guarded, isCustom, isElement } from '@xamlet/dom';
import {
  definitionOf,
  existingStore,
  followMoves,
  moveListenerSlots,
  parentOf,
  Rank,
  setEntry,
  subtreeOf,
  typeName,
  type Class,
} from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import { itemAt, nodesOf, type TemplateInstance } from '@xamlet/templates';
import type { ResourceDictionary } from '../resources/resource-dictionary.js';
import { dictionariesFor, styleResourcesOf } from '../resources/resource-lookup.js';
import { hasStyleKey, Style, StyleProperty } from './style.js';

/** The keys that some dictionary has had an implicit style under, each with what it matches. */
const implicitKeys = new Map<unknown, unknown>();

const isImplicit = (key: unknown, style: unknown): style is Style =>
  style instanceof Style && !hasStyleKey(style) && (typeof key === 'function' || key === style.targetType);

/** The native elements that are Controls in WPF. Other tags inside a template don't get the styles from around it. */
const CONTROL = /^(a|button|input|select|textarea|option|label|li|t[rdh]|details|summary|dialog|fieldset|progress)$/;

function implicitStyle(element: Element): Style | undefined {
  const { constructor, localName } = guarded(element);
  const names: unknown[] = [constructor, localName, typeName(constructor).toLowerCase()];
  // A container type, such as ListBoxItem, is no element's class: it says itself what it stands for.
  const playsPart = (key: Class): boolean => Object.hasOwn(key, Symbol.hasInstance) && element instanceof key;
  const keys = [...implicitKeys.keys()].filter(
    (key) => names.includes(implicitKeys.get(key)) || playsPart(key as Class),
  );
  if (!keys.length) return undefined;
  const isControl =
    isCustom(element) || CONTROL.test(localName) || !!itemAt(element) || keys.some((key) => playsPart(key as Class));
  for (const dictionary of dictionariesFor(element, !isControl)) {
    // A style that held its element's implicit style would keep replacing itself.
    if (styleResourcesOf(element).includes(dictionary as ResourceDictionary)) continue;
    for (const key of keys) if (isImplicit(key, dictionary.get(key))) return dictionary.get(key) as Style;
  }
  return undefined;
}

function updateImplicit(node: object): void {
  if (!isElement(node)) return;
  const definition = definitionOf(StyleProperty);
  const value = implicitStyle(node);
  if (value !== existingStore(node)?.entryAt(definition, Rank.implicitStyle)?.value)
    setEntry(node, definition, Rank.implicitStyle, value && { value });
}

/** Gives implicit styles to what an instance has stamped. The instances inside it have seen to their own. */
export function styleStamped(instance: TemplateInstance, roots?: readonly Node[]): void {
  if (implicitKeys.size) nodesOf(instance, roots).forEach(updateImplicit);
}

const stale = new Set<object>();

const restyleAll = {
  queued: false,
  run(): void {
    const roots = [...stale];
    stale.clear();
    for (const root of roots) subtreeOf(root).forEach(updateImplicit);
  },
};

/** Without a key, anything in the dictionary may have changed. A quiet change is followed up by whoever made it. */
export function resourcesChanged(dictionary: object, isQuiet: boolean, key?: unknown, value?: unknown): void {
  const isPage = typeof document !== 'undefined';
  if (isImplicit(key, value) && isPage) {
    implicitKeys.set(key, typeof key === 'string' ? key.toLowerCase() : key);
    moveListenerSlots.fill('implicit styles', updateImplicit);
    // Elements that other code adds to the page get their styles too.
    followMoves(document.documentElement);
  }
  if (isQuiet || !(key === undefined ? implicitKeys.size : implicitKeys.has(key))) return;
  // Any number of elements may have merged the dictionary, and its own may be outside the page.
  let root = dictionary;
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent;
  stale.add(document).add(root);
  schedule(restyleAll, Phase.afterBindings);
}
