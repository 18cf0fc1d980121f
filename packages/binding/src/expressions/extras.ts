import type { DiagnosticCode, Notifier } from '@xamlet/reactive';
import type { BindingStatus, ValidationError } from './binding-expression.js';
import type { CultureWatch } from './culture-watch.js';

/** The way from a target back to its source. */
export interface Writer {
  /** Whether the target has a change that has not been written. */
  readonly isDirty: boolean;
  /** True during the write, when the source's notifications are this binding's own echo. */
  readonly isWriting: boolean;
  /** Whether a Delay is running, or a rule has not answered. */
  readonly isPending: boolean;
  /** The target has a new value. */
  edited(value: unknown): void;
  /** A value has come from the source. Returns false if the target must keep the text that is being typed. */
  transferred(value: unknown): boolean;
  sourceReplaced(): void;
  /** Validates, converts and writes the target's value. */
  update(): void;
  /** Forgets the change that has not been written. */
  discard(): void;
}

/** What an expression in a writing mode can do. */
export interface Writable {
  /** Converts a target's value into what `commit` takes. Throws if it can't; `DoNothing` skips the write. */
  convertBack(value: unknown): unknown;
  commit(converted: unknown): void;
  /** Reads the sources after a write, whether or not they announced it. */
  readBack(): void;
}

/** The validation errors of one expression. */
export interface Errors {
  readonly all: readonly ValidationError[];
  /** Why the last edit was refused, if it was. */
  readonly ruleError: ValidationError | undefined;
  /** Whether it listens for errors that the source reports. */
  readonly followsSource: boolean;
  suspend(): void;
  clear(): void;
}

/** What an expression needs beyond a plain one-way flow. Most of a list's bindings never get any. */
export class Extras {
  status: BindingStatus = 'Active';
  /** The failure that stands, if one does. */
  failure: { readonly code: DiagnosticCode; readonly message: string } | undefined;
  /** What it waits for, while it does. */
  waitsFor: string | undefined;
  /** Told of each delivery, in place of a target property. */
  listener: (() => void) | undefined;
  /** For `from(expression)`. */
  values: Notifier | undefined;
  /** The converter's last result. */
  converted: unknown;
  cultureWatch: CultureWatch | undefined;
  writer: Writer | undefined;
  errors: Errors | undefined;
  /** Stops listening to the target for edits. */
  stopListening: (() => void) | undefined;

  setStatus(status: BindingStatus, waitsFor?: string): void {
    this.status = status;
    this.waitsFor = waitsFor;
    this.failure = undefined;
  }
}
