import type { BindingOwner, Lifetime } from '@xamlet/binding';
import {
  instanceOf as storedInstanceOf,
  subtreeOf,
  type NameScope,
  type TemplateInstance as StoredInstance,
} from '@xamlet/properties';
import type { Claim } from './claim.js';

/** Something that lives and dies with a template instance, as its bindings do. */
export interface Behavior {
  /** The view has left the page: let go of sources. */
  suspend(): void;
  /** The view is back: listen again, and catch up. */
  resume(): void;
  /** The instance has new ancestors. */
  moved(): void;
  release(): void;
}

/** A place where a template is stamped: a view, a list or a content presenter. */
export interface Presenter {
  readonly kind: 'view' | 'list' | 'content';
  readonly host: Element;
  readonly lifetime: Lifetime;
  /** What the naming code last worked out about the scope that holds this presenter. */
  outerScope?: { version: number; owner: ScopeOwner | null; qualifier?: string };
  /** For a list: brings the indexes of its items up to date. */
  countRows?(): void;
  /** For a list: what an item's names are qualified with when its root has no generated name. */
  labelOf?(instance: Instance): string;
  /** For a list: the item before this one, or null. It tracks the list. */
  previousData?(instance: Instance): unknown;
}

/** A stamped template, as names and relative sources see it. */
export interface Instance extends StoredInstance, BindingOwner {
  /** Undefined once it has been released. */
  readonly presenter: Presenter | undefined;
  readonly roots: readonly Node[];
  readonly index: number;
  /** Made on first use. A view's content has none: it uses the view's. */
  scope: NameScope | undefined;
  /** The first of the generated names that were made inside it, which it takes along when it goes. */
  claims: Claim | undefined;
  isRoot(node: object): boolean;
  /** Adds a behavior. One that is put first is released while the bindings still work. */
  addBehavior(behavior: Behavior, first?: boolean): void;
  removeBehavior(behavior: Behavior): void;
}

/** A template instance, or an object with a scope of its own: a document, shadow root or view. */
export type ScopeOwner = Instance | object;

export const isInstance = (owner: ScopeOwner | null): owner is Instance =>
  !!owner && 'isRoot' in owner && 'claims' in owner;

/** The instance whose root this node is. */
export function instanceAt(node: object): Instance | undefined {
  const instance = instanceOf(node);
  return instance?.isRoot(node) ? instance : undefined;
}

/** The instance that made a node. Only nodes that a template does something to are sure to know it. */
export const instanceOf = (node: object): Instance | undefined => storedInstanceOf(node) as Instance | undefined;

/** What an instance has stamped, parents first, without the instances inside it. */
export function nodesOf(instance: Instance): object[] {
  const isOwn = (node: object): boolean => (instanceOf(node) ?? instance) === instance;
  return instance.roots.flatMap((root) => subtreeOf(root, isOwn));
}

/** The elements that have, or have had, an ItemsSource. */
export const itemsHosts = new WeakSet<object>();
