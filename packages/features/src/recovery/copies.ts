import { guarded, idOf } from '@xamlet/dom';
import { dropMadeChildren } from './marks.js';

const PART = 'xaml-part';
const WRITTEN = 'xaml-written';

/** The parts that were made here, and so are no copies. */
const originals = new WeakSet<Node>();

/** Marks an element that a control puts among its own children. */
export function asPart<T extends Element>(element: T): T {
  originals.add(element);
  element.setAttribute(PART, '');
  // A morph takes an element for one of the server's with the same tag, unless it has an id.
  idOf(element);
  return element;
}

export const isPart = (node: Node): boolean => originals.has(node);

/** Marks a written child that a control moves into a part, so that a copy of the control can take it out again. */
export function asWritten(child: Element): void {
  guarded(child).setAttribute(WRITTEN, '');
}

/** Removes the children that were made for the element of which this one is a copy. Returns whether there were any. */
export function dropCopies(host: Element): boolean {
  const isCopy = dropMadeChildren(host);
  const parts = [...guarded(host).children].filter((child) => guarded(child).hasAttribute(PART) && !isPart(child));
  for (const part of parts) part.replaceWith(...part.querySelectorAll(`[${WRITTEN}]:not(:scope [${WRITTEN}] *)`));
  return isCopy || parts.length > 0;
}
