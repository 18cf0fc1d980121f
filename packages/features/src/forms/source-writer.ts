import {
  chosenScheduler,
  isStream,
  type Expression,
  type ValidationResult,
  type ValidationRule,
  type ValidationStep,
  type Writable,
  type Writer,
} from '@xamlet/binding';
import { hasFocus } from '@xamlet/dom';
import {
  assertInChange,
  change,
  CodedError,
  DoNothing,
  enqueue,
  messageOf,
  UnsetValue,
  type Task,
} from '@xamlet/reactive';
import { asyncScheduler, defaultIfEmpty, take, type Subscription } from 'rxjs';
import { toObservable } from '../streams/to-observable.js';
import { clearRuleError, errorsOf } from './expression-errors.js';
import { textEditorOf } from './text-editors.js';
import { validationError } from './validation.js';

/** A write that so many others have led to is queued, so that a long chain of bindings can't overflow the stack. */
const DEPTH_LIMIT = 50;
let depth = 0;

const stepOf = (rule: ValidationRule): ValidationStep =>
  (typeof rule === 'object' && rule.validationStep) || 'RawProposedValue';

/** The way from a target back to its source: triggers, delay, validation, the write and the read that follows it. */
export class SourceWriter implements Writer, Task {
  queued = false;
  isDirty = false;

  isWriting = false;
  /** A delay that is running, or a rule that has not answered. */
  #pending: Subscription | undefined;
  /** One that does not write has a writer only for its rules, and is never asked to write. */
  readonly #expression: Expression & Writable;

  #isReadingBack = false;
  /** What the target would show, were the user not typing in it. */
  #withheld: unknown = UnsetValue;
  #isTyping = false;
  #isAttached = false;
  /** What the element said was wrong with the last edit. */
  #problem: string | undefined;

  constructor(expression: Expression) {
    this.#expression = expression as Expression & Writable;
  }

  get isPending(): boolean {
    return this.#pending?.closed === false;
  }

  attached(): void {
    this.#isAttached = true;
    this.sourceReplaced();
  }

  /** A OneWayToSource binding starts afresh with each source, and writes to it at once. */
  sourceReplaced(): void {
    const expression = this.#expression;
    if (expression.plan.mode !== 'OneWayToSource') return;
    expression.deliver(expression.plan.fallback);
    if (this.#isAttached) this.update();
  }

  /** Elements announce one edit in several events, and some announce what the binding itself has set. */
  isNews(value: unknown): boolean {
    const { plan, target, value: last } = this.#expression;
    const isSame =
      Array.isArray(value) && Array.isArray(last)
        ? value.length === last.length && value.every((item, index) => item === last[index])
        : Object.is(value, last);
    return !isSame || textEditorOf(plan)?.problem?.(target) !== this.#problem;
  }

  edited(value: unknown): void {
    const { plan, target } = this.#expression;
    this.#expression.value = value;
    // The write has come round to its own target. What follows every write will read the source.
    if (this.isWriting) return;
    this.discard();
    this.isDirty = true;
    this.#problem = textEditorOf(plan)?.problem?.(target);
    this.#isTyping = !!textEditorOf(plan)?.isText(target);
    if (plan.trigger !== 'PropertyChanged') return;
    const { delay } = plan.options;
    if (!delay) return depth < DEPTH_LIMIT ? this.update() : enqueue(this);
    this.#pending = (chosenScheduler() ?? asyncScheduler).schedule(() => change(() => this.update()), delay);
  }

  run(): void {
    if (this.isDirty) this.update();
  }

  left(): void {
    const withheld = this.#withheld;
    this.#isTyping = false;
    this.#withheld = UnsetValue;
    if (this.isDirty && this.#expression.plan.trigger === 'LostFocus') this.update();
    else if (withheld !== UnsetValue && !this.isDirty) this.#readBack(false, withheld);
  }

  discard(): void {
    this.#pending?.unsubscribe();
    this.#pending = undefined;
    this.isDirty = false;
    this.#withheld = UnsetValue;
  }

  transferred(value: unknown): boolean {
    const { plan } = this.#expression;
    if (this.#isReadingBack ? this.#isTyping : this.#withheld !== UnsetValue && value === this.#withheld) {
      this.#withheld = value;
      return false;
    }
    if (this.#isReadingBack) return true;
    this.discard();
    clearRuleError(this.#expression);
    const rules = plan.options.validationRules?.filter(
      (rule) => typeof rule === 'object' && rule.validatesOnTargetUpdated,
    );
    if (rules && value !== UnsetValue) {
      const { raw = value } = this.#expression as { raw?: unknown };
      this.#validate(rules, 'RawProposedValue', value, () =>
        this.#validate(rules, 'ConvertedProposedValue', raw, () => this.#validateSource(rules)),
      );
    }
    return true;
  }

  update(): void {
    assertInChange();
    const expression = this.#expression;
    const { plan, target } = expression;
    const { editor, options } = plan;
    const rules = options.validationRules ?? [];
    const proposed = expression.value === UnsetValue && editor ? editor.read(target) : expression.targetValue;
    this.discard();
    const problem = textEditorOf(plan)?.problem?.(target);
    if (problem) return this.#refuse(problem);
    this.#validate(rules, 'RawProposedValue', proposed, () => {
      let converted: unknown;
      try {
        converted = expression.convertBack(proposed);
      } catch (error) {
        if (!(error instanceof CodedError)) expression.fail('UpdateSourceError', error, 'converter-error');
        return this.#refuse(messageOf(error), null, error);
      }
      if (converted === DoNothing) return this.#accept();
      this.#validateInputs(converted, 0, () =>
        this.#validate(rules, 'ConvertedProposedValue', converted, () => this.#write(converted, rules)),
      );
    });
  }

