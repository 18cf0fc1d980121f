import { dataNotifierOf, ITEMS, type CollectionChange } from '@xamlet/data';
import {
  enqueue,
  setTracker,
  UnsetValue,
  untracked,
  Watch,
  type Link,
  type Notifier,
  type Tracker,
} from '@xamlet/reactive';
import { followDataErrors } from '../data-errors.js';
import { Deferred } from '../environment.js';
import { PathStreams } from '../path-streams.js';
import { PathEnd } from '../paths/member-access.js';
import { trackItems, walk } from '../paths/path-walk.js';
import { Expression } from './expression.js';
import { findSource } from './find-source.js';

/** The MultiBinding that an expression is an input of. */
export interface Combiner {
  readonly isWriting: boolean;
  ignores(change: CollectionChange): boolean;
}

/** What a path needs beyond one watched step. It is made on first use. */
class PathState {
  readonly watches: Watch[] = [];
  end: PathEnd | undefined;
  streams: PathStreams | undefined;
  /** What a ConverterParameter that names an element has found. */
  parameter: unknown;
}

/** For bindings that don't need to remember where their path ended. A read takes it, since reads can nest. */
let spareEnd: PathEnd | undefined;

/** How many things the read that is under way has watched. */
let cursor = 0;

/** Equals no source's value, so that the next one is converted whatever it is. */
const STALE = Symbol();

/** The expression of a one-way Binding. It is itself the first link in its source's listener list. */
export class PathExpression extends Expression implements Link, Tracker {
  notifier: Notifier | undefined;
  key: unknown;
  previous: Link | undefined;
  next: Link | undefined;
  /** The value at the end of the path. */
  raw: unknown = UnsetValue;
  #state: PathState | undefined;

  /** Set on the inputs of a MultiBinding alone, so that it costs other expressions no field. */
  declare combiner?: Combiner;

  protected get state(): PathState {
    return (this.#state ??= new PathState());
  }

  protected get streams(): PathStreams | undefined {
    return this.#state?.streams;
  }

  /** What it listens to, as far as its first stream. */
  get links(): readonly Link[] {
    return [this, ...(this.#state?.watches ?? [])];
  }

  get dataItem(): unknown {
    const item = this.closed ? null : untracked(() => findSource(this));
    return item === UnsetValue ? null : item;
  }

  get resolvedSource(): unknown {
    if (this.closed) return null;
    if (!this.state.end) {
      this.state.end = new PathEnd();
      this.read();
    }
    return this.state.end.object ?? null;
  }

  override get parameter(): unknown {
    const { converterParameter } = this.plan.options;
    return converterParameter instanceof Deferred ? this.state.parameter : converterParameter;
  }

  override get isWriting(): boolean {
    return super.isWriting || !!this.combiner?.isWriting;
  }

  watch(notifier: Notifier, key: unknown): void {
    const { isWeak } = this;
    const index = cursor++;
    if (!index && !isWeak) this.linkTo(notifier, key);
    else (this.state.watches[isWeak ? index : index - 1] ??= new Watch(this, isWeak)).start(notifier, key);
  }

  private linkTo(notifier: Notifier, key: unknown): void {
    if (this.notifier === notifier && this.key === key) return;
    this.notifier?.unlink(this);
    notifier.link(this, key);
  }

  /** Stops listening to all but the first `count` things. */
  private unwatch(count: number): void {
    if (!count) this.notifier?.unlink(this);
    const watches = this.#state?.watches;
    if (!watches) return;
    for (let index = count && (this.isWeak ? count : count - 1); index < watches.length; index++) watches[index].stop();
  }

  changed(key: unknown, detail: unknown): void {
    this.#state?.streams?.invalidate();
    const isIgnored =
      key === ITEMS &&
      this.combiner?.ignores(detail as CollectionChange) &&
      this.plan.steps.at(-1)?.kind === 'property';
    if (!isIgnored && !this.isWriting) enqueue(this);
  }

  run(): void {
    if (this.isIdle) this.doubt();
    else this.evaluate(true);
  }

  evaluate(force: boolean): void {
    const raw = this.readField() ?? this.read();
    if (force || !Object.is(raw, this.raw)) this.transfer((this.raw = raw));
  }

  /**
   * Most bindings in a list read one primitive field of an observable item, where no getter, stream or second step can
   * be involved. This reads and watches it without the proxy's traps, and gives undefined in any other case.
   */
  private readField(): unknown {
    const { owner } = this;
    const { field } = this.plan;
    if (field === undefined || this.#state || !owner?.sharesData || this.isIdle || this.isWeak) return undefined;
    const source = (owner.dataNotifier ??= dataNotifierOf(owner.data));
    const data = source?.raw;
    if (!data || Array.isArray(data) || 'getErrors' in data || this.extras?.errorWatch) return undefined;
    const value: unknown = Object.getOwnPropertyDescriptor(data, field)?.value;
    if (typeof value === 'object' || value === undefined) return undefined;
    this.linkTo(source, field);
    return value;
  }

  /** Reads the source and the path, and listens to what it passed. Gives `UnsetValue` if there is no value. */
  protected read(): unknown {
    const own = this.#state?.end;
    const end = own ?? spareEnd ?? new PathEnd();
    if (!own) spareEnd = undefined;
    const outer = setTracker(this);
    const outerCursor = cursor;
    cursor = 0;
    try {
      const item = findSource(this);
      return this.readFrom(this.plan.converter && !this.findParameter() ? UnsetValue : item, end);
    } catch (error) {
      this.fail('PathError', error, 'source-error');
      return UnsetValue;
    } finally {
      setTracker(outer);
      if (!own) spareEnd = end.clear();
      // Whatever made it read while out of the page, or removed it meanwhile, its sources must not hold it.
      if (this.isIdle) this.suspend();
      else this.unwatch(cursor);
      cursor = outerCursor;
    }
  }

  protected readFrom(item: unknown, end: PathEnd): unknown {
    const before = cursor;
    let streams = this.#state?.streams;
    let value: unknown;
    if (streams?.hasCurrentHead(item, before)) {
      cursor = streams.head![2];
      value = streams.resume(end);
    } else {
      value = walk(this, item, 0, end.clear());
      if (streams || end.metStream || this.plan.options.pipe) {
        streams = this.state.streams ??= new PathStreams(this);
        streams.head = [item, before, cursor];
        value = streams.follow(value, end);
      }
    }
    followDataErrors(this, end);
    return value;
  }

  /** Tracks the ConverterParameter. Returns false while it names an element that is not there. */
  private findParameter(): boolean {
    const { options, watchesItems } = this.plan;
    let found = options.converterParameter;
    if (found instanceof Deferred) {
      const { name } = found;
      found = found.resolve(this.target);
      if (found !== this.state.parameter) this.raw = STALE;
      this.state.parameter = found;
      if (found === UnsetValue) this.more.setStatus('Inactive', `the name "${name}"`);
    }
    if (watchesItems) trackItems(found);
    return found !== UnsetValue || options.converterParameter === UnsetValue;
  }

  override reread(): void {
    this.streams?.invalidate();
    super.reread();
  }

  /** An object may change inside, unheard, and with it the result of converting it. */
  private doubt(): void {
    if (!this.plan.watchesItems || this.closed || this.isDirty || this.hasError) return;
    if (Object(this.raw) === this.raw || Object(this.parameter) === this.parameter) this.raw = STALE;
  }

  override suspend(): void {
    this.unwatch(0);
    this.#state?.streams?.suspend();
    this.doubt();
    super.suspend();
  }
}
