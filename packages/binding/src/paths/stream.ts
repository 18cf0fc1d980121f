import { toRaw } from '@xamlet/data';
import type { Observable, Subject } from 'rxjs';

export type Stream = Observable<unknown> | PromiseLike<unknown>;

/** As RxJS's `isObservable`, which would bring its Observable into a page that has none. */
const isRxjsObservable = (value: unknown): value is Observable<unknown> =>
  typeof (value as Observable<unknown> | null)?.lift === 'function' &&
  typeof (value as Observable<unknown>).subscribe === 'function';

/** What `observable` wraps is plain data, and asking it for `then` would count as a read. */
export const isStream = (value: unknown): value is Stream =>
  typeof value === 'object' &&
  value !== null &&
  toRaw(value) === value &&
  (isRxjsObservable(value) || typeof (value as PromiseLike<unknown>).then === 'function');

/**
 * It may come from another copy of RxJS. What a Subject's `pipe` gives has a `next` too, but that feeds the Subject at
 * the other end of the operators.
 */
export const isSubject = (value: unknown): value is Subject<unknown> =>
  isRxjsObservable(value) && typeof (value as Subject<unknown>).next === 'function' && !value.operator;
