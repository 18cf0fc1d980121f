import { collectionNotifier, type CollectionChange } from '@xamlet/data';
import { CodedError, describe, DoNothing, enqueue, Phase, UnsetValue } from '@xamlet/reactive';
import { typeOfValue } from './conversion/conversion.js';
import { IndexOfConverter, type MultiValueConverter } from './conversion/converters.js';
import { Binding } from './declarations/binding.js';
import { Deferred, type BindingOwner } from './environment.js';
import { BindingPlan } from './expressions/binding-plan.js';
import { createPathExpression } from './expressions/create-path-expression.js';
import { Expression } from './expressions/expression.js';
import type { Combiner, PathExpression } from './expressions/path-expression.js';
import { settleInputs } from './settle-order.js';
import type { SourceWriter, Writable } from './source-writer.js';
import { WritingExpression } from './writing-expression.js';

/** An expression over child bindings. It waits for a change to reach them all, so it never mixes old and new. */
abstract class CompositeExpression extends Expression {
  protected readonly children: PathExpression[];
  readonly dataItem = null;
  #isEvaluating = false;
  #isStale = false;

  constructor(plan: BindingPlan, target: object, owner: BindingOwner | undefined) {
    super(plan, target, owner);
    this.children = plan.children!.map((childPlan) => this.adopt(childPlan));
  }

  /** Works out the value from what the children hold. */
  protected abstract combine(): void;

  protected adopt(plan: BindingPlan): PathExpression {
    const child = createPathExpression(plan, this.target, this.owner);
    child.more.listener = (): void => {
      this.#isStale = true;
      if (!this.#isEvaluating) enqueue(this, Phase.afterBindings);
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
    for (const child of this.bindingExpressions) child.moved();
    // The change that led here may not have reached every child yet, so the result waits for its end.
    if (force) enqueue(this, Phase.afterBindings);
  }

  override reread(): void {
    this.writer?.discard();
    this.refresh(true, (child) => child.reread());
  }

  run(): void {
    if (this.isIdle) return;
    settleInputs(this);
    this.#combine();
  }

  override resume(): void {
    if (!this.isIdle) this.evaluate(!!this.extras?.hasNewCulture() || this.#isStale);
  }
}

/** The expression of a MultiBinding. */
export class MultiExpression extends CompositeExpression implements Combiner, Writable {
  readonly resolvedSource = null;
  /** A ConverterParameter that must be found or watched is read as one more input. */
  readonly #parameter: PathExpression | undefined;

  constructor(plan: BindingPlan, target: object, owner: BindingOwner | undefined) {
    super(plan, target, owner);
    const source = plan.options.converterParameter;
    if (source instanceof Deferred || collectionNotifier(source)) {
      const binding = new Binding({ source, mode: 'OneWay' });
      this.#parameter = this.adopt(
        new BindingPlan(binding, plan.definition, target, plan.environment, plan.rank, plan),
      );
    }
    for (const child of this.children) child.combiner = this;
  }

  override get bindingExpressions(): readonly PathExpression[] {
    return this.#parameter ? [...this.children, this.#parameter] : this.children;
  }

  override get parameter(): unknown {
    return this.#parameter ? this.#parameter.value : super.parameter;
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
    const { definition, targetNull } = this.plan;
    const converter = this.plan.converter as MultiValueConverter | undefined;
    if (!converter?.convertBack)
      throw new TypeError('it needs a converter with convertBack: add one, or use Mode=OneWay.');
    const types = this.children.map((child) =>
      child instanceof WritingExpression ? child.sourceType : typeOfValue(child.value),
    );
    const given = definition.equals(value, targetNull) ? null : value;
    const values: unknown = converter.convertBack(given, types, this.parameter, this.converterCulture);
    if (values === DoNothing) return values;
    if (!Array.isArray(values) || values.includes(UnsetValue)) {
      throw new CodedError('conversion-error', `${describe(value)} can't be converted.`);
    }
    return this.children.map((child, index) =>
      index < values.length && values[index] !== DoNothing && child instanceof WritingExpression
        ? child.convertBack(values[index])
        : DoNothing,
    );
  }

  commit(values: unknown): void {
    for (const [index, value] of (values as unknown[]).entries())
      if (value !== DoNothing) (this.children[index] as WritingExpression).commit(value);
  }

  readBack(): void {
    this.refresh(this.plan.mode === 'TwoWay', (child) =>
      child instanceof WritingExpression ? child.readBack() : child.evaluate(false),
    );
  }
}

/** The expression of a PriorityBinding. Each child converts and writes for itself. */
export class PriorityExpression extends CompositeExpression {
  #shown: PathExpression | undefined;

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
    const last = this.#shown;
    this.#shown = active;
    // An edit that was never written goes, with its error, when another child takes over.
    if (last && last !== active && (last.isDirty || last.extras!.ruleError)) last.reread();
    const shown = active ?? this.children.find((child) => child.isWaiting) ?? this.children.at(-1);
    this.more.setStatus(shown?.status ?? 'Inactive', shown?.more.waitsFor);
    this.deliver(active ? active.value : this.plan.fallback);
  }
}
