import { isStream, type BindingOperator, type Stream } from '@xamlet/binding';
import { UnsetValue, untracked, Watch } from '@xamlet/reactive';
import { BehaviorSubject, Observable, Subject } from 'rxjs';
import { SharedStream } from './shared-stream.js';

/** All that a stream emits, through the subscription that bindings share. */
const relay = (stream: Stream): Observable<unknown> =>
  new Observable((subscriber) => {
    const shared = SharedStream.for(stream);
    if (shared.value !== UnsetValue) subscriber.next(shared.value);
    if (shared.failure) return subscriber.error(shared.failure.error);
    if (shared.isDone) return subscriber.complete();
    (shared.relay ??= new Subject()).subscribe(subscriber);
    const watch = new Watch({ changed(): void {} }).start(shared, shared);
    return (): void => watch.stop();
  });

/**
 * A binding's operators, applied to the stream at the end of its path or to the plain values that stand there in turn.
 */
export class Pipe {
  readonly output: Observable<unknown>;
  readonly #stream: Stream | undefined;
  readonly #values: BehaviorSubject<unknown> | undefined;

  constructor(operators: readonly BindingOperator[], first: unknown) {
    if (isStream(first)) this.#stream = first;
    else this.#values = new BehaviorSubject(first);
    const input = this.#values?.asObservable() ?? relay(this.#stream!);
    // Built on subscription, so that an operator which throws is an error of the stream.
    this.output = new Observable((subscriber) =>
      operators.reduce((stream, operator) => operator(stream), input).subscribe(subscriber),
    );
  }

  /** Passes on what stands at the end of the path now. Returns false if that takes a new pipe. */
  feed(value: unknown, hasFailed: boolean): boolean {
    const values = this.#values;
    if (!values || isStream(value)) return value === this.#stream;
    // The same object may have changed inside.
    if (Object.is(value, values.value) && Object(value) !== value) return true;
    if (!hasFailed) untracked(() => values.next(value));
    return !hasFailed;
  }
}
