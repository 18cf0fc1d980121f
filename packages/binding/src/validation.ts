import { sameItems } from '@xamlet/data';
import {
  DependencyProperty,
  getValue,
  registerType,
  setValue,
  type ReadOnlyDependencyProperty,
} from '@xamlet/properties';
import { batch, describe } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import type { Environment } from './environment.js';
import type { BindingExpression, ValidationError } from './expressions/binding-expression.js';

/** When a rule runs: on the target's value, on the converted one, or after the write. */
export type ValidationStep = 'RawProposedValue' | 'ConvertedProposedValue' | 'UpdatedValue' | 'CommittedValue';

/** A rule's verdict. A message or false refuses the value; true or nothing accepts it. */
export type ValidationResult =
  string | boolean | null | undefined | { readonly isValid: boolean; readonly errorContent?: unknown };

/** A validation rule with options. */
export interface ValidationRuleObject<T = unknown> {
  /** As in WPF, a rule that runs after the write is given the BindingExpression in place of a value. */
  validate(value: T, culture: string): ValidationResult | PromiseLike<ValidationResult> | Observable<ValidationResult>;
  /** `RawProposedValue` by default. */
  readonly validationStep?: ValidationStep;
  /** Also checks values that come from the source. */
  readonly validatesOnTargetUpdated?: boolean;
}

/** Checks a value on its way to the source. The write waits for a rule that is asynchronous. */
export type ValidationRule<T = unknown> = ValidationRuleObject<T> | ValidationRuleObject<T>['validate'];

/** A view model that reports its own errors, as with WPF's INotifyDataErrorInfo. */
export interface NotifyDataErrorInfo {
  getErrors(propertyName: string): Iterable<unknown> | string | null | undefined;
  /** Emits when errors change. Not needed if `getErrors` reads observable state alone. */
  readonly errorsChanged$?: Observable<unknown>;
}

const NO_ERRORS: readonly ValidationError[] = Object.freeze([]);
const owner = { name: 'Validation' };
const hasErrorKey = DependencyProperty.registerAttachedReadOnly('HasError', Boolean, owner);
const errorsKey = DependencyProperty.registerAttachedReadOnly<readonly ValidationError[]>('Errors', Array, owner, {
  defaultValue: NO_ERRORS,
});

/** The validation state of a binding target, as attached properties. */
export const Validation: {
  readonly HasErrorProperty: ReadOnlyDependencyProperty<boolean>;
  readonly ErrorsProperty: ReadOnlyDependencyProperty<readonly ValidationError[]>;
  getHasError(target: object): boolean;
  getErrors(target: object): readonly ValidationError[];
} = Object.assign(owner, {
  HasErrorProperty: hasErrorKey.property,
  ErrorsProperty: errorsKey.property,
  getHasError: (target: object): boolean => getValue(target, hasErrorKey.property),
  getErrors: (target: object): readonly ValidationError[] => getValue(target, errorsKey.property),
});
registerType('Validation', owner);

export const validationError = (
  bindingInError: BindingExpression,
  errorContent: unknown,
  ruleInError: object | null = null,
  exception?: unknown,
): ValidationError => ({ errorContent, ErrorContent: errorContent, bindingInError, ruleInError, exception });

/** Replaces one expression's errors on its target, and mirrors the result to the page. */
export function publishErrors(
  expression: BindingExpression,
  errors: readonly ValidationError[],
  environment: Environment,
): void {
  const { target } = expression;
  const before = Validation.getErrors(target);
  const all = [...before.filter((error) => error.bindingInError !== expression), ...errors];
  if (sameItems(all, before)) return;
  batch(() => {
    setValue(target, errorsKey, all.length ? Object.freeze(all) : NO_ERRORS);
    setValue(target, hasErrorKey, all.length > 0);
    const content = all[0]?.errorContent;
    const message =
      typeof content === 'string' ? content : ((content as Error | undefined)?.message ?? describe(content));
    environment.showValidity(target, all.length ? message || 'The value is not valid.' : undefined);
  });
}
