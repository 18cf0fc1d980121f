import { collectionNotifier, type CollectionChange } from '@xamlet/data';
import {
  CodedError,
  Definition,
  describe,
  DoNothing,
  enqueue,
  existingStore,
  parentOf,
  Phase,
  Rank,
  Store,
  UnsetValue,
} from '@xamlet/properties';
import { Binding } from './binding.js';
import { IndexOfConverter, type MultiValueConverter } from './converters.js';
import { Deferred, type BindingOwner } from './environment.js';
import { Expression } from './expression.js';
import { PathExpression, type Combiner } from './path-expression.js';
import { Plan } from './plan.js';
import type { SourceWriter } from './source-writer.js';

/** The expression, if any, that gives the value which a link listens to. */
function driverOf(notifier: unknown, key: unknown): Expression | undefined {
  if (!(notifier instanceof Store && key instanceof Definition)) return undefined;
  for (let node: object | null = notifier.target; node; node = key.inherits ? parentOf(node) : null) {
    const entry = existingStore(node)?.entry(key);
    if (entry && entry.rank > Rank.inherited) {
      const layer = entry.layers[entry.rank];
      return layer instanceof Expression ? layer : undefined;
    }
  }
  return undefined;
}

/** An expression over child bindings. It waits for a change to reach them all, so it never mixes old and new. */
abstract class CompositeExpression extends Expression {
  protected readonly children: PathExpression[];
  readonly dataItem = null;
  #isEvaluating = false;
  #isStale = false;

  constructor(plan: Plan, target: object, owner: BindingOwner | undefined) {
    super(plan, target, owner);
    this.children = plan.children!.map((childPlan) => this.adopt(childPlan));
  }

  /** Works out the value from what the children hold. */
  protected abstract combine(): void;

  protected adopt(plan: Plan): PathExpression {
    const child = new PathExpression(plan, this.target, this.owner);
    child.more.listener = (): void => {
      this.#isStale = true;
      if (!this.#isEvaluating) enqueue(this, Phase.multiBindings);
    };
    return child;
  }

  override get bindingExpressions(): readonly PathExpression[] {
    return this.children;
  }

  /** Has every child do something, then combines once. */
  protected refresh(force: boolean, action: (child: PathExpression) => void): void {
    this.#isEvaluating = true;
    try {
      for (const child of this.bindingExpressions) action(child);
    } finally {
      this.#isEvaluating = false;
    }
    if (force || this.#isStale) this.#combine();
  }

  #combine(): void {
    this.queued = this.#isStale = false;
    this.combine();
  }

  override begin(): void {
    this.#isEvaluating = true;
    for (const child of this.bindingExpressions) child.begin();
    this.#isEvaluating = false;
    this.addWriter();
    this.#combine();
  }

  evaluate(force: boolean): void {
    // The change that led here may not have reached every child yet, so the result waits for its end.
    for (const child of this.bindingExpressions) child.evaluate(force);
  }

  override moved(): void {
    if (this.isIdle) return;
    for (const child of this.bindingExpressions) child.moved();
    if (this.extras?.moved()) enqueue(this, Phase.multiBindings);
  }

  override resume(): void {
    for (const child of this.bindingExpressions) child.resume();
    if (this.extras?.moved()) enqueue(this, Phase.multiBindings);
  }

  override reread(): void {
    this.writer?.discard();
    this.refresh(true, (child) => child.reread());
  }

  readBack(): void {
    this.refresh(this.plan.mode !== 'OneWayToSource', (child) =>
      child.plan.writes ? child.readBack() : child.evaluate(false),
    );
  }

  run(): void {
    if (this.isIdle) return;
    this.#settleInputs();
    this.#combine();
  }

  /** Runs first any waiting composite whose result, directly or through other bindings, is an input of this one. */
  #settleInputs(): void {
    const seen = new Set<Expression>([this]);
    for (const expression of seen) {
      if (expression instanceof CompositeExpression && expression !== this && expression.queued) {
        expression.queued = false;
        expression.run();
      } else {
        for (const child of expression instanceof PathExpression ? [expression] : expression.bindingExpressions) {
          for (const { notifier, key } of (child as PathExpression).links) {
            const driver = driverOf(notifier, key);
            if (driver) seen.add(driver);
          }
        }
      }
    }
  }
}

