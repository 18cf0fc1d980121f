import { BindingPlan, childBindings, type BindingMode, type MultiBinding } from '@xamlet/binding';

export function childPlans(plan: BindingPlan, sample: object): BindingPlan[] {
  const { bindings } = plan.binding as MultiBinding;
  const plans = childBindings(bindings).map(
    (child) => new BindingPlan(child, plan.definition, sample, plan.rank, plan),
  );
  Object.freeze(bindings);
  return plans;
}

/** A MultiBinding's child does nothing that its parent does not. */
export function modeOfInput(own: BindingMode, parent: BindingMode): BindingMode {
  if (parent === 'OneWayToSource') return own === 'TwoWay' || own === parent ? parent : 'OneTime';
  return parent === 'OneTime' || own === 'TwoWay' ? parent : own;
}
