import {
  defaultValue,
  entryChanged,
  existingStore,
  propertyOf,
  readValue,
  seedEntry,
  setEntry,
  storeOf,
  type DependencyProperty,
  type ValueEntry,
} from '@xamlet/properties';
import {
  assertInChange,
  change,
  describe,
  DoNothing,
  messageOf,
  reportError,
  required,
  retryIfMissingFeature,
  Slot,
  UnsetValue,
  type DiagnosticCode,
  type Task,
} from '@xamlet/reactive';
import { observable, type Observable } from 'rxjs';
import { toTarget } from '../conversion/to-target.js';
import type { BindingBase } from '../declarations/binding.js';
import { BindingExpression, type BindingStatus, type ValidationError } from './binding-expression.js';
import type { BindingOwner } from './binding-owner.js';
import type { BindingPlan } from './binding-plan.js';
import { CultureWatch } from './culture-watch.js';
import type { Editing } from './editing.js';
import { Extras, type OpenEdit } from './extras.js';
import { reportFailure } from './report-failure.js';

/**
 * Where an expression's value goes: nowhere yet, straight to the sink of a target that has no store, or to the store.
 */
type Outlet = 'nowhere' | 'sink' | 'store';

export const editingSlot = /* @__PURE__ */ new Slot<Editing<Expression>>('forms');

/** Gives the values of an expression, for RxJS's `from`. */
export const expressionValuesSlot = /* @__PURE__ */ new Slot<(expression: Expression) => Observable<unknown>>(
  'streams',
);

/**
 * What all kinds of expression share: delivery and lifetime. A row has several, so the fields are few, and
 * all that most bindings never need is in `extras`. No method is `#private`, which would cost each instance a field.
 */
export abstract class Expression extends BindingExpression implements ValueEntry, Task {
  value: unknown = UnsetValue;
  queued = false;
  extras: Extras | undefined;
  #outlet: Outlet = 'nowhere';

  constructor(
    readonly plan: BindingPlan,
    readonly target: object,
    readonly owner: BindingOwner | undefined,
  ) {
    super();
  }

  /** Reads the sources. Unless forced, it leaves the target alone if they are as they were. */
  abstract evaluate(force: boolean): void;
  abstract run(): void;

  ensureExtras(): Extras {
    return (this.extras ??= new Extras());
  }

  setStatus(status: BindingStatus, waitsFor?: string): void {
    this.ensureExtras().setStatus(status, waitsFor);
  }

  get isExpression(): true {
    return true;
  }

  get isWeak(): boolean {
    return this.owner?.lifetime.isWeak ?? true;
  }

  get isIdle(): boolean {
    return this.closed || (this.owner !== undefined && this.owner.lifetime.isPaused);
  }

  get targetProperty(): DependencyProperty {
    return propertyOf(this.plan.definition);
  }

  get parentBinding(): BindingBase {
    return this.plan.binding;
  }

  get status(): BindingStatus {
    return this.closed ? 'Detached' : (this.extras?.status ?? 'Active');
  }

  /** Whether it has no value only because its source has not arrived. */
  get isWaiting(): boolean {
    return this.status === 'Inactive' || this.status === 'AsyncRequestPending';
  }

  get bindingExpressions(): readonly Expression[] {
    return [];
  }

  /** The expression that writes the target's changes now, if one does. */
  get writer(): Expression | undefined {
    return this.plan.writes ? this : undefined;
  }

  get edit(): OpenEdit | undefined {
    return this.writer?.extras?.edit;
  }

  get isAttached(): boolean {
    return this.#outlet !== 'nowhere';
  }

  /** True during a write, when the source's notifications are this binding's own echo. */
  get isWriting(): boolean {
    return !!this.extras?.edit?.isWriting;
  }

  get isDirty(): boolean {
    return !!this.edit?.isDirty;
  }

  get validationErrors(): readonly ValidationError[] {
    return [...(this.extras?.errors?.all ?? []), ...this.bindingExpressions.flatMap((child) => child.validationErrors)];
  }

  get hasError(): boolean {
    return this.validationErrors.length > 0;
  }

  /** The culture to convert in. Asking for it makes the binding follow the nearest `lang`. */
  get culture(): string {
    const { editor, culture } = this.plan;
    if (editor?.isInvariant?.(this.target)) return '';
    return culture ?? (this.ensureExtras().cultureWatch ??= new CultureWatch(this)).read();
  }

  protected get hasNewCulture(): boolean {
    return this.extras?.cultureWatch?.hasChanged() ?? false;
  }

  cultureChanged(): void {
    this.evaluate(true);
  }

  /** A converter gets the culture that its binding names, even where the element has a fixed notation. */
  get converterCulture(): string {
    return this.plan.culture ?? this.culture;
  }

  /** What the target gets from this binding, with the default filled in. */
  get targetValue(): unknown {
    const { target, value } = this;
    const { definition } = this.plan;
    return value === UnsetValue ? defaultValue(target, definition, definition.metadataFor(target)) : value;
  }

  /** Reads the source for the first time, and takes its place on the target. */
  attach(): this {
    assertInChange();
    const { target, plan } = this;
    const { definition } = plan;
    try {
      this.begin();
      this.#outlet = 'store';
      setEntry(target, definition, plan.rank, this);
    } catch (error) {
      this.release();
      throw error;
    }
    // The element may hold something else, although the store sees no change.
    this.showEffective();
    if (plan.writes) editingSlot.value!.attached(this);
    return this;
  }

