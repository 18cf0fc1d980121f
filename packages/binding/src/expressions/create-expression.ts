import { required, Slot } from '@xamlet/reactive';
import type { BindingOwner } from './binding-owner.js';
import type { BindingPlan } from './binding-plan.js';
import { editingSlot, type Expression } from './expression.js';
import { OneTimeExpression } from './one-time-expression.js';
import { PathExpression } from './path-expression.js';

/** Makes the expression of a MultiBinding or PriorityBinding. */
export const compositeSlot = /* @__PURE__ */ new Slot<
  (plan: BindingPlan, target: object, owner?: BindingOwner) => Expression
>('multi-bindings');

/**
 * The expression that a plan calls for, which pays only for what its mode needs. Throws if that is an absent feature.
 */
export function createExpression(plan: BindingPlan, target: object, owner?: BindingOwner): Expression {
  if (plan.writes) required(editingSlot, 'A binding that writes to its source').checkTarget(plan, target);
  else if (plan.validates) required(editingSlot, 'Validation');
  if (plan.children) return compositeSlot.value!(plan, target, owner);
  if (plan.writes) return editingSlot.value!.createExpression(plan, target, owner);
  return plan.mode === 'OneTime' ? new OneTimeExpression(plan, target, owner) : new PathExpression(plan, target, owner);
}
