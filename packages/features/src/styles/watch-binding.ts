import {
  Binding,
  BindingPlan,
  createExpression,
  type BindingOwner,
  type DeliveryListener,
  type Expression,
} from '@xamlet/binding';
import { createProperty, definitionOf, Rank, type PropertyDefinition } from '@xamlet/properties';
import { assertInChange } from '@xamlet/reactive';
import type { DataCondition } from './setters.js';

let anyValue: PropertyDefinition | undefined;
const plans = new WeakMap<DataCondition, BindingPlan>();

function planOf(condition: DataCondition, sample: object): BindingPlan {
  anyValue ??= definitionOf(createProperty('Binding', Object, null, {}));
  anyValue.takesStreams = true;
  const { binding } = condition;
  return new BindingPlan(typeof binding === 'string' ? new Binding(binding) : binding, anyValue, sample, Rank.local);
}

/**
 * Evaluates a condition's binding from a target without setting anything on it, and tells a listener of each later value.
 * The caller keeps the expression alive, passes moves on to it, and releases it.
 */
export function watchBinding(
  target: object,
  condition: DataCondition,
  listener: DeliveryListener,
  owner: BindingOwner,
): Expression {
  assertInChange();
  if (!plans.has(condition)) plans.set(condition, planOf(condition, target));
  const expression = createExpression(plans.get(condition)!, target, owner);
  expression.begin();
  expression.ensureExtras().listener = listener;
  return expression;
}
