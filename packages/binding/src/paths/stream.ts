import { isCollection, streamKindOf, toRaw, type AnyObservable } from '@xamlet/data';
import type { Subject } from 'rxjs';
import type { PathStep } from './path-parser.js';

export type Stream = AnyObservable<unknown> | PromiseLike<unknown>;

/** What `observable` wraps is plain data, and asking it for `then` would count as a read. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' &&
  toRaw(value) === value &&
  typeof (value as PromiseLike<unknown> | null)?.then === 'function' &&
  streamKindOf(value) !== 'rxjs';

/** Whether a step reads the object itself, and not what that emits. */
const isOwnStep = (object: object, step: PathStep): boolean =>
  step.kind === 'index'
    ? 'get' in object || step.args[0].value in object
    : step.kind !== 'current' && (step.kind !== 'property' || step.name in object);

/**
 * Whether a path takes a value for a stream. An object with the interop protocol has other uses too, and keeps them: it
 * stays itself if it is a collection, if the `next` step is for a member of its own, or if the path ends there and its
 * target `takesObjects`.
 */
export function isStream(value: unknown, next?: PathStep, takesObjects?: boolean): value is Stream {
  if (typeof value !== 'object' || !value) return false;
  if (isPromise(value)) return true;
  const raw = toRaw(value);
  const kind = streamKindOf(raw);
  if (kind !== 'interop') return kind === 'rxjs' || kind === 'browser';
  return !isCollection(raw) && !(next ? isOwnStep(raw, next) : takesObjects);
}

/**
 * It may come from another copy of RxJS. What a Subject's `pipe` gives has a `next` too, but that feeds the Subject at
 * the other end of the operators.
 */
export const isSubject = (value: unknown): value is Subject<unknown> =>
  streamKindOf(value) === 'rxjs' &&
  typeof (value as Subject<unknown>).next === 'function' &&
  !(value as Subject<unknown>).operator;
