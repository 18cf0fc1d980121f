import type { BindingOwner } from './environment.js';
import { OneTimeExpression } from './one-time-expression.js';
import { PathExpression } from './path-expression.js';
import type { BindingPlan } from './plan.js';
import { WritingExpression } from './writing-expression.js';

/** The expression of a plain Binding, which pays only for what its mode needs. */
export function createPathExpression(
  plan: BindingPlan,
  target: object,
  owner: BindingOwner | undefined,
): PathExpression {
  const kind = plan.writes ? WritingExpression : plan.mode === 'OneTime' ? OneTimeExpression : PathExpression;
  return new kind(plan, target, owner);
}
