import { BindingPlan, createExpression, type BindingBase, type BindingOwner, type Expression } from '@xamlet/binding';
import { createProperty, definitionOf, Rank, type PropertyDefinition } from '@xamlet/properties';
import { change } from '@xamlet/reactive';

let anyValue: PropertyDefinition | undefined;

/**
 * Evaluates a binding from a target without setting anything on it, and calls back with each value (`UnsetValue` for
 * none). The caller keeps the expression alive, passes moves on to it, and releases it.
 */
export function watchBinding(
  target: object,
  binding: BindingBase,

  callback: (value: unknown) => void,
  owner?: BindingOwner,
): Expression {
  anyValue ??= definitionOf(createProperty('Binding', Object, null, {}));
  anyValue.takesStreams = true;
  const expression = createExpression(new BindingPlan(binding, anyValue, target, Rank.local), target, owner);
  expression.ensureExtras().listener = (): void => callback(expression.value);
  change(() => expression.begin());
  return expression;
}
