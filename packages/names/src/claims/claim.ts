import { parentOf } from '@xamlet/properties';
import { change, describe, enqueue, Phase, report, schedule, Watch, type Task } from '@xamlet/reactive';
import type { NameTable } from '../scopes/name-table.js';
import { catchUpNames } from '../scopes/scopes.js';
import type { ClaimLink, TemplateInstance } from '../scopes/template-instance.js';

/** A literal name belongs to its template instance; the other kinds belong to the scope that holds the list. */
export type ClaimKind = 'literal' | 'generated' | 'item';

const OWN = Symbol('name');
const ITEM = Symbol('item name');
type Claimant = { [OWN]?: Claim; [ITEM]?: Claim };

/** Objects other than nodes may be frozen or copied, so their claims are kept beside them. */
const sideClaims = new WeakMap<object, Claim>();

/** The claim that an object's NameProperty makes. It outlives the name, with an empty one. */
export const ownClaim = (target: object): Claim | undefined => (target as Claimant)[OWN] ?? sideClaims.get(target);
/** The claim that a list's ItemName makes for an item's root. */
export const itemClaim = (target: object): Claim | undefined => (target as Claimant)[ITEM];

/** The claim that gives an element its test id. */
export function leadingClaim(target: object): Claim | undefined {
  const item = itemClaim(target);
  const claim = item?.name ? item : ownClaim(target);
  return claim?.name ? claim : undefined;
}

/** An object's wish for a name in a scope. */
export class Claim implements ClaimLink {
  /** The name that is wanted, escaped. */
  name = '';
  /** The name that was given, which has a number if others want the same. */
  assigned = '';
  table: NameTable | undefined;
  /** The test id that was last written to the element, which tells it from one that the author wrote. */
  shown: string | null = null;
  instance: TemplateInstance | undefined;
  nextInInstance: ClaimLink | undefined;

  constructor(
    readonly target: object,
    public kind: ClaimKind,
  ) {
    if (kind === 'item') (target as Claimant)[ITEM] = this;
    else if ((target as Node).nodeType) (target as Claimant)[OWN] = this;
    else sideClaims.set(target, this);
  }

  /** Joins a table. If the name is taken, who gets it is settled at the end of the change. */
  enter(table: NameTable | undefined, renumbered: (claim: Claim) => void): void {
    const { name, target } = this;
    this.assigned = name;
    this.table = name ? table : undefined;
    if (!table || !name) return;
    const bearer = table.objects.get(name);
    const clashes = clashesIn(table);
    let clash = clashes?.get(name);
    if (!clash && (!bearer || bearer === target)) return table.put(name, target);
    if (!clash) {
      clash = new Clash(table, name, renumbered);
      for (const claim of [ownClaim(bearer!), itemClaim(bearer!)]) {
        if (claim && claim.table === table && claim.name === name) clash.claims.add(claim);
      }
    }
    clash.claims.add(this);
    schedule(clash, Phase.afterValues);
  }

  leave(): void {
    const { table, target, assigned } = this;
    if (!table) return;
    this.table = undefined;
    const twin = this.kind === 'item' ? ownClaim(target) : itemClaim(target);
    const isShared = twin?.table === table && twin.assigned === assigned;
    if (!isShared && table.objects.get(assigned) === target) table.put(assigned, undefined);
    const clash = clashesIn(table)?.get(this.name);
    if (clash?.claims.delete(this)) schedule(clash, Phase.afterValues);
  }

  /** Moves to the list of the instance that must release it. */
  belongTo(instance: TemplateInstance | undefined): void {
    const old = this.instance;
    if (old === instance) return;
    if (old?.claims === this) old.claims = this.nextInInstance;
    for (let claim = old?.claims; claim; claim = claim.nextInInstance) {
      if (claim.nextInInstance === this) claim.nextInInstance = this.nextInInstance;
    }
    this.instance = instance;
    this.nextInInstance = instance?.claims;
    if (instance) instance.claims = this;
  }
}

const CLASHES = Symbol('clashes');
type Clashing = NameTable & { [CLASHES]?: Map<string, Clash> };

const clashesIn = (table: NameTable): Map<string, Clash> | undefined => (table as Clashing)[CLASHES];

