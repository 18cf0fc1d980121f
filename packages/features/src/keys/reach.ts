import { isElement, visualParent } from '@xamlet/dom';

/** Some libraries' dialogs are modal by their own means, and say so. */
const isModal = (node: unknown): node is Element => isElement(node) && node.matches('dialog:modal,[aria-modal=true]');

const lastModalDialog = (): Element | undefined => [...document.querySelectorAll('dialog:modal')].at(-1);

/** An element and those around it as the page is drawn: through slots, and out of shadow roots. */
function drawnAround(element: Element): Element[] {
  const around: Element[] = [];
  for (let node: object | null = element; node; node = (node as Element).assignedSlot ?? visualParent(node))
    if (isElement(node)) around.push(node);
  return around;
}

/** Whether an element is in a dialog or a popover, or is the custom element that is made of it. */
const belongsTo = (popup: Element, element: Element): boolean =>
  (popup.getRootNode() as ShadowRoot).host === element || drawnAround(element).includes(popup);

/**
 * Whether a key is for the bindings of an element. A modal dialog is a window of its own, wherever it is written, and
 * Escape is first for closing a popover.
 */
export function isInReach(element: Element, event: KeyboardEvent): boolean {
  const modal = event.composedPath().find(isModal) ?? lastModalDialog();
  const popover =
    event.key === 'Escape' && [...document.querySelectorAll(':popover-open:not([popover=manual])')].at(-1);
  if (!element.isConnected || [modal, popover].some((popup) => popup && !belongsTo(popup, element))) return false;
  return (
    !element.closest(':disabled,[aria-disabled=true]') &&
    !drawnAround(element).some((node) => node.matches('dialog:not([open],:popover-open),[inert]'))
  );
}

/** The modal dialog that has the keys although nothing has the focus, as when the focused element has been unloaded. */
export const dialogWithoutFocus = (event: Event): Element | undefined =>
  event.target === document.body ? lastModalDialog() : undefined;
