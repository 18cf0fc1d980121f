import { describe } from './describe.js';
import { refreshSubtree, refreshTree } from './inheritance.js';
import { existingStore, storeOf } from './store.js';
import { canBeHeld, collect, parentOf, setHolder, tree } from './tree.js';

const isLeaf = (node: object): boolean => !!collect(node, undefined, 0);

function isWithin(node: object | null, ancestor: object): boolean {
  // Only a leaf's check is constant, and that is what keeps building a deep chain linear.
  if (isLeaf(ancestor)) return node === ancestor;
  while (node && node !== ancestor) node = parentOf(node);
  return !!node;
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
  // No shortcut leads from or through a leaf that had no parent.
  if (parentOf(child) || !isLeaf(child)) tree.version++;
  store.parent = parent;
  (parentStore.children ??= new Set()).add(child);
  tree.host?.follow(parent);
  refreshSubtree(child);
}

/** Undoes `addLogicalChild`. Does nothing if `child` is no logical child of `parent`. */
export function removeLogicalChild(parent: object, child: object): void {
  const store = storeOf(child);
  if (store.parent !== parent) return;
  store.parent = undefined;
  if (store.holder?.deref() !== parent) storeOf(parent).children!.delete(child);
  refreshTree(child);
}

/** Gives `value` a parent of last resort, if it is an object that can use one. The first holder keeps it. */
export function hold(holder: object, value: unknown): void {
  if (!canBeHeld(value) || parentOf(value) || isWithin(holder, value)) return;
  setHolder(value, holder);
  refreshTree(value);
}

export function letGo(holder: object, value: unknown): void {
  const store = canBeHeld(value) ? existingStore(value) : undefined;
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
