import type { BindingOptions, ValidationRule, ValidationRuleObject } from '@xamlet/binding';
import { describe } from '@xamlet/reactive';

/** Throws for an option of the wrong type, which would else fail later and less clearly. */
export function checkOptionTypes(options: BindingOptions): void {
  const { stringFormat = '', converterCulture = '', validationRules = [], pipe = [] } = options;
  const check = (isValid: boolean, rule: string): void => {
    if (!isValid) throw new TypeError(rule);
  };
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  const isRule = (rule: ValidationRule): boolean =>
    isFunction(rule) || isFunction((rule as ValidationRuleObject)?.validate);
  check(typeof stringFormat === 'string', `StringFormat is text, not ${describe(stringFormat)}.`);
  check(typeof converterCulture === 'string', `ConverterCulture is a language tag, not ${describe(converterCulture)}.`);
  check(
    Array.isArray(validationRules) && validationRules.every(isRule),
    'ValidationRules is a list of functions, or of objects with a validate method.',
  );
  check([pipe].flat().every(isFunction), 'A pipe is an RxJS operator, or a list of them.');
}
