import type { Instance } from '@xamlet/dom';

/** An instance, as its instructions see it. */
export interface Stamping extends Instance {
  /** The precedence of what the template's attributes set. */
  readonly rank: number;
}

/** One thing that a template does to one of its nodes, in each instance. It reports its own errors. */
export interface Instruction {
  apply(node: Node, instance: Stamping): void;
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
