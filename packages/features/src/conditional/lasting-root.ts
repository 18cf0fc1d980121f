import { acceptAll, definePlace, toFlag, VisibilityProperty } from '@xamlet/dom';
import { definitionOf, setAnimatedValue } from '@xamlet/properties';
import { UnsetValue } from '@xamlet/reactive';
import {
  compileContent,
  derivedPlan,
  featureOfTag,
  isChildTemplate,
  isResources,
  isTemplate,
  type TemplatePlan,
} from '@xamlet/templates';
import { attributeInstruction } from '../elements/tag-attributes.js';

/** Collapses an element while its value is not truthy, over whatever Visibility it has. */
const collapsePlace = definePlace('x:Load', Boolean, {
  check: acceptAll,
  convert: toFlag,
  write: (root, isLoaded) =>
    setAnimatedValue(root, definitionOf(VisibilityProperty), isLoaded ? UnsetValue : 'Collapsed'),
});

/** A copy of a tag, or a `<div>` for a template, whose content has the `x:Load` in its place. */
function withConditionalContent(tag: Element): DocumentFragment {
  const { content } = document.createElement('template');
  const copy = content.ownerDocument.importNode(tag, true);
  const root = content.appendChild(isTemplate(tag) ? content.ownerDocument.createElement('div') : copy);
  if (root !== copy) root.append(copy);
  else {
    const inner = content.ownerDocument.createElement('template');
    // Resources, and the template of a list, are the root's own.
    const staying = [...root.children].filter(
      (child) => isResources(child) || (isChildTemplate(child) && !featureOfTag(child)),
    );
    inner.setAttribute('x:load', tag.getAttribute('x:load')!);
    inner.content.append(...[...root.childNodes].filter((child) => !staying.includes(child as Element)));
    root.removeAttribute('x:load');
    root.prepend(inner);
  }
  return content;
}

/**
 * A control needs a container for each item, and a hierarchy a place for its children. There, a root with `x:Load`
 * stays, collapsed and empty while it is not loaded, and so is passed over as any hidden item is.
 */
export function lastingRoot(plan: TemplatePlan): TemplatePlan {
  const [{ instructions }, ...others] = plan.roots;
  const at = others.length ? -1 : instructions.findIndex(({ tag }) => tag?.hasAttribute('x:load'));
  if (at < 0) return plan;
  return derivedPlan(plan, 'lasting root', () => {
    const tag = instructions[at].tag!;
    const made = compileContent(withConditionalContent(tag));
    const collapse = attributeInstruction(tag, 'x:Load', collapsePlace);
    made.roots[0].instructions.unshift(...instructions.slice(0, at), {
      apply(root, instance): void {
        // It starts out collapsed, since a binding that has no value writes nothing.
        collapsePlace.sink!.write(root, false);
        collapse.apply(root, instance);
      },
    });
    made.marked.at(-1)!.instructions.push(...instructions.slice(at + 1));
    return made;
  });
}
