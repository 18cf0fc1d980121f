import { Effect } from '@xamlet/data';
import {
  CodedError,
  describe,
  messageOf,
  track,
  UnsetValue,
  untracked,
  Watch,
  type Listener,
} from '@xamlet/properties';
import { Subject, type Observable } from 'rxjs';
import type { Expression } from './expression.js';
import type { Leaf } from './member-access.js';
import { StreamSource, type Stream } from './stream-source.js';
import { validationError, type NotifyDataErrorInfo } from './validation.js';

/** The key under which a `pipe` announces its output. */
export const PIPED = Symbol('piped');

export type ErrorSource = Partial<NotifyDataErrorInfo> & { getError?(propertyName: string): unknown };

/** What a path needs beyond one watched step: more watches, streams, a pipe, and the source's own errors. */
export class PathState {
  readonly watches: Watch[] = [];
  /** The object at the start of the path when it was last read. */
  item: unknown = UnsetValue;
  leaf: Leaf | undefined;
  /** The last value other than null, which tells what to convert typed text to. */
  lastValue: unknown;
  parameter: unknown;
  /** Whether a source has announced a change that the pipe has not been fed yet. */
  isNews = false;
  /** True while the pipe is fed, when its output is about to be read anyway. */
  isReading = false;
  /** What the stream at the end of the path emitted while it was subscribed to. */
  burst: unknown[] = [];
  /** By the index of the step that reads from the stream. */
  #streams: ([StreamSource, Watch] | undefined)[] | undefined;
  #pipe: { input: Subject<unknown>; output: StreamSource; watch: Watch; last: unknown } | undefined;
  #errors: Effect | undefined;
  readonly #expression: Expression & Listener;

  constructor(expression: Expression & Listener) {
    this.#expression = expression;
  }

  /** Listens to the stream that a step has met, in place of any that it met before. */
  follow(stream: Stream, step: number): StreamSource {
    const expression = this.#expression;
    const slot = ((this.#streams ??= [])[step] ??= [
      StreamSource.for(stream),
      new Watch(expression, expression.isWeak),
    ]);
    if (slot[0].stream !== stream) slot[0] = StreamSource.for(stream);
    else if (!slot[0].isWatched && !slot[0].isDone) {
      // Back from suspension: join whoever is subscribed by now, and keep the last value until there is another.
      const shared = StreamSource.for(stream);
      if (shared.value === UnsetValue) shared.value = slot[0].value;
      slot[0] = shared;
    }
    slot[1].start(slot[0], stream);
    return slot[0];
  }

  /** Keeps a step's value, and stops listening for more. */
  suspendStream(step: number): void {
    this.#streams![step]![1].stop();
  }

  /** Drops the streams of the steps from `first` up to, but not including, `end`. */
  dropStreams(first: number, end = Infinity): void {
    const streams = this.#streams;
    for (let step = first; streams && step < Math.min(end, streams.length); step++) {
      streams[step]?.[1].stop();
      streams[step] = undefined;
    }
  }

  /** Feeds the source's value to the binding's operators, and returns their latest output. */
  pipe(latest: unknown): StreamSource {
    const expression = this.#expression;
    if (!this.#pipe) {
      const input = new Subject<unknown>();
      const operators = [expression.plan.options.pipe!].flat();
      const output = operators.reduce<Observable<unknown>>((stream, operator) => operator(stream), input);
      this.#pipe = {
        input,
        output: new StreamSource(output, PIPED),
        watch: new Watch(expression, expression.isWeak),
        last: UnsetValue,
      };
    }
    const pipe = this.#pipe;
    if (!pipe.watch.notifier) pipe.last = UnsetValue;
    pipe.watch.start(pipe.output, PIPED);
    const isNews = latest !== UnsetValue && (this.isNews || !Object.is(latest, pipe.last));
    this.isNews = false;
    this.isReading = true;
    if (isNews)
      for (const value of [...this.burst.splice(0).slice(0, -1), (pipe.last = latest)]) pipe.input.next(value);
    this.isReading = false;
    return pipe.output;
  }

  /** Shows the errors that a view model has for a property, and follows them. */
  followErrors(source: ErrorSource | undefined, name: string): void {
    const expression = this.#expression;
    const { more, plan } = expression;
    this.#errors?.stop();
    this.#errors = undefined;
    if (!source) return more.setErrors(more.ruleError, more.dataErrors?.length ? [] : more.dataErrors);
    const { validatesOnDataErrors, validatesOnNotifyDataErrors = true } = plan.options;
    const changes = source.errorsChanged$ && StreamSource.for(source.errorsChanged$);
    this.#errors = new Effect(
      () => {
        if (changes) track(changes, changes.key);
        const many = (validatesOnNotifyDataErrors && source.getErrors?.(name)) || [];
        const all = [validatesOnDataErrors && source.getError?.(name), ...(typeof many === 'string' ? [many] : many)];
        const contents = all.filter(Boolean);
        const old = more.dataErrors ?? [];
        if (contents.length === old.length && old.every((error, index) => error.errorContent === contents[index]))
          return;
        untracked(() =>
          more.setErrors(
            more.ruleError,
            contents.map((content) => validationError(expression, content)),
          ),
        );
      },
      { weak: expression.isWeak, target: expression.target },
    );
  }

  get followsErrors(): boolean {
    return !!this.#errors;
  }

  suspend(): void {
    for (const watch of this.watches) watch.stop();
    for (const slot of this.#streams ?? []) slot?.[1].stop();
    this.#pipe?.watch.stop();
    this.#errors?.stop();
  }
}

export function streamValue(source: StreamSource): unknown {
  if (!source.failure) return source.value;
  const { error } = source.failure;
  throw Object.assign(new CodedError('source-error', `${describe(source.stream)} failed: ${messageOf(error)}`), {
    cause: error,
  });
}
