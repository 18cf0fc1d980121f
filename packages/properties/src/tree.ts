import { existingStore, Store, stateOf, storeOf } from './store.js';

/** The tree that objects are in without being told, which is the DOM. */
export interface HostTree {
  parentOf(node: object): object | null;
  /** Pushes the children that can have values, last first. It may stop once `into` is longer than `limit`. */
  pushChildren(node: object, into: object[], limit: number): void;
  /** Whether inherited values call callbacks on this node. Text and shadow roots only pass them on. */
  takesCallbacks(node: object): boolean;
  /** Asks for `refreshTree` when foreign code moves this node. */
  follow(node: object): void;
}

export const tree: { host?: HostTree; version: number } = { version: 0 };

/** An object with this method is told when it has new ancestors. */
export const MOVED = Symbol('moved');

export interface Movable {
  [MOVED]?(): void;
}

/** An object with this method is told of each change of an effective value, before any callback. */
export const CHANGED = Symbol('changed');

/** The logical parent, else the parent node or shadow host, else the object that holds this one as a value. */
export function parentOf(node: object): object | null {
  const state = stateOf(node);
  const store = state instanceof Store ? state : undefined;
  return (
    store?.parent ??
    tree.host?.parentOf(node) ??
    (store ? store.stamp : (state as Exclude<typeof state, Store>))?.parentOf(node) ??
    store?.holder?.deref() ??
    null
  );
}

/** Whether a value is an object that can use a parent. */
export const canBeHeld = (value: unknown): value is object =>
  typeof value === 'object' && !!value && (!!stateOf(value) || MOVED in value || 'nodeType' in value);

export function setHolder(value: object, holder: object): void {
  storeOf(value).holder = new WeakRef(holder);
  (storeOf(holder).children ??= new Set()).add(value);
}

/** A subtree, parents first. */
export interface Subtree {
  readonly nodes: object[];
  /** For each node, the index of its parent. */
  readonly parents: number[];
}

/**
 * Lists `root` and its descendants, leaving out those that `enter` refuses and all below them. Gives up once it has
 * met more than `limit` nodes. It keeps its own stack, so depth is no concern.
 */
export function collect(root: object, enter?: (node: object) => boolean, limit = Infinity): Subtree | undefined {
  const nodes: object[] = [];
  const parents: number[] = [];
  const stack = [root];
  const stackParents = [-1];
  for (let node; (node = stack.pop()); limit--) {
    const parent = stackParents.pop()!;
    // A host child with a logical parent belongs to that parent, whose own list marks it with a negative index.
    if (parent >= 0 && existingStore(node)?.parent) continue;
    if (nodes.length && enter?.(node) === false) continue;
    const index = nodes.push(node) - 1;
    parents.push(parent < -1 ? -2 - parent : parent);
    for (const child of [...(existingStore(node)?.children ?? [])].reverse()) {
      if (parentOf(child) !== node || (!existingStore(child)!.parent && tree.host?.parentOf(child))) continue;
      stack.push(child);
      stackParents.push(-2 - index);
    }
    tree.host?.pushChildren(node, stack, limit);
    if (stack.length > limit) return undefined;
    while (stackParents.length < stack.length) stackParents.push(index);
  }
  return { nodes, parents };
}
