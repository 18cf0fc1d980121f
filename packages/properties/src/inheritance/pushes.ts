import { assertInChange, change, reportError, SlotTable, UnsetValue } from '@xamlet/reactive';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { EffectiveValue, Rank } from '../store/effective-value.js';
import { blankEffectiveValue, defaultValue, listens, liveInheritors, takeInherited } from '../store/evaluation.js';
import { existingStore, instanceOf, storeOf } from '../store/store.js';
import type { TemplateInstance } from '../store/template-instance.js';
import { inheritedValue } from './inherited-value.js';
import { collect, MOVED, parentOf, subtreeOf, takesCallbacks, treeChanged, treeVersion, type Movable } from './tree.js';

/** Inheriting properties with callbacks that have been set somewhere: new descendants must hear of them. */
const inheritedWithCallbacks = new Set<PropertyDefinition>();

export function rememberForNewDescendants(definition: PropertyDefinition): void {
  inheritedWithCallbacks.add(definition);
}

/** Whether `pushToCallbacks` has anything to do. */
export const hasInheritedCallbacks = (): boolean => inheritedWithCallbacks.size > 0;

/** Called with each node that has new ancestors, parents first. */
export const moveListenerSlots = /* @__PURE__ */ new SlotTable<(node: object) => void>();

/** Gives one node what it now inherits, and returns what it hands down. */
function inherit(node: object, definition: PropertyDefinition, inherited: unknown): unknown {
  const metadata = definition.metadataFor(node);
  if (!metadata.inherits) return inherited;
  let effective = existingStore(node)?.effectiveValue(definition);
  if (!effective) {
    const cares = listens(metadata) || metadata.coerce;
    if (!cares || inherited === UnsetValue || !takesCallbacks(node)) return inherited;
    try {
      effective = blankEffectiveValue(storeOf(node), definition, defaultValue(node, definition, metadata));
    } catch (error) {
      reportError(error, definition, node);
      return inherited;
    }
  }
  takeInherited(storeOf(node), definition, effective, inherited);
  return effective.handedDown;
}

function inheritsFromParent(node: object, definition: PropertyDefinition): boolean {
  const instance = instanceOf(node);
  if (instance && instance.supply(node, definition) !== UnsetValue) return false;
  const effective = existingStore(node)?.effectiveValue(definition);
  return !effective || effective.rank <= Rank.inherited || !definition.metadataFor(node).inherits;
}

/** Updates the inheritors that lie below `root`, parents first, without looking at the rest of the subtree. */
function pushToInheritors(root: object, definition: PropertyDefinition): void {
  // A node that is not below the root has no depth.
  const depths = new Map<object | null, number>().set(root, 0).set(null, NaN);
  const depthOf = (start: object): number => {
    const path: object[] = [];
    let node: object | null = start;
    for (; !depths.has(node); node = parentOf(node!)) path.push(node!);
    const above = depths.get(node)!;
    path.reverse().forEach((step, index) => depths.set(step, above + index + 1));
    return depths.get(start)!;
  };
  const below = liveInheritors(definition)
    .filter((node) => depthOf(node) >= 0)
    .sort((a, b) => depthOf(a) - depthOf(b));
  for (const node of below) inherit(node, definition, inheritedValue(node, definition));
}

/**
 * Brings `root` and all below it up to date with an inheriting property. It walks the subtree or the list of those who
 * listen, whichever is shorter.
 */
export function pushInherited(root: object, definition: PropertyDefinition): void {
  assertInChange();
  // The work is a function apart, since its closures would make even a call that has nothing to do allocate.
  if (definition.hasCallbacks || definition.inheritors.length) pushDown(root, definition);
}

function pushDown(root: object, definition: PropertyDefinition): void {
  const { hasCallbacks, inheritors } = definition;
  const limit = hasCallbacks ? Infinity : 8 * inheritors.length + 16;
  const subtree = collect(root, (node) => inheritsFromParent(node, definition), limit);
  if (!subtree) return pushToInheritors(root, definition);
  const { nodes, parents } = subtree;
  const version = definition.version + treeVersion();
  const handedDown: unknown[] = [];
  nodes.forEach((node, index) => {
    // A callback may have changed the value or the tree, and then what the parent handed down is stale.
    const isFresh = index && version === definition.version + treeVersion();
    const inherited = isFresh ? handedDown[parents[index]] : inheritedValue(node, definition);
    handedDown[index] = inherit(node, definition, inherited);
  });
}

/** Tells a subtree that has just been made of the inherited values that have callbacks. */
export function pushToCallbacks(root: object): void {
  for (const definition of inheritedWithCallbacks) {
    if (inheritedValue(root, definition) !== UnsetValue) pushInherited(root, definition);
  }
}

/** Re-evaluates all that depends on ancestors, from `root` down to the nodes that `enter` refuses. */
export function refreshSubtree(root: object, enter?: (node: object) => boolean): void {
  change(() => {
    const nodes = subtreeOf(root, enter);
    pushToCallbacks(root);
    const told = new Set<TemplateInstance>();
    for (const node of nodes) {
      const store = existingStore(node);
      for (const definition of store?.definitions ?? []) {
        const stored = store!.get(definition);
        if (!(stored instanceof EffectiveValue)) continue;
        if (definition.inherits && stored.rank <= Rank.inherited) {
          inherit(node, definition, inheritedValue(node, definition));
        }
        for (const entry of stored.entries) entry?.moved?.();
      }
      const instance = instanceOf(node);
      if (instance && !told.has(instance)) {
        told.add(instance);
        instance.moved(node, !enter);
      }
      (node as Movable)[MOVED]?.();
      for (const listener of moveListenerSlots.values()) listener(node);
    }
  });
}

/**
 * Re-evaluates inherited values, bindings and names in a subtree. Call it after moving stamped content by hand, or to
 * have the listeners of any other moved element hear at once.
 */
export function refreshTree(root: object): void {
  treeChanged();
  refreshSubtree(root);
}
