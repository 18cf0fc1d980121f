import { frameworkElementOwner } from '@xamlet/binding';
import { formatValue } from '@xamlet/format';
import {
  checkTarget,
  definitionOf,
  DependencyProperty,
  existingStore,
  followMoves,
  invalidNameMessage,
  isValidName,
  moveListenerSlots,
  ownedScopes,
  subtreeOf,
  tableOf,
  type PropertyDefinition,
  type ValueEntry,
} from '@xamlet/properties';
import { assertInChange, CodedError } from '@xamlet/reactive';
import { catchUpNames, Claim, itemClaim, ownClaim, renumberClashes, type ClaimKind } from './claim.js';
import { instanceAt, isInstance, type Instance, type Presenter } from './instance.js';
import { nameProbe } from './name-probe.js';
import { nearestScope, outerScopeOf, scopeAround, tableFor } from './scopes.js';
import { closedRoots, requalify, showName, writeTestId } from './test-ids.js';
import { shadowOf } from './tree/element-tree.js';

const PLAIN = /^[A-Za-z\d][A-Za-z\d-]*$/;
// An underscore is escaped where it would read as the start of an escape, even one that the next unit's escape closes.
const NEEDS_ESCAPE =
  /^[^_\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Nl}\p{Nd}]|[^-_\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}]|_(?=x[\dA-Fa-f]{4}[^-\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}])/gu;

const escapeUnit = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Makes any text a name, one to one: each UTF-16 unit that a name can't hold becomes `_xHHHH_`. */
export const escapeName = (text: string): string =>
  PLAIN.test(text) ? text : text.replace(NEEDS_ESCAPE, (found) => found.split('').map(escapeUnit).join(''));

/** What follows the list's name in `<list>_<key or index>`. A letter in front keeps it from being escaped as a start. */
export const keySuffix = (key: unknown): string => escapeName(`K_${formatValue(key, '')}`).slice(1);

const renumbered = (claim: Claim): void => showName(claim.target);

/** Registers a claim in the scope that it now belongs to. */
function place(claim: Claim, name: string): void {
  let owner = scopeAround(claim.target);
  const instance = claim.kind !== 'literal' && isInstance(owner) ? owner : undefined;
  if (instance) owner = instance.presenter ? outerScopeOf(instance.presenter).owner : null;
  claim.belongTo(instance);
  const table = owner ? tableFor(owner) : undefined;
  if (name === claim.name && table === claim.table) return;
  claim.leave();
  claim.name = name;
  claim.enter(table, renumbered);
}

function nameMoved(node: object): void {
  for (const claim of [itemClaim(node), ownClaim(node)]) {
    if (!claim?.name) continue;
    place(claim, claim.name);
    if (claim.table) renumberClashes(claim.table, claim.name);
    writeTestId(node);
  }
  if (closedRoots.has(node)) requalify(node);
}

/** Names an object, or with empty text takes its name away. */
export function claimName(target: object, text: string, kind: ClaimKind): void {
  assertInChange();
  let claim = kind === 'item' ? itemClaim(target) : ownClaim(target);
  if (!claim) {
    if (!text) return;
    claim = new Claim(target, kind);
    followMoves(target);
  }
  claim.kind = kind;
  place(claim, kind === 'literal' ? text : escapeName(text));
  showName(target);
}

/** An instance is going: its generated names leave the scope that holds it. */
export function releaseNames(instance: Instance): void {
  for (let claim = instance.claims; claim; claim = claim.nextInInstance) claim.leave();
}

/** A list's items have changed places. */
export function itemsReordered(presenter: Presenter): void {
  const owner = presenter.outerScope && outerScopeOf(presenter).owner;
  if (owner) renumberClashes(tableFor(owner));
}

/** The value of NameProperty that an `x:Name` in markup gives. Throws if it is no valid name. */
export class LiteralName implements ValueEntry {
  constructor(readonly value: string) {
    if (value && !isValidName(value)) throw new CodedError('invalid-name', invalidNameMessage(value));
  }
}

/**
 * An object's name, which `x:Name` sets. Setting it registers the object in its name scope, and gives an element its
 * test id. Null or empty means unnamed.
 */
export const NameProperty: DependencyProperty<string | null> = DependencyProperty.registerAttached(
  'Name',
  String,
  frameworkElementOwner,
  { invariantCulture: true },
);

export const nameDefinition: PropertyDefinition = definitionOf(NameProperty);
nameDefinition.sink = {
  write(target, value): void {
    const effective = existingStore(target)?.effectiveValue(nameDefinition);
    const entry = effective?.entries[effective.rank];
    const isLiteral = entry instanceof LiteralName && entry.value === value;
    claimName(target, (value as string | null) ?? '', isLiteral ? 'literal' : 'generated');
  },
};
moveListenerSlots.fill('names', nameMoved);
Object.assign(globalThis, { [Symbol.for('xamlet.names')]: nameProbe });

/** The object of this name in the nearest scope at or above `element`, or null. */
export function findName<T extends object = HTMLElement>(element: object, name: string | null): T | null {
  checkTarget(element);
  catchUpNames();
  const owner = nearestScope(element);
  return ((owner && tableFor(owner).find(name!)) as T | undefined) ?? null;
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
    for (const scope of [ownedScopes.get(node), instanceAt(node)?.scope]) {
      const found = scope && tableOf(scope).objects.get(name!);
      if (found) return found as T;
    }
  }
  return null;
}
