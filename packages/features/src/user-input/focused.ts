import { isElement, shadowOf } from '@xamlet/dom';
import { parentOf } from '@xamlet/properties';

/** The element that has the focus, if that is at or below `target`, through shadow roots. */
export function focusedBelow(target: object): Element | undefined {
  let focused = isElement(target) && (target.getRootNode() as Partial<Document>).activeElement;
  if (!focused || !(target as Element).contains(focused)) return undefined;
  while (shadowOf(focused)?.activeElement) focused = shadowOf(focused)!.activeElement!;
  return focused;
}

/** Whether the focus is in an element, or in a popup that belongs to it although it is drawn elsewhere. */
export function holdsFocus(element: object): boolean {
  let node: object | null | undefined = focusedBelow(document.documentElement);
  while (node && node !== element) node = parentOf(node);
  return !!node;
}
