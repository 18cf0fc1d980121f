import { guarded, shadowOf } from '@xamlet/dom';
import { isInteractive } from '@xamlet/features';

const takesFocus = (element: HTMLElement): boolean =>
  (isInteractive(element) && element.localName !== 'label') ||
  guarded(element).hasAttribute('tabindex') ||
  (!!shadowOf(element) && widgetsIn(shadowOf(element)!).length > 0);

/** The outermost elements in a cell that can take the focus now. */
export function widgetsIn(cell: ParentNode): HTMLElement[] {
  return ([...guarded(cell).children] as HTMLElement[]).flatMap((child) => {
    if (guarded(child).matches(':disabled') || !guarded(child).getClientRects().length)
      return guarded(child).matches(':disabled') ? [] : widgetsIn(child);
    return takesFocus(child) ? [child] : widgetsIn(child);
  });
}

/** Whether a widget has no use for the arrow keys, which then go on moving through the grid. */
export const isPushed = (widget: Element): boolean =>
  widget.matches('button,a[href],[type=checkbox],[role=button],[role=checkbox],[role=switch]');
