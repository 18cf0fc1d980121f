import { change, Notifier, track, untracked } from '@xamlet/reactive';
import { ItemGenerator, type TemplateInstance } from '@xamlet/templates';

/** A generator that has rows for one range of its items. Each row has the index that its item has in the data. */
export class VirtualGenerator extends ItemGenerator {
  /** All the items. */
  items: readonly unknown[] = [];
  #count = 0;
  readonly #reloads = new Notifier();

  /** Takes up the items, and returns those that are in the range. */
  inRange(items: readonly unknown[]): readonly unknown[] {
    this.items = items;
    this.#reloads.signal(this);
    return items.slice(this.offset, this.offset + this.#count);
  }

  /** Moves the range. Rows that stay in it are kept. */
  showRange(first: number, last: number): void {
    this.offset = Math.max(first, 0);
    this.#count = first < 0 ? 0 : last + 1 - first;
    if (this.queued || this.lifetime.isPaused) return this.invalidate();
    change(() => untracked(() => this.splice(0, this.rows.length, this.inRange(this.items))));
  }

  rowAt(index: number): TemplateInstance | undefined {
    return this.rows[index - this.offset];
  }

  override previousData(row: TemplateInstance): unknown {
    track(this.#reloads, this);
    return this.items[row.index - 1] ?? null;
  }
}
