import {
  collectionNotifier,
  defaultViewOf,
  isCollection,
  ITEMS,
  ObservableCollection,
  toRaw,
  type CollectionChange,
} from '@xamlet/data';
import {
  CodedError,
  definitionOf,
  DependencyProperty,
  describe,
  DoNothing,
  enqueue,
  getValue,
  setTracker,
  UnsetValue,
  untracked,
  Watch,
  type Link,
  type Notifier,
  type PropertyType,
  type Tracker,
} from '@xamlet/properties';
import { convertTo, typeOfValue } from './conversion.js';
import { Deferred } from './environment.js';
import { Expression } from './expression.js';
import { findSource } from './find-source.js';
import { attachedProperty, isWritable, Leaf, readIndex, readMember, writeLeaf } from './member-access.js';
import type { PathStep } from './path-parser.js';
import { PathState, PIPED, streamValue, type ErrorSource } from './path-state.js';
import { isStream, type Stream } from './stream-source.js';

/** The MultiBinding that an expression is an input of. */
export interface Combiner {
  readonly isWriting: boolean;
  ignores(change: CollectionChange): boolean;
}

/** For bindings that don't need to remember where their path ended. */
const scratchLeaf = new Leaf();

/** The expression of a Binding. It is itself the first link in its source's listener list. */
export class PathExpression extends Expression implements Link, Tracker {
  notifier: Notifier | undefined;
  key: unknown;
  previous: Link | undefined;
  next: Link | undefined;
  /** The value at the end of the path. */
  raw: unknown = UnsetValue;
  #state: PathState | undefined;
  /** How many things the read that is under way has watched. */
  #cursor = 0;

  /** Set on the inputs of a MultiBinding alone, so that it costs other expressions no field. */
  declare combiner?: Combiner;

  /** Set while `setBinding` attaches it, when a read-only source is a wrong call rather than a problem in the data. */
  declare throwsAtOnce?: boolean;

