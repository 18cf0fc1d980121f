import type { PropertyDefinition } from '../registration/property-definition.js';

/**
 * One stamped copy of a template, as the value store sees it. It stands in for the stores of its nodes, so that a row
 * whose bindings write straight to the DOM needs none. The templates package has the whole class.
 */
export abstract class TemplateInstance {
  /** The precedence of what the template's attributes set. */
  abstract readonly rank: number;
  /** What the instance hands to `node` in place of the parent's value, or `UnsetValue`. */
  abstract supply(node: object, definition: PropertyDefinition): unknown;
  /** The parent of a root that has not been inserted yet. */
  abstract parentOf(node: object): object | null;
  /** `node` has just got a store: move what is set on it into the store. */
  abstract adopt(node: object): void;
  /** Something inside the instance now sets this inheriting property. */
  abstract overridden(definition: PropertyDefinition): void;
  /** `node` is the topmost of the instance's nodes to have new ancestors. By hand, it may have left the others. */
  abstract moved(node: object, isByHand: boolean): void;
}
