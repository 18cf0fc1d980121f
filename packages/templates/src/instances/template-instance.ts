import { dataContext, Expression, type BindingOwner, type Lifetime, type SharedReads } from '@xamlet/binding';
import type { DataNotifier } from '@xamlet/data';
import { copyFor, guarded } from '@xamlet/dom';
import {
  LiteralName,
  nameDefinition,
  ownClaim,
  releaseNames,
  type ClaimLink,
  type NameTable,
  type TemplateInstance as NamedInstance,
} from '@xamlet/names';
import {
  definitionOf,
  hasInheritedCallbacks,
  instanceOf as storedInstanceOf,
  pushInherited,
  pushToCallbacks,
  Rank,
  seedEntry,
  setInstance,
  subtreeOf,
  TemplateInstance as StoredInstance,
  type PropertyDefinition,
} from '@xamlet/properties';
import { assertInChange, MissingFeature, reportOnce, retryIfMissingFeature, UnsetValue } from '@xamlet/reactive';
import { ItemIndexProperty } from '../lists/item-index.js';
import type { Behavior } from './behavior.js';
import type { Presenter } from './presenter.js';

/** One thing that a template does to one of its nodes, in each instance. */
export interface Instruction {
  /** What was written, for messages. */
  readonly markup?: string;
  /** The tag that it stands for, if a feature deals with that. */
  readonly tag?: Element;
  /** Reports its own errors. If it throws for an absent feature, it is applied again when that has been loaded. */
  apply(node: Node, instance: TemplateInstance): void;
}

/** A node that an instance must find in its copy, or pass on the way to one. */
export interface NodePlan {
  /** How many siblings lie between it and the node planned before it. */
  skip: number;
  /** Whether the node is told which instance it belongs to. */
  isMarked: boolean;
  readonly instructions: Instruction[];
  readonly children: NodePlan[];
}

/** A template after its one parse: nodes to copy, with the markup taken out, and what to do to each copy. */
export interface TemplatePlan {
  readonly prototypes: readonly Node[];
  /** One for each prototype. */
  readonly roots: readonly NodePlan[];
  /** The marked nodes' plans, in document order. */
  readonly marked: readonly NodePlan[];
}

const itemIndex = definitionOf(ItemIndexProperty);

/** Whether anything in the page listens to an ItemIndex. */
export const isIndexHeard = (): boolean => itemIndex.inheritors.length > 0 || itemIndex.hasCallbacks;

/** Tells the marked nodes of a fresh copy whose they are, and lists them from `count` on. Returns the new count. */
export function markNodes(
  node: Node,
  plan: NodePlan,
  instance: TemplateInstance,
  found: Node[],
  count: number,
): number {
  if (plan.isMarked) {
    setInstance(node, instance);
    found[count++] = node;
  }
  let child: Node | undefined;
  for (const childPlan of plan.children) {
    child = child ? guarded(child).nextSibling! : guarded(node).firstChild!;
    for (let skip = childPlan.skip; skip; skip--) child = guarded(child).nextSibling!;
    count = markNodes(child, childPlan, instance, found, count);
  }
  return count;
}

/**
 * One stamped copy of a template. It is the DataContext's provider, the name scope and the value store of its nodes
 * for as long as it can be, so that a plain row needs nothing else but its bindings.
 */
export class TemplateInstance extends StoredInstance implements NamedInstance, BindingOwner {
  presenter: Presenter | undefined;
  readonly lifetime: Lifetime;
  sharesData: boolean;
  names: NameTable | undefined;
  claims: ClaimLink | undefined;
  /** The item's key, if its list has an ItemKey. */
  key: unknown;
  dataNotifier: DataNotifier | undefined;
  #index: number;
  #roots: Node | Node[];
  behaviors: Behavior[] = [];
  /** The marked nodes, until `bindInto` has dealt with them. */
  #unbound: Node[] | undefined;

