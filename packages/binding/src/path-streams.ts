import { Dependent, describe, enqueue, messageOf, track, UnsetValue, type Listener } from '@xamlet/reactive';
import type { Expression } from './expressions/expression.js';
import { PathEnd } from './paths/member-access.js';
import { walk } from './paths/path-walk.js';
import { Pipe } from './pipe.js';
import { SharedStream, type Stream } from './stream-source.js';

/** The part of a path before its first stream, which the expression watches itself. */
const HEAD = -1;

/** A stream in a path, and the steps that lead from its value to the next stream or the end. */
class Stage extends Dependent {
  /** Where in the path the stream stands. */
  readonly place = new PathEnd();
  source: SharedStream | undefined;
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
    if (!this.source?.isDone) this.source = SharedStream.for(this.stream);
    const { source } = this;
    let value: unknown = UnsetValue;
    this.collect(() => {
      track(source, source);
      if (source.value !== UnsetValue) this.#latest = source.value;
      if (!source.failure && this.#latest !== UnsetValue) {
        value = walk(expression, this.#latest, step, end);
        return;
      }
      if (step < length) end.clear();
      const name = step > length ? 'its pipe' : `the ${describe(this.stream)}`;
      if (source.failure) {
        const { error } = source.failure;
        expression.fail('PathError', error, 'source-error', `${name} failed: ${messageOf(error)}`);
      } else if (source.isDone) expression.more.setStatus('PathError');
      else expression.more.setStatus('AsyncRequestPending', `a value from ${name}`);
    });
    return value;
  }
}

/**
 * The Observables and Promises in a path, and its pipe. After a change the path is read only from the stage that heard
 * of it, because a getter further up may make a new stream each time that it is called.
 */
export class PathStreams {
  /** The source that the head was read from, and how many watches the expression had before and after reading it. */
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

  /** Whether reading the head again would be for nothing. */
  hasCurrentHead(item: unknown, watches: number): boolean {
    return this.#stale > HEAD && this.#stages.length > 0 && Object.is(item, this.head![0]) && watches === this.head![1];
  }

  invalidate(stage = HEAD): void {
    this.#stale = Math.min(this.#stale, stage);
  }

  /** Has the steps that lead to the path's end read again. */
  invalidateEnd(): void {
    const { length } = this.#expression.plan.steps;
    this.invalidate(this.#stages.filter(({ place }) => place.step < length).length - 1);
  }

  /** Reads on from the first stage that has changed. */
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
    if (!stage || stage.stream !== this.#pipe?.output || !this.#pipe.feed(value, !!stage.source!.failure)) {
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
