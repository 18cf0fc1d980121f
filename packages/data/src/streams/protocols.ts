import type { InteropObservable, Observer, Subscribable, Unsubscribable } from 'rxjs';

/** The browser's own `Observable`. A signal ends its subscriptions. */
interface BrowserObservable<T> {
  /** Starts sending values to the observer. */
  subscribe(observer: Partial<Observer<T>>, options?: object): void;
}

/** An Observable of any library, or of the browser. */
export type AnyObservable<T> = Subscribable<T> | InteropObservable<T> | BrowserObservable<T>;

/**
 * How a value is subscribed to. One of RxJS, in any copy, or of the browser is a stream and nothing else. One with the
 * `interop` protocol, such as a Redux store, may be much else besides. `bare` has only a method named `subscribe`, which
 * says too little unless a stream is what was asked for.
 */
export type StreamKind = 'rxjs' | 'browser' | 'interop' | 'bare';

type Members = Partial<Record<PropertyKey, unknown>>;

declare const AbortController: new () => { readonly signal: object; abort(): void };

/** A library takes the symbol if a polyfill had defined it by the time that the library loaded, and else the string. */
const interopOf = (value: Members): unknown => (Symbol.observable && value[Symbol.observable]) ?? value['@@observable'];

/** The one test of what an Observable is. Undefined if the value is none. */
export function streamKindOf(value: unknown): StreamKind | undefined {
  if (value === null || value === undefined) return undefined;
  const members = value as Members;
  const subscribes = typeof members.subscribe === 'function';
  if (subscribes && typeof members.lift === 'function') return 'rxjs';
  if (subscribes && members[Symbol.toStringTag] === 'Observable') return 'browser';
  if (typeof interopOf(members) === 'function') return 'interop';
  return subscribes ? 'bare' : undefined;
}

export const isObservable = (value: unknown): value is AnyObservable<unknown> => !!streamKindOf(value);

export function subscribeTo<T>(stream: AnyObservable<T>, observer: Partial<Observer<T>>): Unsubscribable {
  const source: unknown =
    streamKindOf(stream) === 'interop' ? (interopOf(stream as never) as () => unknown).call(stream) : stream;
  if (streamKindOf(source) !== 'browser') return (source as Subscribable<T>).subscribe(observer);
  const controller = new AbortController();
  // The browser calls these with no `this`.
  const callbacks: Observer<T> = {
    next: (value) => observer.next?.(value),
    error: (error) => observer.error?.(error),
    complete: () => observer.complete?.(),
  };
  (source as BrowserObservable<T>).subscribe(callbacks, { signal: controller.signal });
  return { unsubscribe: () => controller.abort() };
}
