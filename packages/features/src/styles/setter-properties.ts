import { convertFor, convertLiteral, convertTo, invariant, typeOfValue, type DomSink } from '@xamlet/binding';
import { isCollection, toRaw } from '@xamlet/data';
import {
  awaitsDefinition,
  builtInNames,
  definePlace,
  definitionFor,
  featurePlace,
  guarded,
  isElement,
  kebabCase,
  observes,
  tagOf,
  trackMember,
  type BindingTarget,
} from '@xamlet/dom';
import { notifierFor, notifierOf, propertiesOf, readValue, type PropertyDefinition } from '@xamlet/properties';
import { isA, suggest, track, UnsetValue, untracked } from '@xamlet/reactive';

const resolved = new Map<string, PropertyDefinition>();

/**
 * What a setter or a condition means on a target; nothing while a custom element is still to say. Unlike an attribute
 * in markup, a name that the element does not know is an error.
 */
export function setterProperty(target: object, property: BindingTarget): PropertyDefinition | undefined {
  if (typeof property !== 'string' || !isElement(target)) return definitionFor(target, property);
  // These mean the same on every element.
  if (!resolved.has(property) && /^(class|style)\./.test(property))
    resolved.set(property, definitionFor(target, property));
  const shared = resolved.get(property);
  if (shared || /[.:]/.test(property)) return shared ?? definitionFor(target, property);
  if (awaitsDefinition(target)) return undefined;
  const key = `${target.constructor.name} ${tagOf(target)} ${property}`;
  if (resolved.has(key)) return resolved.get(key);
  const definition = definitionFor(target, property);
  const name = kebabCase(property).toLowerCase();
  const isCss = name in (guarded(target as HTMLElement).style ?? {});
  if (
    definition.property.ownerType ||
    (definition.sink as DomSink).editor ||
    property in target ||
    /^((aria|data)-.+|class|style|for|item\w+)$/.test(name) ||
    (isCss && !isA(target, HTMLElement)) ||
    observes(target, name) ||
    featurePlace(target, property)
  ) {
    resolved.set(key, definition);
    return definition;
  }
  const known = [...builtInNames(), ...propertiesOf(target.constructor).map((other) => other.name)];
  for (const key in target) known.push(key);
  const hint = isCss ? ` Write style.${name} for CSS.` : suggest(property, known);
  throw new TypeError(`there is no property "${property}".${hint || ` Write attr.${name} for an attribute.`}`);
}

/** An array, a Set or an ObservableCollection. */
type Bag = unknown[] & Partial<Record<'add' | 'delete' | 'remove', (item: unknown) => void>>;

/** A place whose value, or whose items, are kept in the collection that a read-only property holds. */
export function collectionPlace(definition: PropertyDefinition): PropertyDefinition {
  const added = new WeakMap<object, unknown[]>();
  return definePlace(definition.property.name, Object, {
    write(target, value): void {
      const bag = readValue(target, definition) as Bag;
      const items = isCollection(value) ? [...value] : value === undefined || value === null ? [] : [value];
      const old = added.get(target) ?? [];
      added.set(target, items);
      for (const item of old.filter((item) => !items.includes(item))) {
        if (bag.add) (bag.remove ?? bag.delete)!.call(bag, item);
        else if (bag.includes(item)) bag.splice(bag.lastIndexOf(item), 1);
      }
      for (const item of items) if (!old.includes(item)) (bag.add ?? bag.push).call(bag, item);
    },
  });
}

let attributes: MutationObserver | undefined;

// Not a closure where the observer is made, which would keep the first element alive.
function attributesChanged(records: MutationRecord[]): void {
  for (const { target } of records) notifierOf(target).notify(attributes);
}

/** Reads a property for a trigger, which hears of a change before descendants and bindings do. */
function readForTrigger(target: object, definition: PropertyDefinition): unknown {
  const sink: DomSink | undefined = definition.sink;
  track(notifierFor(target, definition), definition.external ? definition : (definition.triggerKey ??= {}));
  if (definition.property.ownerType || !sink) return untracked(() => readValue(target, definition));
  // The DOM has the truth, which the user and scripts change too.
  attributes ??= new MutationObserver(attributesChanged);
  attributes.observe(target as Node, { attributes: true });
  track(notifierOf(target), attributes);
  if (sink.editor) trackMember(target, sink.editor.name);
  const shown = untracked(() => (sink.editor?.read ?? sink.authored)?.(target));
  // So that XAML's `True` matches ARIA's `true`.
  return /^(true|false)$/.test(shown as string) && !sink.editor
    ? String(shown) === 'true'
    : convertFor(shown ?? null, definition, target, invariant);
}

/** Compares by value, once text has been converted to the type of what it is compared with. No value counts as null. */
export function isMatch(actual: unknown, expected: unknown): boolean {
  const value = actual === UnsetValue ? null : (actual ?? null);
  if (value === expected) return true;
  try {
    const wanted = typeof expected === 'string' ? convertTo(expected, typeOfValue(value), invariant) : expected;
    const isDates = isA(value, Date) && isA(wanted, Date);
    return isDates ? +value === +wanted : [toRaw(value)].includes(toRaw(wanted ?? null));
  } catch {
    return false;
  }
}

/** Whether a property has a value. The tracker hears when that may have changed. */
export function hasValue(target: object, property: BindingTarget, value: unknown): boolean {
  const definition = setterProperty(target, property);
  return !!definition && isMatch(readForTrigger(target, definition), convertLiteral(value, definition, target));
}
