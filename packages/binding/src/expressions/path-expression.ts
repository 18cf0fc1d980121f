import { dataNotifierOf, ITEMS, type CollectionChange } from '@xamlet/data';
import {
  Dependent,
  enqueue,
  required,
  setTracker,
  Slot,
  UnsetValue,
  untracked,
  type Link,
  type Notifier,
  type Tracker,
} from '@xamlet/reactive';
import { Deferred } from '../declarations/deferred.js';
import { PathEnd } from '../paths/path-end.js';
import { trackItems, walk } from '../paths/path-walk.js';
import { editingSlot, Expression } from './expression.js';
import { findSource } from './find-source.js';

/** The MultiBinding that an expression is an input of. */
export interface Combiner {
  readonly isWriting: boolean;
  ignores(change: CollectionChange): boolean;
}

/** Reads on through the Observables and Promises in a path, and its pipe. */
export interface StreamFollower {
  /** The source that the head of the path was read from, and the read's position before and after that. */
  head: readonly [item: unknown, before: number, after: number] | undefined;
  /** Whether reading the head again would be for nothing. */
  hasCurrentHead(item: unknown, position: number): boolean;
  /** Reads on from where a walk has stopped. */
  follow(start: unknown, end: PathEnd): unknown;
  /** Reads on from the first stream that has changed. */
  resume(end: PathEnd): unknown;
  /** Has the whole path read again. */
  invalidate(): void;
  /** Has the steps that lead to the path's end read again. */
  invalidateEnd(): void;
  suspend(): void;
}

export const streamsSlot = /* @__PURE__ */ new Slot<(expression: Expression) => StreamFollower>('streams');

/** What a path needs beyond one watched step. It is made on first use. */
class PathState {
  /** Watches all that the expression's own link does not. */
  dependent: Dependent | undefined;
  end: PathEnd | undefined;
  streams: StreamFollower | undefined;
  /** What a ConverterParameter that names an element has found. */
  parameter: unknown;
}

export const PATH_CLASSES = [PathState];

/** For bindings that don't need to remember where their path ended. A read takes it, since reads can nest. */
let spareEnd: PathEnd | undefined;

/** Whether the read that is under way has used its expression's own link. */
let isLinkUsed = false;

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

  protected get streams(): StreamFollower | undefined {
    return this.#state?.streams;
  }

  /** What it listens to, as far as its first stream. */
  get links(): readonly Link[] {
    return [this, ...(this.#state?.dependent?.watches ?? [])];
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
    // The expression's own link is a strong one.
    if (isLinkUsed || isWeak) return (this.state.dependent ??= new Dependent(isWeak, this)).watch(notifier, key);
    isLinkUsed = true;
    this.linkTo(notifier, key);
  }

  /** How many things the read that is under way has watched. Setting it keeps that many of the last read's watches. */
  private get position(): number {
    return (isLinkUsed ? 1 : 0) + (this.#state?.dependent?.count ?? 0);
  }

  private set position(position: number) {
    isLinkUsed = position > 0 && !this.isWeak;
    if (this.#state?.dependent) this.#state.dependent.count = isLinkUsed ? position - 1 : position;
  }

  private linkTo(notifier: Notifier, key: unknown): void {
    if (this.notifier === notifier && this.key === key) return;
    this.notifier?.unlink(this);
    notifier.link(this, key);
  }

  /** Stops listening to what the read has not watched. */
  private endRead(): void {
    if (!isLinkUsed) this.notifier?.unlink(this);
    this.#state?.dependent?.endRun();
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
    if (!force && Object.is(raw, this.raw)) return;
    this.raw = raw;
    this.transfer(raw);
  }

  /**
   * Most bindings in a list read one primitive or date field of an observable item, where no getter, stream or second step can
   * be involved. This reads and watches it without the proxy's traps, and gives undefined in any other case.
   */
  protected readField(): unknown {
    const { owner } = this;
    const { field } = this.plan;
    if (field === undefined || this.#state || !owner?.sharesData || this.isIdle || this.isWeak) return undefined;
    const notifier = (owner.dataNotifier ??= dataNotifierOf(owner.data));
    const data = notifier?.raw;
    if (!data || Array.isArray(data) || 'getErrors' in data || this.extras?.errors?.followsSource) return undefined;
    const value: unknown = Object.getOwnPropertyDescriptor(data, field)?.value;
    if (typeof value === 'object' ? !(value instanceof Date) : value === undefined) return undefined;
    this.linkTo(notifier, field);
    return value;
  }

  /** Reads the source and the path, and listens to what it passed. Gives `UnsetValue` if there is no value. */
  protected read(): unknown {
    const own = this.#state?.end;
    const end = own ?? spareEnd ?? new PathEnd();
    if (!own) spareEnd = undefined;
    const outer = setTracker(this);
    const wasLinkUsed = isLinkUsed;
    this.position = 0;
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
      else this.endRead();
      isLinkUsed = wasLinkUsed;
    }
  }

  protected readFrom(item: unknown, end: PathEnd): unknown {
    const before = this.position;
    let streams = this.#state?.streams;
    const shared = this.sharedPathFrom(item);
    let value: unknown;
    if (streams?.hasCurrentHead(item, before)) {
      this.position = streams.head![2];
      value = streams.resume(end);
    } else if (shared) value = shared.value;
    else {
      value = walk(this, item, 0, end.clear());
      if (streams || end.metStream || this.plan.options.pipe) {
        streams = this.state.streams ??= required(streamsSlot, 'An Observable, a Promise or a pipe')(this);
        streams.head = [item, before, this.position];
        value = streams.follow(value, end);
      }
    }
    editingSlot.value?.followDataErrors(this, shared?.end ?? end);
    return value;
  }

  /** New rows read a path once between them, if it starts at the same object outside them. */
  private sharedPathFrom(item: unknown): { readonly value: unknown; readonly end: PathEnd } | undefined {
    const { plan, owner } = this;
    if (!plan.mayLeaveRow || item === UnsetValue || item === owner?.data || this.#state?.end || this.streams)
      return undefined;
    return owner?.sharedReads?.note(plan, owner, item)?.pathFrom(this.isWeak, (end) => walk(this, item, 0, end));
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
      if (found === UnsetValue) this.setStatus('Inactive', `the name "${name}"`);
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
    this.notifier?.unlink(this);
    this.#state?.dependent?.stop();
    this.#state?.streams?.suspend();
    this.doubt();
    super.suspend();
  }
}
