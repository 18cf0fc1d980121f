import { Binding, BindingPlan, createExpression, type BindingOwner, type Expression } from '@xamlet/binding';
import { createProperty, definitionOf, Rank, type PropertyDefinition } from '@xamlet/properties';
import { change, type Effect } from '@xamlet/reactive';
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
 * Evaluates a condition's binding from a target without setting anything on it, and has an effect run again after each
 * later value. The caller keeps the expression alive, passes moves on to it, and releases it.
 */
export function watchBinding(
  target: object,
  condition: DataCondition,
  effect: Effect,
  owner: BindingOwner,
): Expression {
  if (!plans.has(condition)) plans.set(condition, planOf(condition, target));
  const expression = createExpression(plans.get(condition)!, target, owner);
  const extras = expression.ensureExtras();
  change(() => {
    expression.begin();
    extras.listener = (): void => change(() => effect.changed());
  });
  return expression;
}
