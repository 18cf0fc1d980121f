import type { BindingOptions, ValidationRule, ValidationRuleObject, ValueConverter } from '@xamlet/binding';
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
  const { converter, delay = 0, path = '' } = options;
  check(
    !converter || isFunction(converter) || isFunction((converter as ValueConverter).convert),
    `A converter is a function or has a convert method, which ${describe(converter)} has not.`,
  );
  if (typeof delay !== 'number' || !(delay >= 0)) throw new RangeError(`Delay can't be ${describe(delay)}.`);
  check(typeof path === 'string', `A path is text, not ${describe(path)}.`);
  check(typeof stringFormat === 'string', `StringFormat is text, not ${describe(stringFormat)}.`);
  check(typeof converterCulture === 'string', `ConverterCulture is a language tag, not ${describe(converterCulture)}.`);
  check(
    Array.isArray(validationRules) && validationRules.every(isRule),
    'ValidationRules is a list of functions, or of objects with a validate method.',
  );
  check([pipe].flat().every(isFunction), 'A pipe is an RxJS operator, or a list of them.');
}
