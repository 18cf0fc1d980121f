import { documentOf, guarded, isElement, shadowOf } from '@xamlet/dom';
import { parentOf } from '@xamlet/properties';

/** The element that has the focus, if that is at or below `target`, through shadow roots. */
export function focusedBelow(target: object): Element | undefined {
  let focused = isElement(target) && (guarded(target).getRootNode() as Partial<Document>).activeElement;
  if (!focused || !guarded(target as Element).contains(focused)) return undefined;
  while (shadowOf(focused)?.activeElement) focused = shadowOf(focused)!.activeElement!;
  return focused;
}

/** Whether the focus is in an element, or in a popup that belongs to it although it is drawn elsewhere. */
export function holdsFocus(element: Node): boolean {
  let node: object | null | undefined = focusedAround(element);
  while (node && node !== element) node = parentOf(node);
  return !!node;
}

/** The element that has the focus in a node's document. That is its body while nothing has. */
export const focusedAround = (node: Node): HTMLElement | undefined =>
  focusedBelow(documentOf(node).documentElement) as HTMLElement | undefined;

/** Whether nothing in a node's document has the focus. */
export const isFocusLost = (node: Node): boolean => documentOf(node).activeElement === documentOf(node).body;
