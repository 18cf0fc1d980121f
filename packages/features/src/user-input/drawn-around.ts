import { guarded, isElement, visualParent } from '@xamlet/dom';

/** An element and those around it as the page is drawn: through slots, and out of shadow roots. */
export function drawnAround(element: Element): Element[] {
  const around: Element[] = [];
  for (let node: object | null = element; node; node = guarded(node as Element).assignedSlot ?? visualParent(node))
    if (isElement(node)) around.push(node);
  return around;
}
