import { change, describe } from '@xamlet/reactive';
import { isExpression } from '../store/effective-value.js';
import { existingStore, isNode, storeOf, type Store } from '../store/store.js';
import { pushInherited, refreshSubtree, refreshTree } from './pushes.js';
import {
  canBeHeld,
  collect,
  dependentAdded,
  dependentsVersion,
  followMoves,
  hearsOfMoves,
  parentOf,
  setHolder,
  subtreeOf,
  treeChanged,
} from './tree.js';

const isLeaf = (node: object): boolean => !!collect(node, undefined, 0);

function isWithin(node: object | null, ancestor: object): boolean {
  // Only a leaf's check is constant, and that is what keeps building a deep chain linear.
  if (isLeaf(ancestor)) return node === ancestor;
  while (node && node !== ancestor) node = parentOf(node);
  return !!node;
}

/** For each root of a subtree that was found to be quiet, the `dependentsVersion` at the time. */
const quietAt = /* @__PURE__ */ new WeakMap<object, number>();

function needsMoves(node: object): boolean {
  const store = storeOf(node);
  return store.definitions.some(
    (definition) => definition.sink || store.effectiveValue(definition)?.entries.some(isExpression),
  );
}

/** Whether inherited values are all that a subtree takes from its ancestors. It holds no node, binding or name. */
function isQuiet(root: object): boolean {
  const isUnknown = (node: object): boolean => quietAt.get(node) !== dependentsVersion();
  if (isNode(root)) return false;
  const nodes = isUnknown(root) ? subtreeOf(root, isUnknown) : [];
  if (nodes.some((node) => isNode(node) || hearsOfMoves(node) || needsMoves(node))) return false;
  for (const node of nodes) quietAt.set(node, dependentsVersion());
  return true;
}

/**
 * Updates a subtree that has gained or lost `parent`. If that is its only ancestor, a quiet subtree is walked only for
 * the values that it sets, which keeps a chain that grows or shrinks at its top linear.
 */
function relinked(child: object, parent: Store, hasOtherParent: boolean): void {
  if (!isQuiet(child)) dependentAdded();
  else if (!hasOtherParent && !parent.instance && !parentOf(parent.target)) {
    return change(() => {
      for (const definition of parent.definitions) {
        if (definition.inherits && parent.effectiveValue(definition)?.matters) pushInherited(child, definition);
      }
    });
  }
  refreshSubtree(child);
}

/**
 * Makes `parent` the parent of `child` for inheritance, bindings and names. The child may be any object, or an element
 * anywhere. Throws if it has another logical parent, or if it would become its own ancestor.
 */
export function addLogicalChild(parent: object, child: object): void {
  const parentStore = storeOf(parent);
  const store = storeOf(child);
  if (store.parent === parent) return;
  if (store.parent) {
    throw new Error(`${describe(child)} is a logical child of ${describe(store.parent)}: remove it there first.`);
  }

  if (isWithin(parent, child)) {
    throw new Error(`${describe(child)} can't be a logical child of ${describe(parent)}: that would make a cycle.`);
  }
  const hadParent = !!parentOf(child);
  // No shortcut leads from or through a leaf that had no parent.
  if (hadParent || !isLeaf(child)) treeChanged();
  store.parent = parent;
  (parentStore.children ??= new Set()).add(child);
  followMoves(parent);
  relinked(child, parentStore, hadParent);
}

/** Undoes `addLogicalChild`. Does nothing if `child` is no logical child of `parent`. */
export function removeLogicalChild(parent: object, child: object): void {
  const parentStore = storeOf(parent);
  const store = storeOf(child);
  if (store.parent !== parent) return;
  store.parent = undefined;
  // What was held before it had a logical parent may since have become an ancestor of its holder.
  if (isWithin(store.holder?.deref() ?? null, child)) store.holder = undefined;
  if (store.holder?.deref() !== parent) parentStore.children!.delete(child);
  treeChanged();
  relinked(child, parentStore, !!parentOf(child));
}

/** Gives `value` a parent of last resort, if it is an object that can use one. The first holder keeps it. */
export function hold(holder: object, value: unknown): void {
  if (!canBeHeld(value) || parentOf(value) || isWithin(holder, value)) return;
  setHolder(value, holder);
  refreshTree(value);
}

export function letGo(holder: object, value: unknown): void {
  const store = typeof value === 'object' && value ? existingStore(value) : undefined;
  if (store?.holder?.deref() !== holder) return;
  store.holder = undefined;
  if (store.parent !== holder) storeOf(holder).children!.delete(store.target);
  refreshTree(store.target);
}

/** A property's value has changed: the members of an array are held as the value itself would be. */
export function replaceHeld(holder: object, oldValue: unknown, newValue: unknown): void {
  const members = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
  const kept = new Set(members(newValue));
  for (const member of members(oldValue)) if (!kept.has(member)) letGo(holder, member);
  for (const member of kept) hold(holder, member);
}
