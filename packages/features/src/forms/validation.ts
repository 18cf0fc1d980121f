import type { BindingExpression, Expression, ValidationError } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { isElement, isUndefined, whenDefined } from '@xamlet/dom';
import {
  DependencyProperty,
  getValue,
  registerType,
  setValue,
  type ReadOnlyDependencyProperty,
} from '@xamlet/properties';
import { batch, describe } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { existingElementNotifier } from '../user-input/element-keys.js';

/** A view model that reports its own errors, as with WPF's INotifyDataErrorInfo. */
export interface NotifyDataErrorInfo {
  /** The errors that one property has now. */
  getErrors(propertyName: string): Iterable<unknown> | string | null | undefined;
  /** Emits when errors change. Not needed if `getErrors` reads observable state alone. */
  readonly errorsChanged$?: Observable<unknown>;
}

export const NO_ERRORS: readonly ValidationError[] = Object.freeze([]);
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

function messageFor(target: object): string {
  // What the source says of its old value must not stop the form that would give it the new one.
  const isOutdated = ({ bindingInError }: ValidationError): boolean =>
    !!(bindingInError as Expression).edit?.isUnwritten;
  const error = Validation.getErrors(target).find((candidate) => !isOutdated(candidate));
  if (!error) return '';
  const content = error.errorContent;
  const message =
    typeof content === 'string' ? content : ((content as Error | undefined)?.message ?? describe(content));
  return message || 'The value is not valid.';
}

/** A custom control passes the message on to a field inside it, which it has only once it has rendered. */
function setValidity(target: Element): void {
  const control = target as Partial<HTMLInputElement> & { hasUpdated?: boolean; updateComplete?: Promise<unknown> };
  const later = (): void => setValidity(target);
  if (isUndefined(target)) whenDefined(target, () => setTimeout(later));
  else if (!control.setCustomValidity) return;
  else if (control.hasUpdated === false) void control.updateComplete!.then(later);
  else control.setCustomValidity(messageFor(target));
}

export function showValidity(target: object): void {
  if (!isElement(target)) return;
  setValidity(target);
  if (Validation.getHasError(target)) target.setAttribute('aria-invalid', 'true');
  else target.removeAttribute('aria-invalid');
  for (const name of ['validity', 'validationMessage']) existingElementNotifier(target)?.notify(name);
}

/** Replaces one expression's errors on its target, and mirrors the result to the page. */
export function publishErrors(expression: BindingExpression, errors: readonly ValidationError[]): void {
  const { target } = expression;
  const before = Validation.getErrors(target);
  const all = [...before.filter((error) => error.bindingInError !== expression), ...errors];
  if (sameItems(all, before)) return;
  batch(() => {
    setValue(target, errorsKey, all.length ? Object.freeze(all) : NO_ERRORS);
    setValue(target, hasErrorKey, all.length > 0);
    showValidity(target);
  });
}
