import { frameworkElementOwner } from '@xamlet/binding';
import {
  definitionOf,
  DependencyProperty,
  existingStore,
  followMoves,
  moveListenerSlots,
  Rank,
  setEntry,
  type PropertyDefinition,
  type ValueEntry,
} from '@xamlet/properties';
import { assertInChange, CodedError } from '@xamlet/reactive';
import { outerScopeOf, scopeAround, tableFor } from '../scopes/scopes.js';
import { isInstance, type Presenter, type TemplateInstance } from '../scopes/template-instance.js';
import { nameProbe } from '../test-ids/name-probe.js';
import { hasClosedRoot, requalify, showName, writeTestId } from '../test-ids/test-ids.js';
import { Claim, itemClaim, ownClaim, renumberClashes, type ClaimKind } from './claim.js';
import { escapeName, invalidNameMessage, isValidName } from './name-syntax.js';

const renumbered = (claim: Claim): void => showName(claim.target);

/** Registers a claim in the scope that it now belongs to. */
function place(claim: Claim, name: string): void {
  let owner = scopeAround(claim.target);
  const instance =
    claim.kind !== 'literal' && isInstance(owner) && owner.presenter?.givesData !== false ? owner : undefined;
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
  if (hasClosedRoot(node)) requalify(node);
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
export function releaseNames(instance: TemplateInstance): void {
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

/** Names an element as its `x:Name` attribute says; null takes the name away. Throws if it is no valid name. */
export function setLiteralName(element: Element, text: string | null): void {
  setEntry(element, nameDefinition, Rank.local, text === null ? undefined : new LiteralName(text));
}
