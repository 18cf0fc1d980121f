import { ANY_KEY, describe, reportError, temporalKind, track } from '@xamlet/reactive';
import { manualNotifier } from '../objects/observable-object.js';
import { compareKeys, sortByKeys } from './sort-keys.js';
import type { ViewItem } from './view-item.js';

/** A dotted property path, or a function of the item. The empty path is the item itself. */
export type ItemSelector<T> = string | ((item: T) => unknown);

/** One level of sorting. A bare selector sorts in ascending order. */
export type SortDescription<T = unknown> =
  ItemSelector<T> | { readonly propertyName: ItemSelector<T>; readonly direction?: 'Ascending' | 'Descending' };

/** One level of grouping. */
export type GroupDescription<T = unknown> = ItemSelector<T> | { readonly propertyName: ItemSelector<T> };

/** How a view sorts, filters and groups. Each option is a property of the view too. */
export interface CollectionViewOptions<T> {
  /** Which items to show. */
  filter?: ((item: T) => unknown) | null;
  /** What to sort by, the most significant first. */
  sortDescriptions?: readonly SortDescription<T>[];
  /** Orders the items that `sortDescriptions` leaves tied. */
  customSort?: ((a: T, b: T) => number) | null;
  /** What to group by, the outermost first. */
  groupDescriptions?: readonly GroupDescription<T>[];
  /** The language whose alphabet orders strings. The default is en-US. */
  culture?: string;
  /** Whether the view follows the observable state that sorting, filtering and grouping read. The default is true. */
  isLive?: boolean;
}

function trackByHand(object: unknown, key: string): void {
  const notifier = manualNotifier(object);
  if (notifier) track(notifier, key);
}

const selectorOf = <T>(description: SortDescription<T>): ItemSelector<T> =>
  typeof description === 'object' ? description?.propertyName : description;

function readerOf<T>(description: SortDescription<T>): (item: T) => unknown {
  const selector = selectorOf(description);
  // There is no telling which plain fields a function reads.
  if (typeof selector === 'function') {
    return (item) => {
      trackByHand(item, ANY_KEY);
      return selector(item);
    };
  }
  if (typeof selector !== 'string' || /(^|\.)(__proto__|constructor|prototype)(\.|$)|[[(/]/.test(selector)) {
    throw new TypeError(`A view can't read ${describe(selector)}: give it a dotted path or a function.`);
  }
  const steps = selector.split('.').filter(Boolean);
  return (item) => {
    let value: unknown = item;
    for (const step of steps) {
      trackByHand(value, step);
      value = (value as Record<string, unknown> | null | undefined)?.[step];
    }
    return value;
  };
}

function signOf<T>(description: SortDescription<T>): number {
  const { direction = 'Ascending' } = description as { direction?: string };
  if (direction === 'Ascending') return 1;
  if (direction === 'Descending') return -1;
  throw new TypeError(`${describe(direction)} is no sort direction: use "Ascending" or "Descending".`);
}

/** What a value is sorted by. Temporal's have no `valueOf`, but the digits of their ISO text sort as they do. */
function sortKeyOf(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const kind = temporalKind(value);
  if (!kind) return (value as object | undefined)?.valueOf();
  const temporal = value as {
    epochNanoseconds?: bigint;
    total(options: object): number;
    toString(options: object): string;
  };
  if (kind === 'Duration') return temporal.total({ unit: 'milliseconds', relativeTo: '2000-01-01' });
  const text = temporal.toString({ calendarName: 'never', fractionalSecondDigits: 9 });
  return temporal.epochNanoseconds ?? BigInt(text.replace(/\D/g, '').padEnd(23, '0'));
}

let latest: { readonly culture: string; readonly collator: Intl.Collator } | undefined;

/** A page seldom has two cultures, and making a collator takes as long as sorting hundreds of rows. */
function collatorFor(culture: string): Intl.Collator {
  if (latest?.culture !== culture) latest = { culture, collator: new Intl.Collator(culture) };
  return latest.collator;
}

/** A view's options, checked and ready to apply. */
export interface Shape<T> {
  readonly hasComparer: boolean;
  /** How deep the groups are. */
  readonly levels: number;
  /** Those of its keys and group names that are paths. */
  readonly paths: readonly string[];
  /** Reads the row's item anew. */
  evaluate(row: ViewItem<T>): void;
  compare(a: ViewItem<T>, b: ViewItem<T>): number;
  /** Sorts rows that are in the order of the source, as `compare` would. */
  sort(rows: ViewItem<T>[]): ViewItem<T>[];
}

export function shapeOf<T>(options: Required<CollectionViewOptions<T>>, view: object): Shape<T> {
  const { filter, customSort, sortDescriptions, groupDescriptions, isLive } = options;
  for (const given of [filter, customSort]) {
    if (given != null && typeof given !== 'function') {
      throw new TypeError(`A view's filter and customSort must be functions, not ${describe(given)}.`);
    }
  }
  const test = filter && readerOf(filter);
  const keys = sortDescriptions.map(readerOf);
  const signs = sortDescriptions.map(signOf);
  const names = groupDescriptions.map(readerOf);
  const collator = keys.length ? collatorFor(options.culture?.replaceAll('_', '-') || 'en-US') : undefined;
  const attempt = <R>(action: () => R, fallback?: R): R | undefined => {
    try {
      return action();
    } catch (error) {
      reportError(error, 'sort, filter or group', view);
      return fallback;
    }
  };
  const read = (row: ViewItem<T>): void => {
    const { item } = row;
    row.passes = !test || !!attempt(() => test(item), true);
    if (!row.passes) return;
    if (keys.length) row.keys = keys.map((key) => attempt(() => sortKeyOf(key(item))));
    if (names.length) row.names = names.map((name) => attempt(() => name(item)));
    // A tie takes a comparer through all that it can read.
    if (customSort && isLive) {
      trackByHand(item, ANY_KEY);
      attempt(() => customSort(item, item));
    }
  };
  const compare = (a: ViewItem<T>, b: ViewItem<T>): number => {
    for (let level = 0; level < signs.length; level++) {
      const order = compareKeys(a.keys![level], b.keys![level], collator!);
      if (order) return order * signs[level];
    }
    return (customSort && attempt(() => customSort(a.item, b.item))) || a.index - b.index;
  };
  return {
    hasComparer: !!customSort,
    levels: names.length,
    paths: [...sortDescriptions, ...groupDescriptions]
      .map(selectorOf)
      .filter((selector) => typeof selector === 'string'),
    evaluate(row): void {
      if (test || customSort || keys.length || names.length) {
        if (isLive) row.collect(read);
        else read(row);
      }
    },
    compare,
    sort: (rows) => (customSort ? rows.sort(compare) : sortByKeys(rows, signs, collator!)),
  };
}
