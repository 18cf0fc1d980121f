import { ANY_KEY, Dependent, describe, reportError, temporalKind, track } from '@xamlet/reactive';
import { manualNotifier } from '../objects/observable-object.js';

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

/** One place in the source, with what was last read from its item. */
export class ViewItem<T> extends Dependent {
  /** Its index in the source, which breaks ties. */
  index = 0;
  passes = true;
  keys: unknown[] | undefined;
  names: unknown[] | undefined;
  /** The rows of its bottom group, which stand together in the view. */
  run: { readonly first: ViewItem<T>; readonly items: object; length: number } | undefined;
  readonly #invalidate: (row: ViewItem<T>) => void;

  constructor(
    readonly item: T,
    invalidate: (row: ViewItem<T>) => void,
  ) {
    super(true);
    this.#invalidate = invalidate;
  }

  override changed(): void {
    this.#invalidate(this);
  }
}

function trackByHand(object: unknown, key: string): void {
  const notifier = manualNotifier(object);
  if (notifier) track(notifier, key);
}

function readerOf<T>(description: SortDescription<T>): (item: T) => unknown {
  const selector = typeof description === 'object' ? description?.propertyName : description;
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
  return (item) =>
    steps.reduce((value: unknown, step) => {
      trackByHand(value, step);
      return (value as Record<string, unknown> | null | undefined)?.[step];
    }, item);
}

function signOf<T>(description: SortDescription<T>): number {
  const { direction = 'Ascending' } = description as { direction?: string };
  if (direction === 'Ascending') return 1;
  if (direction === 'Descending') return -1;
  throw new TypeError(`${describe(direction)} is no sort direction: use "Ascending" or "Descending".`);
}

/** What a value is sorted by. Temporal's have no `valueOf`, but the digits of their ISO text sort as they do. */
function sortKeyOf(value: unknown): unknown {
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

/** Missing values come first, then all that compares as a number, then text. That keeps mixed data in one order. */
const rankOf = (key: unknown): number => (typeof key === 'string' ? 2 : key == null || Number.isNaN(key) ? 0 : 1);

/** Numbers and BigInts, in any mix, which subtraction would refuse. */
const compareNumbers = <N>(x: N, y: N): number => (x > y ? 1 : x < y ? -1 : 0);

/** A view's options, checked and ready to apply. */
export interface Shape<T> {
  readonly hasComparer: boolean;
  /** How deep the groups are. */
  readonly levels: number;
  /** Reads the row's item anew. */
  evaluate(row: ViewItem<T>): void;
  compare(a: ViewItem<T>, b: ViewItem<T>): number;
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
  const collator = keys.length ? new Intl.Collator(options.culture?.replaceAll('_', '-') || 'en-US') : undefined;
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
    row.keys = keys.map((key) => attempt(() => sortKeyOf(key(item))));
    row.names = names.map((name) => attempt(() => name(item)));
    // A tie takes a comparer through all that it can read.
    if (customSort && isLive) {
      trackByHand(item, ANY_KEY);
      attempt(() => customSort(item, item));
    }
  };
  return {
    hasComparer: !!customSort,
    levels: names.length,
    evaluate(row): void {
      if (test || customSort || keys.length || names.length) {
        if (isLive) row.collect(() => read(row));
        else read(row);
      }
    },
    compare(a, b): number {
      for (let level = 0; level < signs.length; level++) {
        const x = a.keys![level] as string;
        const y = b.keys![level] as string;
        const rank = rankOf(x);
        const order = rank - rankOf(y) || (rank === 2 ? collator!.compare(x, y) : rank && compareNumbers(x, y));
        if (order) return order * signs[level];
      }
      return (customSort && attempt(() => customSort(a.item, b.item))) || a.index - b.index;
    },
  };
}