  get state(): PathState {
    return (this.#state ??= new PathState(this));
  }

  get links(): readonly Link[] {
    return [this, ...(this.#state?.watches ?? [])];
  }

  get dataItem(): unknown {
    const item = this.closed ? null : untracked(() => findSource(this));
    return item === UnsetValue ? null : item;
  }

  get resolvedSource(): unknown {
    if (!this.state.leaf && !this.closed) {
      this.state.leaf = new Leaf();
      this.#read();
      if (this.isIdle) this.suspend();
    }
    return this.state.leaf?.holder ?? null;
  }

  override get parameter(): unknown {
    const { converterParameter } = this.plan.options;
    return converterParameter instanceof Deferred ? this.state.parameter : converterParameter;
  }

  watch(notifier: Notifier, key: unknown): void {
    const { isWeak } = this;
    const index = this.#cursor++;
    if (index || isWeak)
      (this.state.watches[isWeak ? index : index - 1] ??= new Watch(this, isWeak)).start(notifier, key);
    else if (this.notifier !== notifier || this.key !== key) {
      this.notifier?.unlink(this);
      notifier.link(this, key);
    }
  }

  changed(key: unknown, detail: unknown): void {
    const { combiner } = this;
    if (this.extras?.writer?.isWriting || combiner?.isWriting) return;
    if (key === ITEMS && this.plan.steps.at(-1)?.kind === 'property' && combiner?.ignores(detail as CollectionChange))
      return;
    if (key === PIPED && this.state.isReading) return;
    if (key !== PIPED && this.#state) this.#state.isNews = true;
    enqueue(this);
  }

  run(): void {
    if (!this.isIdle) this.evaluate(true);
  }

  evaluate(force: boolean): void {
    const { plan } = this;
    if (plan.mode === 'OneTime' || plan.writes) return this.#evaluateByItem(force);
    const raw = this.#read();
    if (force || !Object.is(raw, this.raw)) this.transfer((this.raw = raw));
  }

  /** In these modes it matters whether the source is a new one, even if its value is the same. */
  #evaluateByItem(force: boolean): void {
    const { plan, state } = this;
    const { item, leaf: { holder } = (state.leaf = new Leaf()) } = state;
    const wasWaiting = this.isWaiting;
    const raw = this.#read();
    const leaf = state.leaf!;
    const isNewItem = !Object.is(item, state.item);
    const isNewHolder = isNewItem || holder !== leaf.holder;
    state.lastValue = (raw === UnsetValue ? undefined : raw) ?? state.lastValue;
    if (plan.writes && isNewHolder && leaf.member && !isWritable(leaf)) this.#reportReadOnly();
    if (plan.mode === 'OneWayToSource') {
      if (raw !== UnsetValue) this.more.setStatus('Active');
      if (isNewHolder && !plan.isInput) this.writer!.sourceReplaced();
    } else if (plan.mode === 'OneTime' ? isNewItem || wasWaiting : force || isNewItem || !Object.is(raw, this.raw)) {
      if (isNewHolder) this.writer?.discard();
      this.transfer((this.raw = raw));
    } else if (plan.mode === 'OneTime' && force && this.extras?.culture) this.transfer(this.raw);
  }

  #reportReadOnly(): void {
    const { plan, target } = this;
    // A field that can't be edited is TwoWay by default alone, and will never write.
    const { readOnly, disabled } = target as { readOnly?: boolean; disabled?: boolean };
    if (plan.isInput || (!plan.options.mode && (readOnly || disabled))) return;
    const error = new CodedError(
      'invalid-binding',
      `a ${plan.mode} binding can't end at a read-only property: use Mode=OneWay.`,
    );
    if (this.throwsAtOnce) throw new TypeError(`${describe(target)} ${this}: ${error.message}`);
    this.fail('UpdateSourceError', error, error.code);
  }

  /** Reads the path, and listens to what it passed. Gives `UnsetValue` if there is no value. */
  #read(): unknown {
    const { plan } = this;
    const leaf = this.#state?.leaf ?? scratchLeaf;
    const outer = setTracker(this);
    this.#cursor = 0;
    let value: unknown;
    try {
      value = findSource(this);
      if (this.#state) this.#state.item = value;
      if (plan.options.converterParameter instanceof Deferred) value = this.#resolveParameter(value);
      if (plan.mode === 'OneTime') setTracker(undefined);
      value = this.#walk(value, leaf);
      if (plan.watchesItems && plan.mode !== 'OneTime') {
        this.#watchItems(value);
        this.#watchItems(this.parameter);
      }
      setTracker(undefined);
      if (plan.options.pipe) value = this.#pipe(value);
      this.#followErrors(leaf);
    } catch (error) {
      setTracker(undefined);
      leaf.member = undefined;
      this.fail('PathError', error, 'source-error');
      value = UnsetValue;
    } finally {
      setTracker(outer);
    }
    scratchLeaf.holder = scratchLeaf.stream = undefined;
    const count = this.#cursor;
    if (!count) this.notifier?.unlink(this);
    const watches = this.#state?.watches;
    if (watches)
      for (let index = this.isWeak ? count : Math.max(count - 1, 0); index < watches.length; index++)
        watches[index].stop();
    return value;
  }

  #resolveParameter(source: unknown): unknown {
    const reference = this.plan.options.converterParameter as Deferred;
    const found = reference.resolve(this.target);
    // A new parameter is a reason to convert again, as a new value is.
    if (found !== this.state.parameter) this.raw = DoNothing;
    this.state.parameter = found;
    if (found !== UnsetValue) return source;
    this.more.setStatus('Inactive', `the name "${reference.name}"`);
    return UnsetValue;
  }

  #walk(source: unknown, leaf: Leaf): unknown {
    const { steps } = this.plan;
    let value = source;
    let index = 0;
    leaf.holder = leaf.member = undefined;
    try {
      for (; ; index++) {
        leaf.stream = undefined;
        if (typeof value === 'object' && value && toRaw(value) === value && isStream(value)) {
          value = this.#unwrap((leaf.stream = value), index);
          if (value === UnsetValue && index < steps.length) leaf.member = leaf.stream = undefined;
        } else this.#state?.dropStreams(index, index + 1);
        if (index === steps.length || value === UnsetValue) return value;
        if (value === null || value === undefined) {
          const waits =
            (leaf.member as DependencyProperty | undefined)?.name === 'DataContext' || leaf.member === 'dataContext';
          this.more.setStatus(waits ? 'Inactive' : 'PathError', waits ? 'a DataContext' : undefined);
          leaf.holder = leaf.member = leaf.stream = undefined;
          return UnsetValue;
        }
        value = this.#step(value, steps[index], index, leaf);
        if (value === UnsetValue) {
          this.more.setStatus('PathError');
          if (index + 1 < steps.length || isCollection(leaf.holder)) leaf.member = undefined;
        }
      }
    } finally {
      this.#state?.dropStreams(index + 1);
    }
  }

