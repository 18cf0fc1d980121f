import { beginChange, endChange } from '@xamlet/reactive';
import type { DataNotifier } from '../objects/data-notifier.js';

/**
 * One change to a collection: `oldItems` were taken out at `oldStartingIndex`, then `newItems` were put in at
 * `newStartingIndex`. An index that does not apply is -1. The two lists of a Replace may differ in length, and those
 * of a Reset are the whole collection before and after.
 */
export interface CollectionChange<T = unknown> {
  /** What kind of change it is. */
  readonly action: 'Add' | 'Remove' | 'Replace' | 'Move' | 'Reset';
  /** The items that have been added or moved. */
  readonly newItems: readonly T[];
  /** The items that have been removed, replaced or moved. */
  readonly oldItems: readonly T[];
  /** Where the first new item is now, or -1. */
  readonly newStartingIndex: number;
  /** Where the first old item was, or -1. */
  readonly oldStartingIndex: number;
}

/** The key under which a collection announces a `CollectionChange`. */
export const ITEMS = Symbol('items');

/** The notifier of a collection. */
export interface ListNotifier extends DataNotifier {
  readonly items: unknown[];
  /** Where the first `scanned` items stand. `indexOfItem` keeps it. */
  positions?: Positions;
  /** Brings `items` up to date, and announces what that changes. */
  settle?(): void;
}

export interface Positions {
  readonly indexes: Map<unknown, number>;
  scanned: number;
  calls: number;
}

/** `splice` for any number of items: a long list of arguments would overflow the stack. */
export function spliceAll<T>(items: T[], index: number, count: number, added: readonly T[]): T[] {
  if (added.length < 1000) return items.splice(index, count, ...added);
  const tail = items.splice(index + count);
  const removed = items.splice(index);
  for (const item of added) items.push(item);
  for (const item of tail) items.push(item);
  return removed;
}

/** Describes a splice. */
export const changeAt = (
  index: number,
  oldItems: readonly unknown[],
  newItems: readonly unknown[],
): CollectionChange => ({
  action: oldItems.length ? (newItems.length ? 'Replace' : 'Remove') : 'Add',
  newItems,
  oldItems,
  newStartingIndex: newItems.length ? index : -1,
  oldStartingIndex: oldItems.length ? index : -1,
});

export const resetOf = (oldItems: readonly unknown[], newItems: readonly unknown[]): CollectionChange => ({
  ...changeAt(-1, oldItems, newItems),
  action: 'Reset',
});

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** Tells of a change that has been made to `list.items`, and leaves the updates to the open change. */
export function signalChange(list: ListNotifier, change: CollectionChange): void {
  const { action, newItems, oldItems, newStartingIndex } = change;
  if (list.positions && (action !== 'Add' || newStartingIndex < list.positions.scanned)) list.positions = undefined;
  list.signal(ITEMS, change);
  if (newItems.length !== oldItems.length) list.signal('length');
  list.signal('Item[]');
}

export function notifyChange(list: ListNotifier, change: CollectionChange): void {
  const mark = beginChange();
  signalChange(list, change);
  endChange(mark);
}

/** Moves an element of an array, and returns it. Two splices would shift all that follows it too, twice. */
export function moveWithin<T>(items: T[], from: number, to: number): T {
  const item = items[from];
  for (let at = from; at < to; at++) items[at] = items[at + 1];
  for (let at = from; at > to; at--) items[at] = items[at - 1];
  items[to] = item;
  return item;
}

/** Moves one item, and describes that. */
export function moveItem(items: unknown[], from: number, to: number): CollectionChange {
  const moved = [moveWithin(items, from, to)];
  return { action: 'Move', newItems: moved, oldItems: moved, newStartingIndex: to, oldStartingIndex: from };
}
