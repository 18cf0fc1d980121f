import { existingStore, hold, letGo, MOVED, parentOf } from '@xamlet/properties';
import { beginChange, endChange, untracked } from '@xamlet/reactive';
import { NOTIFIER } from '../objects/data-notifier.js';
import { runOnOriginal } from '../objects/run-on-original.js';
import {
  changeAt,
  moveItem,
  resetOf,
  signalChange,
  spliceAll,
  type CollectionChange,
  type ListNotifier,
} from './collection-change.js';
import { indexOfItem } from './items.js';
import { checkIndex, copyOf, ReadOnlyCollection } from './read-only-collection.js';

/** A list that announces its changes. Each method call is one change. Items are kept as they are given. */
export class ObservableCollection<T = unknown> extends ReadOnlyCollection<T> {
  static {
    runOnOriginal(this);
  }

  readonly #list = this[NOTIFIER] as ListNotifier;
  /** Whether it has a parent, and so is the parent of its members. */
  #holds = false;

  constructor(items: Iterable<T> = []) {
    super(copyOf(items));
    // A default value gets its holder unannounced, so each use checks for one.
    this.#list.settle = (): void => {
      if (!this.#holds && existingStore(this)) this[MOVED]();
    };
  }

  /** Appends an item. */
  add(item: T): void {
    this.#splice(this.#list.items.length, 0, [item]);
  }

  /** Appends any number of items. */
  addRange(items: Iterable<T>): void {
    const added = copyOf(items);
    if (added.length) this.#splice(this.#list.items.length, 0, added);
  }

  /** Puts an item before the one at `index`, or at the end if that is the length. */
  insert(index: number, item: T): void {
    checkIndex(index, 0, this.#list.items.length);
    this.#splice(index, 0, [item]);
  }

  /** Removes the first occurrence of an item, and returns whether there was one. */
  remove(item: T): boolean {
    const index = indexOfItem(this, item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  /** Removes the item at an index. */
  removeAt(index: number): void {
    this.#check(index);
    this.#splice(index, 1, []);
  }

  /** Replaces the item at an index. */
  set(index: number, item: T): void {
    this.#check(index);
    if (!Object.is(item, this.#list.items[index])) this.#splice(index, 1, [item]);
  }

  /** Moves an item so that it ends up at the index `to`. */
  move(from: number, to: number): void {
    this.#check(from);
    this.#check(to);
    if (from !== to) this.#announce(moveItem(this.#list.items, from, to));
  }

  /** Replaces all items. */
  reset(items: Iterable<T>): void {
    const added = copyOf(items);
    const removed = spliceAll(this.#list.items, 0, Infinity, added);
    if (added.length || removed.length) this.#announce(resetOf(removed, added));
  }

  /** Removes all items. */
  clear(): void {
    this.reset([]);
  }

  /** @internal */
  [MOVED](): void {
    const holds = !!parentOf(this);
    if (holds === this.#holds) return;
    this.#holds = holds;
    untracked(() => this.#list.items.slice().forEach((item) => (holds ? hold : letGo)(this, item)));
  }

  #check(index: number): void {
    checkIndex(index, 0, this.#list.items.length - 1);
  }

  #splice(index: number, count: number, added: T[]): void {
    this.#announce(changeAt(index, spliceAll(this.#list.items, index, count, added), added));
  }

  #announce(change: CollectionChange): void {
    const list = this.#list;
    const mark = beginChange();
    try {
      signalChange(list, change);
      if (!this.#holds) return list.settle!();
      // Holding runs callbacks, which may change the collection again: only today's members count.
      untracked(() => {
        for (const item of change.oldItems) if (indexOfItem(this, item) < 0) letGo(this, item);
        for (const item of change.newItems) if (indexOfItem(this, item) >= 0) hold(this, item);
      });
    } finally {
      endChange(mark);
    }
  }
}
