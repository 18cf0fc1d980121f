import { guarded, isElement } from '@xamlet/dom';
import { registerType, type Class } from '@xamlet/properties';
import { Slot } from '@xamlet/reactive';
import type { Instruction, NodePlan, TemplatePlan } from '../instances/template-instance.js';

/** Gives containers, which are plain elements, a type that `TargetType` and `AncestorType` can name. */
export function containerType(name: string, test: (node: object) => boolean): Class {
  const type = Object.defineProperties(class {}, { name: { value: name }, [Symbol.hasInstance]: { value: test } });
  registerType(name, type);
  return type;
}

const variants = new WeakMap<TemplatePlan, Record<string, TemplatePlan>>();

/** A plan that is made from another, once. */
export function derivedPlan(
  plan: TemplatePlan,
  key: string,
  make: (copies: Node[]) => Partial<TemplatePlan>,
): TemplatePlan {
  if (!variants.has(plan)) variants.set(plan, {});
  return (variants.get(plan)![key] ??= {
    ...plan,
    ...make(plan.prototypes.map((node) => guarded(node).cloneNode(true))),
  });
}

export const markedPlan = (instructions: Instruction[], children: NodePlan[] = [], skip = 0): NodePlan => ({
  skip,
  isMarked: true,
  instructions,
  children,
});

/**
 * Turns a plan whose one root has `x:Load` into one whose root stays, for a list that needs an element for each item.
 */
export const lastingRootSlot = /* @__PURE__ */ new Slot<(plan: TemplatePlan) => TemplatePlan>('conditional');

export const withLastingRoot = (plan: TemplatePlan): TemplatePlan => lastingRootSlot.value?.(plan) ?? plan;

/**
 * A plan whose one root is a container, as `dress` makes it. That is the template's own root, so that its name and
 * classes are the container's. Text, several roots, and a root with a role of its own are put in a `<div>`.
 */
export function withContainer(given: TemplatePlan, kind: string, dress: (root: HTMLElement) => void): TemplatePlan {
  const plan = withLastingRoot(given);
  return derivedPlan(plan, kind, (copies) => {
    const [first] = copies;
    if (copies.length === 1 && isElement(first) && !guarded(first).matches('input,select,textarea,img,svg,[role]')) {
      dress(first as HTMLElement);
      return { prototypes: copies };
    }
    const wrapper = guarded(first).ownerDocument!.createElement('div');
    const root = markedPlan([], [...plan.roots]);
    wrapper.append(...copies);
    dress(wrapper);
    return { prototypes: [wrapper], roots: [root], marked: [root, ...plan.marked] };
  });
}