  #step(holder: unknown, step: PathStep, index: number, leaf: Leaf): unknown {
    const { environment, options } = this.plan;
    if (step.kind === 'property') return readMember(holder, step.name, environment, leaf, !index);
    if (step.kind === 'index') return readIndex(holder, step.args, leaf);
    if (step.kind === 'current') {
      if (!isCollection(holder)) throw new CodedError('path-error', `"/" needs a collection, not ${describe(holder)}.`);
      return readMember(defaultViewOf(holder as never), 'currentItem', environment, leaf);
    }
    const member =
      step.kind === 'attached'
        ? (attachedProperty(step.owner, step.name, environment) ?? step.name)
        : options.pathParameters?.[step.index];
    if (member === undefined) throw new CodedError('path-error', `pathParameters has no entry for step ${index + 1}.`);
    if (!(member instanceof DependencyProperty)) return readMember(holder, String(member), environment, leaf);
    // Data never has a value that only the tree gives, such as an item's index, so the target's is meant.
    const isTargets = !index && this.plan.usesDataContext && member.readOnly && environment.isPositional(member);
    leaf.member = member;
    return getValue((leaf.holder = isTargets ? this.target : Object(holder)), member);
  }

  #unwrap(stream: Stream, index: number): unknown {
    const source = untracked(() => this.state.follow(stream, index));
    const value = streamValue(source);
    if (value === UnsetValue) this.more.setStatus('AsyncRequestPending', `a value from ${describe(stream)}`);
    else if (this.plan.mode === 'OneTime') this.state.suspendStream(index);
    if (index === this.plan.steps.length) this.state.burst = source.burst.splice(0);
    return value;
  }

  #pipe(value: unknown): unknown {
    const output = streamValue(this.state.pipe(value));
    if (value !== UnsetValue && output === UnsetValue)
      this.more.setStatus('AsyncRequestPending', 'a value from its pipe');
    return value === UnsetValue ? value : output;
  }

  #watchItems(value: unknown): void {
    const notifier = collectionNotifier(value);
    if (notifier) this.watch(notifier, ITEMS);
  }

  #followErrors({ holder, member }: Leaf): void {
    const source = toRaw(holder) as ErrorSource | undefined;
    const hasErrors =
      typeof source?.getErrors === 'function' || (this.plan.options.validatesOnDataErrors && source?.getError);
    if (!hasErrors && !this.#state?.followsErrors) return;
    const name = member instanceof DependencyProperty ? member.name : String(member);
    this.state.followErrors(hasErrors ? (holder as ErrorSource) : undefined, name);
  }

  /** The type that the source is taken to have. */
  get sourceType(): PropertyType {
    const { options, editor, format, converter } = this.plan;
    const { leaf, lastValue } = this.state;
    if (options.sourceType) return options.sourceType;
    if (leaf?.member instanceof DependencyProperty && leaf.member.propertyType !== Object)
      return leaf.member.propertyType;
    const known = typeOfValue(lastValue);
    // With a converter in between, what the target looks like says nothing of the source.
    if (converter || this.plan.isInput || known === BigInt) return known;
    return editor?.sourceType?.(this.target, lastValue) ?? (format?.numeric && known !== Date ? Number : known);
  }

  convertBack(proposed: unknown): unknown {
    const { plan, target, sourceType, state } = this;
    const { converter, editor, definition } = plan;
    // A write through a path that leads nowhere is dropped.
    if (!state.leaf?.member && !state.leaf?.stream) return DoNothing;
    let value = proposed;
    if (converter && !(value === null && plan.targetNull !== UnsetValue)) {
      if (!converter.convertBack) throw new TypeError('its converter has no convertBack: add one, or use Mode=OneWay.');
      value = converter.convertBack(value, sourceType, this.parameter, this.culture);
      if (value === DoNothing) return value;
      if (value === UnsetValue) throw new CodedError('conversion-error', `${describe(proposed)} can't be converted.`);
    }
    // What a target of no particular type holds, such as a selected item, is the value itself and not a spelling of it.
    const isSpelling = typeof value === 'string' ? !!editor || definition.type === String : definition.type === Number;
    if (!isSpelling && !plan.options.sourceType && !(state.leaf.member instanceof DependencyProperty)) return value;
    if (typeof value === 'string' && sourceType !== String && sourceType !== Object) {
      const date = sourceType === Date ? editor?.parseDate?.(target, value, state.lastValue) : undefined;
      value = date ?? (value.trim() ? value : null);
    }
    value = convertTo(value, sourceType, () => this.culture, plan.format);
    if (value === null && (sourceType === Number || sourceType === Boolean)) this.#checkNull();
    return value;
  }

  /** An empty box is null, which a dependency property of a value type does not take. */
  #checkNull(): void {
    const { member } = this.state.leaf!;
    if (member instanceof DependencyProperty && !definitionOf(member).fitsType(null)) {
      throw new CodedError('conversion-error', 'A value is needed.');
    }
  }

  commit(value: unknown): void {
    const leaf = this.state.leaf!;
    if (!isWritable(leaf)) throw new CodedError('invalid-binding', 'its path ends at a read-only property.');
    // Others may be watching the collection that holds a multiple selection, so it is filled, not replaced.
    if (this.raw instanceof ObservableCollection && Array.isArray(value) && this.plan.editor) this.raw.reset(value);
    else writeLeaf(leaf, value, this.plan.environment);
  }

  readBack(): void {
    const { mode, options } = this.plan;
    const { stream } = this.state.leaf!;
    if (mode !== 'TwoWay') return void this.#read();
    // Operators may answer later. Until then, their old output must not replace what was just written.
    if (options.pipe && stream) this.state.isNews = true;
    this.evaluate(!options.pipe);
  }

  override reread(): void {
    if (this.plan.mode !== 'OneTime') return super.reread();
    this.transfer((this.raw = this.#read()));
  }

  override resume(): void {
    if (this.isIdle) return;
    // A collection or object may have changed inside, unheard, and the result with it.
    const mayHaveChanged = this.plan.watchesItems && typeof this.raw === 'object' && !this.isDirty && !this.hasError;
    this.evaluate((this.extras?.moved() ?? false) || mayHaveChanged);
  }

  override suspend(): void {
    this.notifier?.unlink(this);
    this.#state?.suspend();
    super.suspend();
  }
}
