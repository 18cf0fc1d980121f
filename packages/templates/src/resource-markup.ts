import { Binding, convertTo, Deferred, invariant, typeOfValue } from '@xamlet/binding';
import type { ElementType } from '@xamlet/dom';
import { findProperty, setValue, storeOf, typeName } from '@xamlet/properties';
import { CodedError, describe } from '@xamlet/reactive';
import { attempt } from './applied-setters.js';
import { parseValue } from './compiler/compile-attributes.js';
import { typeNamed } from './extensions/binding-extensions.js';
import { evaluatorOf, type Evaluator } from './extensions/extensions.js';
import { dataTemplateKey, isTemplate, ownResources, quietly, ResourceDictionary } from './resource-dictionary.js';
import { checkedList, EventSetter, MultiTrigger, Setter, type Condition } from './setters.js';
import { Style, styleChain, styleKeys, StyleProperty } from './style.js';

export const isResources = (node: Element): boolean =>
  node.localName === 'xaml-resources' || (isTemplate(node) && node.hasAttribute('x:resources'));

export const isTrigger = (node: Element): boolean => /^xaml-(multi-)?(data-)?trigger$/.test(node.localName);

const isSetter = (node: Element): boolean => /^xaml-(event-)?setter$/.test(node.localName);

const contentOf = (tag: Element): ParentNode => (tag as HTMLTemplateElement).content ?? tag;

/** The children of a tag. HTML ignores `/>`, so what follows a tag that takes no children arrives inside it. */
function childrenOf(parent: Element): Element[] {
  return [...contentOf(parent).children].flatMap((child) => {
    const isLeaf = isSetter(child) || /:|^xaml-(condition|string|number|boolean|date|object)$/.test(child.localName);
    return isLeaf ? [child, ...childrenOf(child).filter((inner) => !isSetter(child) || !isTemplate(inner))] : child;
  });
}

const evaluators = new WeakMap<Attr, Evaluator>();

/** The value of an attribute, for the element that the markup belongs to; undefined without it. */
function read(tag: Element, name: string, target: object): unknown {
  const attribute = [...tag.attributes].find((other) => other.name.replaceAll('-', '') === name);
  if (!attribute) return undefined;
  if (!evaluators.has(attribute)) evaluators.set(attribute, evaluatorOf(parseValue(attribute.value)));
  const value = evaluators.get(attribute)!({ target, property: StyleProperty });
  return value instanceof Deferred ? new Binding({ source: value, mode: 'OneWay' }) : value;
}

function need<T>(tag: Element, name: string, target: object): T {
  const value = read(tag, name.toLowerCase(), target) ?? (tag.hasAttribute(name) ? null : undefined);
  if (value === undefined) throw new TypeError(`it needs a ${name}.`);
  return value as T;
}

/** Runs `action` for each tag. One that fails is reported, and the others go on. */
function each<T>(tags: Element[], target: object, action: (tag: Element) => T): T[] {
  return tags.flatMap((tag) => {
    const markup = `<${[tag.localName, ...[...tag.attributes].map(({ name, value }) => `${name}="${value}"`)].join(' ')}>`;
    const code = /^xaml-.*(style|setter|trigger)$/.test(tag.localName) ? 'invalid-style' : 'markup-error';
    return attempt(tag, markup.slice(0, 200), target, () => [action(tag)], code) ?? [];
  });
}

function readSetter(tag: Element, target: object): Setter {
  if (!isSetter(tag)) throw new TypeError('this tag has no place here. Does the one before it lack its end tag?');
  if (tag.localName === 'xaml-event-setter') {
    const event = need<string>(tag, 'Event', target).replace(/^[A-Z]\w*$/, (name) => name.toLowerCase());
    return new EventSetter(event, need(tag, 'Handler', target));
  }
  const template = [...tag.children].find(isTemplate);
  const name = read(tag, 'targetname', target) as string | undefined;
  return new Setter(need(tag, 'Property', target), template ?? need(tag, 'Value', target), name);
}

function readCondition(tag: Element, target: object): Condition {
  const value = need(tag, 'Value', target);
  if (tag.hasAttribute('binding') || tag.localName.includes('data'))
    return { binding: need(tag, 'Binding', target), value };
  return { property: need(tag, 'Property', target), value, sourceName: read(tag, 'sourcename', target) as string };
}

export function readTriggers(tags: Element[], target: object): MultiTrigger[] {
  return each(tags, target, (tag) => {
    const children = childrenOf(tag);
    const isMulti = tag.localName.includes('multi');
    const conditions = isMulti ? children.filter(({ localName }) => localName === 'xaml-condition') : [tag];
    const setters = children.filter((child) => !conditions.includes(child));
    return new MultiTrigger(
      conditions.map((condition) => readCondition(condition, target)),
      each(setters, target, (setter) => readSetter(setter, target)),
    );
  });
}

function readType(tag: Element, name: string, target: object): ElementType | undefined {
  const type = read(tag, name, target) as ElementType | undefined;
  return typeof type === 'string' && /[A-Z:]/.test(type) ? (typeNamed(type) as ElementType) : type;
}

