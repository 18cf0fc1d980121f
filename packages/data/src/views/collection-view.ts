import '../streams/install.js';
import { change, describe, track, untracked } from '@xamlet/reactive';
import { Subject, type Observable } from 'rxjs';
import { moveItem, signalChange, type ListNotifier } from '../collections/collection-change.js';
import { defaultViewIfMade, REREAD, setDefaultView } from '../collections/default-views.js';
import { indexOfItem, isCollection, itemsOf, listNotifierOf } from '../collections/items.js';
import { checkIndex, copyOf, ReadOnlyCollection } from '../collections/read-only-collection.js';
import { NOTIFIER, originalOf, toRaw } from '../objects/data-notifier.js';
import { runOnOriginal } from '../objects/run-on-original.js';
import { announcements } from '../streams/announcements.js';
import { derivedCollection, patchGroups, regroup, type CollectionViewGroup } from './collection-view-group.js';
import { morph } from './morph.js';
import { Projection, type SortedChange } from './projection.js';
import { hintAtPaths } from './view-hints.js';
import type { ViewItem } from './view-item.js';
import { shapeOf, type CollectionViewOptions, type GroupDescription, type SortDescription } from './view-shape.js';

/** The current item is about to change. */
export interface CurrentChangingEvent {
  /** Only an explicit move can be cancelled, not one that the collection forces. */
  readonly isCancelable: boolean;
  /** Set it to keep the current item. */
  cancel: boolean;
}

type Options<T> = Required<CollectionViewOptions<T>>;

const itemsIn = <T>(rows: readonly ViewItem<T>[], start: number, tail: number): T[] =>
  rows.slice(start, rows.length - tail).map((row) => row.item);

/** Turns a view to another collection, as one that markup declares does when its Source changes. */
export let replaceSource: (view: CollectionView, source: Iterable<unknown>) => void;

