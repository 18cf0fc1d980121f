import { createProperty, definitionOf, Rank, storeOf, type PropertyDefinition } from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import { MultiExpression, PriorityExpression } from '../composite-expressions.js';
import { MultiBinding, type BindingBase } from '../declarations/binding.js';
import type { BindingOwner, Environment } from '../environment.js';
import { WritingExpression } from '../writing-expression.js';
import { BindingPlan } from './binding-plan.js';
import { createPathExpression } from './create-path-expression.js';
import { Expression } from './expression.js';

export function createExpression(plan: BindingPlan, target: object, owner?: BindingOwner): Expression {
  if (!plan.children) return createPathExpression(plan, target, owner);
  return new (plan.binding instanceof MultiBinding ? MultiExpression : PriorityExpression)(plan, target, owner);
}

/** Binds for a caller that is there to catch an error: a source that can't be written to throws. */
export function attachFromCode(plan: BindingPlan, target: object): Expression {
  const expression = createExpression(plan, target);
  return change(() => {
    if (!(expression instanceof WritingExpression)) return expression.attach();
    expression.throwsAtOnce = !plan.editor || !!plan.options.mode;
    expression.attach().throwsAtOnce = false;
    return expression;
  });
}

/** The binding that gives a property its base value, at whatever rank. */
export function expressionOf(target: object, definition: PropertyDefinition): Expression | undefined {
  const effective = storeOf(target).effectiveValue(definition);
  const entry = effective?.entries[effective.rank];
  return entry instanceof Expression ? entry : undefined;
}

/** Every binding on an object, at every rank. */
export function expressionsOn(target: object): Expression[] {
  const store = storeOf(target);
  return store.definitions
    .flatMap((definition) => store.effectiveValue(definition)?.entries ?? [])
    .filter((entry) => entry instanceof Expression);
}

let anyValue: PropertyDefinition | undefined;

/**
 * Evaluates a binding from a target without setting anything on it, and calls back with each value (`UnsetValue` for
 * none). The caller keeps the expression alive, passes moves on to it, and releases it.
 */
export function watchBinding(
  target: object,
  binding: BindingBase,
  environment: Environment,
  callback: (value: unknown) => void,
  owner?: BindingOwner,
): Expression {
  anyValue ??= definitionOf(createProperty('Binding', Object, null, {}));
  const expression = createExpression(
    new BindingPlan(binding, anyValue, target, environment, Rank.local),
    target,
    owner,
  );
  expression.more.listener = (): void => callback(expression.value);
  change(() => expression.begin());
  return expression;
}
