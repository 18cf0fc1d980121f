import { describe, required, track } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { changeStreamsSlot, NOTIFIER } from '../objects/data-notifier.js';
import { ObservableObject } from '../objects/observable-object.js';
import { runOnOriginal } from '../objects/run-on-original.js';
import { ITEMS, resetOf, type CollectionChange, type ListNotifier } from './collection-change.js';
import { indexOfItem, isCollection, itemsOf, listNotifierOf } from './items.js';

/** A copy of the items of a collection that a user has passed. */
export function copyOf<T>(items: Iterable<T>): T[] {
  if (!isCollection(items)) throw new TypeError(`${describe(items)} is no collection.`);
  return [...(itemsOf(items) as T[])];
}

/** Throws unless `index` is an integer from `min` to `max`. */
export function checkIndex(index: number, min: number, max: number): void {
  if (Number.isInteger(index) && index >= min && index <= max) return;
  const range = max < min ? 'the collection is empty' : `it must be an integer from ${min} to ${max}`;
  throw new RangeError(`Index ${describe(index)} is out of range: ${range}.`);
}

/** What all observable collections offer. Every read is one that bindings follow. */
export class ReadOnlyCollection<T> extends ObservableObject implements Iterable<T> {
  static {
    runOnOriginal(this);
  }

  #changes: Observable<CollectionChange<T>> | undefined;

  /** @internal */
  constructor(items: T[] = []) {
    super();
    Object.assign(this[NOTIFIER], { items });
  }

  #read(key: unknown = ITEMS): T[] {
    const list = listNotifierOf(this)!;
    track(list, key);
    return list.items as T[];
  }

  /** Every change, in order. */
  get collectionChanged$(): Observable<CollectionChange<T>> {
    return (this.#changes ??= required(changeStreamsSlot, 'collectionChanged$').announcements(this[NOTIFIER], ITEMS));
  }

  /** The number of items. */
  get length(): number {
    return this.#read('length').length;
  }

  /** WPF's name for `length`, for pasted paths. */
  get Count(): number {
    return this.length;
  }

  /** The item at an index. A negative one counts from the end. */
  at(index: number): T | undefined {
    return this.#read().at(index);
  }

  /** The first index of an item, or -1. An `observable` object and its raw data count as the same. */
  indexOf(item: T): number {
    this.#read();
    return indexOfItem(this, item);
  }

  /** Whether `indexOf` finds the item. */
  includes(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  /** The first item that passes a test. */
  find(test: (item: T, index: number) => unknown): T | undefined {
    return this.#read()[this.findIndex(test)];
  }

  /** The index of the first item that passes a test, or -1. */
  findIndex(test: (item: T, index: number) => unknown): number {
    return this.#read().findIndex((item, index) => test(item, index));
  }

  /** A copy of the items. */
  toArray(): T[] {
    return this.#read().slice();
  }

  /** Makes `JSON.stringify` write the items as an array. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** Iterates over the items as they are now, so the loop may change the collection. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray().values();
  }

  /** Announces that a property of the collection has changed. With no name, all have. */
  override notifyPropertyChanged(name?: string | null): void {
    if (name) return super.notifyPropertyChanged(name);
    // Those who listen to the items hear this too, and expect a change.
    const items = copyOf(this);
    (this[NOTIFIER] as ListNotifier).notify('', resetOf(items, items));
  }
}
