import { Binding, BindingBase, DataContextProperty } from '@xamlet/binding';
import { describe, typeName, type Class } from '@xamlet/properties';
import { parseMarkupExtension } from './extension-parser.js';
import { evaluatorOf, type Evaluator } from './extensions.js';
import { dataTemplateKey, hasImplicitTemplates, isTemplate, lookUpResource } from './resource-dictionary.js';

/** Picks the template for an item or for content. Null leaves the choice to the item's type. */
export type DataTemplateSelector = (item: never, host: Element) => Element | null | undefined;

/**
 * The explicit template, else the selector's, else the one for the item's class or its nearest base class. The tracker
 * hears when a dictionary changes the answer. Throws if the selector does, or gives something that is no template.
 */
export function selectTemplate(
  host: Element,
  item: unknown,
  explicit: Element | null | undefined,
  selector: DataTemplateSelector | null,
): Element | undefined {
  const chosen = explicit ?? selector?.(item as never, host);
  if (chosen && !isTemplate(chosen)) throw new TypeError(`${describe(chosen)} is not a <template>.`);
  if (chosen || !hasImplicitTemplates() || item === null || item === undefined) return chosen ?? undefined;
  for (let at = item; (at = Object.getPrototypeOf(at) as object) && at !== Object.prototype;) {
    const type = at.constructor as Class;
    const found = lookUpResource(host, type, dataTemplateKey(typeName(type)), dataTemplateKey(type.name));
    if (isTemplate(found)) return found;
  }
  return undefined;
}

const sources = new WeakMap<Element, Evaluator>();

/**
 * The binding that finds an item's children, which a hierarchical template has as its own ItemsSource. Resources in it
 * are looked up from `host`. Throws if it is malformed.
 */
export function hierarchicalSource(template: Element, host: object = template): BindingBase | undefined {
  const text = template.getAttribute('itemssource') ?? template.getAttribute('items-source');
  if (text === null) return undefined;
  if (!sources.has(template)) sources.set(template, evaluatorOf(text[0] === '{' ? parseMarkupExtension(text) : text));
  const value = sources.get(template)!({ target: host, property: DataContextProperty });
  if (value instanceof BindingBase) return value;
  return new Binding(typeof value === 'string' ? value : { source: value });
}
