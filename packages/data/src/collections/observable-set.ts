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

  override get size(): number {
    return this.#items.trackAll(super.size, 'length');
  }

  override has(value: T): boolean {
    this.#items.trackKey(value);
    return super.has(value);
  }

  override add(value: T): this {
    if (super.has(value)) return this;
    super.add(value);
    this.#items.replace(value, [], [value]);
    return this;
  }

  override delete(value: T): boolean {
    if (!super.delete(value)) return false;
    this.#items.replace(value, [value], []);
    return true;
  }

  override clear(): void {
    super.clear();
    this.#items.clear();
  }

  override forEach(action: (value: T, key: T, set: Set<T>) => void, self?: unknown): void {
    super.forEach(this.#items.trackAll(action), self);
  }

  override keys(): ReturnType<Set<T>['keys']> {
    return this.values();
  }

  override values(): ReturnType<Set<T>['values']> {
    return this.#items.trackAll(super.values());
  }

  override entries(): ReturnType<Set<T>['entries']> {
    return this.#items.trackAll(super.entries());
  }

  override [Symbol.iterator](): ReturnType<Set<T>['values']> {
    return this.values();
  }
}
