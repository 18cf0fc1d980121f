import { SharedReads } from '@xamlet/binding';
import { moveWithin, spliceAll } from '@xamlet/data';
import { guarded, markItemsHost } from '@xamlet/dom';
import type { PropertyDefinition } from '@xamlet/properties';
import { assertInChange, Notifier, track } from '@xamlet/reactive';
import { ListPresenter } from '../instances/presenter.js';
import { isIndexHeard, TemplateInstance, type TemplatePlan } from '../instances/template-instance.js';
import { editedRowsSlot, keepFocusSlot, rowListenerSlots } from '../slots.js';
import { keepBlankOf } from './blank-row.js';
import { ItemNames, type NamedList } from './item-names.js';
import { longestRise, moveRow } from './row-order.js';

/** Lists in lists deeper than this wait for the outermost, so that deep data can't overflow the stack. */
const NESTING_LIMIT = 100;
const waiting: (() => void)[] = [];
let nesting = 0;

/** Whether the element holds these rows and nothing else. */
const areAllOf = (rows: readonly TemplateInstance[], panel: Element): boolean =>
  guarded(panel).firstChild === rows[0].firstRoot &&
  guarded(panel).lastChild === rows.at(-1)!.roots.at(-1) &&
  guarded(panel).childNodes.length === rows.reduce((sum, row) => sum + row.roots.length, 0);

/** Tells the features that an element's rows, or other children of it, are about to change. */
export function announceRows(host: Element): void {
  assertInChange();
  for (const hear of rowListenerSlots.values()) hear(host);
}

/** The rows of a list, in the DOM and in order. A change touches only the rows that it concerns. */
export abstract class RowList extends ListPresenter implements NamedList {
  readonly names: ItemNames;
  readonly rows: TemplateInstance[] = [];

  /** The first row whose index may be out of date, or -1. Until an index is asked for, nothing can depend on one. */
  #uncounted = 0;
  /** Announces a row when another has come before it. */
  readonly #neighbours = new Notifier();

  constructor(host: Element, itemsSource: PropertyDefinition) {
    super(host);
    this.names = new ItemNames(this, itemsSource);
    markItemsHost(host);
  }

  protected abstract planFor(item: unknown): TemplatePlan;
  /** The element that the rows are put in. */
  abstract get panel(): Element;
  /** The node that follows the last row, or null. */
  protected abstract get anchor(): Node | null;

  /** The index of the item whose row is at this place. */
  protected indexAt(at: number): number {
    return at;
  }

