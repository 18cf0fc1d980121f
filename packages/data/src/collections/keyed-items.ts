import { ANY_KEY, change, Notifier, required, track } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { addNotifier, changeStreamsSlot } from '../objects/data-notifier.js';
import {
  changeAt,
  ITEMS,
  resetOf,
  signalChange,
  type CollectionChange,
  type ListNotifier,
} from './collection-change.js';

/** What a Map or a Set needs to be a list that announces its changes, and to tell of each key by itself. */
export class KeyedItems<Item> {
  readonly notifier: ListNotifier & { readonly items: Item[] };
  /** Keys are the user's, and so must not be taken for the names of members. */
  readonly #keys = new Notifier();
  #changes: Observable<CollectionChange<Item>> | undefined;

  constructor(owner: object) {
    this.notifier = Object.assign(addNotifier(owner), { items: [] });
  }

  get changes(): Observable<CollectionChange<Item>> {
    return (this.#changes ??= required(changeStreamsSlot, 'collectionChanged$').announcements(this.notifier, ITEMS));
  }

  trackKey(key: unknown): void {
    track(this.#keys, Number.isNaN(key) ? ANY_KEY : key);
  }

  /** Gives what it is given, for a read of all the items. */
  trackAll<T>(result: T, key: unknown = ITEMS): T {
    track(this.notifier, key);
    return result;
  }

  /** Announces that the item of a key has come, gone, or stayed with another value. */
  replace(key: unknown, old: [Item] | [], added: [Item] | []): void {
    const { items } = this.notifier;
    const index = old.length ? items.findIndex((item) => item === old[0] || Object.is(item, old[0])) : items.length;
    this.#announce(key, changeAt(index, items.splice(index, old.length, ...added), added));
  }

  clear(): void {
    const { items } = this.notifier;
    if (items.length) this.#announce(ANY_KEY, resetOf(items.splice(0), []));
  }

  #announce(key: unknown, what: CollectionChange): void {
    change(() => {
      signalChange(this.notifier, what);
      this.#keys.signal(key);
    });
  }
}
