import type { Errors, Expression, ValidationError } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { untracked, type Effect } from '@xamlet/reactive';
import { NO_ERRORS, publishErrors, validationError } from './validation.js';

/** The errors of one expression: that of its last edit, and those that its source reports. */
class ExpressionErrors implements Errors {
  ruleError: ValidationError | undefined;
  readonly #expression: Expression;
  #dataErrors: readonly ValidationError[] = NO_ERRORS;
  #sourceWatch: Effect | undefined;

  constructor(expression: Expression) {
    this.#expression = expression;
  }

  get all(): readonly ValidationError[] {
    return this.ruleError ? [this.ruleError, ...this.#dataErrors] : this.#dataErrors;
  }

  get followsSource(): boolean {
    return !!this.#sourceWatch;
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
  if (expression.extras?.errors) errorsOf(expression).setRuleError(undefined);
}