/** A sorted, filtered and grouped view of a collection, with a current item. It never changes its source. */
export class CollectionView<T = unknown> extends ReadOnlyCollection<T> {
  readonly #list = this[NOTIFIER] as ListNotifier;
  readonly #projection: Projection<T>;
  readonly #groups = derivedCollection<CollectionViewGroup<T>>(this);
  #options: Options<T> = {
    filter: null,
    customSort: null,
    sortDescriptions: [],
    groupDescriptions: [],
    culture: 'en-US',
    isLive: true,
  };
  /** The rows in the order in which they are shown. */
  #shown: ViewItem<T>[] = [];
  #current: ViewItem<T> | undefined;
  #position = -1;
  #hasUncheckedPaths = false;
  #changing: Subject<CurrentChangingEvent> | undefined;
  #changed: Observable<T | null> | undefined;

  constructor(
    /** The collection that it shows. One that is not observable is read again only by `refresh`. */
    readonly sourceCollection: Iterable<T>,
    options: CollectionViewOptions<T> = {},
  ) {
    super();
    if (!isCollection(sourceCollection)) throw new TypeError(`${describe(sourceCollection)} is no collection.`);
    this.#projection = new Projection(this, sourceCollection, (moved, isRefresh) => this.#publish(moved, isRefresh));
    this.#list.settle = (): void => this.#projection.run();
    this.#configure(options);
    this.moveCurrentToFirst();
  }

  static {
    runOnOriginal(this);
    replaceSource = (view, source): void =>
      change(() => {
        Object.assign(view, { sourceCollection: source });
        view.#projection.follow(source);
        view.#projection.refresh();
        view.#list.signal('sourceCollection');
        if (!view.#current) view.moveCurrentToFirst();
      });
  }

  /** The view that all bindings to a collection share. It lives as long as the collection. A view is its own. */
  static getDefaultView<T>(collection: Iterable<T>): CollectionView<T> {
    let view = existingDefaultView(collection);
    if (!view) {
      view = new CollectionView<unknown>(collection);
      setDefaultView(collection, view);
    }
    return view as CollectionView<T>;
  }

  /** Which items to show, or null for all. */
  get filter(): ((item: T) => unknown) | null {
    return this.#option('filter');
  }

  set filter(filter: ((item: T) => unknown) | null) {
    this.#configure({ filter });
  }

  /** What to sort by, the most significant first. Assign a new list to change it. */
  get sortDescriptions(): readonly SortDescription<T>[] {
    return this.#option('sortDescriptions');
  }

  set sortDescriptions(sortDescriptions: readonly SortDescription<T>[]) {
    this.#configure({ sortDescriptions });
  }

  /** Orders the items that `sortDescriptions` leaves tied. */
  get customSort(): ((a: T, b: T) => number) | null {
    return this.#option('customSort');
  }

  set customSort(customSort: ((a: T, b: T) => number) | null) {
    this.#configure({ customSort });
  }

  /** What to group by, the outermost first. Assign a new list to change it. */
  get groupDescriptions(): readonly GroupDescription<T>[] {
    return this.#option('groupDescriptions');
  }

  set groupDescriptions(groupDescriptions: readonly GroupDescription<T>[]) {
    this.#configure({ groupDescriptions });
  }

  /** The language whose alphabet orders strings. */
  get culture(): string {
    return this.#option('culture');
  }

  set culture(culture: string) {
    this.#configure({ culture });
  }

  /** Whether the view follows the observable state that sorting, filtering and grouping read. */
  get isLive(): boolean {
    return this.#option('isLive');
  }

  set isLive(isLive: boolean) {
    this.#configure({ isLive });
  }

  /** The outermost groups, in the order of their first items, or null if the view is not grouped. */
  get groups(): ReadOnlyCollection<CollectionViewGroup<T>> | null {
    return this.groupDescriptions.length ? this.#groups : null;
  }

  /** The current item, or null before the first and after the last. */
  get currentItem(): T | null {
    track(listNotifierOf(this)!, 'currentItem');
    return this.#current ? this.#current.item : null;
  }

  /** The index of the current item: -1 before the first, `length` after the last. */
  get currentPosition(): number {
    track(listNotifierOf(this)!, 'currentPosition');
    return this.#position;
  }

  /** WPF's spelling of `groups`, for pasted paths. */
  get Groups(): ReadOnlyCollection<CollectionViewGroup<T>> | null {
    return this.groups;
  }

  /** WPF's spelling of `currentItem`, for pasted paths. */
  get CurrentItem(): T | null {
    return this.currentItem;
  }

  /** WPF's spelling of `currentPosition`, for pasted paths. */
  get CurrentPosition(): number {
    return this.currentPosition;
  }

  /** Emits before the current item changes: at once, even in a batch. */
  get currentChanging$(): Observable<CurrentChangingEvent> {
    return (this.#changing ??= new Subject());
  }

  /** Emits each new current item. */
  get currentChanged$(): Observable<T | null> {
    return (this.#changed ??= announcements(this.#list, 'currentItem', () => this.#current?.item ?? null));
  }

  /**
   * Makes an item current or, if it is not in the view, none. Like all moves, it returns whether an item is current.
   */
  moveCurrentTo(item: T | null): boolean {
    return this.#move(() =>
      this.#current && Object.is(toRaw(item), toRaw(this.#current.item)) ? this.#position : indexOfItem(this, item),
    );
  }

  /** Moves to the first item. */
  moveCurrentToFirst(): boolean {
    return this.#move(() => 0);
  }

  /** Moves to the last item. */
  moveCurrentToLast(): boolean {
    return this.#move(() => this.length - 1);
  }

  /** Moves on by one, at most to after the last item. */
  moveCurrentToNext(): boolean {
    return this.#move(() => this.#position + 1);
  }

  /** Moves back by one, at most to before the first item. */
  moveCurrentToPrevious(): boolean {
    return this.#move(() => Math.max(this.#position - 1, -1));
  }

  /** Moves to a position from -1 to `length`. Any other throws. */
  moveCurrentToPosition(position: number): boolean {
    checkIndex(position, -1, itemsOf(this)!.length);
    return this.#move(() => position);
  }

  /** Reads the source again, and applies the sort, filter and groups to it. Rows that other code has moved go back. */
  refresh(): void {
    change(() => {
      this.#projection.refresh();
      this.#list.signal(REREAD);
    });
  }

  /** Runs `action`, and applies the options that it sets in one refresh at its end. */
  deferRefresh(action: () => void): void {
    const projection = this.#projection;
    projection.deferrals++;
    try {
      action();
    } finally {
      projection.deferrals--;
      change(() => projection.run());
    }
  }

  #option<Name extends keyof Options<T>>(name: Name): Options<T>[Name] {
    track(this.#list, name);
    return this.#options[name];
  }

  #configure(given: CollectionViewOptions<T>): void {
    const options = { ...this.#options, ...given };
    // A push would go unnoticed, so it had better throw.
    for (const name of ['sortDescriptions', 'groupDescriptions'] as const) {
      options[name] = Object.freeze(copyOf(options[name] ?? []));
    }
    options.isLive ??= true;
    const shape = untracked(() => shapeOf(options, this));
    this.#options = options;
    if ('sortDescriptions' in given || 'groupDescriptions' in given) this.#hasUncheckedPaths = true;
    change(() => {
      for (const name in given) this.#list.signal(name);
      this.#projection.refresh(shape);
    });
  }

  #publish(moved?: SortedChange<T>, isRefresh?: boolean): void {
    const { sorted, shape } = this.#projection;
    const { levels } = shape;
    if (this.#hasUncheckedPaths && sorted.length) this.#checkPaths();
    let shown = levels ? this.#shown : sorted;
    if (levels) {
      moved &&= patchGroups(shown, sorted, moved);
      if (!moved) shown = regroup(this, this.#groups, sorted, levels);
    } else if (isRefresh) regroup(this, this.#groups, [], 0);
    const { start = 0, tail = 0 } = moved ?? {};
    this.#shown = shown;
    if (moved && !levels) this.#show(moved);
    else morph(this.#list, itemsIn(shown, start, tail), start, tail);

    const current = this.#current;
    const { length } = shown;
    let position = this.#position;
    if (!current) position = position < 0 || !length ? -1 : length;
    else if (position >= start) {
      let index = shown.indexOf(current, start);
      if (index < 0 && isRefresh) {
        // The rows are new. Of equal items, the one that has not moved stays current.
        index = Object.is(shown[position]?.item, current.item) ? position : indexOfItem(this, current.item);
      }
      position = index >= 0 ? index : Math.min(isRefresh ? 0 : position, length - 1);
    }
    const isNew = !current !== !shown[position] || !Object.is(current?.item, shown[position]?.item);
    if (isNew) this.#changing?.next({ isCancelable: false, cancel: false });
    this.#setCurrent(position, isNew);
  }

  /** One row that has another place is a move, and the items that it has passed need no look. */
  #show({ leaving, entering, start, tail }: SortedChange<T>): void {
    const shown = this.#shown;
    const list = this.#list;
    const last = shown.length - tail - 1;
    const [row] = leaving;
    if (leaving.length > 1 || entering !== leaving || shown.length !== list.items.length)
      morph(list, itemsIn(shown, start, tail), start, tail);
    else if (start < last)
      signalChange(list, shown[start] === row ? moveItem(list.items, last, start) : moveItem(list.items, start, last));
  }

  /** It waits for the running code, which may be adding the items one by one. */
  #checkPaths(): void {
    this.#hasUncheckedPaths = false;
    void Promise.resolve().then(() => hintAtPaths(this, this.#projection.shape.paths, this.#list.items));
  }

  #move(target: () => number): boolean {
    change(() =>
      untracked(() => {
        const resolve = (): number => {
          const { length } = this;
          return length ? Math.min(target(), length) : -1;
        };
        if (resolve() === this.#position) return;
        const event = { isCancelable: true, cancel: false };
        this.#changing?.next(event);
        // A subscriber may have changed the collection.
        if (!event.cancel) this.#setCurrent(resolve(), true);
      }),
    );
    return !!this.#current;
  }

  #setCurrent(position: number, isNew: boolean): void {
    const hasMoved = position !== this.#position;
    this.#position = position;
    this.#current = this.#shown[position];
    if (isNew) this.#list.signal('currentItem');
    if (hasMoved) this.#list.signal('currentPosition');
  }
}

/** The default view of a collection, if it has been made. A view is its own. */
export const existingDefaultView = (collection: unknown): CollectionView | undefined =>
  collection instanceof CollectionView
    ? originalOf(collection)
    : (defaultViewIfMade(collection) as CollectionView | undefined);

/** Sorts a collection's default view. One that is made for this reads the items once. */
export function sortDefaultView(collection: Iterable<unknown>, sortDescriptions: readonly SortDescription[]): void {
  const view = existingDefaultView(collection);
  if (view) view.sortDescriptions = sortDescriptions;
  else setDefaultView(collection, new CollectionView(collection, { sortDescriptions }));
}

export const defaultViewOf = (collection: unknown): CollectionView =>
  CollectionView.getDefaultView(collection as Iterable<unknown>);
