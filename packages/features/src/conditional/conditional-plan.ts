import { guarded } from '@xamlet/dom';
import { compileContent, inertCopy, isResources, isTemplate, isTrigger, type TemplatePlan } from '@xamlet/templates';
import { contentOf } from '../resources/tag-reading.js';

/** What a tag with `x:Load` stands for, in an inert document: its content if it is a template, else itself. */
function contentFor(tag: Element): DocumentFragment {
  if (!isTemplate(tag)) {
    const { content } = document.createElement('template');
    guarded(content.appendChild(content.ownerDocument.importNode<Element>(tag, true))).removeAttribute('x:load');
    return content;
  }
  const content = inertCopy(tag);
  const resources = [...content.children].filter(isResources);
  for (const list of resources) list.remove();
  // The content has no element around it to keep them.
  for (const root of content.children) contentOf(root).prepend(...resources.map((list) => list.cloneNode(true)));
  if ([...content.children].some(isTrigger))
    throw new TypeError("a trigger can't come and go. Put it at the top of the template around this one.");
  return content;
}

const plans = new WeakMap<Element, TemplatePlan>();

/** The plan of what a tag with `x:Load` loads. It is made when that is first loaded. */
export function conditionalPlan(tag: Element): TemplatePlan {
  if (!plans.has(tag)) plans.set(tag, compileContent(contentFor(tag)));
  return plans.get(tag)!;
}
