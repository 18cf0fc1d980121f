import { assertInChange } from '@xamlet/reactive';
import {
  changeAt,
  moveItem,
  resetOf,
  sameItems,
  signalChange,
  spliceAll,
  type ListNotifier,
} from '../collections/collection-change.js';

/** After a sort the first item tells, and no set of them all is needed. */
function sharesItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (!a.length || !b.length) return false;
  if (b.includes(a[0])) return true;
  const others = new Set(b);
  return a.some((item) => others.has(item));
}

/**
 * Makes a list hold `next` between its first `start` and its last `tail` items, and announces the simplest change that
 * does so.
 */
export function morph(list: ListNotifier, next: readonly unknown[], start = 0, tail = 0): void {
  assertInChange();
  const { items } = list;
  let end = items.length - tail;
  let from = 0;
  let to = next.length;
  for (; start < end && from < to && Object.is(items[start], next[from]); from++) start++;
  for (; start < end && from < to && Object.is(items[end - 1], next[to - 1]); to--) end--;
  const removed = items.slice(start, end);
  const added = next.slice(from, to);
  const splice = (index: number, count: number, newItems: unknown[]): void =>
    signalChange(list, changeAt(index, spliceAll(items, index, count, newItems), newItems));
  if (!sharesItems(removed, added)) {
    if (removed.length || added.length) splice(start, removed.length, added);
    return;
  }
  const down = sameItems(removed.slice(1), added.slice(0, -1));
  if (removed.length === added.length && (down || sameItems(removed.slice(0, -1), added.slice(1)))) {
    const [oldIndex, newIndex] = down ? [start, end - 1] : [end - 1, start];
    const item = added[newIndex - start];
    if (Object.is(item, items[oldIndex])) return signalChange(list, moveItem(items, oldIndex, newIndex));
    splice(oldIndex, 1, []);
    return splice(newIndex, 0, [item]);
  }
  const oldItems = items.slice();
  spliceAll(items, start, removed.length, added);
  signalChange(list, resetOf(oldItems, items.slice()));
}