  override countRows(): void {
    if (this.#uncounted < 0) return;
    const { rows } = this;
    for (let at = this.#uncounted; at < rows.length; at++) rows[at].index = this.indexAt(at);
    this.#uncounted = -1;
  }

  override labelOf(row: TemplateInstance): string {
    return this.names.labelOf(row);
  }

  override previousData(row: TemplateInstance): unknown {
    track(this.#neighbours, row);
    return this.rows[row.index - 1]?.data ?? null;
  }

  /** Replaces `count` rows with rows for `items`, keeping those whose item, or key, is still there. */
  protected splice(start: number, count: number, items: readonly unknown[]): void {
    announceRows(this.host);
    if (!items.length) return this.#remove(start, count);
    const { rows, names } = this;
    const old = this.#rowsAt(start, count);
    const origins = this.#match(old, items);
    const next: TemplateInstance[] = [];
    const isKept: boolean[] = [];
    // The items may be the collection's own array, which a binding could change, so all of it is read first.
    const data = items.slice();
    data.forEach((item, at) => {
      const plan = this.planFor(item);
      if (origins[at] >= 0 && old[origins[at]].plan === plan) {
        isKept[origins[at]] = true;
        next[at] = old[origins[at]];
      } else {
        origins[at] = -1;
        next[at] = new TemplateInstance(plan, this, item, this.indexAt(start + at));
      }
    });
    spliceAll(rows, start, count, next);
    this.#discard(isKept.length ? old.filter((_, at) => !isKept[at]) : old);
    this.#renumber(start, count === next.length ? start + count : rows.length);

    const { panel } = this;
    const end = this.#nodeAt(start + next.length);
    const stays = isKept.length ? longestRise(origins) : isKept;
    const hasFocus = isKept.length > 0 && !!keepFocusSlot.value?.(panel);
    let fixed = -1;
    this.sharedReads = next.length > 2 ? new SharedReads(this.host) : undefined;
    next.forEach((row, at) => {
      // Each row goes before the next one that stays.
      fixed = Math.max(fixed, at + 1);
      while (fixed < stays.length && !stays[fixed]) fixed++;
      const before = stays[fixed] && guarded(next[fixed].firstRoot).parentNode === panel ? next[fixed].firstRoot : end;
      if (!row.presenter) return;
      if (origins[at] < 0) {
        names.start(row);
        this.prepare(row);
        row.bindInto(panel, before);
      } else {
        if (!stays[at]) moveRow(row, panel, before, hasFocus);
        row.setData(data[at]);
      }
    });
    this.sharedReads = undefined;
    keepBlankOf(next[0]);
    this.#finish(start, start + next.length, isKept.length > 0);
  }

  /** Called with each row that has a new container, before the bindings on that. */
  abstract prepare(row: TemplateInstance): void;
  /** Called with each row that has got another index. */
  protected abstract renumbered(row: TemplateInstance): void;
  /** Whether `renumbered` has anything to do. */
  protected abstract get showsIndexes(): boolean;

  protected each(method: 'suspend' | 'resume' | 'release'): void {
    if (nesting > NESTING_LIMIT) return void waiting.push(() => this.each(method));
    nesting++;
    try {
      for (const row of this.rows) row[method]();
    } finally {
      nesting--;
    }
    while (!nesting && waiting.length) waiting.pop()!();
  }

  protected move(from: number, to: number): void {
    announceRows(this.host);
    const row = moveWithin(this.rows, from, to);
    moveRow(row, this.panel, this.#nodeAt(to + 1));
    this.#renumber(Math.min(from, to), Math.max(from, to) + 1);
    this.#finish(Math.min(from, to), Math.max(from, to) + 1, true);
  }

  /** Rows that may be about to leave, and so can't be counted later. */
  #rowsAt(start: number, count: number): TemplateInstance[] {
    const rows = this.rows.slice(start, start + count);
    if (this.#uncounted >= 0) for (let at = 0; at < rows.length; at++) rows[at].index = this.indexAt(start + at);
    return rows;
  }

  #remove(start: number, count: number): void {
    const gone = this.#rowsAt(start, count);
    this.rows.splice(start, count);
    this.#discard(gone);
    if (count) this.#renumber(start, this.rows.length);
    this.#finish(start, start, false);
  }

  /** For each item, the index of the old row that stood for it, or -1. Equal items take their rows in order. */
  #match(old: readonly TemplateInstance[], items: readonly unknown[]): number[] {
    if (!old.length) return new Array<number>(items.length).fill(-1);
    if (editedRowsSlot.value?.(old, items)) return old.map((_, at) => at);
    const first = new Map<unknown, number>();
    const following = new Int32Array(old.length);
    // Most items of a list that is compared are where they were, and their keys need not be read.
    const stays = (at: number): boolean => at < old.length && at < items.length && old[at].data === items[at];
    for (let at = old.length - 1; at >= 0; at--) {
      if (stays(at)) continue;
      const identity = this.names.identityOfRow(old[at]);
      following[at] = first.get(identity) ?? -1;
      first.set(identity, at);
    }
    return items.map((item, index) => {
      if (stays(index)) return index;
      const identity = this.names.identityOf(item);
      const at = first.get(identity) ?? -1;
      if (at >= 0) first.set(identity, following[at]);
      return at;
    });
  }

  #discard(gone: readonly TemplateInstance[]): void {
    const { panel } = this;
    // Emptying an element is much faster than removing its children one by one.
    if (gone.length > 8 && areAllOf(gone, panel)) panel.textContent = '';
    else for (const row of gone) row.remove();
    for (const row of gone) row.release();
  }

  #renumber(start: number, end: number): void {
    const { rows } = this;
    const isCounted = this.#uncounted < 0;
    if (!isCounted || !(this.showsIndexes || this.names.showsIndexes || isIndexHeard())) {
      this.#uncounted = isCounted ? start : Math.min(start, this.#uncounted);
      return;
    }
    // When rows move down, the last goes first, so that each finds its new name free.
    const isDown = start < end && rows[end - 1].index < this.indexAt(end - 1);
    for (let done = 0; done < end - start; done++) {
      const at = isDown ? end - 1 - done : start + done;
      const row = rows[at];
      if (row.index === this.indexAt(at)) continue;
      row.setIndex(this.indexAt(at));
      this.names.moved(row);
      this.renumbered(row);
    }
  }

  /** The first node of the rows from `index` on. Rows that were taken elsewhere by hand are passed over. */
  #nodeAt(index: number): Node | null {
    const { rows, panel } = this;
    while (index < rows.length && guarded(rows[index].firstRoot).parentNode !== panel) index++;
    const node = rows[index]?.firstRoot ?? this.anchor;
    return guarded(node)?.parentNode === panel ? node : null;
  }

  #finish(start: number, end: number, isReordered: boolean): void {
    if (this.#neighbours.isWatched) for (const row of this.rows.slice(start, end + 1)) this.#neighbours.signal(row);
    if (isReordered) this.names.reordered();
  }
}
