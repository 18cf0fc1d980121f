import { isPromise, type Stream } from '@xamlet/binding';
import { change, Notifier, UnsetValue, untracked } from '@xamlet/reactive';
import type { Subject, Subscription } from 'rxjs';
import { toObservable } from './to-observable.js';

/**
 * The latest value of an Observable or Promise. It is subscribed only while someone listens. Bindings that listen at
 * the same time share one, so that an emission is one change for them all.
 */
export class SharedStream extends Notifier {
  static readonly #shared = new WeakMap<Stream, SharedStream>();

  value: unknown = UnsetValue;
  isDone = false;
  failure: { error: unknown } | undefined;
  readonly #stream: Stream;
  #subscription: Subscription | undefined;
  /** For those who need every value, and not just the latest. */
  relay: Subject<unknown> | undefined;

  static for(stream: Stream): SharedStream {
    return this.#shared.get(stream) ?? new SharedStream(stream);
  }

  private constructor(stream: Stream) {
    super();
    this.#stream = stream;
  }

  protected override wake(): void {
    if (this.isDone) return;
    SharedStream.#shared.set(this.#stream, this);
    // The listener that woke this reads the value next, so it needs no telling.
    let isSubscribing = true;
    const announce = (isNews: boolean, pass: (relay: Subject<unknown>) => void): void =>
      change(() => {
        if (isNews && !isSubscribing) this.signal(this);
        if (this.relay) untracked(() => pass(this.relay!));
      });
    const end = (): void => {
      this.isDone = true;
      // A promise's result holds for good. A finished Observable is run again for whoever comes later.
      if (!isPromise(this.#stream)) this.#unshare();
    };
    this.#subscription = untracked(() =>
      toObservable(this.#stream).subscribe({
        next: (value) => {
          this.value = value;
          announce(true, (relay) => relay.next(value));
        },
        error: (error: unknown) => {
          end();
          this.failure = { error };
          announce(true, (relay) => relay.error(error));
        },
        complete: () => {
          end();
          announce(this.value === UnsetValue, (relay) => relay.complete());
        },
      }),
    );
    isSubscribing = false;
    // Subscribing ran the stream's code, which may have removed the listener.
    if (!this.isWatched) this.sleep();
  }

  protected override sleep(): void {
    this.#subscription?.unsubscribe();
    if (!this.isDone) this.#unshare();
  }

  #unshare(): void {
    if (SharedStream.#shared.get(this.#stream) === this) SharedStream.#shared.delete(this.#stream);
  }
}
