import type { BindingOwner } from '../environment.js';
import { WritingExpression } from '../writing-expression.js';
import type { BindingPlan } from './binding-plan.js';
import { OneTimeExpression } from './one-time-expression.js';
import { PathExpression } from './path-expression.js';

/** The expression of a plain Binding, which pays only for what its mode needs. */
export function createPathExpression(
  plan: BindingPlan,
  target: object,
  owner: BindingOwner | undefined,
): PathExpression {
  const kind = plan.writes ? WritingExpression : plan.mode === 'OneTime' ? OneTimeExpression : PathExpression;
  return new kind(plan, target, owner);
}
