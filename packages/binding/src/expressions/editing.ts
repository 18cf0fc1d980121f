import type { PathEnd } from '../paths/path-end.js';
import type { BindingOwner } from './binding-owner.js';
import type { BindingPlan } from './binding-plan.js';

/** Writing to sources, and validation. `E` is the class of expressions, whose file declares the slot. */
export interface Editing<E> {
  /** Throws if a binding can't write from this target. */
  checkTarget(plan: BindingPlan, target: object): void;
  /** Makes the expression of a plain Binding that writes. */
  createExpression(plan: BindingPlan, target: object, owner: BindingOwner | undefined): E;
  /** An expression that writes has taken its place on its target. */
  attached(expression: E): void;
  /** Its target has new ancestors. */
  moved(expression: E): void;
  /** Its target has a new value. */
  edited(writer: E, value: unknown): void;
  updateSource(writer: E): void;
  /** A OneWayToSource binding has a new source. */
  sourceReplaced(writer: E): void;
  /** A value has come from the source. Returns whether the target keeps what the user has put there. */
  keepsTarget(expression: E, value: unknown): boolean;
  /** Shows the errors that a view model has for the member at the end of a path. */
  followDataErrors(expression: E, end: PathEnd): void;
}
