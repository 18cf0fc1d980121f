import { change, enqueue, type Listener, type Notifier, type Task, type Watch } from '@xamlet/properties';
import type { BindingStatus, ValidationError } from './binding-expression.js';
import type { Expression } from './expression.js';
import type { SourceWriter } from './source-writer.js';
import { publishErrors } from './validation.js';

/** What an expression needs beyond a plain one-way flow. It is made on first use. */
export class Extras implements Listener, Task {
  queued = false;
  status: BindingStatus = 'Active';
  /** The message of the failure that stands, if one does. */
  failure: string | undefined;
  /** What it waits for, while it does. */
  waitsFor: string | undefined;
  /** Told of each delivery, in place of a target property. */
  listener: ((expression: Expression) => void) | undefined;
  /** For `from(expression)`. */
  values: Notifier | undefined;
  writer: SourceWriter | undefined;
  /** The converter's last result. */
  converted: unknown;
  culture: string | undefined;
  cultureWatch: Watch | undefined;
  ruleError: ValidationError | undefined;
  dataErrors: readonly ValidationError[] | undefined;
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
          if (expression.accept(value)) expression.publish();
        });
      },
      left: (): void => change(() => expression.writer?.left()),
    };
    this.#stopListening = plan.environment.listen(target, plan.editor, events, plan.options.changeEvent);
    this.writer?.attached();
  }

  /** Some `lang` has changed. */
  changed(): void {
    enqueue(this);
  }

  run(): void {
    if (!this.expression.isIdle && this.moved()) this.expression.reread();
  }

  /** Whether the culture is no longer the one that was converted in. */
  moved(): boolean {
    return this.culture !== undefined && this.culture !== this.expression.culture;
  }

  suspend(): void {
    this.cultureWatch?.stop();
  }

  close(): void {
    this.#stopListening?.();
    this.writer?.discard();
    if (this.errors.length) this.setErrors(undefined, []);
  }
}
