import {
  change,
  CodedError,
  describe,
  enqueue,
  messageOf,
  Notifier,
  observeKey,
  report,
  UnsetValue,
  untracked,
  Watch,
  type DiagnosticCode,
  type Effect,
  type Listener,
  type Task,
} from '@xamlet/reactive';
import { Observable } from 'rxjs';
import { CULTURE, optionalTargets } from '../environment.js';
import type { SourceWriter } from '../source-writer.js';
import { publishErrors } from '../validation.js';
import type { BindingStatus, ValidationError } from './binding-expression.js';
import type { Expression } from './expression.js';

/** What an expression needs beyond a plain one-way flow. It is made on first use. */
export class Extras implements Listener, Task {
  queued = false;
  status: BindingStatus = 'Active';
  /** The failure that stands, if one does. */
  failure: { readonly code: DiagnosticCode; readonly message: string } | undefined;
  /** What it waits for, while it does. */
  waitsFor: string | undefined;
  /** Told of each delivery, in place of a target property. */
  listener: ((expression: Expression) => void) | undefined;
  /** For `from(expression)`. */
  values: Notifier | undefined;
  writer: SourceWriter | undefined;
  /** The converter's last result. */
  converted: unknown;
  ruleError: ValidationError | undefined;
  dataErrors: readonly ValidationError[] | undefined;
  /** Follows the source's own errors. */
  errorWatch: Effect | undefined;
  /** The culture that was last converted in. */
  #culture: string | undefined;
  #cultureWatch: Watch | undefined;
  #stopListening: (() => void) | undefined;

  constructor(readonly expression: Expression) {}

  get errors(): readonly ValidationError[] {
    return [...(this.ruleError ? [this.ruleError] : []), ...(this.dataErrors ?? [])];
  }

  setStatus(status: BindingStatus, waitsFor?: string): void {
    this.status = status;
    this.waitsFor = waitsFor;
    this.failure = undefined;
  }

  /** Reports a failure, unless it is the one that was last reported. */
  fail(status: BindingStatus, error: unknown, code: DiagnosticCode, reason = messageOf(error)): void {
    const { plan, target } = this.expression;
    const message = `${describe(target)} ${this.expression}: ${reason}`;
    const isRepeat = this.failure?.message === message;
    this.setStatus(status);
    this.failure = { code, message };
    const isOwn = error instanceof CodedError;
    // That a PriorityBinding's child finds nothing is expected, as long as another follows it.
    const isPassedOver = !plan.isInput && plan.parent && plan.parent.children!.at(-1) !== plan;
    const isOptional = code === 'path-error' && optionalTargets.has(target) && !reason.includes('Did you mean');
    if (isRepeat || isOptional || (isPassedOver && /^(path-error|source-not-found)$/.test(code))) return;
    const details = {
      property: plan.definition.property.name,
      path: plan.options.path,
      error: isOwn ? error.cause : error,
    };
    untracked(() => report(isOwn ? error.code : code, message, target, details));
  }

  setErrors(ruleError: ValidationError | undefined, dataErrors = this.dataErrors): void {
    if (ruleError === this.ruleError && dataErrors === this.dataErrors) return;
    this.ruleError = ruleError;
    this.dataErrors = dataErrors;
    publishErrors(this.expression, this.errors, this.expression.plan.environment);
  }

  /** Listens to the target for the user's edits and for loss of focus. */
  listen(): void {
    const { expression } = this;
    const { target, plan } = expression;
    const events = {
      edited: (): void => {
        const value = plan.editor!.read(target);
        if (expression.closed || expression.writer?.isNews(value) === false) return;
        change(() => {
          if (!expression.accept(value)) return;
          expression.publish();
          // The source may have kept its value, and then the store has seen no change.
          if (!Object.is(expression.value, value)) expression.showEffective();
        });
      },
      left: (): void => change(() => expression.writer?.left()),
    };
    this.#stopListening = plan.environment.listen(target, plan.editor, events, plan.options.changeEvent);
    this.writer?.attached();
  }

  /** The expression's present value and each later one, until it is removed. */
  stream(): Observable<unknown> {
    const { expression } = this;
    // It may have nothing to give yet, and the default would pass for a value.
    const read = (): unknown =>
      expression.value === UnsetValue && expression.isWaiting ? UnsetValue : expression.targetValue;
    return new Observable((subscriber) => {
      const values = observeKey(() => (this.values ??= new Notifier()), expression, read).subscribe((value) => {
        subscriber.next(value === UnsetValue ? expression.targetValue : value);
      });
      const complete = (): void => subscriber.complete();
      expression.add(complete);
      values.add(() => expression.remove(complete));
      return values;
    });
  }

  /** The culture at the target. From now on, the expression converts again when that changes. */
  followCulture(): string {
    const { plan, target, isWeak, isIdle } = this.expression;
    if (!isIdle) (this.#cultureWatch ??= new Watch(this, isWeak)).start(plan.environment.cultures, CULTURE);
    return (this.#culture = plan.environment.cultureOf(target));
  }

  hasNewCulture(): boolean {
    return this.#culture !== undefined && this.#culture !== this.followCulture();
  }

  /** Some `lang` has changed. */
  changed(): void {
    enqueue(this);
  }

  run(): void {
    if (this.expression.isIdle || !this.hasNewCulture()) return;
    this.writer?.discard();
    this.expression.evaluate(true);
  }

  suspend(): void {
    this.#cultureWatch?.stop();
    this.errorWatch?.stop();
  }

  close(): void {
    this.#stopListening?.();
    this.writer?.discard();
    if (this.errors.length) this.setErrors(undefined, []);
  }
}
