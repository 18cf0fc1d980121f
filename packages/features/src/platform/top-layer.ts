import { guarded } from '@xamlet/dom';

// A test runner's DOM has no top layer. There, what would be in it is just displayed, so that a test can find it.

const hasPopovers = (element: HTMLElement): boolean => typeof guarded(element).togglePopover === 'function';

export const isPopoverOpen = (popover: HTMLElement): boolean =>
  hasPopovers(popover) ? guarded(popover).matches(':popover-open') : guarded(popover).style.display === 'block';

/** Shows or hides a guarded(popover). The browser allows that only in the page, and hides one that leaves. */
export function setPopoverOpen(popover: HTMLElement, isOpen: boolean): void {
  if (!hasPopovers(popover)) guarded(popover).style.display = isOpen ? 'block' : 'none';
  else if (guarded(popover).isConnected) guarded(popover).togglePopover(isOpen);
}

/** Makes an element a popover that only code opens and closes. */
export function asPopover(element: HTMLElement): HTMLElement {
  guarded(element).setAttribute('popover', 'manual');
  setPopoverOpen(element, false);
  return element;
}
