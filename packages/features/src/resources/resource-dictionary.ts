import '@xamlet/data/streams';
import { ObservableCollection } from '@xamlet/data';
import { hold, letGo, MOVED } from '@xamlet/properties';
import { ANY_KEY, change, isRetrying, Notifier, Slot, track } from '@xamlet/reactive';
import { implicitTemplates, isTemplate } from '@xamlet/templates';
import { noteResource } from './element-resources.js';

/** Announces a key whenever any dictionary changes it. Those who listen look it up again, each from its own place. */
const changes = /* @__PURE__ */ new Notifier();

/** Has the tracker hear when any dictionary changes this key. */
export const trackResource = (key: unknown): void => track(changes, key);

let knowsImplicitTemplates = false;

/** The key of the template for the class of this name. */
export const dataTemplateKey = (name: string): string => `{DataType ${name.toLowerCase()}}`;

/** Whether any dictionary has had a template for a type. */
export const hasImplicitTemplates = (): boolean => knowsImplicitTemplates;

/** Hears of a change of a dictionary. Without a key, anything in it may have changed. */
export const resourceListenerSlot = /* @__PURE__ */ new Slot<
  (dictionary: object, isQuiet: boolean, key?: unknown, value?: unknown) => void
>('styles');

const merging = new WeakSet<object>();

let isQuiet = false;

/** Fills dictionaries that nobody has looked in yet, without having the whole page look its resources up again. */
export function quietly<T>(action: () => T): T {
  const outer = isQuiet;
  isQuiet = !isRetrying();
  try {
    return action();
  } finally {
    isQuiet = outer;
  }
}

export function announceResources(dictionary: object, key?: unknown, value?: unknown): void {
  if (!isQuiet) changes.signal(key ?? ANY_KEY);
  resourceListenerSlot.value?.(dictionary, isQuiet, key, value);
}

/**
 * Resources by key, with Map's methods. Its own keys beat those of merged dictionaries, and later ones beat earlier.
 */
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
      const merged = new ObservableCollection<ResourceDictionary>();
      this.#merged = merged;
      merging.add(this);
      hold(this, merged);
      merged.collectionChanged$.subscribe(() => change(() => announceResources(this)));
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

  /** Whether it, or a merged dictionary, has a resource with this key. */
  override has(key: unknown): boolean {
    return !!this.#dictionaryWith(key);
  }

  /** The resource with this key, here or in a merged dictionary. */
  override get(key: unknown): unknown {
    const dictionary = this.#dictionaryWith(key);
    return dictionary && Map.prototype.get.call(dictionary, key);
  }

  /** Adds or replaces a resource. Each DynamicResource with that key follows. */
  override set(key: unknown, value: unknown): this {
    this.#replace(key, value, () => super.set(key, value));
    return this;
  }

  /** Removes one of its own resources. Returns whether there was one. */
  override delete(key: unknown): boolean {
    return this.#replace(key, undefined, () => super.delete(key));
  }

  /** Removes all of its own resources. */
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
      noteResource(value);
      announceResources(this, key, value);
      if (isTemplate(value ?? old) && (typeof key === 'function' || /^\{DataType /.test(String(key)))) {
        knowsImplicitTemplates = true;
        if (!isQuiet) implicitTemplates.signal(ANY_KEY);
      }
    });
    return result;
  }
}

// Having this method is what lets a dictionary be held, and so pass its element on to its resources as an ancestor.
Object.defineProperty(ResourceDictionary.prototype, MOVED, { value: undefined });

export const isEmpty = (dictionary: ResourceDictionary): boolean => !dictionary.size && !merging.has(dictionary);
