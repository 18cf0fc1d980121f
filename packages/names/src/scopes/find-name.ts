import { shadowOf } from '@xamlet/dom';
import { checkTarget, subtreeOf } from '@xamlet/properties';
import { itemClaim, ownClaim } from '../claims/claim.js';
import { catchUpNames, nearestScope, ownTableOf, tableFor } from './scopes.js';
import { instanceAt, type ScopeOwner } from './template-instance.js';

/** The member through which a component gives the instance of its template. */
export const INNER_SCOPE = Symbol('inner scope');

/**
 * The object of this name in the nearest scope at or above `element`, or null. A UserControl's own names come first.
 */
export function findName<T extends object = HTMLElement>(element: object, name: string | null): T | null {
  checkTarget(element);
  catchUpNames();
  const find = (owner?: ScopeOwner | null): unknown => owner && tableFor(owner).find(name!);
  return (find((element as { [INNER_SCOPE]?: ScopeOwner })[INNER_SCOPE]) ??
    find(nearestScope(element)) ??
    null) as T | null;
}

/** As `findName`, but the names in a component's own shadow root come first. */
export function findPartOrName(element: object, name: string | null): object | null {
  const shadow = shadowOf(element);
  return (shadow && findName(shadow, name)) ?? findName(element, name);
}

/** The first object of this name in any scope at or below `root`, templates and shadow roots included; or null. */
export function tryFindName<T extends object = HTMLElement>(root: object, name: string | null): T | null {
  checkTarget(root);
  catchUpNames();
  for (const node of name ? subtreeOf(root) : []) {
    if (ownClaim(node)?.assigned === name || itemClaim(node)?.assigned === name) return node as T;
    for (const table of [ownTableOf(node), instanceAt(node)?.names]) {
      const found = table?.objects.get(name!);
      if (found) return found as T;
    }
  }
  return null;
}
