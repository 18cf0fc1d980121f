import type { Observable } from 'rxjs';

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