/** Things in a scope have changed places, so equal names may need other numbers. */
export function renumberClashes(table: NameTable, name?: string): void {
  const clashes = clashesIn(table);
  for (const clash of name ? [clashes?.get(name)] : [...(clashes?.values() ?? [])])
    if (clash) schedule(clash, Phase.afterValues);
}

/** An object that is no node stands where its nearest ancestor that is one does. */
function nodeOf(target: object | null): Node | null {
  while (target && !(target as Node).nodeType) target = parentOf(target);
  return target as Node | null;
}

function compare(a: Claim, b: Claim): number {
  const byKind = Number(b.kind === 'literal') - Number(a.kind === 'literal');
  if (byKind || a.target === b.target) return byKind;
  // Comparing the positions of siblings takes a walk along them; their indexes are at hand.
  if (a.instance !== b.instance && a.instance?.presenter && a.instance.presenter === b.instance?.presenter) {
    return a.instance.index - b.instance.index;
  }
  const [first, second] = [nodeOf(a.target), nodeOf(b.target)];
  if (!first || !second || first === second) return Number(first !== a.target) - Number(second !== b.target);
  return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function reportClash({ target, instance, name, assigned, kind, table }: Claim): void {
  if (!table || assigned === name) return;
  // An instance claims its key, so that equal keys give different qualifiers.
  const isKey = target === instance;
  const subject = isKey ? instance.roots[0] : target;
  const problem = isKey
    ? `has the key "${name.slice(1)}", as an earlier item does. Give ItemKey a unique path.`
    : `is "${assigned}", because "${name}" is taken in its scope. ${kind === 'literal' ? 'Rename one of them.' : 'Make the name from a unique key.'}`;
  report('duplicate-name', `${describe(subject)} ${problem}`, subject);
}

let held: Set<Claim> | undefined;

/** For a renderer that renames elements one by one: only the clashes that outlast the running code are reported. */
export function holdClashReports(): void {
  if (held) return;
  const claims = new Set<Claim>();
  held = claims;
  queueMicrotask(() => {
    catchUpNames();
    held = undefined;
    change(() => claims.forEach(reportClash));
  });
}

/** The claims to one name in one scope. A literal name keeps it; the others are numbered in document order. */
class Clash implements Task {
  queued = false;
  readonly claims = new Set<Claim>();
  readonly #table: NameTable;
  readonly #name: string;
  readonly #renumbered: (claim: Claim) => void;
  /** Hears when a name that was registered by hand is given up. */
  #watch: Watch | undefined;

  constructor(table: NameTable, name: string, renumbered: (claim: Claim) => void) {
    this.#table = table;
    this.#name = name;
    this.#renumbered = renumbered;
    ((table as Clashing)[CLASHES] ??= new Map()).set(name, this);
  }

  changed(): void {
    enqueue(this, Phase.afterValues);
  }

  run(): void {
    const table = this.#table;
    const name = this.#name;
    // Whoever has the name may have left the page a moment ago.
    catchUpNames();
    const claims = [...this.claims].sort(compare);
    const bearer = table.objects.get(name);
    const isRegistered = !!bearer && !claims.some(({ target }) => target === bearer);
    if (isRegistered && claims.length) (this.#watch ??= new Watch(this)).start(table, name);
    else this.#watch?.stop();
    let count = isRegistered ? 1 : 0;
    claims.forEach((claim, index) => {
      const { target, assigned } = claim;
      // A listener to diagnostics may have renamed it, and then this runs again.
      if (!this.claims.has(claim)) return;
      if (target !== claims[index - 1]?.target) count++;
      claim.assigned = count > 1 ? `${name}~${count}` : name;
      if (table.objects.get(claim.assigned) !== target) table.put(claim.assigned, target);
      if (assigned === claim.assigned) return;
      if (table.objects.get(assigned) === target) table.put(assigned, undefined);
      this.#renumbered(claim);
      if (assigned !== name) return;
      if (held) held.add(claim);
      else reportClash(claim);
    });
    if (count < 2 && clashesIn(table)!.get(name) === this) clashesIn(table)!.delete(name);
  }
}
