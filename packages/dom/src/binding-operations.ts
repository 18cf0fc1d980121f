import {
  Binding,
  BindingPlan,
  createExpression,
  Expression,
  expressionOf,
  expressionsOn,
  isDynamicResource,
  type BindingBase,
  type BindingExpression,
} from '@xamlet/binding';
import {
  checkTarget,
  definitionOf,
  followMoves,
  Rank,
  setEntry,
  stateOf,
  storeOf,
  subtreeOf,
  type DependencyProperty,
  type PropertyDefinition,
} from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import { resolveProperty } from './places/resolve-property.js';
import { checkPlace } from './places/safety.js';
import { catchUp, isElement } from './tree/element-tree.js';
import { guarded } from './tree/guarded.js';

/** A dependency property or, on an element, a target as markup spells it: `value`, `class.on`, `attr.x`. */
export type BindingTarget = DependencyProperty | string;

export function definitionFor(target: object, property: BindingTarget): PropertyDefinition {
  checkTarget(target);
  return typeof property === 'string' ? resolveProperty(target, property) : definitionOf(property);
}

const isDataBinding = (entry: unknown): entry is Expression =>
  entry instanceof Expression && !isDynamicResource(entry.parentBinding);

/** Binds a property of any object, in place of its local value. Text is short for a Binding with that path. */
export function setBinding(target: object, property: BindingTarget, binding: BindingBase | string): BindingExpression {
  const definition = definitionFor(target, property);
  checkPlace(target, definition);
  const declared = typeof binding === 'string' ? new Binding(binding) : binding;
  const plan = new BindingPlan(declared, definition, target, Rank.local);
  change(catchUp);
  followMoves(target);
  const expression = createExpression(plan, target);
  return change(() => expression.attachFromCode());
}

/** The binding that gives a property its value, whether code, a template or a style set it; or null. */
export function getBindingExpression(target: object, property: BindingTarget): BindingExpression | null {
  const expression = expressionOf(target, definitionFor(target, property));
  return isDataBinding(expression) ? expression : null;
}

/** The declaration behind {@link getBindingExpression}, or null. */
export function getBinding(target: object, property: BindingTarget): BindingBase | null {
  return getBindingExpression(target, property)?.parentBinding ?? null;
}

/** Whether a binding gives the property its value. */
export function isDataBound(target: object, property: BindingTarget): boolean {
  return !!getBindingExpression(target, property);
}

/** Removes the binding that code or a template has set. A plain value, or a style's binding, stays. */
export function clearBinding(target: object, property: BindingTarget): void {
  const definition = definitionFor(target, property);
  const entries = storeOf(target).effectiveValue(definition)?.entries ?? [];
  const rank = entries[Rank.local] ? Rank.local : Rank.parentTemplate;
  if (isDataBinding(entries[rank])) setEntry(target, definition, rank, undefined);
}

/** Every binding at or below `root`, those of text included. */
export const bindingsBelow = (root: object): Expression[] =>
  subtreeOf(root).flatMap((node) => (stateOf(node) ? expressionsOn(node) : []));

/** The bindings on an element and on the text directly in it. */
export const bindingsOn = (target: object): Expression[] =>
  [target, ...(isElement(target) ? guarded(target).childNodes : [])].flatMap((node) =>
    stateOf(node) && (node === target || !isElement(node)) ? expressionsOn(node) : [],
  );

/** A binding that has no value yet, and what it waits for. */
export interface PendingBinding {
  /** The binding that is waiting. */
  readonly expression: BindingExpression;
  /** Such as `a DataContext` or `the name "Search"`. */
  readonly waitsFor: string;
}

/** The bindings at or below `root` that wait for a DataContext, a name or a first value. Waiting is not a failure. */
export function pendingBindings(root: object): PendingBinding[] {
  checkTarget(root);
  change(catchUp);
  return bindingsBelow(root)
    .filter((expression) => expression.isWaiting && isDataBinding(expression))
    .map((expression) => ({ expression, waitsFor: expression.extras?.waitsFor ?? 'its source' }));
}