/** A value such as `<xaml-number>` or `<sys:Double>`, an instance of a registered class, or a copy of an element. */
function readValue(tag: Element, target: object): unknown {
  const name = /^(?:xaml-|\w+:)(.)(.*)/.exec(tag.localName);
  const type = name && typeNamed(name[1].toUpperCase() + name[2].replaceAll('-', ''));
  if (tag.localName.includes(':') && typeof type === 'string')
    throw new TypeError('no such type is known. Name it with registerType.');
  if (typeof type !== 'function' || customElements.get(tag.localName)) return document.importNode(tag, true);
  if (([String, Number, Boolean, BigInt, Date, Object] as unknown[]).includes(type)) {
    const text = tag.firstChild?.nodeValue?.trim() ?? '';
    return convertTo(tag.hasAttribute('value') ? read(tag, 'value', target) : text, type, invariant);
  }
  const made = new (type as new () => Record<string, unknown>)();
  for (const attribute of tag.getAttributeNames().filter((other) => !other.includes(':'))) {
    const loose = attribute.replaceAll('-', '');
    const value = read(tag, loose, target);
    const property = findProperty(type, loose);
    const field = Object.keys(made).find((key) => key.toLowerCase() === loose);
    if (property) setValue(made, property, convertTo(value, property.propertyType, invariant));
    else if (field) made[field] = convertTo(value, typeOfValue(made[field]), invariant);
    else throw new TypeError(`${typeName(type)} has no property "${attribute}".`);
  }
  return made;
}

/** Reads a dictionary that no element owns. Returns a place from which it is seen first, and then the target's. */
function readNested(lists: Element[], dictionary: ResourceDictionary, target: object): object {
  const place = {};
  storeOf(place).holder = new WeakRef(target);
  ownResources.set(place, dictionary);
  readResources(lists, dictionary, place);
  return place;
}

/** Fills in a style once its dictionary is complete, so that the order of the entries does not matter. */
function fillStyle(tag: Element, style: Style, target: object): void {
  const children = childrenOf(tag);
  const setters = children.filter((child) => !isResources(child) && !isTrigger(child));
  const inner = children.filter(isResources);
  const from = inner.length ? readNested(inner, style.resources, target) : target;
  style.setters.push(...each(setters, from, (setter) => readSetter(setter, from)));
  style.triggers.push(...readTriggers(children.filter(isTrigger), from));
}

function keyOf(tag: Element, value: unknown, target: object): unknown {
  const type = value instanceof Style ? value.targetType : isTemplate(tag) && readType(tag, 'datatype', target);
  const key = read(tag, 'x:key', target);
  if (typeof key === 'string' && value instanceof Style && tag.getAttribute('x:key') === key) styleKeys.set(value, key);
  if (key !== undefined) return key;
  if (!type) throw new TypeError('a resource needs an x:Key, a TargetType or a DataType.');
  return value instanceof Style ? type : dataTemplateKey(typeof type === 'string' ? type : typeName(type));
}

/**
 * Adds what `<xaml-resources>` tags declare to a dictionary that `target` sees. Keys that code has set stay. Nobody is
 * told: the target is new, or the caller refreshes it.
 */
export function readResources(lists: Element[], dictionary: ResourceDictionary, target: object): void {
  const declared = new Set<unknown>();
  const styles = new Map<Element, [key: unknown, style: Style]>();
  quietly(() => {
    const named = lists.flatMap((list) => [...contentOf(list).querySelectorAll('[x\\:name]')]);
    each(named, target, () => {
      throw new CodedError('invalid-name', 'nothing in a resource dictionary can have a name. Use x:Key.');
    });
    each(lists, target, (list) => {
      const source = read(list, 'source', target) as ResourceDictionary | undefined;
      if (source !== undefined)
        dictionary.mergedDictionaries.addRange(checkedList([source], ResourceDictionary, 'ResourceDictionary'));
    });
    each(lists.flatMap(childrenOf), target, (tag) => {
      let value: unknown = tag;
      if (isResources(tag)) {
        const inner = (value = new ResourceDictionary());
        readNested([tag], inner, target);
        if (!tag.hasAttribute('x:key')) return dictionary.mergedDictionaries.add(inner);
      } else if (tag.localName === 'xaml-style') value = new Style({ targetType: readType(tag, 'targettype', target) });
      else if (!isTemplate(tag)) value = readValue(tag, target);
      const key = keyOf(tag, value, target);
      if (declared.size === declared.add(key).size) throw new TypeError(`the key ${describe(key)} is taken.`);
      if (Map.prototype.has.call(dictionary, key)) return;
      dictionary.set(key, value);
      if (value instanceof Style) styles.set(tag, [key, value]);
    });
    each([...styles.keys()], target, (tag) => {
      const [key, style] = styles.get(tag)!;
      fillStyle(tag, style, target);
      // A style can be based on the one that it hides.
      Map.prototype.delete.call(dictionary, key);
      try {
        style.basedOn = (read(tag, 'basedon', target) ?? undefined) as Style | undefined;
      } finally {
        Map.prototype.set.call(dictionary, key, style);
      }
    });
  });
  for (const [, style] of styles.values()) styleChain(style, target);
}
