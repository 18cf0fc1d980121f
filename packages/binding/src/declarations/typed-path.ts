import type { Observable } from 'rxjs';

/** What a step yields once a binding has unwrapped streams and promises. */
type Unwrapped<T> = T extends Observable<infer V> ? Awaited<V> : Awaited<T>;

/** How many further steps are checked. The union grows as a power of this, and the compiler's time with it. */
type Depth = 0 | 1 | 2 | 3;
/** One step less. */
type Less<D extends Depth> = [0, 0, 1, 2][D];

/** Any function. */
type Callable = (...args: never) => unknown;
/** Values at which a path ends. */
type Leaf = number | boolean | bigint | symbol | null | undefined | Callable;
/** Any collection. Text is iterable too, but is none. */
type Collection<Item = unknown> = object & Iterable<Item>;

/** DOM nodes and windows: they lead to each other in too many ways to list. */
type Vast = { addEventListener: Callable };

/** The rest of a path, where its steps are not checked. */
type Unchecked = `${'.' | '[' | '/'}${string}`;

/** The names of an object's members. */
type Keys<T> = keyof T & (string | number);

/** The paths that start with a name. What follows a member of a collection or its view is not checked. */
type Named<T, D extends Depth> = T extends Leaf
  ? never
  : T extends string
    ? 'length'
    : [Exclude<T, Vast>] extends [never]
      ? Members<T, D>
      : T extends Collection
        ? 'Count' | 'length' | 'CurrentPosition' | `CurrentItem${'' | Unchecked}` | CollectionMembers<T>
        : Members<T, D>;

/** The paths that start with one of an object's members. */
type Members<T, D extends Depth> = [keyof T] extends [never]
  ? string
  : { [K in Keys<T>]: `${K}${Tail<T[K], Less<D>>}` }[Keys<T>];

/** The paths that start with a collection's own members. */
type CollectionMembers<T> = T extends readonly unknown[]
  ? never
  : { [K in Keys<T>]: T[K] extends Callable ? never : `${K}${Tail<T[K], 0>}` }[Keys<T>];

/** The paths that start with an indexer or a slash. */
type Indexed<T, D extends Depth> = T extends Leaf
  ? never
  : T extends ReadonlyMap<unknown, infer Value>
    ? `[${string}]${Tail<Value, Less<D>>}`
    : T extends Collection<infer Item>
      ? `[${string}]${Tail<Item, Less<D>>}` | `/${Item extends Vast ? string : Head<Item, Less<D>>}`
      : `[${string}`;

/** All that may follow a step that yields a `T`. */
type Tail<T, D extends Depth> = '' | (unknown extends Unwrapped<T> ? Unchecked : TailOfEach<Unwrapped<T>, D>);

/** What may follow a step, for each type of a union. */
type TailOfEach<T, D extends Depth> = T extends Leaf
  ? never
  : T extends string
    ? '.length'
    : D extends 0
      ? Unchecked
      : T extends Vast
        ? Unchecked
        : `.${Named<T, D> & string}` | Indexed<T, D>;

/** All paths from a `T`. */
type Head<T, D extends Depth> = D extends 0
  ? string
  : unknown extends Unwrapped<T>
    ? string
    : '' | Named<Unwrapped<T>, D> | Indexed<Unwrapped<T>, D>;

/** A path from a collection may leave out the slash before a member of its current item. */
type OfCurrentItem<T> = T extends Vast ? never : T extends Collection<infer Item> ? Head<Item, 2> : never;

/**
 * The property paths that are valid on a source of type `S`, for the compiler to check and an editor to complete. It
 * is `string` if `S` is `unknown` or `any`.
 *
 * The first three steps of a path are checked, through nullable values, Observables, Promises, indexers and `/`. What
 * follows them or a DOM node is accepted as it is, and so is a path with a step in parentheses.
 */
export type PathOf<S> = unknown extends S
  ? string
  : '.' | `${string}(${string})${string}` | Head<S, 3> | OfCurrentItem<Unwrapped<S>>;

/**
 * A path that is let through although a `source` was given: one that is no literal, or any path on an element or a
 * DependencyObject, whose dependency properties are not in its type.
 */
export type UncheckedPath<S, Path extends string> = Path &
  NoInfer<
    Record<never, never> extends Record<Path, 1>
      ? unknown
      : [Extract<S, Vast | { getValueSource: Callable }>] extends [never]
        ? never
        : unknown
  >;
