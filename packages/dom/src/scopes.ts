import {
  followMoves,
  NameScope,
  ownedScopes,
  parentOf,
  scopeHost,
  tableOf,
  treeVersion,
  type NameTable,
} from '@xamlet/properties';
import { catchUpNames } from './claim.js';
import { instanceAt, isInstance, type Presenter, type ScopeOwner } from './instance.js';
import { isShadowRoot } from './tree/element-tree.js';

const hasScopeByNature = (node: object): boolean => (node as Node).nodeType === 9 || isShadowRoot(node);

export const ownsScope = (node: object): boolean => ownedScopes.has(node) || hasScopeByNature(node);

export function scopeOf(owner: ScopeOwner): NameScope {
  if (isInstance(owner)) return (owner.scope ??= new NameScope());
  let scope = ownedScopes.get(owner);
  if (!scope) ownedScopes.set(owner, (scope = new NameScope()));
  return scope;
}

export const tableFor = (owner: ScopeOwner): NameTable => tableOf(scopeOf(owner));

/** The owner of the scope that a node stands in. A scope that the node owns itself does not count. */
export function scopeAround(start: object): ScopeOwner | null {
  for (let node: object | null = start; node;) {
    const instance = instanceAt(node);
    if (instance && instance.presenter?.kind !== 'view') return instance;
    node = parentOf(node);
    if (node && ownsScope(node)) return node;
  }
  return null;
}

/** The owner of the scope that `findName` searches from a node. */
export const nearestScope = (node: object): ScopeOwner | null => (ownsScope(node) ? node : scopeAround(node));

/** Counts changes that may alter a qualifier. */
export const qualifiers = { version: 0 };

/** The scope that holds a presenter. Every row asks, so the answer is kept until the tree or a qualifier changes. */
export function outerScopeOf(presenter: Presenter): NonNullable<Presenter['outerScope']> {
  const version = treeVersion() + qualifiers.version;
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
    // A shadow root is its host's control template. A view, like a UserControl, ends the search.
    if (isInstance(owner)) owner = owner.presenter ? outerScopeOf(owner.presenter).owner : null;
    else owner = isShadowRoot(owner) ? scopeAround(owner.host) : null;
  }
  return undefined;
}

scopeHost.catchUp = catchUpNames;
scopeHost.scopeAt = (owner): NameScope | null => {
  const instance = instanceAt(owner);
  return hasScopeByNature(owner)
    ? scopeOf(owner)
    : instance && instance.presenter?.kind !== 'view'
      ? scopeOf(instance)
      : null;
};