  /** As `attach`, for a caller that is there to catch an error. */
  attachFromCode(): this {
    return this.attach();
  }

  /** As `attach`, for a node that a template has just made: it needs no store until it is edited. */
  attachToStamped(): this {
    const { definition, writes, mode } = this.plan;
    if (!definition.sink || mode === 'OneWayToSource' || definition.overrides) return this.attach();
    this.begin();
    // Reading the source may have given the target a store.
    this.#outlet = existingStore(this.target) ? 'store' : 'sink';
    if (this.#outlet === 'store') setEntry(this.target, definition, this.plan.rank, this);
    else if (this.value !== UnsetValue) this.show(this.value);
    // So may showing the value.
    if (existingStore(this.target)) this.enterStore();
    if (writes) editingSlot.value!.attached(this);
    return this;
  }

  /** The first evaluation. An expression that has a `listener` in its extras needs nothing more. */
  begin(): void {
    this.evaluate(true);
  }

  /** The target has got a store, which must know of a binding that has been writing past it. */
  enterStore(): void {
    if (this.#outlet !== 'sink' || this.closed) return;
    this.#outlet = 'store';
    seedEntry(this.target, this.plan.definition, this.plan.rank, this);
  }

  /** Takes a source's value, or several, through converter, format and checks to the target. */
  transfer(input: unknown, areArguments?: boolean): void {
    const isReady = typeof input === this.plan.passes && !this.extras;
    const value = isReady ? input : toTarget(this, input, areArguments);
    if (value !== DoNothing) this.deliver(value);
  }

  get parameter(): unknown {
    return this.plan.options.converterParameter;
  }

  deliver(value: unknown): void {
    if ((this.extras || this.plan.validates) && editingSlot.value?.keepsTarget(this, value)) return;
    this.showValue(value);
  }

  /** Gives the target a value, whatever is being typed. */
  showValue(value: unknown): void {
    const { extras } = this;
    const isSame = value === this.value;
    this.value = value;
    if (this.#outlet === 'store') this.publish();
    else if (this.#outlet === 'sink' && !isSame) this.showEffective();
    if (extras) {
      extras.listener?.delivered();
      extras.values?.notify(this);
    }
  }

  /** Writes the property's value to the element, whatever the store takes it to hold. */
  showEffective(): void {
    const { definition } = this.plan;
    if (this.#outlet === 'sink') this.show(this.value === UnsetValue ? undefined : this.value);
    else if (definition.sink) this.show(readValue(this.target, definition));
  }

  private show(value: unknown): void {
    try {
      this.plan.definition.sink!.write(this.target, value);
    } catch (error) {
      this.fail('UpdateTargetError', error, 'callback-error');
    }
  }

  /** Has the store take up the present value. */
  publish(): void {
    entryChanged(this.target, this.plan.definition, this.plan.rank);
  }

  /** Reports a failure. Without a `reason`, the error's own message is given. */
  fail(status: BindingStatus, error: unknown, code: DiagnosticCode, reason = messageOf(error)): void {
    retryIfMissingFeature(error, this, () => this.closed || this.reread());
    reportFailure(this, status, error, code, reason);
  }

  accept(value: unknown): boolean {
    const { writer } = this;
    if (!writer) return false;
    if (writer !== this) this.value = value;
    editingSlot.value!.edited(writer, value);
    this.extras?.values?.notify(this);
    return true;
  }

  moved(): void {
    if (this.isIdle) return;
    this.evaluate(this.hasNewCulture);
    if (this.plan.writes) editingSlot.value!.moved(this);
  }

  /** Lets go of the sources, and keeps the value. */
  suspend(): void {
    this.extras?.edit?.leave();
    this.extras?.cultureWatch?.stop();
    this.extras?.errors?.suspend();
    if (this.plan.children) for (const child of this.bindingExpressions) child.suspend();
  }

  /** Listens to the sources again, and catches up with them. */
  resume(): void {
    this.moved();
  }

  updateSource(): void {
    this.checkOpen();
    const { writer } = this;
    if (writer) change(() => editingSlot.value!.updateSource(writer));
  }

  updateTarget(): void {
    this.checkOpen();
    change(() => this.reread());
  }

  /** Reads the sources again, whatever the mode and whatever is being typed. */
  reread(): void {
    this.edit?.discard();
    this.evaluate(true);
  }

  private checkOpen(): void {
    if (this.closed) throw new Error(`${this} has been removed from ${describe(this.target)}.`);
  }

  /** Ends it without touching the target. */
  release(): void {
    if (this.closed) return;
    this.#outlet = 'nowhere';
    this.extras?.edit?.release();
    try {
      // This runs the teardowns that users have added, which may throw.
      super.unsubscribe();
    } catch (error) {
      reportError(error, this, this.target);
    }
    this.suspend();
    if (this.plan.children) for (const child of this.bindingExpressions) child.release();
    this.extras?.errors?.clear();
  }

  override unsubscribe(): void {
    const { target, plan } = this;
    if (this.#outlet !== 'nowhere' && storeOf(target).entryAt(plan.definition, plan.rank) === this) {
      setEntry(target, plan.definition, plan.rank, undefined);
    }
    this.release();
  }

  [observable](): Observable<unknown> {
    return required(expressionValuesSlot, 'A binding as a stream')(this);
  }

  override toString(): string {
    return `${this.plan.definition.property.name}="${this.plan}"`;
  }
}
