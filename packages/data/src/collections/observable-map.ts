import { untracked } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { runOnOriginal } from '../objects/run-on-original.js';
import type { CollectionChange } from './collection-change.js';
import { KeyedItems } from './keyed-items.js';

/** An item of a list over a Map. That of an ObservableMap follows the map, and setting its `Value` sets it there. */
export type MapEntry<Key, Value> = [Key, Value] & { readonly Key: Key; Value: Value };

function entryOf<Key, Value>(map: Map<Key, Value>, Key: Key): MapEntry<Key, Value> {
  const value = {
    enumerable: true,
    get: (): unknown => map.get(Key),
    // An edit that is committed as its row goes must not bring the key back.
    set: (next: Value): unknown => untracked(() => map.has(Key)) && map.set(Key, next),
  };
  return Object.defineProperties(Object.assign([Key], { Key }), { 1: value, Value: value }) as never;
}

/** A Map that announces its changes. As an ItemsSource, it is its entries, each with a `Key` and a `Value`. */
export class ObservableMap<Key = unknown, Value = unknown> extends Map<Key, Value> {
  static {
    runOnOriginal(this);
  }

  readonly #items = new KeyedItems<MapEntry<Key, Value>>(this);
  /** A key keeps its entry, and so its row, when it gets another value. */
  readonly #entries = new Map<Key, MapEntry<Key, Value>>();

  constructor(entries?: Iterable<readonly [Key, Value]> | null) {
    super();
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /** Every change, in order. */
  get collectionChanged$(): Observable<CollectionChange<MapEntry<Key, Value>>> {
    return this.#items.changes;
  }

  /** How many entries it has. A binding that reads it follows it. */
  override get size(): number {
    return this.#items.trackAll(super.size, 'length');
  }

  /** As Map's. A binding that calls it follows that key. */
  override has(key: Key): boolean {
    this.#items.trackKey(key);
    return super.has(key);
  }

  /** As Map's. A binding that calls it follows that key. */
  override get(key: Key): Value | undefined {
    this.#items.trackKey(key);
    return super.get(key);
  }

  /** Adds or replaces an entry, and announces that. */
  override set(key: Key, value: Value): this {
    const old = this.#entries.get(key);
    if (old && Object.is(value, super.get(key))) return this;
    const entry = old ?? entryOf(this, key);
    super.set(key, value);
    this.#entries.set(key, entry);
    this.#items.replace(key, old ? [old] : [], [entry]);
    return this;
  }

  /** As Map's, in every browser. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value);
  }

  /** As Map's, in every browser. */
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value {
    if (!super.has(key)) this.set(key, compute(key));
    return this.get(key)!;
  }

  /** Removes an entry and announces that. Returns whether there was one. */
  override delete(key: Key): boolean {
    const old = this.#entries.get(key);
    if (!old) return false;
    super.delete(key);
    this.#entries.delete(key);
    this.#items.replace(key, [old], []);
    return true;
  }

  /** Removes all entries, and announces that. */
  override clear(): void {
    super.clear();
    this.#entries.clear();
    this.#items.clear();
  }

  /** As Map's. A binding that calls it follows the entries. */
  override forEach(action: (value: Value, key: Key, map: Map<Key, Value>) => void, self?: unknown): void {
    super.forEach(this.#items.trackAll(action), self);
  }

  /** As Map's. A binding that calls it follows the keys. */
  override keys(): ReturnType<Map<Key, Value>['keys']> {
    return this.#items.trackAll(super.keys());
  }

  /** As Map's. A binding that calls it follows the values. */
  override values(): ReturnType<Map<Key, Value>['values']> {
    return this.#items.trackAll(super.values());
  }

  /** As Map's. A binding that calls it follows the entries. */
  override entries(): ReturnType<Map<Key, Value>['entries']> {
    return this.#items.trackAll(super.entries());
  }

  /** As Map's. A binding that calls it follows the entries. */
  override [Symbol.iterator](): ReturnType<Map<Key, Value>['entries']> {
    return this.entries();
  }
}
