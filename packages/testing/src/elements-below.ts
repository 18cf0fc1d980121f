import { catchUp, isElement, shadowOf } from '@xamlet/dom';
import { change, describe } from '@xamlet/reactive';
import { native } from './native.js';

/** The elements at and below `root`, parents first, each with those of its shadow root before its children. */
export function elementsBelow(root: ParentNode): Element[] {
  if (!root?.querySelector) throw new TypeError(`The root must be an element or document, not ${describe(root)}.`);
  change(catchUp);
  const found = new Set<Element>();
  const visit = (node: ParentNode): void => {
    if (found.has(node as Element)) return;
    const own = native(node as Element);
    if (isElement(own)) found.add(node as Element);
    const shadow = shadowOf(own);
    if (shadow && own.localName !== 'xaml-inspector') visit(shadow);
    for (let child = own.firstElementChild; child; child = native(child).nextElementSibling) visit(child);
  };
  visit(root);
  // What is slotted from outside `root` is shown within it.
  for (const element of found) if (element instanceof HTMLSlotElement) element.assignedElements().forEach(visit);
  return [...found];
}
