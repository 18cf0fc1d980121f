import { Dependent } from '@xamlet/reactive';
import type { ItemMember } from '../selection/item-member.js';

/** Follows the member that a virtual list's IsSelected is bound to, on the items that have no row to do it. */
export class UndrawnFlags {
  readonly #watchers = new Map<unknown, Dependent>();
  readonly #changed = new Set<unknown>();
  readonly #notify: () => void;
  #items: readonly unknown[] | undefined;

  /** `notify` is called a moment after flags have changed, so that a loop over many items costs one update. */
  constructor(notify: () => void) {
    this.#notify = notify;
  }

  /** The items whose flags have changed or are new, by their indexes. */
  takeToggles(member: ItemMember | undefined, items: readonly unknown[]): [index: number, isSelected: boolean][] {
    if (!member) return [];
    if (items !== this.#items) this.#follow(member, items);
    const toggles = this.#changed.size
      ? items.flatMap((item, index): [number, boolean][] =>
          this.#changed.has(item) ? [[index, this.#read(member, item)]] : [],
        )
      : [];
    this.#changed.clear();
    return toggles;
  }

  #read(member: ItemMember, item: unknown): boolean {
    let isSelected = false;
    this.#watchers.get(item)!.collect(() => (isSelected = !!member.read(item)));
    return isSelected;
  }

  #follow(member: ItemMember, items: readonly unknown[]): void {
    const listed = new Set(items);
    this.#items = items;
    for (const [item, watcher] of this.#watchers) {
      if (listed.has(item)) continue;
      watcher.stop();
      this.#watchers.delete(item);
    }
    for (const item of listed) {
      if (this.#watchers.has(item)) continue;
      this.#watchers.set(item, new Dependent(true, { changed: () => this.#hear(item) }));
      if (this.#read(member, item)) this.#changed.add(item);
    }
  }

  #hear(item: unknown): void {
    if (!this.#changed.size) queueMicrotask(this.#notify);
    this.#changed.add(item);
  }
}
