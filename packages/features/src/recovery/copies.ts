import { guarded, idOf, isElement } from '@xamlet/dom';
import { isChildTemplate } from '@xamlet/templates';

/** The text of the comment that stands before what Xamlet has put in a host. Unlike all else, it survives a copy. */
const MARK = 'xaml';
const PART = 'xaml-part';
const WRITTEN = 'xaml-written';

/** The marks and parts that were made here, and so are no copies. */
const originals = new WeakSet<Node>();

/** A comment from which on, up to its template or its end, a host's children are made from data. */
export function createMark(): Comment {
  const mark = new Comment(MARK);
  originals.add(mark);
  return mark;
}

/** Marks an element that a control puts among its own children. */
export function asPart<T extends Element>(element: T): T {
  originals.add(element);
  element.setAttribute(PART, '');
  // A morph takes an element for one of the server's with the same tag, unless it has an id.
  idOf(element);
  return element;
}

export const isPart = (node: Node): boolean => originals.has(node) && isElement(node);

/** Marks a written child that a control moves into a part, so that a copy of the control can take it out again. */
export function asWritten(child: Element): void {
  guarded(child).setAttribute(WRITTEN, '');
}

/** Removes the children that were made for the element of which this one is a copy. Returns whether there were any. */
export function dropCopies(host: Element): boolean {
  let hasDropped = false;
  let isMade = false;
  for (const child of [...guarded(host).childNodes]) {
    if (child.nodeType === 8 && child.nodeValue === MARK) isMade = !originals.has(child);
    else if (isElement(child) && isChildTemplate(child)) isMade = false;
    const isCopiedPart = isElement(child) && guarded(child).hasAttribute(PART) && !originals.has(child);
    if (isCopiedPart) child.replaceWith(...child.querySelectorAll(`[${WRITTEN}]:not(:scope [${WRITTEN}] *)`));
    else if (isMade) guarded(child).remove();
    hasDropped ||= isMade || isCopiedPart;
  }
  return hasDropped;
}
