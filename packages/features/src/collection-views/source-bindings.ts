import type { BindingExpression } from '@xamlet/binding';

const bindings = /* @__PURE__ */ new WeakMap<object, BindingExpression>();

export function setSourceBinding(view: object, expression: BindingExpression): void {
  bindings.set(view, expression);
}

/** The binding that gives a view in markup its Source. */
export const sourceBindingOf = (view: unknown): BindingExpression | undefined => bindings.get(view as object);
