import { isElement, shadowOf } from '@xamlet/dom';

/** The element that has the focus, if that is at or below `target`, through shadow roots. */
export function focusedBelow(target: object): Element | undefined {
  let focused = isElement(target) && (target.getRootNode() as Partial<Document>).activeElement;
  if (!focused || !(target as Element).contains(focused)) return undefined;
  while (shadowOf(focused)?.activeElement) focused = shadowOf(focused)!.activeElement!;
  return focused;
}
