import type { Link, Listener, Notifier } from './notifier.js';

let collected: FinalizationRegistry<WeakRef<Watch>> | undefined;

/**
 * A link on behalf of a listener. A weak one does not keep its listener alive, and leaves the list when the listener
 * is collected: use it wherever nothing would tell the listener that it has been dropped.
 */
export class Watch implements Link {
  notifier: Notifier | undefined;
  key: unknown;
  previous: Link | undefined;
  next: Link | undefined;
  readonly #listener: Listener | WeakRef<Listener>;

  constructor(listener: Listener, weak?: boolean) {
    this.#listener = weak ? new WeakRef(listener) : listener;
    // The registry holds the watch weakly too: its notifier may well lead back to the listener.
    if (!weak) return;
    collected ??= new FinalizationRegistry((ref) => ref.deref()?.stop());
    collected.register(listener, new WeakRef(this));
  }

  /** Listens to this key, in place of any other. */
  start(notifier: Notifier, key: unknown): this {
    if (this.notifier !== notifier || this.key !== key) {
      this.stop();
      notifier.link(this, key);
    }
    return this;
  }

  stop(): void {
    this.notifier?.unlink(this);
  }

  changed(key: unknown, detail: unknown): void {
    const listener = this.#listener;
    (listener instanceof WeakRef ? listener.deref() : listener)?.changed(key, detail);
  }
}
