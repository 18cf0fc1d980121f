import { dataContext, Expression, type Lifetime } from '@xamlet/binding';
import type { DataNotifier } from '@xamlet/data';
import {
  ItemIndexProperty,
  LiteralName,
  nameDefinition,
  ownClaim,
  releaseNames,
  type Behavior,
  type Claim,
  type Presenter,
} from '@xamlet/dom';
import {
  definitionOf,
  hasInheritedCallbacks,
  pushInherited,
  pushToCallbacks,
  Rank,
  seedEntry,
  setInstance,
  type NameScope,
  type PropertyDefinition,
} from '@xamlet/properties';
import { assertInChange, UnsetValue } from '@xamlet/reactive';
import type { NodePlan, Stamping, TemplatePlan } from '../compiler/template-plan.js';

const itemIndex = definitionOf(ItemIndexProperty);

/** Whether anything in the page listens to an ItemIndex. */
export const isIndexHeard = (): boolean => itemIndex.inheritors.length > 0 || itemIndex.hasCallbacks;

/** Tells the marked nodes of a fresh copy whose they are, and lists them from `count` on. Returns the new count. */
function mark(node: Node, plan: NodePlan, instance: TemplateInstance, found: Node[], count: number): number {
  if (plan.isMarked) setInstance((found[count++] = node), instance);
  let child: Node | undefined;
  for (const childPlan of plan.children) {
    child = child ? child.nextSibling! : node.firstChild!;
    for (let skip = childPlan.skip; skip; skip--) child = child.nextSibling!;
    count = mark(child, childPlan, instance, found, count);
  }
  return count;
}

/**
 * One stamped copy of a template. It is the DataContext's provider, the name scope and the value store of its nodes
 * for as long as it can be, so that a plain row needs nothing else but its bindings.
 */
export class TemplateInstance implements Stamping {
  presenter: Presenter | undefined;
  readonly lifetime: Lifetime;
  sharesData: boolean;
  scope: NameScope | undefined;
  claims: Claim | undefined;
  /** The item's key, if its list has an ItemKey. */
  key: unknown;
  dataNotifier: DataNotifier | undefined;
  #index: number;
  #roots: Node | Node[];
  #behaviors: Behavior[] = [];
  /** The marked nodes, until `bindInto` has dealt with them. */
  #unbound: Node[] | undefined;