  /** Each child of a MultiBinding checks what it is about to write. */
  #validateInputs(values: unknown, index: number, proceed: () => void): void {
    const child = this.#expression.plan.children?.[index];
    if (!child) return proceed();
    const value = (values as unknown[])[index];
    const rules = (value !== DoNothing && child.options.validationRules) || [];
    this.#validate(rules, 'RawProposedValue', value, () =>
      this.#validate(rules, 'ConvertedProposedValue', value, () => this.#validateInputs(values, index + 1, proceed)),
    );
  }

  #write(converted: unknown, rules: readonly ValidationRule[]): void {
    const expression = this.#expression;
    const { plan, target } = expression;
    if (expression.closed) return;
    this.isWriting = true;
    depth++;
    try {
      expression.commit(converted);
    } catch (error) {
      if (plan.options.validatesOnExceptions) return this.#refuse(messageOf(error), null, error);
      clearRuleError(expression);
      return expression.fail('UpdateSourceError', error, 'source-error');
    } finally {
      this.isWriting = false;
      depth--;
    }
    if (expression.closed) return;
    this.#accept();
    this.#readBack(this.#isTyping && !hasFocus(target), UnsetValue, converted);
    this.#validateSource(rules);
  }

  /**
   * Shows what the source made of the write. Text that is being typed stays until the field is left. Text that a
   * script put in has no such moment, so it stays only if the source took it as it was.
   */
  #readBack(isScripted: boolean, withheld: unknown, written?: unknown): void {
    const expression = this.#expression;
    this.#isReadingBack = true;
    try {
      if (withheld !== UnsetValue) return expression.deliver(withheld);
      expression.readBack();
      const { raw = written } = expression as { raw?: unknown };
      const isKept = raw instanceof Date ? +raw === +(written as Date) : Object.is(raw, written);
      if (isScripted && !isKept) this.left();
    } finally {
      this.#isReadingBack = false;
    }
  }

  #validateSource(rules: readonly ValidationRule[]): void {
    const expression = this.#expression;
    this.#validate(rules, 'UpdatedValue', expression, () => this.#validate(rules, 'CommittedValue', expression));
  }

  /** Runs a step's rules in order, waiting for asynchronous ones, and calls `proceed` if they all pass. */
  #validate(rules: readonly ValidationRule[], step: ValidationStep, value: unknown, proceed?: () => void): void {
    const index = rules.findIndex((rule) => stepOf(rule) === step);
    if (index < 0) return proceed?.();
    const rule = rules[index];
    const fail = (error: unknown): void => {
      this.#refuse(messageOf(error), rule, error);
      this.#expression.fail('UpdateSourceError', error, 'callback-error');
    };
    const judge = (result: ValidationResult): void => {
      const isValid =
        typeof result === 'object' ? (result?.isValid ?? true) : result !== false && (result === true || !result);
      if (isValid) this.#validate(rules.slice(index + 1), step, value, proceed);
      else
        this.#refuse((typeof result === 'object' ? result!.errorContent : result) || 'The value is not valid.', rule);
    };
    let result;
    try {
      const { culture } = this.#expression;
      result = typeof rule === 'function' ? rule(value, culture) : rule.validate(value, culture);
    } catch (error) {
      return fail(error);
    }
    if (!isStream(result)) return judge(result);
    const subscription = toObservable(result as PromiseLike<ValidationResult>)
      .pipe(take(1), defaultIfEmpty(true))
      .subscribe({
        next: (verdict) => change(() => judge(verdict)),
        error: (error: unknown) => change(() => fail(error)),
      });
    if (!subscription.closed) this.#pending = subscription;
  }

  #accept(): void {
    const expression = this.#expression;
    if (expression.status === 'UpdateSourceError') expression.setStatus('Active');
    clearRuleError(expression);
  }

  #refuse(content: unknown, rule: object | null = null, exception?: unknown): void {
    const expression = this.#expression;

    if (expression.closed) return;
    if (expression.status === 'Active') expression.setStatus('UpdateSourceError');
    errorsOf(expression).setRuleError(validationError(expression, content, rule, exception));
  }
}
