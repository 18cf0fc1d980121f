import type { Observable } from 'rxjs';
import { runOnOriginal } from '../objects/run-on-original.js';
import type { CollectionChange } from './collection-change.js';
import { KeyedItems } from './keyed-items.js';

/** A Set that announces its changes. As an ItemsSource, it is its values in the order in which they were added. */
export class ObservableSet<T = unknown> extends Set<T> {
  static {
    runOnOriginal(this);
  }

  readonly #items = new KeyedItems<T>(this);

  constructor(values?: Iterable<T> | null) {
    super();
    for (const value of values ?? []) this.add(value);
  }

  /** Every change, in order. */
  get collectionChanged$(): Observable<CollectionChange<T>> {
    return this.#items.changes;
  }

  /** How many members it has. A binding that reads it follows it. */
  override get size(): number {
    return this.#items.trackAll(super.size, 'length');
  }

  /** As Set's. A binding that calls it follows the answer. */
  override has(value: T): boolean {
    this.#items.trackKey(value);
    return super.has(value);
  }

  /** Adds a member if it is new, and announces that. */
  override add(value: T): this {
    if (super.has(value)) return this;
    super.add(value);
    this.#items.replace(value, [], [value]);
    return this;
  }

  /** Removes a member and announces that. Returns whether it was one. */
  override delete(value: T): boolean {
    if (!super.delete(value)) return false;
    this.#items.replace(value, [value], []);
    return true;
  }

  /** Removes all members, and announces that. */
  override clear(): void {
    super.clear();
    this.#items.clear();
  }

  /** As Set's. A binding that calls it follows the members. */
  override forEach(action: (value: T, key: T, set: Set<T>) => void, self?: unknown): void {
    super.forEach(this.#items.trackAll(action), self);
  }

  /** As Set's. A binding that calls it follows the members. */
  override keys(): ReturnType<Set<T>['keys']> {
    return this.values();
  }

  /** As Set's. A binding that calls it follows the members. */
  override values(): ReturnType<Set<T>['values']> {
    return this.#items.trackAll(super.values());
  }

  /** As Set's. A binding that calls it follows the members. */
  override entries(): ReturnType<Set<T>['entries']> {
    return this.#items.trackAll(super.entries());
  }

  /** As Set's. A binding that calls it follows the members. */
  override [Symbol.iterator](): ReturnType<Set<T>['values']> {
    return this.values();
  }
}
