import { guarded, idOf, isElement } from '@xamlet/dom';
import { isChildTemplate } from '@xamlet/templates';

/** The texts of the comments that tell what Xamlet has put in a host. Unlike all else, they survive a copy. */
const FROM_HERE = 'xaml';
const FROM_START = 'xaml-above';
const PART = 'xaml-part';
const WRITTEN = 'xaml-written';

/** The marks and parts that were made here, and so are no copies. */
const originals = new WeakSet<Node>();

/**
 * Marks where a panel's made children will start; they go on up to `anchor` or its end. Where they will be its first,
 * the mark stands behind the anchor, and so leaves them first.
 */
export function placeMark(panel: Element, anchor: Node | null): Comment {
  const isBehind = !!anchor && !anchor.previousSibling;
  const mark = new Comment(isBehind ? FROM_START : FROM_HERE);
  originals.add(mark);
  guarded(panel).insertBefore(mark, isBehind ? anchor.nextSibling : anchor);
  return mark;
}

const isCopiedMark = (node: Node, text: string): boolean =>
  node.nodeType === 8 && node.nodeValue === text && !originals.has(node);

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
  const children = [...guarded(host).childNodes];
  let isMade = children.some((child) => isCopiedMark(child, FROM_START));
  let hasDropped = isMade;
  for (const child of children) {
    if (isCopiedMark(child, FROM_HERE)) isMade = true;
    else if (originals.has(child) || (isElement(child) && isChildTemplate(child))) isMade = false;
    const isCopiedPart = isElement(child) && guarded(child).hasAttribute(PART) && !originals.has(child);
    if (isCopiedPart) child.replaceWith(...child.querySelectorAll(`[${WRITTEN}]:not(:scope [${WRITTEN}] *)`));
    else if (isMade || isCopiedMark(child, FROM_START)) guarded(child).remove();
    hasDropped ||= isMade || isCopiedPart;
  }
  return hasDropped;
}
