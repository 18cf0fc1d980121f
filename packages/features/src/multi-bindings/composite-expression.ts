import {
  createExpression,
  Expression,
  type BindingOwner,
  type BindingPlan,
  type PathExpression,
} from '@xamlet/binding';
import { enqueue, Phase } from '@xamlet/reactive';
import { settleInputs } from './settle-order.js';

/** An expression over child bindings. It waits for a change to reach them all, so it never mixes old and new. */
export abstract class CompositeExpression extends Expression {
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
    const child = createExpression(plan, this.target, this.owner) as PathExpression;
    child.ensureExtras().listener = this;
    return child;
  }

  /** A child has a value. */
  delivered(): void {
    this.#isStale = true;
    if (!this.#isEvaluating) enqueue(this, Phase.afterBindings);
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
    this.queued = false;
    this.#isStale = false;
    this.combine();
  }

  override begin(): void {
    this.#isEvaluating = true;
    for (const child of this.bindingExpressions) child.begin();
    this.#isEvaluating = false;
    this.#combine();
  }

  evaluate(force: boolean): void {
    for (const child of this.bindingExpressions) child.moved();
    // The change that led here may not have reached every child yet, so the result waits for its end.
    if (force) enqueue(this, Phase.afterBindings);
  }

  override reread(): void {
    this.edit?.discard();
    this.refresh(true, (child) => child.reread());
  }

  run(): void {
    if (this.isIdle) return;
    settleInputs(this);
    this.#combine();
  }

  override resume(): void {
    if (!this.isIdle) this.evaluate(this.hasNewCulture || this.#isStale);
  }
}
