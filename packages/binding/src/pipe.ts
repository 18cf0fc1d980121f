import { untracked } from '@xamlet/reactive';
import { BehaviorSubject, Observable } from 'rxjs';
import type { BindingOperator } from './declarations/binding.js';
import { isStream, SharedStream, type Stream } from './stream-source.js';

/** A binding's operators, applied to the stream at the end of its path or to the plain values that stand there in turn. */
export class Pipe {
  readonly output: Observable<unknown>;
  readonly #stream: Stream | undefined;
  readonly #values: BehaviorSubject<unknown> | undefined;

  constructor(operators: readonly BindingOperator[], first: unknown) {
    const input = isStream(first)
      ? SharedStream.relay((this.#stream = first))
      : (this.#values = new BehaviorSubject(first)).asObservable();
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
