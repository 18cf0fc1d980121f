import type { TemplatePlan } from '@xamlet/templates';

const conditionalTags = /* @__PURE__ */ new WeakMap<TemplatePlan, Set<Element>>();

export function noteConditional(plan: TemplatePlan, tag: Element): void {
  conditionalTags.set(plan, (conditionalTags.get(plan) ?? new Set<Element>()).add(tag));
}

/** Whether a template has this name on or in an element with `x:Load`, so that it is no fault if nothing bears it. */
export const isConditionalName = (plan: TemplatePlan, name: string): boolean =>
  [...(conditionalTags.get(plan) ?? [])].some((tag) => tag.outerHTML.includes(` x:name="${name}"`));