  constructor(
    readonly plan: TemplatePlan,
    presenter: Presenter,
    public data: unknown,
    index: number,
  ) {
    this.presenter = presenter;
    this.#index = index;
    this.lifetime = presenter.lifetime;
    this.sharesData = presenter.kind !== 'view';
    const { prototypes, roots, marked } = plan;
    const page = presenter.host.ownerDocument;
    const found = (this.#unbound = new Array<Node>(marked.length));
    if (prototypes.length === 1) mark((this.#roots = page.importNode(prototypes[0], true)), roots[0], this, found, 0);
    else {
      this.#roots = prototypes.map((prototype) => page.importNode(prototype, true));
      this.#roots.reduce((count, root, at) => mark(root, roots[at], this, found, count), 0);
    }
  }

  get index(): number {
    this.presenter?.countRows?.();
    return this.#index;
  }

  /** Tells no one: see `setIndex`. */
  set index(index: number) {
    this.#index = index;
  }

  get roots(): readonly Node[] {
    return Array.isArray(this.#roots) ? this.#roots : [this.#roots];
  }

  get firstRoot(): Node {
    return Array.isArray(this.#roots) ? this.#roots[0] : this.#roots;
  }

  /** The root that stands for the whole: the first element, if there is one. */
  get container(): Node {
    return Array.isArray(this.#roots)
      ? (this.#roots.find((root) => root.nodeType === 1) ?? this.#roots[0])
      : this.#roots;
  }

  get rank(): number {
    return this.presenter?.kind === 'view' ? Rank.local : Rank.parentTemplate;
  }

  /** Whether `bindInto` is still to finish. */
  get isNew(): boolean {
    return this.#unbound !== undefined;
  }

  /** Applies the template's instructions, and then inserts the nodes, so that they enter the page complete. */
  bindInto(parent: Node, before: Node | null): void {
    assertInChange();
    const nodes = this.#unbound!;
    const { marked } = this.plan;
    if (hasInheritedCallbacks()) for (const root of this.roots) pushToCallbacks(root);
    for (let at = 0; at < nodes.length; at++) {
      for (const instruction of marked[at].instructions) if (this.presenter) instruction.apply(nodes[at], this);
    }
    // A list that has grown by pushes has room to spare, and there is one for each row.
    this.#behaviors = this.#behaviors.slice();
    if (Array.isArray(this.#roots)) {
      for (const root of this.#roots) if (this.presenter) parent.insertBefore(root, before);
    } else if (this.presenter) parent.insertBefore(this.#roots, before);
    this.#unbound = undefined;
  }

  /** Gives the instance another item. */
  setData(data: unknown): void {
    assertInChange();
    if (Object.is(data, this.data)) return;
    this.data = data;
    this.dataNotifier = undefined;
    this.each('moved');
    for (const root of this.roots) pushInherited(root, dataContext);
  }

  setIndex(index: number): void {
    assertInChange();
    this.index = index;
    if (isIndexHeard()) for (const root of this.roots) pushInherited(root, itemIndex);
  }

  isRoot(node: object): boolean {
    return node === this.#roots || (Array.isArray(this.#roots) && this.#roots.includes(node as Node));
  }

  addBehavior(behavior: Behavior, first?: boolean): void {
    if (!this.presenter) behavior.release();
    else if (first) this.#behaviors.unshift(behavior);
    else this.#behaviors.push(behavior);
  }

  removeBehavior(behavior: Behavior): void {
    this.#behaviors = this.#behaviors.filter((other) => other !== behavior);
  }

  supply(node: object, definition: PropertyDefinition): unknown {
    if ((definition !== dataContext && definition !== itemIndex) || !this.isRoot(node)) return UnsetValue;
    const kind = this.presenter?.kind;
    if (definition === itemIndex) return kind === 'list' ? this.index : UnsetValue;
    return kind === 'view' ? UnsetValue : this.data;
  }

  parentOf(node: object): object | null {
    return (this.#unbound && this.isRoot(node) && this.presenter?.host) || null;
  }

  adopt(node: object): void {
    // A view's nodes get their stores from the start.
    if (this.presenter?.kind === 'view') return;
    const claim = ownClaim(node);
    if (claim?.kind === 'literal') seedEntry(node, nameDefinition, this.rank, new LiteralName(claim.name));
    for (const behavior of this.#behaviors)
      if (behavior instanceof Expression && behavior.target === node) behavior.enterStore();
  }

  overridden(definition: PropertyDefinition): void {
    if (definition !== dataContext || !this.sharesData) return;
    this.sharesData = false;
    this.each('moved');
  }

  moved(node: object, isByHand: boolean): void {
    // A view's bindings are in stores, which hear for themselves. A component inside a row reports only the row's move.
    if (this.isNew || this.presenter?.kind === 'view' || !(isByHand || this.isRoot(node))) return;
    if (!this.isRoot(node)) this.sharesData = false;
    this.each('moved');
  }

  suspend(): void {
    this.each('suspend');
  }

  resume(): void {
    this.each('resume');
  }

  // A `#private` method would cost each row a field.
  private each(method: keyof Behavior): void {
    for (const behavior of [...this.#behaviors]) behavior[method]();
  }

  /** Takes the nodes out of the page. */
  remove(): void {
    if (Array.isArray(this.#roots)) for (const root of this.#roots) (root as ChildNode).remove();
    else (this.#roots as ChildNode).remove();
  }

  /** Ends the bindings and gives up the names. */
  release(): void {
    assertInChange();
    if (!this.presenter) return;
    for (const behavior of this.#behaviors) behavior.release();
    this.presenter = undefined;
    releaseNames(this);
  }
}
