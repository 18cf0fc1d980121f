import { setTracker, type Listener, type Notifier, type Tracker } from './notifier.js';
import { Watch } from './watch.js';

/** Repeats are looked for only among this many recent reads. One that slips through costs just a watch. */
const RECENT_READS = 8;

/**
 * Listens to whatever its latest run has read. A run that reads what the one before it did changes no listener list.
 */
export class Dependent implements Tracker, Listener {
  /** How many things the run has read. Setting it keeps that many of the last run's watches without reading again. */
  count = 0;
  readonly #isWeak: boolean | undefined;
  readonly #listener: Listener | undefined;
  #watches: Watch[] = [];
  /** Weak watches are reused, since each stays registered for as long as its listener lives. */
  #spare: Watch[] | undefined;
  /** These stop only after the run, so that a stream which is still read stays subscribed. */
  #displaced: Watch[] | undefined;

  /** A subclass overrides `changed` in place of giving a listener. */
  constructor(isWeak?: boolean, listener?: Listener) {
    this.#isWeak = isWeak;
    this.#listener = listener;
  }

  get watches(): readonly Watch[] {
    return this.#watches;
  }

  changed(key: unknown, detail: unknown): void {
    this.#listener?.changed(key, detail);
  }

  watch(notifier: Notifier, key: unknown): void {
    const watches = this.#watches;
    const { count } = this;
    for (let index = Math.max(0, count - RECENT_READS); index <= count; index++) {
      if (watches[index]?.notifier !== notifier || watches[index].key !== key) continue;
      if (index === count) this.count++;
      return;
    }
    if (watches[count]) (this.#displaced ??= []).push(watches[count]);
    const watch = this.#spare?.pop() ?? new Watch(this, this.#isWeak);
    // Most read a few things, and an array that grows by itself makes room for sixteen more.
    if (count === watches.length && count < 4) this.#watches = watches.concat([watch]);
    else watches[count] = watch;
    this.count++;
    watch.start(notifier, key);
  }

  /** Makes `read` the latest run. */
  collect(read: () => void): void {
    const outer = setTracker(this);
    this.count = 0;
    try {
      read();
    } finally {
      setTracker(outer);
      this.endRun();
    }
  }

  /** Stops listening to what the run has not read. */
  endRun(): void {
    while (this.#watches.length > this.count) this.#retire(this.#watches.pop()!);
    while (this.#displaced?.length) this.#retire(this.#displaced.pop()!);
  }

  stop(): void {
    this.count = 0;
    this.endRun();
  }

  #retire(watch: Watch): void {
    watch.stop();
    if (this.#isWeak) (this.#spare ??= []).push(watch);
  }
}
