import { Notifier, UnsetValue } from '@xamlet/properties';
import { from, isObservable, type Observable, type Subscription } from 'rxjs';

export type Stream = Observable<unknown> | PromiseLike<unknown>;

export const isStream = (value: object): value is Stream =>
  isObservable(value) || typeof (value as PromiseLike<unknown>).then === 'function';

/**
 * The latest value of an Observable or Promise. It is subscribed only while someone listens. Bindings that listen at
 * the same time share one, so that an emission is one change for them all.
 */
export class StreamSource extends Notifier {
  static readonly #shared = new WeakMap<Stream, StreamSource>();

  value: unknown = UnsetValue;
  isDone = false;
  failure: { error: unknown } | undefined;
  /** What was emitted while subscribing, for a `pipe` that must see it all. */
  burst: unknown[] = [];
  #subscription: Subscription | undefined;

  static for(stream: Stream): StreamSource {
    return this.#shared.get(stream) ?? new StreamSource(stream);
  }

  constructor(
    readonly stream: Stream,
    readonly key: unknown = stream,
  ) {
    super();
  }

  protected override wake(): void {
    if (this.isDone) return;
    StreamSource.#shared.set(this.stream, this);
    // The listener that woke this reads the value next, so it needs no telling.
    let isSubscribing = true;
    const end = (): void => {
      this.isDone = true;
      // A promise's result holds for good. A finished Observable is run again for whoever comes later.
      if (isObservable(this.stream)) this.#unshare();
    };
    this.burst = [];
    this.#subscription = from(this.stream).subscribe({
      next: (value) => {
        this.value = value;
        if (isSubscribing) this.burst.push(value);
        else this.notify(this.key);
      },
      error: (error: unknown) => {
        end();
        this.failure = { error };
        if (!isSubscribing) this.notify(this.key);
      },
      complete: end,
    });
    isSubscribing = false;
  }

  protected override sleep(): void {
    this.#subscription?.unsubscribe();
    if (!this.isDone) this.#unshare();
  }

  #unshare(): void {
    if (StreamSource.#shared.get(this.stream) === this) StreamSource.#shared.delete(this.stream);
  }
}
