import { assertInChange, enqueue, untracked, Watch, type Listener, type Task } from '@xamlet/reactive';
import { ITEMS, moveWithin, spliceAll, type CollectionChange } from '../collections/collection-change.js';
import { itemsOf, listNotifierOf } from '../collections/items.js';
import { ViewItem, type RowOwner } from './view-item.js';
import type { Shape } from './view-shape.js';

/** With more rows to place than this, sorting all beats a search for each. */
const SEARCH_LIMIT = 32;

/** A few rows have left `sorted` or entered it. Its first `start` and last `tail` rows are as they were. */
export interface SortedChange<T> {
  readonly leaving: ViewItem<T>[];
  readonly entering: ViewItem<T>[];
  readonly start: number;
  readonly tail: number;
}

/** Hears that `sorted` has changed: anywhere, if there is no SortedChange. */
type Publish<T> = (moved?: SortedChange<T>, isRefresh?: boolean) => void;

/** The rows of a projection, which reach it only weakly, since their items hold them. */
class Rows<T> implements RowOwner<T> {
  readonly all: ViewItem<T>[] = [];
  readonly #projection: WeakRef<Projection<T>>;

  constructor(projection: Projection<T>) {
    this.#projection = new WeakRef(projection);
  }

  invalidate(row: ViewItem<T>): void {
    this.#projection.deref()?.invalidate(row);
  }
}

/** Takes the rows of a view that has been collected off their items. An item may lead to its view, so they are held weakly. */
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<{ readonly all: readonly { stop(): void }[] }>>(
  (rows) => rows.deref()?.all.forEach((row) => row.stop()),
);

/** Keeps the rows of a source filtered and sorted. The source and its items hold it only weakly. */
export class Projection<T> implements Listener, Task {
  queued = false;
  /** The rows that pass the filter. */
  sorted: ViewItem<T>[] = [];
  /** While above zero, a new shape waits. */
  deferrals = 0;
  shape!: Shape<T>;
  readonly #owner: Rows<T> = new Rows(this);
  readonly #rows = this.#owner.all;
  #nextShape: Shape<T> | undefined;
  #busy = false;
  readonly #changes: CollectionChange[] = [];
  readonly #dirty = new Set<ViewItem<T>>();
  #source!: Iterable<T>;
  readonly #watch = new Watch(this, true);
  readonly #publish: Publish<T>;

