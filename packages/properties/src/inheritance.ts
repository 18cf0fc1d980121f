import type { Definition } from './definition.js';
import { reportError } from './diagnostics.js';
import { blankEntry, defaultValue, listens, liveHeirs, takeInherited } from './effective-value.js';
import { Entry, Rank } from './entry.js';
import { inUse } from './in-use.js';
import { inheritedValue } from './inherited-value.js';
import { UnsetValue } from './sentinels.js';
import { existingStore, stampOf, storeOf, type Stamp } from './store.js';
import { collect, MOVED, parentOf, tree, type Movable } from './tree.js';
import { change } from './updates.js';

/** Inheriting properties with callbacks that have been set somewhere: new descendants must hear of them. */
export const eagerInUse = new Set<Definition>();

/** Called with each node that has new ancestors, parents first. */
export const moveListeners = new Set<(node: object) => void>();

/** Gives one node what it now inherits, and returns what it hands down. */
function inherit(node: object, definition: Definition, inherited: unknown): unknown {
  const metadata = definition.metadataFor(node);
  if (!metadata.inherits) return inherited;
  let entry = existingStore(node)?.entry(definition);
  if (!entry) {
    const cares = listens(metadata) || metadata.coerce;
    if (!cares || inherited === UnsetValue || tree.host?.takesCallbacks(node) === false) return inherited;
    try {
      entry = blankEntry(storeOf(node), definition, defaultValue(node, definition, metadata));
    } catch (error) {
      reportError(error, definition, node);
      return inherited;
    }
  }
  takeInherited(storeOf(node), definition, entry, inherited);
  return entry.handedDown;
}

function inheritsFromParent(node: object, definition: Definition): boolean {
  const stamp = inUse.stamps ? stampOf(node) : undefined;
  if (stamp && stamp.supply(node, definition) !== UnsetValue) return false;
  const entry = existingStore(node)?.entry(definition);
  return !entry || entry.rank <= Rank.inherited || !definition.metadataFor(node).inherits;
}

/** Updates the heirs that lie below `root`, parents first, without looking at the rest of the subtree. */
function pushToHeirs(root: object, definition: Definition): void {
  // A node that is not below the root has no depth.
  const depths = new Map<object | null, number>().set(root, 0).set(null, NaN);
  const depthOf = (start: object): number => {
    const path: object[] = [];
    let node: object | null = start;
    for (; !depths.has(node); node = parentOf(node!)) path.push(node!);
    for (let depth = depths.get(node)!; path.length;) depths.set(path.pop()!, ++depth);
    return depths.get(start)!;
  };
  const below = liveHeirs(definition)
    .map(({ target }) => target)
    .filter((node) => depthOf(node) >= 0)
    .sort((a, b) => depthOf(a) - depthOf(b));
  for (const node of below) inherit(node, definition, inheritedValue(node, definition));
}

/**
 * Brings `root` and all below it up to date with an inheriting property. It walks the subtree or the list of those who
 * listen, whichever is shorter. Call it inside a change.
 */
export function pushInherited(root: object, definition: Definition): void {
  const { eager, heirs } = definition;
  if (!eager && !heirs.length) return;
  const limit = inUse.listeners && !eager ? 8 * heirs.length + 16 : Infinity;
  const subtree = collect(root, (node) => inheritsFromParent(node, definition), limit);
  if (inUse.listeners && !subtree) return pushToHeirs(root, definition);
  const { nodes, parents } = subtree!;
  const version = definition.version + tree.version;
  const handedDown: unknown[] = [];
  nodes.forEach((node, index) => {
    // A callback may have changed the value or the tree, and then what the parent handed down is stale.
    const isFresh = index && version === definition.version + tree.version;
    const inherited = isFresh ? handedDown[parents[index]] : inheritedValue(node, definition);
    handedDown[index] = inherit(node, definition, inherited);
  });
}

/** Tells a subtree that has just been made of the inherited values that have callbacks. Call it inside a change. */
export function pushEager(root: object): void {
  for (const definition of eagerInUse) {
    if (inheritedValue(root, definition) !== UnsetValue) pushInherited(root, definition);
  }
}

/** Re-evaluates all that depends on ancestors, from `root` down to the nodes that `enter` refuses. */
export function refreshSubtree(root: object, enter?: (node: object) => boolean): void {
  change(() => {
    const { nodes } = collect(root, enter)!;
    pushEager(root);
    let stamps: Set<Stamp> | undefined;
    for (const node of nodes) {
      const store = existingStore(node);
      for (const definition of store?.definitions ?? []) {
        const slot = store!.get(definition);
        if (!(slot instanceof Entry)) continue;
        if (definition.inherits && slot.rank <= Rank.inherited) {
          inherit(node, definition, inheritedValue(node, definition));
        }
        for (const layer of slot.layers) layer?.moved?.();
      }
      const stamp = inUse.stamps ? stampOf(node) : undefined;
      if (stamp && (stamps ??= new Set()).size < stamps.add(stamp).size) stamp.moved(node, !enter);
      (node as Movable)[MOVED]?.();
      for (const listener of moveListeners) listener(node);
    }
  });
}

/**
 * Re-evaluates inherited values, bindings and names in a subtree. Call it after moving stamped content by hand, or to
 * have the listeners of any other moved element hear at once.
 */
export function refreshTree(root: object): void {
  tree.version++;
  refreshSubtree(root);
}
