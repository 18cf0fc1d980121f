import { guarded, isElement, isShadowRoot, shadowOf } from '@xamlet/dom';
import { isNode, subtreeOf } from '@xamlet/properties';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { itemClaim, leadingClaim, ownClaim, type Claim } from '../claims/claim.js';
import { outerScopeOf, qualifierChanged, scopeAround } from '../scopes/scopes.js';
import {
  isInstance,
  scopedInstanceAt,
  type Presenter,
  type ScopeOwner,
  type TemplateInstance,
} from '../scopes/template-instance.js';

let attribute = 'data-testid';

/** The attribute that carries test ids. */
export const testIdAttribute = (): string => attribute;

/** Elements are named as their tags are defined, which is before a page's script can ask for another attribute. */
export function setTestIdAttribute(next: string): void {
  const old = attribute;
  attribute = next;
  if (next === old || typeof document === 'undefined') return;
  for (const node of subtreeOf(document)) {
    if (isElement(node) && node.getAttribute(old) === shownOn(node)) node.removeAttribute(old);
    showName(node);
  }
}

const shownOn = (target: object): string | null | undefined => ownClaim(target)?.shown ?? itemClaim(target)?.shown;

export const testIdOn = (element: Element): string | null => guarded(element).getAttribute(attribute);

/** The test id on an element, unless it comes from a name. */
export function authoredTestId(target: object): string | undefined {
  const written = isElement(target) ? testIdOn(target) : null;
  return written === null || written === shownOn(target) ? undefined : written;
}

/** The shadow roots that hold names, and that no walk of the tree can enter, by their hosts. */
const closedRoots = new WeakMap<object, ShadowRoot>();

export const hasClosedRoot = (host: object): boolean => closedRoots.has(host);

/** Marks an element whose name, or lack of one, some qualifier was made from. */
const QUALIFIES = Symbol('qualifies');
type Qualifying = { [QUALIFIES]?: true };

const join = (qualifier: string, name: string): string => (qualifier ? `${qualifier}.${name}` : name);

/** An element's name, for use in a qualifier. From now on a change of it renews the test ids below. */
export function qualifyingName(element: object): string | undefined {
  if (isNode(element)) (element as Qualifying)[QUALIFIES] = true;
  return leadingClaim(element)?.assigned;
}

function presenterQualifier(presenter: Presenter): string {
  const outerScope = outerScopeOf(presenter);
  return (outerScope.qualifier ??= qualifierOf(outerScope.owner));
}

/** A named host adds its test id. An unnamed one passes on that of the scope it stands in. */
function hostQualifier(host: object): string {
  if (!qualifyingName(host)) return qualifierOf(scopeAround(host));
  return authoredTestId(host) ?? testIdOf(leadingClaim(host)!);
}

function itemQualifier(instance: TemplateInstance): string {
  const { presenter } = instance;
  if (!presenter) return '';
  const root = instance.container;
  if (presenter.givesData && qualifyingName(root) && leadingClaim(root)!.kind !== 'literal')
    return testIdOf(leadingClaim(root)!);
  const label = presenter.labelOf(instance);
  return label === undefined ? hostQualifier(presenter.host) : join(presenterQualifier(presenter), label);
}

/** What stands before the names of a scope in their test ids. */
export function qualifierOf(owner: ScopeOwner | null): string {
  if (!owner || (owner as Node).nodeType === 9) return '';
  if (isInstance(owner)) return itemQualifier(owner);
  if (!isShadowRoot(owner)) return hostQualifier(owner);
  if (!shadowOf(owner.host)) closedRoots.set(owner.host, owner);
  return hostQualifier(owner.host);
}

function testIdOf({ target, instance, assigned }: Claim): string {
  return join(
    instance ? (instance.presenter ? presenterQualifier(instance.presenter) : '') : qualifierOf(scopeAround(target)),
    assigned,
  );
}

/** Writes an element's test id, unless its author has written one. */
export function writeTestId(target: object): void {
  const own = ownClaim(target);
  const item = itemClaim(target);
  if (!(own || item) || !isElement(target)) return;
  const claim = leadingClaim(target);
  const id = claim ? testIdOf(claim) : null;
  const written = testIdOn(target);
  if (written === id || (written !== null && written !== shownOn(target))) return;
  if (id === null) guarded(target).removeAttribute(attribute);
  else guarded(target).setAttribute(attribute, id);
  if (own) own.shown = id;
  if (item) item.shown = id;
}

const stale = new Set<object>();

const renewal: Task = {
  queued: false,
  run() {
    const roots = [...stale];
    stale.clear();
    const done = new Set<object>();
    for (const root of roots) {
      if (done.has(root)) continue;
      for (const node of subtreeOf(root, (child) => !done.has(child))) {
        writeTestId(node);
        if (closedRoots.has(node)) roots.push(closedRoots.get(node)!);
        if (roots.length > 1 && QUALIFIES in node) done.add(node);
      }
    }
  },
};

/** Renews the test ids that were qualified through this element, if there are any, at the end of the change. */
export function requalify(element: object): void {
  if (!(QUALIFIES in element)) return;
  qualifierChanged();
  for (const root of scopedInstanceAt(element)?.roots ?? [element]) stale.add(root);
  schedule(renewal, Phase.afterValues);
}

/** An object's name has changed. */
export function showName(target: object): void {
  // In this order, a new root whose own id is the first to need its item's qualifier renews nothing.
  requalify(target);
  writeTestId(target);
}

/** An explicit test id has been written or removed. It is the author's, even if it equals the one that it replaced. */
export function testIdAuthored(target: object): void {
  for (const claim of [ownClaim(target), itemClaim(target)]) if (claim) claim.shown = null;
  showName(target);
}
