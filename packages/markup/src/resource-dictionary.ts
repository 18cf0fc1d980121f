import {
  AllConverter,
  AnyConverter,
  BooleanToVisibilityConverter,
  EqualsConverter,
  IndexOfConverter,
  NotConverter,
} from '@xamlet/binding';
import { ObservableCollection } from '@xamlet/data';
import {
  ANY_KEY,
  change,
  CodedError,
  describe,
  hold,
  letGo,
  MOVED,
  Notifier,
  parentOf,
  suggest,
  track,
  UnsetValue,
} from '@xamlet/properties';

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

/** Resources by key, with Map's methods. Its own keys beat those of merged dictionaries, and later ones beat earlier. */
export class ResourceDictionary extends Map<unknown, unknown> {
  #merged: ObservableCollection<ResourceDictionary> | undefined;

  constructor(entries: Iterable<readonly [unknown, unknown]> | Record<string, unknown> = []) {
    super();
    for (const [key, value] of Symbol.iterator in entries ? entries : Object.entries(entries)) this.set(key, value);
  }

  /** Dictionaries that `get` and `has` fall back on. */
  get mergedDictionaries(): ObservableCollection<ResourceDictionary> {
    if (!this.#merged) {
      const merged = (this.#merged = new ObservableCollection());
      hold(this, merged);
      merged.collectionChanged$.subscribe(() => changes.notify(ANY_KEY));
    }
    return this.#merged;
  }

  /** The dictionary that has the key itself. One that is merged into itself is searched once. */
  #holderOf(key: unknown, seen?: Set<object>): ResourceDictionary | undefined {
    if (super.has(key)) return this;
    if (!this.#merged || seen?.has(this)) return undefined;
    (seen ??= new Set()).add(this);
    for (const other of this.#merged.toArray().reverse()) {
      const holder = other.#holderOf(key, seen);
      if (holder) return holder;
    }
    return undefined;
  }

  override has(key: unknown): boolean {
    return !!this.#holderOf(key);
  }

  override get(key: unknown): unknown {
    const holder = this.#holderOf(key);
    return holder && Map.prototype.get.call(holder, key);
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
      changes.signal(key);
      if (isTemplate(value ?? old) && (typeof key === 'function' || /^\{DataType /.test(String(key)))) {
        knowsImplicitTemplates = true;
        changes.signal(IMPLICIT_TEMPLATES);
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

const dictionaries = new WeakMap<object, ResourceDictionary>();

/** Gives an object another dictionary. */
export function setResources(target: object, dictionary: ResourceDictionary): void {
  const old = dictionaries.get(target);
  dictionaries.set(target, dictionary);
  change(() => {
    letGo(target, old);
    hold(target, dictionary);
    if (old || dictionary.size || dictionary.mergedDictionaries.length) changes.signal(ANY_KEY);
  });
}

/** An object's own resources, which it and its descendants find. Any object can have some. */
export function getResources(target: object): ResourceDictionary {
  if (!dictionaries.has(target)) setResources(target, new ResourceDictionary());
  return dictionaries.get(target)!;
}

function* dictionariesFor(target: object): Generator<Map<unknown, unknown>> {
  for (let node: object | null = target; node; node = parentOf(node)) {
    const dictionary = dictionaries.get(node);
    if (dictionary) yield dictionary;
  }
  yield applicationResources;
  yield SHIPPED;
}

/** The nearest resource with this key, or `UnsetValue`. The tracker hears when that may have changed. */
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
