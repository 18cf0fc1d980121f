import type { Observable } from 'rxjs';

/** What a step yields once a binding has unwrapped streams and promises. */
type Unwrapped<T> = T extends Observable<infer V> | PromiseLike<infer V> ? Unwrapped<V> : NonNullable<T>;

/** One element for each further object whose members are checked. */
type Depth = readonly 0[];
type Deeper<D extends Depth> = D extends readonly [0, ...infer Rest extends Depth] ? Rest : [];

type Callable = (...args: never) => unknown;

/** DOM nodes and windows: they lead to each other in too many ways to list. */
type Vast = { addEventListener: Callable };

type Unchecked = `${'.' | '[' | '/'}${string}`;

/** The members of a collection that hold data, and those that its collection view adds. */
type CollectionMember<T> =
  | { [K in keyof T & string]: T[K] extends Callable ? never : K }[Exclude<keyof T & string, `${number}`>]
  | 'Count'
  | 'length'
  | 'CurrentPosition';

/** The paths that start with a name. */
type Named<T, D extends Depth> = T extends string
  ? 'length'
  : T extends number | boolean | bigint | symbol | Callable
    ? never
    : T extends ReadonlyMap<unknown, unknown>
      ? 'size' | 'Count'
      : T extends Iterable<infer Item>
        ? T extends Vast
          ? Members<T, D>
          : CollectionMember<T> | `CurrentItem${Tail<Item, []>}` | OwnMembers<T>
        : Members<T, D>;

/** What follows a collection's own members, such as a view's current item, is not checked. */
type OwnMembers<T> = T extends readonly unknown[]
  ? never
  : { [K in keyof T & string]: T[K] extends Callable ? never : `${K}${Tail<T[K], []>}` }[keyof T & string];

type Members<T, D extends Depth> = [keyof T] extends [never]
  ? string
  : { [K in keyof T & (string | number)]: `${K}${Tail<T[K], Deeper<D>>}` }[keyof T & (string | number)];

/** The paths that start with an indexer or a slash. */
type Indexed<T, D extends Depth> = T extends string
  ? `[${string}]`
  : T extends ReadonlyMap<unknown, infer Value>
    ? `[${string}]${Tail<Value, D>}`
    : T extends Iterable<infer Item>
      ? `[${string}]${Tail<Item, ItemDepth<Item, D>>}` | `/${Head<Item, ItemDepth<Item, D>>}`
      : T extends Callable
        ? never
        : T extends object
          ? `[${string}`
          : never;

/** A collection and its item count as one level, unless the item is a collection too. */
type ItemDepth<Item, D extends Depth> = [Extract<Unwrapped<Item>, object & Iterable<unknown>>] extends [never]
  ? D
  : Deeper<D>;

/** All that may follow a step that yields `T`. */
type Tail<T, D extends Depth> = unknown extends T ? '' | Unchecked : '' | TailOf<Unwrapped<T>, D>;

type TailOf<T, D extends Depth> = unknown extends T
  ? Unchecked
  : T extends number | boolean | bigint | symbol | Callable
    ? never
    : T extends string
      ? '.length'
      : D extends readonly []
        ? Unchecked
        : T extends Vast
          ? Unchecked
          : `.${Named<T, D>}` | Indexed<T, T extends ReadonlyMap<unknown, infer V> ? ItemDepth<V, D> : D>;

/** All paths from a `T`. */
type Head<T, D extends Depth> =
  unknown extends Unwrapped<T>
    ? string
    : unknown extends T
      ? string
      : D extends readonly []
        ? string
        : '' | Named<Unwrapped<T>, D> | Indexed<Unwrapped<T>, D>;

/** A path from a collection may leave out the slash before a member of its current item. */
type OfCurrentItem<T, D extends Depth> = T extends object & Iterable<infer Item> ? Head<Item, D> : never;

/**
 * The property paths that are valid on a source of type `S`, for the compiler to check and an editor to complete. It
 * is `string` if `S` is `unknown` or `any`.
 *
 * The first three names of a path are checked, through nullable values, Observables, Promises, indexers and `/`. What
 * follows them or a DOM node is accepted as it is, and so is a path with a step in parentheses.
 */
export type PathOf<S> = unknown extends S
  ? string
  : '.' | `${string}(${string})${string}` | Head<S, [0, 0, 0]> | OfCurrentItem<Unwrapped<S>, [0, 0, 0]>;
