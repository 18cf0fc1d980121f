import {
  Binding,
  BindingPlan,
  Deferred,
  editingSlot,
  IndexOfConverter,
  isWriter,
  type BindingOwner,
  type Combiner,
  type Destination,
  type PathExpression,
  type Writable,
} from '@xamlet/binding';
import { collectionNotifier, type CollectionChange } from '@xamlet/data';
import { CodedError, UnsetValue } from '@xamlet/reactive';
import { CompositeExpression } from './composite-expression.js';
import { MultiDestination } from './multi-destination.js';

function checkPlan({ options, converter, children }: BindingPlan): void {
  const invalid = (message: string): Error => new CodedError('invalid-binding', message);
  if (!converter && options.stringFormat === undefined)
    throw invalid('A MultiBinding needs a Converter or a StringFormat.');
  for (const child of children!) {
    const trigger = child.options.updateSourceTrigger;
    if (trigger !== 'LostFocus' && trigger !== 'Explicit') continue;
    throw invalid(`A child of a MultiBinding can't have UpdateSourceTrigger=${trigger}: set it on the parent.`);
  }
}

/** The expression of a MultiBinding. */
export class MultiExpression extends CompositeExpression implements Combiner, Writable {
  readonly resolvedSource = null;
  /** A ConverterParameter that must be found or watched is read as one more input. */
  readonly #parameter: PathExpression | undefined;

  constructor(plan: BindingPlan, target: object, owner: BindingOwner | undefined) {
    checkPlan(plan);
    super(plan, target, owner);
    // The converter's last result is kept there.
    this.ensureExtras();
    const source = plan.options.converterParameter;
    if (source instanceof Deferred || collectionNotifier(source)) {
      const binding = new Binding({ source, mode: 'OneWay' });
      this.#parameter = this.adopt(new BindingPlan(binding, plan.definition, target, plan.rank, plan));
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
    if (mode === 'OneWayToSource') return editingSlot.value!.sourceReplaced(this);
    const waiting = this.bindingExpressions.find((child) => child.value === UnsetValue && child.isWaiting);
    const values = this.children.map((child) => child.value);
    const isMissing = !converter && values.includes(UnsetValue);
    if (waiting) this.setStatus(waiting.status, waiting.extras?.waitsFor);
    else if (isMissing) this.ensureExtras().status = 'PathError';
    this.transfer(waiting || isMissing ? UnsetValue : values, !converter);
  }

  destination(): Destination {
    return new MultiDestination(this, this.children);
  }

  readBack(): void {
    this.refresh(this.plan.mode === 'TwoWay', (child) => (isWriter(child) ? child.readBack() : child.evaluate(false)));
  }
}
