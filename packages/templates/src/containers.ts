import { isElement } from '@xamlet/dom';
import { registerType, type Class } from '@xamlet/properties';
import { compileAttributes } from './compiler/compile-attributes.js';
import type { Instruction, NodePlan, TemplatePlan } from './compiler/template-plan.js';

/** Gives containers, which are plain elements, a type that `TargetType` and `AncestorType` can name. */
export function containerType(name: string, test: (node: object) => boolean): Class {
  const type = Object.defineProperties(class {}, { name: { value: name }, [Symbol.hasInstance]: { value: test } });
  registerType(name, type);
  return type;
}

const variants = new WeakMap<TemplatePlan, Record<string, TemplatePlan>>();

/** A plan that is made from another, once. */
function variant(plan: TemplatePlan, key: string, make: (copies: Node[]) => Partial<TemplatePlan>): TemplatePlan {
  if (!variants.has(plan)) variants.set(plan, {});
  return (variants.get(plan)![key] ??= { ...plan, ...make(plan.prototypes.map((node) => node.cloneNode(true))) });
}

const nodePlan = (instructions: Instruction[], children: NodePlan[] = [], skip = 0): NodePlan => ({
  skip,
  isMarked: true,
  instructions,
  children,
});

/**
 * A plan whose one root is a container, as `dress` makes it. That is the template's own root, so that its name and
 * classes are the container's. Text, several roots, and a root with a role of its own are put in a `<div>`.
 */
export const withContainer = (plan: TemplatePlan, kind: string, dress: (root: HTMLElement) => void): TemplatePlan =>
  variant(plan, kind, (copies) => {
    const [first] = copies;
    if (copies.length === 1 && isElement(first) && !first.matches('input,select,textarea,img,svg,[role]')) {
      dress(first as HTMLElement);
      return { prototypes: copies };
    }
    const wrapper = first.ownerDocument!.createElement('div');
    const root = nodePlan([], [...plan.roots]);
    wrapper.append(...copies);
    dress(wrapper);
    return { prototypes: [wrapper], roots: [root], marked: [root, ...plan.marked] };
  });

/**
 * For a hierarchical template, a plan with an element for the item's children, which has the template's ItemsSource and
 * its other list attributes. It is a `<ul>` inside a plain `<li>`, and else follows the item. `instruction` is applied first.
 */
export const withChildren = (plan: TemplatePlan, template: Element, instruction: Instruction): TemplatePlan =>
  variant(plan, 'children', (copies) => {
    const [first] = copies;
    const isInside = copies.length === 1 && isElement(first) && first.matches('li:not([role])');
    const list = first.ownerDocument!.createElement(isInside ? 'ul' : 'div');
    list.className = 'xaml-children';
    for (const { name, value } of template.attributes)
      if (/^(item|alternation|display)/.test(name)) list.setAttribute(name, value);
    const instructions = [instruction, ...compileAttributes(list)];
    if (!isInside) {
      const last = nodePlan(instructions);
      return { prototypes: [...copies, list], roots: [...plan.roots, last], marked: [...plan.marked, last] };
    }
    const [{ children, instructions: own }, ...others] = plan.marked;
    const skip = children.reduce((left, child) => left - child.skip - 1, first.childNodes.length);
    const last = nodePlan(instructions, [], skip);
    const root = nodePlan(own, [...children, last]);
    first.append(list);
    return { prototypes: copies, roots: [root], marked: [root, ...others, last] };
  });
