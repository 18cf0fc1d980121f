import type { DependencyProperty } from '@xamlet/properties';
import { MissingFeature } from '@xamlet/reactive';
import type { Subscribable, Subscription } from 'rxjs';
import type { BindingBase } from '../declarations/binding.js';

/**
 * How a binding is doing. `Inactive` waits for a DataContext or a name, and `AsyncRequestPending` for a first value;
 * neither is a failure. `Detached` is final.
 */
export type BindingStatus =
  'Inactive' | 'Active' | 'AsyncRequestPending' | 'PathError' | 'UpdateTargetError' | 'UpdateSourceError' | 'Detached';

/** Why a value was refused. */
export interface ValidationError {
  /** What to show the user. */
  readonly errorContent: unknown;
  /** WPF's spelling of `errorContent`, for pasted paths. */
  readonly ErrorContent: unknown;
  /** The binding that has the error. */
  readonly bindingInError: BindingExpression;
  /** Null unless one of the binding's `validationRules` failed. */
  readonly ruleInError: object | null;
  /** What was thrown, if anything was. */
  readonly exception: unknown;
}

/**
 * Stands in for RxJS's Subscription, so that the core loads none of that. The streams feature puts the real one here.
 */
const SubscriptionBase = class {
  closed = false;

  unsubscribe(): void {
    this.closed = true;
  }

  add(): never {
    throw new MissingFeature('streams', "A binding's teardown");
  }
} as unknown as typeof Subscription;

/** A binding at work on one target. `unsubscribe()` removes it, and RxJS's `from(expression)` streams its values. */
export abstract class BindingExpression extends SubscriptionBase {
  /** The object whose property it sets. */
  abstract readonly target: object;
  /** The property that it sets. */
  abstract readonly targetProperty: DependencyProperty;
  /** The binding that it was made from. */
  abstract readonly parentBinding: BindingBase;
  /** Whether it works, waits for its source, has failed or has been removed. */
  abstract readonly status: BindingStatus;
  /** What the binding gives its target; `UnsetValue` if that is the property's default. */
  abstract readonly value: unknown;
  /** The object at the start of the path, or null. */
  abstract readonly dataItem: unknown;
  /** The object that holds the path's last step, or null. */
  abstract readonly resolvedSource: unknown;
  /** The children of a MultiBinding or PriorityBinding. */
  abstract readonly bindingExpressions: readonly BindingExpression[];
  /** Whether the target has a change that has not been written yet. */
  abstract readonly isDirty: boolean;
  /** Whether it has a validation error. */
  abstract readonly hasError: boolean;
  /** Its validation errors, with those of its child bindings. */
  abstract readonly validationErrors: readonly ValidationError[];
  /** Writes the target's value to the source now. Does nothing if the mode does not write. */
  abstract updateSource(): void;
  /** Reads the source again, and discards any change that has not been written. */
  abstract updateTarget(): void;
  /** Lets RxJS's `from` turn the expression into a stream of its values. */
  declare readonly [Symbol.observable]: () => Subscribable<unknown>;
}
