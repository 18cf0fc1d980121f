import type { Errors, Expression, ValidationError } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { UnsetValue, untracked, type Effect } from '@xamlet/reactive';
import { PendingWork } from './pending-work.js';
import { checksOfSource, runChecks, type Refusal } from './rules.js';
import { NO_ERRORS, publishErrors, showValidity, validationError } from './validation.js';

/** The errors of one expression: that of its last edit, and those that its source reports. */
class ExpressionErrors implements Errors {
  ruleError: ValidationError | undefined;
  readonly #expression: Expression;
  #dataErrors: readonly ValidationError[] = NO_ERRORS;
  #sourceWatch: Effect | undefined;
  /** The rules that are checking a value from the source. */
  check: PendingWork | undefined;

  constructor(expression: Expression) {
    this.#expression = expression;
  }

  get all(): readonly ValidationError[] {
    return this.ruleError ? [this.ruleError, ...this.#dataErrors] : this.#dataErrors;
  }

  get followsSource(): boolean {
    return !!this.#sourceWatch;
  }

  get isPending(): boolean {
    return this.check?.closed === false;
  }

  setRuleError(error: ValidationError | undefined): void {
    if (error === this.ruleError) return;
    this.ruleError = error;
    publishErrors(this.#expression, this.all);
  }

  setDataErrors(contents: readonly unknown[]): void {
    if (
      sameItems(
        contents,
        this.#dataErrors.map((error) => error.errorContent),
      )
    )
      return;
    this.#dataErrors = contents.map((content) => validationError(this.#expression, content));
    untracked(() => publishErrors(this.#expression, this.all));
  }

  /** Takes a watch that has started already, so that `errorsChanged$` stays subscribed while the old one stops. */
  followSource(watch: Effect | undefined): void {
    this.#sourceWatch?.stop();
    this.#sourceWatch = watch;
    if (!watch) this.setDataErrors([]);
  }

  suspend(): void {
    this.#sourceWatch?.stop();
  }

  clear(): void {
    this.check?.close();
    if (!this.all.length) return;
    this.ruleError = undefined;
    this.#dataErrors = NO_ERRORS;
    publishErrors(this.#expression, NO_ERRORS);
  }
}

/** An expression's errors, which are made on first use. */
export const errorsOf = (expression: Expression): ExpressionErrors =>
  (expression.ensureExtras().errors ??= new ExpressionErrors(expression)) as ExpressionErrors;

export function clearRuleError(expression: Expression): void {
  if (!expression.extras?.errors) return;
  errorsOf(expression).check?.close();
  errorsOf(expression).setRuleError(undefined);
  if (errorsOf(expression).all.length) showValidity(expression.target);
}

/** Shows why a value was refused or, without a refusal, that it was not. */
export function showVerdict(expression: Expression, refusal?: Refusal): void {
  if (expression.closed) return;
  const [from, to] = refusal ? (['Active', 'UpdateSourceError'] as const) : (['UpdateSourceError', 'Active'] as const);
  if (expression.status === from) expression.setStatus(to);
  if (!refusal) return clearRuleError(expression);
  errorsOf(expression).setRuleError(validationError(expression, refusal.content, refusal.rule, refusal.exception));
}

/** A value from the source is about to be shown. It ends the error of the last edit, and some rules check it. */
export function validateFromSource(expression: Expression, value: unknown): void {
  const { options, isInput } = expression.plan;
  clearRuleError(expression);
  if (!options.validationRules || isInput || value === UnsetValue) return;
  const check = new PendingWork();
  runChecks(
    expression,
    checksOfSource(expression, value),
    check,
    (refusal) => refusal && showVerdict(expression, refusal),
  );
  if (!check.closed) errorsOf(expression).check = check;
}
