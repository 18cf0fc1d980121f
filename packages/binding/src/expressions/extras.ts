import type { DiagnosticCode, Notifier } from '@xamlet/reactive';
import type { BindingStatus, ValidationError } from './binding-expression.js';
import type { CultureWatch } from './culture-watch.js';

/** The edit that is open on an expression's target, as the expression sees it. */
export interface OpenEdit {
  /** Whether it has a value that is still to be written. */
  readonly isDirty: boolean;
  /** The same, or it is being checked. */
  readonly isUnwritten: boolean;
  /** True during the write, when the source's notifications are this binding's own echo. */
  readonly isWriting: boolean;
  /** Whether a Delay is running, or a rule has not answered. */
  readonly isPending: boolean;
  /** The user is done with the target, or it has left the page. */
  leave(): void;
  /** Closes it, and writes nothing. */
  discard(): void;
  /** Its expression is ending. */
  release(): void;
}

/** The validation errors of one expression. */
export interface Errors {
  readonly all: readonly ValidationError[];
  /** Why the last edit was refused, if it was. */
  readonly ruleError: ValidationError | undefined;
  /** Whether it listens for errors that the source reports. */
  readonly followsSource: boolean;
  /** Whether a rule has not answered for a value that came from the source. */
  readonly isPending: boolean;
  suspend(): void;
  clear(): void;
}

/** Takes the values of expressions that have no target property. */
export interface DeliveryListener {
  delivered(): void;
}

/** What an expression needs beyond a plain one-way flow. Most of a list's bindings never get any. */
export class Extras {
  status: BindingStatus = 'Active';
  /** The failure that stands, if one does. */
  failure: { readonly code: DiagnosticCode; readonly message: string } | undefined;
  /** What it waits for, while it does. */
  waitsFor: string | undefined;
  /** Told of each delivery, in place of a target property. */
  listener: DeliveryListener | undefined;
  /** For `from(expression)`. */
  values: Notifier | undefined;
  /** The converter's last result. */
  converted: unknown;
  cultureWatch: CultureWatch | undefined;
  edit: OpenEdit | undefined;
  errors: Errors | undefined;

  setStatus(status: BindingStatus, waitsFor?: string): void {
    this.status = status;
    this.waitsFor = waitsFor;
    this.failure = undefined;
  }
}
