import type { ValueConverter } from '@xamlet/binding';
import { toFlag } from '@xamlet/dom';
import { DoNothing, UnsetValue } from '@xamlet/reactive';

/** The converter of a path that starts with `!`. It stands between the source and the binding's own converter. */
export function negation(path: string, next?: ValueConverter): ValueConverter {
  const isOdd = /^!*/.exec(path)![0].length % 2 === 1;
  const negate = (value: unknown): boolean => toFlag(value) !== isOdd;
  if (!next) return { convert: negate, convertBack: negate };
  return {
    convert: (value, ...rest) => next.convert(negate(value), ...rest),
    convertBack:
      next.convertBack &&
      ((value, _type, ...rest) => {
        const result = next.convertBack!(value, Boolean, ...rest);
        return result === DoNothing || result === UnsetValue ? result : negate(result);
      }),
  };
}