/** The expression of a MultiBinding. */
export class MultiExpression extends CompositeExpression implements Combiner {
  readonly resolvedSource = null;
  /** A ConverterParameter that must be found or watched is read as one more input. */
  readonly #parameter: PathExpression | undefined;

  constructor(plan: Plan, target: object, owner: BindingOwner | undefined) {
    super(plan, target, owner);
    const source = plan.options.converterParameter;
    if (source instanceof Deferred || collectionNotifier(source)) {
      const binding = new Binding({ source, mode: 'OneWay' });
      this.#parameter = this.adopt(new Plan(binding, plan.definition, target, plan.environment, plan.rank, plan));
    }
    for (const child of this.children) child.combiner = this;
  }

  override get bindingExpressions(): readonly PathExpression[] {
    return this.#parameter ? [...this.children, this.#parameter] : this.children;
  }

  override get parameter(): unknown {
    return this.#parameter ? this.#parameter.value : super.parameter;
  }

  get isWriting(): boolean {
    return !!this.writer?.isWriting;
  }

  /** An item's index does not change when others are added after it, so filling a list one by one stays cheap. */
  ignores({ action, newStartingIndex }: CollectionChange): boolean {
    const index = this.extras?.converted as number;
    return this.plan.converter === IndexOfConverter && action === 'Add' && index >= 0 && index < newStartingIndex;
  }

  protected combine(): void {
    const { converter, mode } = this.plan;
    if (mode === 'OneWayToSource') return this.writer!.sourceReplaced();
    const waiting = this.bindingExpressions.find((child) => child.value === UnsetValue && child.isWaiting);
    const values = this.children.map((child) => child.value);
    const isMissing = !converter && values.includes(UnsetValue);
    if (waiting) this.more.setStatus(waiting.status, waiting.more.waitsFor);
    else this.more.status = isMissing ? 'PathError' : this.more.status;
    this.transfer(waiting || isMissing ? UnsetValue : values, !converter);
  }

  convertBack(value: unknown): unknown {
    const converter = this.plan.converter as MultiValueConverter | undefined;
    if (!converter?.convertBack)
      throw new TypeError('it needs a converter with convertBack: add one, or use Mode=OneWay.');
    const types = this.children.map((child) => child.sourceType);
    const values: unknown = converter.convertBack(value, types, this.parameter, this.culture);
    if (values === DoNothing) return values;
    if (!Array.isArray(values) || values.includes(UnsetValue)) {
      throw new CodedError('conversion-error', `${describe(value)} can't be converted.`);
    }
    return this.children.map((child, index) =>
      index < values.length && values[index] !== DoNothing && child.plan.writes
        ? child.convertBack(values[index])
        : DoNothing,
    );
  }

  commit(values: unknown): void {
    for (const [index, value] of (values as unknown[]).entries())
      if (value !== DoNothing) this.children[index].commit(value);
  }
}

/** The expression of a PriorityBinding. Each child converts and writes for itself. */
export class PriorityExpression extends CompositeExpression {
  get #active(): PathExpression | undefined {
    return this.children.find((child) => child.value !== UnsetValue);
  }

  get resolvedSource(): unknown {
    return this.#active?.resolvedSource ?? null;
  }

  override get writer(): SourceWriter | undefined {
    const active = this.#active;
    return active?.plan.writes ? active.writer : undefined;
  }

  protected override addWriter(): void {
    // The children have the writers.
  }

  protected combine(): void {
    const active = this.#active;
    const shown = active ?? this.children.find((child) => child.isWaiting) ?? this.children.at(-1);
    this.more.setStatus(shown?.status ?? 'Inactive', shown?.more.waitsFor);
    this.deliver(active ? active.value : this.plan.fallback);
  }

  convertBack(value: unknown): unknown {
    return this.#active!.convertBack(value);
  }

  commit(value: unknown): void {
    this.#active!.commit(value);
  }
}
