import { catchUp, isShadowRoot } from '@xamlet/dom';
import { followMoves, parentOf, treeVersion } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
import { NameTable } from './name-table.js';
import { isInstance, scopedInstanceAt, type OuterScope, type Presenter, type ScopeOwner } from './template-instance.js';

/** The tables of the scopes that were given to objects, or made for them. */
const ownTables = new WeakMap<object, NameTable>();

/** Takes up what foreign code has moved in this task, so that its names are where they belong. */
export const catchUpNames = (): void => untracked(catchUp);

const hasScopeByNature = (node: object): boolean => (node as Node).nodeType === 9 || isShadowRoot(node);

export const ownsScope = (node: object): boolean => ownTables.has(node) || hasScopeByNature(node);

export const ownTableOf = (owner: object): NameTable | undefined => ownTables.get(owner);

export function setOwnTable(owner: object, table: NameTable | undefined): void {
  if (table) ownTables.set(owner, table);
  else ownTables.delete(owner);
}

/** The names of a scope. Asking for those of an object makes it the owner of a scope. */
export function tableFor(owner: ScopeOwner): NameTable {
  if (isInstance(owner)) return (owner.names ??= new NameTable());
  if (!ownTables.has(owner)) ownTables.set(owner, new NameTable());
  return ownTables.get(owner)!;
}

/** The owner of the scope that a node stands in. A scope that the node owns itself does not count. */
export function scopeAround(start: object): ScopeOwner | null {
  for (let node: object | null = start; node;) {
    const instance = scopedInstanceAt(node);
    if (instance) return instance;
    node = parentOf(node);
    if (node && ownsScope(node)) return node;
  }
  return null;
}

/** The owner of the scope that `findName` searches from a node. */
export const nearestScope = (node: object): ScopeOwner | null => (ownsScope(node) ? node : scopeAround(node));

/** Counts changes that may alter a qualifier. */
let qualifierVersion = 0;

export function qualifierChanged(): void {
  qualifierVersion++;
}

/** The scope that holds a presenter. Every row asks, so the answer is kept until the tree or a qualifier changes. */
export function outerScopeOf(presenter: Presenter): OuterScope {
  const version = treeVersion() + qualifierVersion;
  // The items' names must leave with a list that foreign code takes away.
  if (!presenter.outerScope) followMoves(presenter.host);
  if (presenter.outerScope?.version !== version)
    presenter.outerScope = { version, owner: scopeAround(presenter.host), qualifier: undefined };
  return presenter.outerScope;
}

/** The object that ElementName means: inner names first, outward through templates. It tracks each scope it tries. */
export function findElement(target: object, name: string): object | undefined {
  for (let owner = scopeAround(target) ?? (ownsScope(target) ? target : null); owner;) {
    const found = tableFor(owner).find(name);
    if (found) return found;
    // A shadow root is its host's control template. A view or a UserControl ends the search.
    if (isInstance(owner))
      owner = owner.presenter?.isSelfContained === false ? outerScopeOf(owner.presenter).owner : null;
    else owner = isShadowRoot(owner) ? scopeAround(owner.host) : null;
  }
  return undefined;
}
