import { isA, isTemporal } from '@xamlet/reactive';
import type { ListNotifier } from '../collections/collection-change.js';
import { itemsOf, listNotifierOf } from '../collections/items.js';
import { ReadOnlyCollection } from '../collections/read-only-collection.js';
import { NOTIFIER, toRaw } from '../objects/data-notifier.js';
import { morph } from './morph.js';
import type { SortedChange } from './projection.js';
import type { ViewItem } from './view-item.js';

/** A collection that a view fills. Reading it brings the view up to date. */
export function derivedCollection<T>(view: object): ReadOnlyCollection<T> {
  const collection = new ReadOnlyCollection<T>();
  (collection[NOTIFIER] as ListNotifier).settle = (): void => void listNotifierOf(view);
  return collection;
}

/** The items of a view that share a value. It stays the same object for as long as it has any. */
export class CollectionViewGroup<T = unknown> {
  /** Its items or, above the bottom level, its subgroups. */
  readonly items: ReadOnlyCollection<T | CollectionViewGroup<T>>;

  /** @internal */
  constructor(
    /** The value that its items share. */
    readonly name: unknown,
    /** Whether `items` holds items, not subgroups. */
    readonly isBottomLevel: boolean,
    view: object,
  ) {
    this.items = derivedCollection(view);
  }

  /** The number of items in it, through all its subgroups. */
  get itemCount(): number {
    if (this.isBottomLevel) return this.items.length;
    return (this.items.toArray() as CollectionViewGroup<T>[]).reduce((sum, group) => sum + group.itemCount, 0);
  }

  /** WPF's spelling of `name`, for pasted paths. */
  get Name(): unknown {
    return this.name;
  }

  /** WPF's spelling of `items`, for pasted paths. */
  get Items(): ReadOnlyCollection<T | CollectionViewGroup<T>> {
    return this.items;
  }

  /** WPF's spelling of `itemCount`, for pasted paths. */
  get ItemCount(): number {
    return this.itemCount;
  }
}

/** Equal dates are one group. */
const keyOf = (name: unknown): unknown =>
  isA(name, Date) ? `\0${+name}` : isTemporal(name) ? `\0${name}` : toRaw(name);

const fill = <T>(items: object, rows: ViewItem<T>[]): void =>
  morph(
    listNotifierOf(items)!,
    rows.map((row) => row.item),
  );

/**
 * Applies a change of `sorted` to `shown` and the groups, and returns it as a change of `shown`. It gives up if a
 * group's first row is concerned, since groups may then come, go or change places.
 */
export function patchGroups<T>(
  shown: ViewItem<T>[],
  sorted: ViewItem<T>[],
  moved: SortedChange<T>,
): SortedChange<T> | undefined {
  const runs = new Set<NonNullable<ViewItem<T>['run']>>();
  let start = Infinity;
  let tail = Infinity;
  for (const row of moved.leaving) {
    const index = shown.indexOf(row);
    if (index < 0) continue;
    if (row === row.run!.first) return undefined;
    shown.splice(index, 1);
    row.run!.length--;
    runs.add(row.run!);
    start = Math.min(start, index);
    tail = Math.min(tail, shown.length - index);
  }
  for (const row of moved.entering) {
    if (!row.passes) continue;
    const differs = (other: ViewItem<T>): boolean =>
      other.names!.some((name, level) => keyOf(name) !== keyOf(row.names![level]));
    let before = sorted.lastIndexOf(row) - 1;
    while (before >= 0 && differs(sorted[before])) before--;
    const index = shown.indexOf(sorted[before]) + 1;
    if (!index) return undefined;
    start = Math.min(start, index);
    tail = Math.min(tail, shown.length - index);
    shown.splice(index, 0, row);
    row.run = sorted[before].run!;
    row.run.length++;
    runs.add(row.run);
  }
  for (const { first, items, length } of runs) {
    const index = shown.indexOf(first);
    fill(items, shown.slice(index, index + length));
  }
  return { ...moved, start, tail };
}

/** Fills `groups` from sorted rows, reusing the groups that it has, and returns the rows in the order of the groups. */
export function regroup<T>(
  view: object,
  groups: object,
  rows: ViewItem<T>[],
  levels: number,
  level = 0,
): ViewItem<T>[] {
  const isBottomLevel = level === levels - 1;
  const members = new Map<unknown, ViewItem<T>[]>();
  for (const row of rows) {
    const key = keyOf(row.names![level]);
    if (members.has(key)) members.get(key)!.push(row);
    else members.set(key, [row]);
  }
  const old = new Map<unknown, CollectionViewGroup<T>>();
  for (const group of itemsOf(groups) as CollectionViewGroup<T>[]) {
    if (group.isBottomLevel === isBottomLevel) old.set(keyOf(group.name), group);
  }
  const next: CollectionViewGroup<T>[] = [];
  const ordered = [...members].map(([key, own]) => {
    const group = old.get(key) ?? new CollectionViewGroup<T>(own[0].names![level], isBottomLevel, view);
    next.push(group);
    if (!isBottomLevel) return regroup(view, group.items, own, levels, level + 1);
    const run = { first: own[0], items: group.items, length: own.length };
    for (const row of own) row.run = run;
    fill(group.items, own);
    return own;
  });
  morph(listNotifierOf(groups)!, next);
  return ordered.flat();
}
