import { ANY_KEY, Notifier, reportError, track, untracked } from '@xamlet/reactive';
import type { Unsubscribable } from 'rxjs';
import { subscribeTo, type AnyObservable } from './protocols.js';

/** Announces what a stream emits. It is subscribed only while someone listens. */
export class StreamNotifier extends Notifier {
  readonly #stream: AnyObservable<unknown>;
  readonly #owner: object;
  readonly #keyOf: ((value: unknown) => unknown) | undefined;
  #subscription: Unsubscribable | undefined;
  #latest: unknown;

  constructor(stream: AnyObservable<unknown>, owner: object, keyOf?: (value: unknown) => unknown) {
    super();
    this.#stream = stream;
    this.#owner = owner;
    this.#keyOf = keyOf;
  }

  /** The latest value, tracked. With no listener, the stream is asked for what it gives at once. */
  read(): unknown {
    track(this, ANY_KEY);
    if (!this.isWatched) {
      this.wake();
      this.sleep();
    }
    return this.#latest;
  }

  protected override wake(): void {
    this.#subscription = untracked(() =>
      subscribeTo(this.#stream, {
        next: (value) => {
          this.#latest = value;
          // What is replayed on subscription is no news to the listener, who is about to read.
          if (this.#subscription) this.notify(this.#keyOf?.(value) ?? ANY_KEY);
        },
        error: (error) => reportError(error, 'stream', this.#owner, 'source-error'),
      }),
    );
  }

  protected override sleep(): void {
    this.#subscription?.unsubscribe();
    this.#subscription = undefined;
  }
}
