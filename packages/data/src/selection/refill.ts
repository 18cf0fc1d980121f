import { batch, CodedError, describe, isA } from '@xamlet/reactive';
import { itemsOf } from '../collections/items.js';
import { ObservableCollection } from '../collections/observable-collection.js';
import { toRaw } from '../objects/data-notifier.js';
import { sharedEnds } from './selection-model.js';

/** An observable array announces each call, and one call can't take any number of arguments. */
function spliceInParts(array: unknown[], index: number, count: number, added: readonly unknown[]): void {
  const PART = 20_000;
  batch(() => {
    array.splice(index, count, ...added.slice(0, PART));
    for (let at = PART; at < added.length; at += PART) array.splice(index + at, 0, ...added.slice(at, at + PART));
  });
}

/** Makes an ObservableCollection, an array or a Set hold these items, by as small a change as it can announce. */
export function refill(collection: unknown, items: readonly unknown[]): void {
  const old = [...itemsOf(collection)!];
  const [head, tail] = sharedEnds(old.map(toRaw), items.map(toRaw));
  const count = old.length - head - tail;
  const added = items.slice(head, items.length - tail);
  if (collection instanceof ObservableCollection) {
    if (!count && !tail) collection.addRange(added);
    else if (count === 1 && !added.length) collection.removeAt(head);
    else if (count || added.length) collection.reset(items);
  } else if (isA(collection, Set)) {
    const kept = new Set(items);
    for (const item of old) if (!kept.has(item)) collection.delete(item);
    for (const item of items) collection.add(item);
  } else if (Array.isArray(collection)) spliceInParts(collection, head, count, added);
  else throw new CodedError('invalid-binding', `${describe(collection)} is read-only, so it can't hold a selection.`);
}
