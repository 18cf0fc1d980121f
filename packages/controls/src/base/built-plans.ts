import { BindingPlan, createExpression, type BindingBase } from '@xamlet/binding';
import { guarded, resolveProperty } from '@xamlet/dom';
import { claimName } from '@xamlet/names';
import { reportOnce } from '@xamlet/reactive';
import {
  isChildTemplate,
  isTemplate,
  markedPlan,
  stylesSlot,
  type Instruction,
  type TemplatePlan,
} from '@xamlet/templates';

let inertDocument: Document | undefined;

/** Where the prototypes of a plan are made, so that nothing in them loads or upgrades. */
const inert = (): Document => (inertDocument ??= document.createElement('template').content.ownerDocument);

/** A plan of one element around the content of others. */
export function elementPlan(
  tag: string,
  attributes: Record<string, string>,
  instructions: Instruction[] = [],
  content: readonly TemplatePlan[] = [],
): TemplatePlan {
  const element = inert().createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...content.flatMap(({ prototypes }) => prototypes.map((node) => guarded(node).cloneNode(true))));
  const root = markedPlan(
    instructions,
    content.flatMap(({ roots }) => roots),
  );
  return { prototypes: [element], roots: [root], marked: [root, ...content.flatMap(({ marked }) => marked)] };
}

/** Binds a property, which is named as markup would name it. */
export function bindingInstruction(name: string, binding: BindingBase): Instruction {
  let plan: BindingPlan | undefined;
  const instruction: Instruction = {
    apply(node, instance): void {
      try {
        plan ??= new BindingPlan(binding, resolveProperty(node, name), node, instance.rank);
        const expression = createExpression(plan, node, instance);
        instance.addBehavior(instance.isScope ? expression.attachToStamped() : expression.attach());
      } catch (error) {
        reportOnce(instruction, error, name, node);
      }
    },
  };
  return instruction;
}

/** Gives a node a name in its scope, as `x:Name` does, but one that has been escaped already. */
export const nameInstruction = (name: string): Instruction => ({ apply: (node) => claimName(node, name, 'literal') });

/** A plan of some text, or of a binding's. */
export function textPlan(text: string | BindingBase): TemplatePlan {
  const isBound = typeof text !== 'string';
  const root = markedPlan(isBound ? [bindingInstruction('data', text)] : []);
  return { prototypes: [inert().createTextNode(isBound ? '' : text)], roots: [root], marked: [root] };
}

/** The `<template>` that was written in an element for one of its slots, or for none. */
export const slotTemplate = (host: Element, slot?: string): Element | undefined =>
  [...host.children].find((child) => (slot ? isTemplate(child) && child.slot === slot : isChildTemplate(child)));

/** A plan whose nodes get their implicit styles, as those of a template do. */
export function withImplicitStyles(plan: TemplatePlan): TemplatePlan {
  plan.roots[0].instructions.push({ apply: (_, instance) => stylesSlot.value?.instanceStamped(instance) });
  return plan;
}
