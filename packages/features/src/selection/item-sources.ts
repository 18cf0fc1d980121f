import { CollectionView, existingDefaultView, itemsOf, toRaw } from '@xamlet/data';

const isEmpty = (source: unknown): boolean => !itemsOf(existingDefaultView(source)?.sourceCollection ?? source)?.length;

/** How the collections that a control shows have changed, the most drastic way counting. */
export type SourceChange = 'in place' | 'replaced' | 'other record';

/**
 * Follows the collections of a control's lists, of which a tree or a select has several. That tells an item that was
 * removed from one that is still loading, or that belongs to another list.
 */
export class ItemSources {
  readonly #known = new WeakMap<object, { source: unknown; collection: unknown; record: unknown }>();
  /** The lists whose collections have been replaced by nothing, or by one that is still empty. */
  readonly #loading = new Set<object>();
  #change: SourceChange = 'in place';

  /** A list is about to show a collection, which it has from a `record`. */
  note(list: object, source: unknown, record?: unknown): void {
    const old = this.#known.get(list);
    // A view that markup declares stays the same object when its Source is replaced.
    const collection = source instanceof CollectionView ? source.sourceCollection : source;
    this.#known.set(list, { source, collection, record });
    if (!old || (toRaw(old.source) === toRaw(source) && toRaw(old.collection) === toRaw(collection))) return;
    if (old.record !== record) this.#change = 'other record';
    else if (this.#change === 'in place') this.#change = 'replaced';
    if (!isEmpty(old.collection)) this.#loading.add(list);
  }

  /** What has happened since this was last asked. */
  takeChange(): SourceChange {
    const change = this.#change;
    this.#change = 'in place';
    return change;
  }

  isLoading(): boolean {
    for (const list of this.#loading) if (!isEmpty(this.#known.get(list)!.source)) this.#loading.delete(list);
    return this.#loading.size > 0;
  }

  /** No selected item waits for any list. */
  stopLoading(): void {
    this.#loading.clear();
  }
}
