import { documentOf, guarded, isElement } from '@xamlet/dom';
import { isA } from '@xamlet/reactive';
import {
  compileAttributes,
  derivedPlan,
  generateChildren,
  markedPlan,
  withLastingRoot,
  type Instruction,
  type ItemGenerator,
  type TemplatePlan,
} from '@xamlet/templates';
import { markChildList } from './leaves.js';

const childrenInstruction: Instruction = {
  apply(node, row): void {
    markChildList(node);
    generateChildren(node as Element, row.presenter as ItemGenerator);
  },
};

/** What makes an element the list of its item's children, with the list attributes of a hierarchical template. */
export function childListInstructions(template: Element, list: Element): Instruction[] {
  for (const { name, value } of template.attributes)
    if (/^(item|alternation|display)/.test(name)) list.setAttribute(name, value);
  return [childrenInstruction, ...compileAttributes(list)];
}

/**
 * For a hierarchical template, a plan with an element for the item's children, which has the template's ItemsSource and
 * its other list attributes. It is a `<ul>` inside a plain `<li>`, and else follows the item.
 */
export function withChildren(given: TemplatePlan, template: Element): TemplatePlan {
  const plan = withLastingRoot(given);
  return derivedPlan(plan, 'children', (copies) => {
    const [first] = copies;
    const isInside = copies.length === 1 && isElement(first) && guarded(first).matches('li:not([role])');
    const page = documentOf(first);
    // Inside a drawing, HTML's elements and all that is in them show as nothing.
    const list = isA(template, SVGElement)
      ? page.createElementNS(template.namespaceURI, 'g')
      : page.createElement(isInside ? 'ul' : 'div');
    list.classList.add('xaml-children');
    const instructions = childListInstructions(template, list);
    if (!isInside) {
      const last = markedPlan(instructions);
      return { prototypes: [...copies, list], roots: [...plan.roots, last], marked: [...plan.marked, last] };
    }
    const [{ children, instructions: own }, ...others] = plan.marked;
    const skip = children.reduce((left, child) => left - child.skip - 1, guarded(first).childNodes.length);
    const last = markedPlan(instructions, [], skip);
    const root = markedPlan(own, [...children, last]);
    guarded(first).append(list);
    return { prototypes: copies, roots: [root], marked: [root, ...others, last] };
  });
}
