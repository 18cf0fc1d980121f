import type { Definition } from './definition.js';
import { reportError } from './diagnostics.js';
import { announce, blankEntry, evaluate, liveHeirs } from './effective-value.js';
import { Entry, Rank } from './entry.js';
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
    const listens = metadata.changed || metadata.coerce || metadata.reflect;
    if (!listens || inherited === UnsetValue || tree.host?.takesCallbacks(node) === false) return inherited;
    entry = blankEntry(storeOf(node), definition, metadata);
  }
  if (entry.rank <= Rank.inherited && !Object.is(entry.inherited, inherited)) {
    const store = storeOf(node);
    const oldValue = entry.value;
    entry.current = UnsetValue;
    try {
      evaluate(store, definition, entry, inherited);
    } catch (error) {
      reportError(error, definition, node);
    }
    if (!definition.equals(oldValue, entry.value)) {
      announce(store, definition, oldValue, entry.value);
      store.signal(definition);
    }
  }
  return entry.handedDown;
}

function inheritsFromParent(node: object, definition: Definition): boolean {
  const stamp = stampOf(node);
  if (stamp && stamp.supply(node, definition) !== UnsetValue) return false;
  const entry = existingStore(node)?.entry(definition);
  return !entry || entry.rank <= Rank.inherited || !definition.metadataFor(node).inherits;
}

/** Updates the heirs that lie below `root`, parents first, without looking at the rest of the subtree. */
function pushToHeirs(root: object, definition: Definition): void {
  const depths = new Map<object | null, number>([
    [root, 0],
    [null, NaN],
  ]);
  const below: object[] = [];
  for (const { target } of liveHeirs(definition)) {
    const path: object[] = [];
    let node: object | null = target;
    for (; !depths.has(node); node = parentOf(node!)) path.push(node!);
    for (let depth = depths.get(node)!; path.length;) depths.set(path.pop()!, ++depth);
    if (depths.get(target)! >= 0) below.push(target);
  }
  below.sort((a, b) => depths.get(a)! - depths.get(b)!);
  for (const node of below) inherit(node, definition, inheritedValue(node, definition));
}

/**
 * Brings `root` and all below it up to date with an inheriting property. It walks the subtree or the list of those who
 * listen, whichever is shorter. Call it inside a change.
 */
export function pushInherited(root: object, definition: Definition): void {
  const { eager, heirs } = definition;
  if (!eager && !heirs.length) return;
  const subtree = collect(
    root,
    (node) => inheritsFromParent(node, definition),
    eager ? Infinity : 8 * heirs.length + 16,
  );
  if (!subtree) return pushToHeirs(root, definition);
  const version = definition.version + tree.version;
  const handedDown: unknown[] = [];
  subtree.nodes.forEach((node, index) => {
    // A callback may have changed the value or the tree, and then what the parent handed down is stale.
    const isFresh = index && version === definition.version + tree.version;
    const inherited = isFresh ? handedDown[subtree.parents[index]] : inheritedValue(node, definition);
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
    const stamps = new Set<Stamp>();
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
      const stamp = stampOf(node);
      if (stamp && stamps.size < stamps.add(stamp).size) stamp.moved(node, !enter);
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
