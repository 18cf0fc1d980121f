import { holdsFocus } from '@xamlet/features';
import { change, Notifier, track, untracked } from '@xamlet/reactive';
import { ItemGenerator, type TemplateInstance } from '@xamlet/templates';

/**
 * A generator that has rows for one range of its items, and for the one that has the focus. Each row has the index that
 * its item has in the data.
 */
export class VirtualGenerator extends ItemGenerator {
  /** All the items. */
  items: readonly unknown[] = [];
  /** A row that is kept wherever the range is, as the one with the focus is. */
  pinned: TemplateInstance | undefined;
  /** While it says so, the rows stay as they are. Whoever sets it has the list refreshed afterwards. */
  isHeld: (() => boolean) | undefined;
  /** The indexes of the items in range. */
  #range: readonly number[] = [];
  /** The index of an item that is about to get the focus, or -1. */
  #wanted = -1;
  /** The index of each row's item. */
  #indexes: number[] = [];
  readonly #reloads = new Notifier();

  override run(): void {
    if (!this.isHeld?.()) super.run();
  }

  protected override indexAt(at: number): number {
    return this.#indexes[at] ?? at;
  }

  /** Takes up the items and the range, and returns the items that get rows. */
  load(items: readonly unknown[], range: readonly number[]): readonly unknown[] {
    // It may be the collection's own array.
    this.items = items.slice();
    this.#setRange(range);
    this.#reloads.signal(this);
    return this.#pick();
  }

  #pick(): readonly unknown[] {
    const { items } = this;
    const focused = holdsFocus(this.host) ? this.rows.find(({ container }) => holdsFocus(container)) : undefined;
    const indexes = new Set([...this.#range, this.#wanted, this.#indexNow(focused), this.#indexNow(this.pinned)]);
    this.#indexes = [...indexes].filter((index) => index in items).sort((a, b) => a - b);
    return this.#indexes.map((index) => items[index]);
  }

  /** Where a row's item is now, or -1. */
  #indexNow(row: TemplateInstance | undefined): number {
    const { items, names } = this;
    if (!row?.presenter) return -1;
    if (Object.is(items[row.index], row.data)) return row.index;
    const index = items.indexOf(row.data);
    const identity = names.identityOfRow(row);
    return index >= 0 ? index : items.findIndex((item) => names.identityOf(item) === identity);
  }

  /** Moves the range. Rows that stay in it are kept. */
  show(range: readonly number[]): void {
    this.#setRange(range);
    this.#redraw();
  }

  #setRange(range: readonly number[]): void {
    this.#range = range;
    this.#wanted = -1;
  }

  /** Makes the row of an item, wherever that is. It lasts until the range moves, and while it has the focus. */
  draw(index: number): void {
    this.#wanted = index;
    this.#redraw();
  }

  #redraw(): void {
    if (this.queued || this.lifetime.isPaused) return this.invalidate();
    change(() => untracked(() => this.splice(0, this.rows.length, this.#pick())));
  }

  rowAt(index: number): TemplateInstance | undefined {
    return this.rows[this.#indexes.indexOf(index)];
  }

  override previousData(row: TemplateInstance): unknown {
    track(this.#reloads, this);
    return this.items[row.index - 1] ?? null;
  }
}
