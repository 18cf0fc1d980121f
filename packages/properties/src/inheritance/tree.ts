import { describe, report, Slot } from '@xamlet/reactive';
import { existingStore, isNode, stateOf, Store, storeOf } from '../store/store.js';
import type { TemplateInstance } from '../store/template-instance.js';

/** The tree that objects are in without being told, which is the DOM. */
export interface HostTree {
  parentOf(node: object): object | null;
  /**
   * Pushes the children that can have values and have no logical parent, last first.
   * It may stop once `into` is longer than `limit`.
   */
  pushChildren(node: object, into: object[], limit: number): void;
  /** Whether inherited values call callbacks on this node. Text and shadow roots only pass them on. */
  takesCallbacks(node: object): boolean;
  /** Does what `followMoves` promises. */
  follow(node: object, andBelow?: boolean): void;
  /** The precedence of what the page's author wrote on this node, such as a plain attribute. */
  authoredRank(node: object): number;
  /** Asks for `refreshTree` once the running task is over. */
  refreshLater(node: object): void;
}

export const treeSlot = /* @__PURE__ */ new Slot<HostTree>();

let version = 0;

/** Counts the moves that may have made a remembered ancestor wrong. */
export const treeVersion = (): number => version;

export function treeChanged(): void {
  version++;
}

let dependents = 0;

/** Counts the times that an object may have gained a binding, a name or anything else that depends on ancestors. */
export const dependentsVersion = (): number => dependents;

export function dependentAdded(): void {
  dependents++;
}

/** Asks for `refreshTree` when foreign code moves this node or, with `andBelow`, puts anything into it. */
export const followMoves = (node: object, andBelow?: boolean): void => treeSlot.value?.follow(node, andBelow);

/** Whether inherited values call callbacks on this object. */
export const takesCallbacks = (node: object): boolean => treeSlot.value?.takesCallbacks(node) ?? true;

/** An object with this method is told when it has new ancestors. */
export const MOVED = Symbol('moved');

export interface Movable {
  [MOVED]?(): void;
}

/**
 * Whether an object is one of the library's own kinds that follow their ancestors: a component, collection or
 * dictionary.
 */
export const hearsOfMoves = (object: object): boolean => MOVED in object;

/** An object with this method is told of each change of an effective value, before any callback. */
export const CHANGED = Symbol('changed');

/** Links that may pass unchecked. A long check earns some, so that checking stays in proportion to walking. */
let uncheckedLinks = 0;

/** Whether following parents from `start` leads back to it. */
function isInLoop(start: object): boolean {
  const seen = new Set<object>();
  let node: object | null = start;
  for (; node && !seen.has(node); node = parentOf(node, true)) seen.add(node);
  uncheckedLinks = 4 * seen.size;
  return node === start;
}

/**
 * The logical parent, else the parent node or shadow host, else the object that holds this one as a value.
 *
 * Foreign code can close a loop unannounced, by putting a node's logical parent or holder inside it. Every walk comes
 * through here, so this is where such a link is found and cut.
 */
export function parentOf(node: object, unchecked?: boolean): object | null {
  const state = stateOf(node);
  const store = state instanceof Store ? state : undefined;
  const logical = store?.parent;
  if (!logical) {
    const instance = store ? store.instance : (state as TemplateInstance | undefined);
    const parent = treeSlot.value?.parentOf(node) ?? instance?.parentOf(node);
    if (parent) return parent;
  }
  const linked = logical ?? store?.holder?.deref() ?? null;
  if (!linked || unchecked || !isNode(node)) return linked;
  // A node without children is seldom checked, but it is, since it may have a shadow root.
  uncheckedLinks -= (node as { firstChild?: object }).firstChild ? 64 : 1;
  if (uncheckedLinks > 0 || !isInLoop(node)) return linked;
  store!.holder = undefined;
  if (logical) store.parent = undefined;
  storeOf(linked).children!.delete(node);
  version++;
  treeSlot.value?.refreshLater(node);
  if (logical) {
    report('cycle', `${describe(node)} has lost its logical parent, ${describe(logical)}, which is inside it.`, node);
  }
  return parentOf(node);
}

/** Whether a value is an object that can use a parent. What is in the page, the document included, has no need. */
export function canBeHeld(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  return isNode(value) ? !(value as { isConnected?: boolean }).isConnected : !!stateOf(value) || hearsOfMoves(value);
}

export function setHolder(value: object, holder: object): void {
  dependentAdded();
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
  for (; stack.length; limit--) {
    const node = stack.pop()!;
    const parent = stackParents.pop()!;
    // Only a loop that has not been cut yet leads back to the root.
    if (parent >= 0 && (node === root || enter?.(node) === false)) continue;
    const index = nodes.push(node) - 1;
    parents.push(parent);
    const linked = existingStore(node)?.children;
    if (linked) {
      if (linked.size > limit) return undefined;
      for (const child of [...linked].reverse()) {
        // One that is only held, and has a parent in the host tree too, is listed there.
        if (parentOf(child) === node && (existingStore(child)!.parent || !treeSlot.value?.parentOf(child)))
          stack.push(child);
      }
    }
    treeSlot.value?.pushChildren(node, stack, limit);
    if (stack.length > limit) return undefined;
    while (stackParents.length < stack.length) stackParents.push(index);
  }
  return { nodes, parents };
}

/** `root` and its descendants, parents first, without those that `enter` refuses and all below them. */
export const subtreeOf = (root: object, enter?: (node: object) => boolean): object[] => collect(root, enter)!.nodes;
