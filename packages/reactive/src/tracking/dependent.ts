import { setTracker, type Listener, type Notifier, type Tracker } from './notifier.js';
import { Watch } from './watch.js';

/** Repeats are looked for only among this many recent reads. One that slips through costs just a watch. */
const RECENT_READS = 8;

/** Listens to whatever the function last given to `collect` has read. */
export abstract class Dependent implements Tracker, Listener {
  readonly #weak: boolean | undefined;
  readonly #watches: Watch[] = [];
  /** Stopped watches are reused, since a weak one stays registered for as long as its listener lives. */
  #spare: Watch[] | undefined;
  #displaced: Watch[] | undefined;
  #count = 0;

  constructor(weak?: boolean) {
    this.#weak = weak;
  }

  abstract changed(): void;

  watch(notifier: Notifier, key: unknown): void {
    const watches = this.#watches;
    const count = this.#count;
    for (let index = Math.max(0, count - RECENT_READS); index <= count; index++) {
      if (watches[index]?.notifier !== notifier || watches[index].key !== key) continue;
      if (index === count) this.#count++;
      return;
    }
    // It stops only after the run, so that a stream which is still read stays subscribed.
    if (watches[count]) (this.#displaced ??= []).push(watches[count]);
    (watches[this.#count++] = this.#spare?.pop() ?? new Watch(this, this.#weak)).start(notifier, key);
  }

  collect(read: () => void): void {
    const outer = setTracker(this);
    this.#count = 0;
    try {
      read();
    } finally {
      setTracker(outer);
      this.#release();
    }
  }

  stop(): void {
    this.#count = 0;
    this.#release();
  }

  #release(): void {
    for (const watch of this.#watches.splice(this.#count).concat(this.#displaced?.splice(0) ?? [])) {
      watch.stop();
      (this.#spare ??= []).push(watch);
    }
  }
}
