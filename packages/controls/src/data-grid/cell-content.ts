import { guarded, shadowOf, tagOf } from '@xamlet/dom';
import { hasLayout, isDisplayed, isInteractive } from '@xamlet/features';

const takesFocus = (element: HTMLElement): boolean =>
  (isInteractive(element) && tagOf(element) !== 'label') ||
  guarded(element).hasAttribute('tabindex') ||
  (!!shadowOf(element) && widgetsIn(shadowOf(element)!).length > 0);

const hasBox = (element: Element): boolean =>
  hasLayout() ? guarded(element).getClientRects().length > 0 : isDisplayed(element);

/** The outermost elements in a cell that can take the focus now. */
export function widgetsIn(cell: ParentNode): HTMLElement[] {
  return ([...guarded(cell).children] as HTMLElement[]).flatMap((child) => {
    if (guarded(child).matches(':disabled')) return [];
    if (!hasBox(child)) return widgetsIn(child);
    return takesFocus(child) ? [child] : widgetsIn(child);
  });
}

/** Whether a widget has no use for the arrow keys, which then go on moving through the grid. */
export const isPushed = (widget: Element): boolean =>
  widget.matches('button,a[href],[type=checkbox],[role=button],[role=checkbox],[role=switch]');