  constructor(
    readonly plan: TemplatePlan,
    presenter: Presenter,
    public data: unknown,
    index: number,
  ) {
    super();
    this.presenter = presenter;
    this.#index = index;
    this.lifetime = presenter.lifetime;
    this.sharesData = presenter.scopesInstances;
    const { prototypes, roots, marked } = plan;
    const { host } = presenter;
    const found = new Array<Node>(marked.length);
    this.#unbound = found;
    if (prototypes.length === 1) {
      this.#roots = copyFor(host, prototypes[0]);
      markNodes(this.#roots, roots[0], this, found, 0);
    } else {
      this.#roots = prototypes.map((prototype) => copyFor(host, prototype));
      this.#roots.reduce((count, root, at) => markNodes(root, roots[at], this, found, count), 0);
    }
  }

  get index(): number {
    this.presenter?.countRows();
    return this.#index;
  }

  /** Tells no one: see `setIndex`. */
  set index(index: number) {
    this.#index = index;
  }

  get roots(): readonly Node[] {
    return Array.isArray(this.#roots) ? this.#roots : [this.#roots];
  }

  /** Content that comes and goes at the top of the template changes them. Whoever does that moves the nodes. */
  set roots(roots: readonly Node[]) {
    this.#roots = roots as Node[];
  }

  get firstRoot(): Node {
    return Array.isArray(this.#roots) ? this.#roots[0] : this.#roots;
  }

  /** The root that stands for the whole: the first element, or the comment in its place while it is not loaded. */
  get container(): Node {
    return Array.isArray(this.#roots)
      ? (this.#roots.find((root) => root.nodeType !== 3) ?? this.#roots[0])
      : this.#roots;
  }

  get rank(): number {
    return this.presenter?.rank ?? Rank.parentTemplate;
  }

  get isScope(): boolean {
    return this.presenter?.scopesInstances ?? true;
  }

  /** Whether `bindInto` is still to finish. */
  get isNew(): boolean {
    return this.#unbound !== undefined;
  }

  get sharedReads(): SharedReads | undefined {
    return this.#unbound && this.presenter?.sharedReads;
  }

  /** Applies the template's instructions, and then inserts the nodes, so that they enter the page complete. */
  bindInto(parent: Node, before: Node | null): void {
    assertInChange();
    const nodes = this.#unbound!;
    const { marked } = this.plan;
    if (hasInheritedCallbacks()) for (const root of this.roots) pushToCallbacks(root);
    for (let at = 0; at < nodes.length; at++) {
      for (const instruction of marked[at].instructions) this.apply(instruction, nodes[at]);
    }
    // A list that has grown by pushes has room to spare, and there is one for each row.
    this.behaviors = this.behaviors.slice();
    for (const root of this.roots) if (this.presenter) guarded(parent).insertBefore(root, before);
    this.#unbound = undefined;
  }

  /** Applies an instruction to one of its nodes, now or once the feature that it lacks has been loaded. */
  apply(instruction: Instruction, node: Node): void {
    try {
      if (this.presenter) instruction.apply(node, this);
    } catch (error) {
      if (!(error instanceof MissingFeature)) throw error;
      reportOnce(instruction, error, instruction.markup ?? 'template', node);
      retryIfMissingFeature(error, node, () => this.apply(instruction, node), instruction);
    }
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

  /** One that is put first is released while the bindings still work. */
  addBehavior(behavior: Behavior, first?: boolean): void {
    if (!this.presenter) behavior.release();
    else if (first) this.behaviors.unshift(behavior);
    else this.behaviors.push(behavior);
  }

  removeBehavior(behavior: Behavior): void {
    this.behaviors = this.behaviors.filter((other) => other !== behavior);
  }

  supply(node: object, definition: PropertyDefinition): unknown {
    if ((definition !== dataContext && definition !== itemIndex) || !this.isRoot(node)) return UnsetValue;
    if (definition === itemIndex) return this.presenter?.isList ? this.index : UnsetValue;
    return this.presenter?.givesData === false ? UnsetValue : this.data;
  }

  parentOf(node: object): object | null {
    return (this.#unbound && this.isRoot(node) && this.presenter?.host) || null;
  }

  adopt(node: object): void {
    // A view's nodes get their stores from the start.
    if (!this.isScope) return;
    const claim = ownClaim(node);
    if (claim?.kind === 'literal') seedEntry(node, nameDefinition, this.rank, new LiteralName(claim.name));
    for (const behavior of this.behaviors)
      if (behavior instanceof Expression && behavior.target === node) behavior.enterStore();
  }

  overridden(definition: PropertyDefinition): void {
    if (definition !== dataContext || !this.sharesData) return;
    this.sharesData = false;
    this.each('moved');
  }

  moved(node: object, isByHand: boolean): void {
    // A view's bindings are in stores, which hear for themselves. A component inside a row reports only the row's move.
    if (this.isNew || !this.isScope || !(isByHand || this.isRoot(node))) return;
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
  private each(method: 'suspend' | 'resume' | 'moved'): void {
    const all = this.behaviors;
    // One may take others away, as x:Load does.
    for (const behavior of [...all])
      if (all === this.behaviors || this.behaviors.includes(behavior)) behavior[method]();
  }

  /** Takes the nodes out of the page. */
  remove(): void {
    for (const root of this.roots) guarded(root as ChildNode).remove();
  }

  /** Ends the bindings and gives up the names. */
  release(): void {
    assertInChange();
    if (!this.presenter) return;
    for (const behavior of this.behaviors) behavior.release();
    this.presenter = undefined;
    releaseNames(this);
  }
}

/** The instance that made a node. Only nodes that a template does something to are sure to know it. */
export const instanceOf = (node: object): TemplateInstance | undefined =>
  storedInstanceOf(node) as TemplateInstance | undefined;

/**
 * What an instance has stamped at and below its roots, or some other nodes: parents first, without the instances inside
 * it.
 */
export function nodesOf(instance: TemplateInstance, roots: readonly Node[] = instance.roots): object[] {
  const isOwn = (node: object): boolean => (instanceOf(node) ?? instance) === instance;
  return roots.flatMap((root) => subtreeOf(root, isOwn));
}
