import { toRaw } from '@xamlet/data';
import { isA, isTemporal } from '@xamlet/reactive';

/** Whether two values say the same. Dates, Temporal values and lists are compared by their content. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(toRaw(a), toRaw(b))) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => sameValue(item, b[at]));
  if (isA(a, Date) && isA(b, Date)) return +a === +b;
  return isTemporal(a) && isTemporal(b) && String(a) === String(b);
}
