import {
  AllConverter,
  AnyConverter,
  BooleanToVisibilityConverter,
  EqualsConverter,
  IndexOfConverter,
  NotConverter,
} from '@xamlet/binding';
import { instanceAt } from '@xamlet/names';
import { hold, letGo, parentOf, typeName, type Class } from '@xamlet/properties';
import { change, CodedError, describe, suggest, UnsetValue, untracked } from '@xamlet/reactive';
import { isTemplate, templatedParentAt } from '@xamlet/templates';
import {
  announceResources,
  dataTemplateKey,
  hasImplicitTemplates,
  isEmpty,
  ResourceDictionary,
  trackResource,
} from './resource-dictionary.js';
import { typeHintsSlot } from './type-hints-slot.js';

/** The resources that every element can find, after those of its ancestors. */
export const applicationResources: ResourceDictionary = /* @__PURE__ */ new ResourceDictionary();

/** The resources of imported files, in the order of their imports. The application's own come first. */
export const importedResources: ResourceDictionary = /* @__PURE__ */ new ResourceDictionary();

const SHIPPED = /* @__PURE__ */ new Map<unknown, unknown>(
  /* @__PURE__ */ Object.entries({
    AllConverter,
    AnyConverter,
    BooleanToVisibilityConverter,
    EqualsConverter,
    IndexOfConverter,
    NotConverter,
  }),
);

/** The dictionaries of objects, and of the template instances that declare resources at their top. */
const ownResources = new WeakMap<object, ResourceDictionary>();

/** The dictionaries that components have from their own templates. Their children don't see those. */
const componentResources = new WeakMap<object, ResourceDictionary>();

export function setComponentResources(host: object, dictionary: ResourceDictionary): void {
  componentResources.set(host, dictionary);
}

/** The dictionaries of an object's style and of those that it is based on. */
const styleResources = new WeakMap<object, readonly ResourceDictionary[]>();

export const styleResourcesOf = (target: object): readonly ResourceDictionary[] => styleResources.get(target) ?? [];

export function setStyleResources(target: object, dictionaries: readonly ResourceDictionary[]): void {
  styleResources.set(target, dictionaries);
}

/** Gives a dictionary to something new, which neither holds it nor has anyone to tell. */
export function seedResources(owner: object, dictionary: ResourceDictionary): void {
  ownResources.set(owner, dictionary);
}

/** Gives an object another dictionary. */
export function setResources(target: object, entries: ConstructorParameters<typeof ResourceDictionary>[0]): void {
  const dictionary = entries instanceof ResourceDictionary ? entries : new ResourceDictionary(entries);
  const old = ownResources.get(target);
  ownResources.set(target, dictionary);
  change(() => {
    letGo(target, old);
    hold(target, dictionary);
    if (old || !isEmpty(dictionary)) announceResources(target);
  });
}

/** An object's own resources, which it and its descendants find. Any object can have some. */
export function getResources(target: object): ResourceDictionary {
  if (!ownResources.has(target)) setResources(target, new ResourceDictionary());
  return ownResources.get(target)!;
}

/** The dictionaries that a target sees, nearest first. A bounded search skips those above its templated parent. */
export function* dictionariesFor(target: object, isBounded?: boolean): Generator<Map<unknown, unknown>> {
  let last: object | undefined;
  let isFromChild = false;
  for (let node: object | null = target; node; node = node === last ? null : parentOf(node)) {
    const [own, template] = [ownResources.get(node), ownResources.get(instanceAt(node)!)];
    if (own) yield own;
    if (componentResources.has(node) && !isFromChild) yield componentResources.get(node)!;
    isFromChild = (node as Element).localName === 'xaml-slotted';
    yield* styleResourcesOf(node);
    if (template) yield template;
    if (isBounded) last ??= templatedParentAt(node);
  }
  yield applicationResources;
  yield importedResources;
  yield SHIPPED;
}

/** For a resource with `x:Shared="False"`, what makes another like it. */
const makers = new WeakMap<object, () => unknown>();

/** Has each lookup that would find this value get a new one. */
export function unshare(value: unknown, make: () => unknown): void {
  if (Object(value) === value) makers.set(value as object, make);
}

const forOneUse = (found: unknown): unknown =>
  makers.has(found as object) ? untracked(makers.get(found as object)!) : found;

/** The nearest resource with one of these keys, or `UnsetValue`. The tracker hears when that may have changed. */
export function lookUpResource(target: object, ...keys: unknown[]): unknown {
  for (const key of keys) trackResource(key);
  for (const dictionary of dictionariesFor(target)) {
    for (const key of keys) if (dictionary.has(key)) return forOneUse(dictionary.get(key));
  }
  return UnsetValue;
}

export function missingResource(target: object, key: unknown): CodedError {
  const keys = [...dictionariesFor(target)].flatMap((dictionary) => [...dictionary.keys()]);
  const hint =
    typeof key === 'string'
      ? suggest(
          key,
          keys.filter((other) => typeof other === 'string'),
        )
      : '';
  return new CodedError('missing-resource', `no resource has the key ${describe(key)}.${hint}`);
}

/** The nearest resource with this key: the target's own, its ancestors', then the application's. Throws if none. */
export function findResource(target: object, key: unknown): unknown {
  const found = lookUpResource(target, key);
  if (found === UnsetValue) throw missingResource(target, key);
  return found;
}

/** As {@link findResource}, but gives null if there is none. */
export function tryFindResource(target: object, key: unknown): unknown {
  const found = lookUpResource(target, key);
  return found === UnsetValue ? null : found;
}

/**
 * The template for an item's class or its nearest base class. The tracker hears when a dictionary changes the answer.
 */
export function implicitTemplate(host: Element, item: object): Element | undefined {
  const template = hasImplicitTemplates() ? templateForType(host, item) : undefined;
  if (!template) typeHintsSlot.value?.bareObject(host, item);
  return template;
}

function templateForType(host: Element, item: object): Element | undefined {
  for (
    let at = Object.getPrototypeOf(item) as object | null;
    at && at !== Object.prototype;
    at = Object.getPrototypeOf(at) as object | null
  ) {
    const type = at.constructor as Class;
    const found = lookUpResource(host, type, dataTemplateKey(typeName(type)), dataTemplateKey(type.name));
    if (isTemplate(found)) return found;
  }
  return undefined;
}

/** The keys of the resources that every page has. */
export const shippedKeys = (): string[] => [...SHIPPED.keys()] as string[];
