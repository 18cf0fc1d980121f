import { isA, untracked, type Notifier } from '@xamlet/reactive';
import { dataNotifierOf, toRaw } from '../objects/data-notifier.js';
import { wrap } from '../objects/observable.js';
import { ProxyLink } from '../objects/proxy-link.js';
import type { ListNotifier, Positions } from './collection-change.js';

/** The notifier of an observable collection, with its items up to date. */
export function listNotifierOf(value: unknown): ListNotifier | undefined {
  const notifier = dataNotifierOf(value) as ListNotifier | undefined;
  notifier?.settle?.();
  return notifier?.items && notifier;
}

/** The notifier that announces the changes of an ObservableCollection, observable array or CollectionView. */
export const collectionNotifier: (value: unknown) => Notifier | undefined = listNotifierOf;

/** Whether a value is iterable, and no string. */
export const isCollection = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';

/**
 * The items as a reader would see them, untracked. It may be the live array. A view first announces the changes that
 * it still owes, so drop what you have queued after this call, not before.
 */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  const list = listNotifierOf(value);
  if (list) return list.raw ? Array.from(list.items, wrap) : list.items;
  if (isA(value, Map)) return Array.from(value, ([Key, Value]) => Object.assign([Key, Value], { Key, Value }));
  return Array.isArray(value) ? value : isCollection(value) ? untracked(() => [...value]) : undefined;
}

/** A few searches cost less than an index would. */
const SEARCHES_BEFORE_INDEX = 4;

const unwatched = /* @__PURE__ */ new WeakMap<object, { positions?: Positions }>();

function search(items: readonly unknown[], raw: unknown): number {
  const proxy = (Object(raw) === raw && ProxyLink.get(raw as object)) || raw;
  return items.findIndex((item) => item === proxy || Object.is(item, raw));
}

function lookUp(cache: { positions?: Positions }, items: readonly unknown[], raw: unknown): number {
  const positions = (cache.positions ??= { indexes: new Map(), scanned: 0, calls: 0 });
  const { indexes } = positions;
  if (positions.calls++ < SEARCHES_BEFORE_INDEX) return search(items, raw);
  for (; !indexes.has(raw) && positions.scanned < items.length; positions.scanned++) {
    const item = toRaw(items[positions.scanned]);
    if (!indexes.has(item)) indexes.set(item, positions.scanned);
  }
  return indexes.get(raw) ?? -1;
}

/** The first index of an item, raw or wrapped, or -1. Untracked, and amortised constant time between changes. */
export function indexOfItem(collection: unknown, item: unknown): number {
  const raw = toRaw(item);
  const list = listNotifierOf(collection);
  if (list) return lookUp(list, list.items, raw);
  if (!Array.isArray(collection)) return search(itemsOf(collection) ?? [], raw);
  // Nothing tells of changes to a plain array: its index lasts for one turn, and each answer is checked.
  let cache = unwatched.get(collection);
  if (!cache) {
    cache = {};
    unwatched.set(collection, cache);
    void Promise.resolve().then(() => unwatched.delete(collection));
  }
  const cached = lookUp(cache, collection, raw);
  const index = cached >= 0 && toRaw(collection[cached]) === raw ? cached : search(collection, raw);
  if (index !== cached) cache.positions = undefined;
  return index;
}