  constructor(
    readonly target: object,
    source: Iterable<T>,
    publish: Publish<T>,
  ) {
    this.#publish = publish;
    collected.register(this, new WeakRef(this.#owner));
    this.follow(source);
  }

  /** Listens to a source. It is read at the next refresh. */
  follow(source: Iterable<T>): void {
    const list = listNotifierOf(source);
    this.#source = source;
    this.#changes.length = 0;
    if (list) this.#watch.start(list, ITEMS);
    else this.#watch.stop();
  }

  changed(_: unknown, change: unknown): void {
    this.#changes.push(change as CollectionChange);
    enqueue(this);
  }

  invalidate(row: ViewItem<T>): void {
    this.#dirty.add(row);
    enqueue(this);
  }

  /** Reads the source anew. */
  refresh(shape: Shape<T> = this.#nextShape ?? this.shape): void {
    assertInChange();
    this.#nextShape = shape;
    // A filter or a subscriber may get here in the middle of a run.
    if (this.#busy) enqueue(this);
    this.run();
  }

  /** Catches up. Whenever there is something to do, this task is queued, so a change is open to take its signals. */
  run(): void {
    if (this.#busy) return;
    listNotifierOf(this.#source);
    if (!this.#nextShape && !this.#changes.length && !this.#dirty.size) return;
    this.#busy = true;
    try {
      untracked(() => this.#catchUp());
    } finally {
      this.#busy = false;
    }
    if ((this.#nextShape && !this.deferrals) || this.#changes.length || this.#dirty.size) enqueue(this);
  }

  #catchUp(): void {
    if (this.#nextShape && !this.deferrals) {
      this.shape = this.#nextShape;
      this.#nextShape = undefined;
      const items = itemsOf(this.#source)!.slice();
      this.#changes.length = 0;
      return this.#splice(0, Infinity, items, true);
    }
    const dirty = [...this.#dirty];
    this.#dirty.clear();
    // When all rows are affected, the cause is shared state, such as the text of a search box.
    const isRefresh = dirty.length > 1 && dirty.length === this.#rows.length;
    // A comparer reads items as they are now, so none can be placed while another is out of place.
    const together = isRefresh || dirty.length > SEARCH_LIMIT || this.shape.hasComparer;
    for (const rows of together ? [dirty] : dirty.map((row) => [row])) this.#place(rows, rows, isRefresh);
    for (const { action, oldItems, newItems, oldStartingIndex, newStartingIndex } of this.#changes.splice(0)) {
      if (action === 'Reset') this.#splice(0, Infinity, newItems, true);
      else if (action !== 'Move') this.#splice(Math.max(oldStartingIndex, newStartingIndex), oldItems.length, newItems);
      else {
        const moved = [moveWithin(this.#rows, oldStartingIndex, newStartingIndex)];
        this.#renumber(Math.min(oldStartingIndex, newStartingIndex));
        this.#place(moved, moved);
      }
    }
  }

  #splice(index: number, count: number, items: readonly unknown[], isRefresh?: boolean): void {
    const added = [...items].map((item) => new ViewItem(item as T, this.#owner));
    const removed = spliceAll(this.#rows, index, count, added);
    this.#renumber(index);
    for (const row of removed) {
      row.stop();
      if (this.#dirty.size) this.#dirty.delete(row);
    }
    this.#place(removed, added, isRefresh);
  }

  #renumber(from: number): void {
    for (const rows = this.#rows; from < rows.length; from++) rows[from].index = from;
  }

  #place(leaving: ViewItem<T>[], entering: ViewItem<T>[], isRefresh?: boolean): void {
    const { evaluate, compare } = this.shape;
    const { sorted } = this;
    entering.forEach(evaluate);
    if (isRefresh) {
      this.sorted = this.shape.sort(this.#rows.filter((row) => row.passes));
      return this.#publish(undefined, true);
    }
    if (leaving.length > SEARCH_LIMIT || entering.length > SEARCH_LIMIT) {
      // The sort finds the rows that stay already in order.
      const gone = new Set(leaving);
      const staying = sorted.filter((row) => !gone.has(row));
      this.sorted = staying.concat(entering.filter((row) => row.passes)).sort(compare);
      return this.#publish();
    }
    const from = entering === leaving && entering.length === 1 && entering[0].passes ? sorted.indexOf(entering[0]) : -1;
    if (from >= 0) {
      const to = this.#placeOf(entering[0], from);
      moveWithin(sorted, from, to);
      return this.#publish({
        leaving,
        entering,
        start: Math.min(from, to),
        tail: sorted.length - 1 - Math.max(from, to),
      });
    }
    let start = Infinity;
    let tail = Infinity;
    for (const row of leaving) {
      const index = sorted.indexOf(row);
      if (index < 0) continue;
      sorted.splice(index, 1);
      start = Math.min(start, index);
      tail = Math.min(tail, sorted.length - index);
    }
    for (const row of entering) {
      if (!row.passes) continue;
      const index = this.#placeOf(row);
      start = Math.min(start, index);
      tail = Math.min(tail, sorted.length - index);
      sorted.splice(index, 0, row);
    }
    if (start < Infinity) this.#publish({ leaving, entering, start, tail });
  }

  /** Where a row belongs among the other sorted ones. `own` is its index, if it is still among them. */
  #placeOf(row: ViewItem<T>, own = Infinity): number {
    const { sorted, shape } = this;
    let low = 0;
    for (let high = sorted.length - (own < Infinity ? 1 : 0); low < high;) {
      const middle = (low + high) >> 1;
      if (shape.compare(sorted[middle < own ? middle : middle + 1], row) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
