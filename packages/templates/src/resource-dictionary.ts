import {
  AllConverter,
  AnyConverter,
  BooleanToVisibilityConverter,
  EqualsConverter,
  IndexOfConverter,
  NotConverter,
} from '@xamlet/binding';
import { ObservableCollection } from '@xamlet/data';
import { instanceAt, templatedParentAt } from '@xamlet/dom';
import { hold, letGo, MOVED, parentOf } from '@xamlet/properties';
import { ANY_KEY, change, CodedError, describe, Notifier, suggest, track, UnsetValue } from '@xamlet/reactive';

/** Announces a key whenever any dictionary changes it. Those who listen look it up again, each from its own place. */
const changes = /* @__PURE__ */ new Notifier();

/** The key under which a change of any template for a type is announced. */
const IMPLICIT_TEMPLATES = {};
let knowsImplicitTemplates = false;

export const isTemplate = (value: unknown): value is Element => (value as Element | null)?.localName === 'template';

/** The key of the template for the class of this name. */
export const dataTemplateKey = (name: string): string => `{DataType ${name.toLowerCase()}}`;

/** Whether any dictionary has had a template for a type. The tracker hears when one is added or removed. */
export function hasImplicitTemplates(): boolean {
  track(changes, IMPLICIT_TEMPLATES);
  return knowsImplicitTemplates;
}

/** How styles, once there are any, hear of a change. Without a key, anything in the dictionary may have changed. */
export const resourceHooks: { changed?(dictionary: object, isQuiet: boolean, key?: unknown, value?: unknown): void } =
  {};

const merging = new WeakSet<object>();

let isQuiet = false;

/** Fills dictionaries that nobody has looked in yet, without having the whole page look its resources up again. */
export function quietly<T>(action: () => T): T {
  const outer = isQuiet;
  isQuiet = true;
  try {
    return action();
  } finally {
    isQuiet = outer;
  }
}

function announce(dictionary: object, key?: unknown, value?: unknown): void {
  if (!isQuiet) changes.signal(key ?? ANY_KEY);
  resourceHooks.changed?.(dictionary, isQuiet, key, value);
}

/** Resources by key, with Map's methods. Its own keys beat those of merged dictionaries, and later ones beat earlier. */
export class ResourceDictionary extends Map<unknown, unknown> {
  #merged: ObservableCollection<ResourceDictionary> | undefined;

  constructor(entries: Iterable<readonly [unknown, unknown]> | Record<string, unknown> = []) {
    super();
    quietly(() => {
      for (const [key, value] of Symbol.iterator in entries ? entries : Object.entries(entries)) this.set(key, value);
    });
  }

  /** Dictionaries that `get` and `has` fall back on. */
  get mergedDictionaries(): ObservableCollection<ResourceDictionary> {
    if (!this.#merged) {
      const merged = (this.#merged = new ObservableCollection());
      merging.add(this);
      hold(this, merged);
      merged.collectionChanged$.subscribe(() => change(() => announce(this)));
    }
    return this.#merged;
  }

  /** The dictionary that has the key itself. One that is merged into itself is searched once. */
  #dictionaryWith(key: unknown, seen?: Set<object>): ResourceDictionary | undefined {
    if (super.has(key)) return this;
    if (!this.#merged || seen?.has(this)) return undefined;
    (seen ??= new Set()).add(this);
    for (const other of this.#merged.toArray().reverse()) {
      const dictionary = other instanceof ResourceDictionary && other.#dictionaryWith(key, seen);
      if (dictionary) return dictionary;
    }
    return undefined;
  }

  override has(key: unknown): boolean {
    return !!this.#dictionaryWith(key);
  }

  override get(key: unknown): unknown {
    const dictionary = this.#dictionaryWith(key);
    return dictionary && Map.prototype.get.call(dictionary, key);
  }

  override set(key: unknown, value: unknown): this {
    this.#replace(key, value, () => super.set(key, value));
    return this;
  }

  override delete(key: unknown): boolean {
    return this.#replace(key, undefined, () => super.delete(key));
  }

  override clear(): void {
    change(() => this.forEach((_, key) => this.delete(key)));
  }

  #replace<T>(key: unknown, value: unknown, write: () => T): T {
    const old = super.get(key);
    const result = write();
    if (old === value) return result;
    change(() => {
      letGo(this, old);
      hold(this, value);
      announce(this, key, value);
      if (isTemplate(value ?? old) && (typeof key === 'function' || /^\{DataType /.test(String(key)))) {
        knowsImplicitTemplates = true;
        if (!isQuiet) changes.signal(IMPLICIT_TEMPLATES);
      }
    });
    return result;
  }
}

// Having this method is what lets a dictionary be held, and so pass its element on to its resources as an ancestor.
Object.defineProperty(ResourceDictionary.prototype, MOVED, { value: undefined });

/** The resources that every element can find, after those of its ancestors. */
export const applicationResources: ResourceDictionary = /* @__PURE__ */ new ResourceDictionary();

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
export const ownResources = new WeakMap<object, ResourceDictionary>();

/** The dictionaries of an object's style and of those that it is based on. */
export const styleResources = new WeakMap<object, readonly ResourceDictionary[]>();

export const isEmpty = (dictionary: ResourceDictionary): boolean => !dictionary.size && !merging.has(dictionary);

/** Gives an object another dictionary. */
export function setResources(target: object, dictionary: ResourceDictionary): void {
  const old = ownResources.get(target);
  ownResources.set(target, dictionary);
  change(() => {
    letGo(target, old);
    hold(target, dictionary);
    if (old || !isEmpty(dictionary)) announce(target);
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
  for (let node: object | null = target; node; node = node === last ? null : parentOf(node)) {
    const [own, template] = [ownResources.get(node), ownResources.get(instanceAt(node)!)];
    if (own) yield own;
    yield* styleResources.get(node) ?? [];
    if (template) yield template;
    if (isBounded) last ??= templatedParentAt(node);
  }
  yield applicationResources;
  yield SHIPPED;
}

/** The nearest resource with one of these keys, or `UnsetValue`. The tracker hears when that may have changed. */
export function lookUpResource(target: object, ...keys: unknown[]): unknown {
  for (const key of keys) track(changes, key);
  for (const dictionary of dictionariesFor(target)) {
    for (const key of keys) if (dictionary.has(key)) return dictionary.get(key);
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
