import { Dependent, setTracker, type Link, type Notifier, type Tracker } from '@xamlet/reactive';
import { dataNotifierOf } from '../objects/data-notifier.js';

/** What a view's rows share: the way back to it. */
export interface RowOwner<T> {
  invalidate(row: ViewItem<T>): void;
}

/** What a row listens to beyond its first member. It is made on first use. */
interface MoreLinks {
  readonly own: Dependent;
  readonly others: Dependent;
}

/**
 * One place in the source, with what was last read from its item. It is itself the link to the first member that it
 * reads, since a view may have a million. Its own item holds it strongly, and anything else weakly.
 */
export class ViewItem<T> implements Link, Tracker {
  notifier: Notifier | undefined;
  key: unknown;
  previous: Link | undefined;
  next: Link | undefined;
  /** Its index in the source, which breaks ties. */
  index = 0;
  passes = true;
  keys: readonly unknown[] | undefined;
  names: readonly unknown[] | undefined;
  /** The rows of its bottom group, which stand together in the view. */
  run: { readonly first: ViewItem<T>; readonly items: object; length: number } | undefined;
  readonly #owner: RowOwner<T>;
  #more: MoreLinks | undefined;

  constructor(
    readonly item: T,
    owner: RowOwner<T>,
  ) {
    this.#owner = owner;
  }

  changed(): void {
    this.#owner.invalidate(this);
  }

  watch(notifier: Notifier, key: unknown): void {
    if (notifier === this.notifier && key === this.key) return;
    const isOwn = notifier === dataNotifierOf(this.item);
    if (isOwn && !this.notifier) return notifier.link(this, key);
    this.#more ??= { own: new Dependent(false, this), others: new Dependent(true, this) };
    this.#more[isOwn ? 'own' : 'others'].watch(notifier, key);
  }

  /** Listens to just what `read` reads of it. */
  collect(read: (row: ViewItem<T>) => void): void {
    const outer = setTracker(this);
    const more = this.#more;
    this.notifier?.unlink(this);
    if (more) for (const dependent of [more.own, more.others]) dependent.count = 0;
    try {
      read(this);
    } finally {
      setTracker(outer);
      more?.own.endRun();
      more?.others.endRun();
    }
  }

  stop(): void {
    this.notifier?.unlink(this);
    this.#more?.own.stop();
    this.#more?.others.stop();
  }
}
