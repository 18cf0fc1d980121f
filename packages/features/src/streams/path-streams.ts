import { PathEnd, walk, type Expression, type Stream, type StreamFollower } from '@xamlet/binding';
import { Dependent, describe, enqueue, messageOf, track, UnsetValue, type Listener } from '@xamlet/reactive';
import { Pipe } from './pipe.js';
import { SharedStream } from './shared-stream.js';

/** The part of a path before its first stream, which the expression watches itself. */
const HEAD = -1;

/** A stream in a path, and the steps that lead from its value to the next stream or the end. */
class Stage extends Dependent {
  /** Where in the path the stream stands. */
  readonly place = new PathEnd();
  shared: SharedStream | undefined;
  /** It outlasts a suspension, after which the stream may have nothing new to give. */
  #latest: unknown = UnsetValue;

  constructor(
    readonly stream: Stream,
    listener: Listener,
    isWeak: boolean,
  ) {
    super(isWeak, listener);
  }

  read(expression: Expression, end: PathEnd): unknown {
    const { step } = Object.assign(this.place, end);
    const { length } = expression.plan.steps;
    if (!this.shared?.isDone) this.shared = SharedStream.for(this.stream);
    const { shared } = this;
    let value: unknown = UnsetValue;
    this.collect(() => {
      track(shared, shared);
      if (shared.value !== UnsetValue) this.#latest = shared.value;
      if (!shared.failure && this.#latest !== UnsetValue) {
        value = walk(expression, this.#latest, step, end);
        return;
      }
      if (step < length) end.clear();
      const name = step > length ? 'its pipe' : `the ${describe(this.stream)}`;
      if (shared.failure) {
        const { error } = shared.failure;
        expression.fail('PathError', error, 'source-error', `${name} failed: ${messageOf(error)}`);
      } else if (shared.isDone) expression.setStatus('PathError');
      else expression.setStatus('AsyncRequestPending', `a value from ${name}`);
    });
    return value;
  }
}

/**
 * The Observables and Promises in a path, and its pipe. After a change the path is read only from the stage that heard
 * of it, because a getter further up may make a new stream each time that it is called.
 */
export class PathStreams implements StreamFollower {
  head: readonly [item: unknown, before: number, after: number] | undefined;
  readonly #expression: Expression;
  readonly #stages: Stage[] = [];
  /** The first stage that has heard of a change. */
  #stale = HEAD;
  #pipe: Pipe | undefined;
  #isFeeding = false;

  constructor(expression: Expression) {
    this.#expression = expression;
  }

  hasCurrentHead(item: unknown, position: number): boolean {
    return (
      this.#stale > HEAD && this.#stages.length > 0 && Object.is(item, this.head![0]) && position === this.head![1]
    );
  }

  invalidate(stage = HEAD): void {
    this.#stale = Math.min(this.#stale, stage);
  }

  invalidateEnd(): void {
    const { length } = this.#expression.plan.steps;
    this.invalidate(this.#stages.filter(({ place }) => place.step < length).length - 1);
  }

  resume(end: PathEnd): unknown {
    const depth = Math.min(this.#stale, this.#stages.length - 1);
    const { stream, place } = this.#stages[depth];
    return this.follow(stream, Object.assign(end, place), depth);
  }

  /** Reads on from where a walk has stopped, and drops the stages that it does not meet again. */
  follow(start: unknown, end: PathEnd, depth = 0): unknown {
    const expression = this.#expression;
    const { steps, options } = expression.plan;
    let value = start;
    this.#stale = Infinity;
    while (value !== UnsetValue) {
      if (end.step === steps.length) {
        if (end.metStream) end.stream = value as Stream;
        if (options.pipe) {
          value = this.#piped(value, this.#stages[depth]);
          end.metStream = true;
          end.step++;
        }
      }
      if (!end.metStream) break;
      const old = this.#stages[depth] as Stage | undefined;
      if (old?.stream !== value) {
        old?.stop();
        this.#stages[depth] = this.#stage(value as Stream, depth);
      }
      value = this.#stages[depth++].read(expression, end);
    }
    for (const stage of this.#stages.splice(depth)) stage.stop();
    return value;
  }

  #stage(stream: Stream, depth: number): Stage {
    const expression = this.#expression;
    const changed = (): void => {
      // What a pipe answers at once is about to be read.
      if (this.#isFeeding) return;
      this.invalidate(depth);
      if (!expression.isWriting) enqueue(expression);
    };
    return new Stage(stream, { changed }, expression.isWeak);
  }

  #piped(value: unknown, stage: Stage | undefined): Stream {
    this.#isFeeding = true;
    if (!stage || stage.stream !== this.#pipe?.output || !this.#pipe.feed(value, !!stage.shared!.failure)) {
      this.#pipe = new Pipe([this.#expression.plan.options.pipe!].flat(), value);
    }
    this.#isFeeding = false;
    return this.#pipe.output;
  }

  suspend(): void {
    this.invalidate();
    for (const stage of this.#stages) stage.stop();
  }
}
