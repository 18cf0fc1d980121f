import { instanceOf as storedInstanceOf, TemplateInstance as StoredInstance } from '@xamlet/properties';
import type { NameTable } from './name-table.js';

/** The scope around a presenter, as it was last worked out. */
export interface OuterScope {
  readonly version: number;
  readonly owner: ScopeOwner | null;
  qualifier: string | undefined;
}

/** A place where a template is stamped, as names see it. The templates package has the classes. */
export interface Presenter {
  readonly host: Element;
  readonly isList: boolean;
  /** Whether an instance has a DataContext of its own. The names made from that belong to the scope around it. */
  readonly givesData: boolean;
  /** Whether the template is the host's own: its resources are the host's, and it sees no name outside it. */
  readonly isSelfContained: boolean;
  outerScope: OuterScope | undefined;
  /** What an instance's names are qualified with when its root has no generated name; else it is the host's test id. */
  labelOf(instance: TemplateInstance): string | undefined;
}

/** A claim, as the instance that must release it sees it. */
export interface ClaimLink {
  nextInInstance: ClaimLink | undefined;
  leave(): void;
}

/** One stamped copy of a template, as names see it. */
export interface TemplateInstance extends StoredInstance {
  /** Undefined once it has been released. */
  readonly presenter: Presenter | undefined;
  readonly roots: readonly Node[];
  /** The root that stands for the whole. */
  readonly container: Node;
  readonly index: number;
  /** Whether it is a name scope. A view's content is not: it uses the view's. */
  readonly isScope: boolean;
  /** The names of its scope. Made on first use. */
  names: NameTable | undefined;
  /** The first of the generated names that were made inside it, which it takes along when it goes. */
  claims: ClaimLink | undefined;
  isRoot(node: object): boolean;
}

/** A template instance, or an object with a scope of its own: a document, shadow root or view. */
export type ScopeOwner = TemplateInstance | object;

export const isInstance = (owner: ScopeOwner | null): owner is TemplateInstance => owner instanceof StoredInstance;

/** The instance whose root this node is. */
export function instanceAt(node: object): TemplateInstance | undefined {
  const instance = storedInstanceOf(node) as TemplateInstance | undefined;
  return instance?.isRoot(node) ? instance : undefined;
}

/** The instance whose root this node is, if that is a name scope. */
export function scopedInstanceAt(node: object): TemplateInstance | undefined {
  const instance = instanceAt(node);
  return instance?.isScope ? instance : undefined;
}
