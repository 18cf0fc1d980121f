import { beginChange, endChange } from '../updates/updates.js';

/** Announced, it means every key. Listened to, it hears every key. */
export const ANY_KEY = '';

export interface Listener {
  /** Runs during the walk of a listener list, so it must run no user code: it notes the change and queues a task. */
  changed(key: unknown, detail: unknown): void;
}

/** A listener that is its own node in a notifier's list. The first node's `previous` is the last. */
export interface Link extends Listener {
  notifier: Notifier | undefined;
  key: unknown;
  previous: Link | undefined;
  next: Link | undefined;
}

/** Learns what is read while it is the active tracker. */
export interface Tracker {
  watch(notifier: Notifier, key: unknown): void;
}

let tracker: Tracker | undefined;

/** Makes `next` the active tracker, and returns the one to restore. */
export function setTracker(next: Tracker | undefined): Tracker | undefined {
  const outer = tracker;
  tracker = next;
  return outer;
}

export const isTracking = (): boolean => tracker !== undefined;

/** Every observable read calls this, which is how a binding finds what to listen to. */
export function track(notifier: Notifier, key: unknown): void {
  tracker?.watch(notifier, key);
}

/** After passing this many listeners to other keys, a notifier splits its list by key. */
const SPLIT_LIMIT = 32;

/** The listeners of one source. Adding and removing one takes constant time and allocates nothing. */
export class Notifier {
  #links: Link | Map<unknown, Link> | undefined;

  /** Called when the first listener arrives. */
  protected wake?(): void;
  /** Called when the last listener leaves. */
  protected sleep?(): void;

  get isWatched(): boolean {
    return this.#links !== undefined;
  }

  link(link: Link, key: unknown): void {
    const links = this.#links;
    const head = links instanceof Map ? links.get(key) : links;
    link.notifier = this;
    link.key = key;
    link.next = undefined;
    if (head) {
      link.previous = head.previous;
      head.previous!.next = link;
      head.previous = link;
    } else {
      link.previous = link;
      if (links) (links as Map<unknown, Link>).set(key, link);
      else {
        this.#links = link;
        this.wake?.();
      }
    }
  }

  unlink(link: Link): void {
    const links = this.#links;
    const { key, previous, next } = link;
    const head = (links instanceof Map ? links.get(key) : links)!;
    link.notifier = undefined;
    link.previous = undefined;
    link.next = undefined;
    if (link !== head) {
      previous!.next = next;
      (next ?? head).previous = previous;
      return;
    }
    if (next) next.previous = previous;
    if (!(links instanceof Map)) this.#links = next;
    else if (next) links.set(key, next);
    else if (links.delete(key) && !links.size) this.#links = undefined;
    if (!this.#links) this.sleep?.();
  }

  /** Tells the listeners, and runs what they queue unless a batch is open. */
  notify(key: unknown, detail?: unknown): void {
    if (!this.#links) return;
    const mark = beginChange();
    this.signal(key, detail);
    endChange(mark);
  }

  /** Tells the listeners, and leaves what they queue to the open change. */
  signal(key: unknown, detail?: unknown): void {
    const links = this.#links;
    if (links instanceof Map) {
      for (const head of key === ANY_KEY ? [...links.values()] : [links.get(key), links.get(ANY_KEY)]) {
        tell(head, key, detail);
      }
    } else if (tell(links, key, detail) > SPLIT_LIMIT) {
      let link = this.#links as Link | undefined;
      this.#links = new Map();
      for (let next; link; link = next) {
        next = link.next;
        this.link(link, link.key);
      }
    }
  }
}

/** Returns how many links were passed over. */
function tell(link: Link | undefined, key: unknown, detail: unknown): number {
  let passed = 0;
  for (let next; link; link = next) {
    next = link.next;
    if (link.key === key || link.key === ANY_KEY || key === ANY_KEY) link.changed(key, detail);
    else passed++;
  }
  return passed;
}

/** Runs `action` so that no tracker learns what it reads. */
export function untracked<T>(action: () => T): T {
  const outer = setTracker(undefined);
  try {
    return action();
  } finally {
    tracker = outer;
  }
}
