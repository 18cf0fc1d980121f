import { documentOf, guarded, isElement, tagOf } from '@xamlet/dom';
import { drawnAround } from '../user-input/drawn-around.js';

/** Some libraries' dialogs are modal by their own means, and say so. */
const isModal = (node: unknown): node is Element =>
  isElement(node) && guarded(node).matches('dialog:modal,[aria-modal=true]');

const lastModalDialog = (page: Document): Element | undefined => [...page.querySelectorAll('dialog:modal')].at(-1);

/** Whether an element is in a dialog or a popover, or is the custom element that is made of it. */
const belongsTo = (popup: Element, element: Element): boolean =>
  (popup.getRootNode() as ShadowRoot).host === element || drawnAround(element).includes(popup);

/**
 * Whether a key is for the bindings of an element. A modal dialog is a window of its own, wherever it is written, and
 * Escape is first for closing a popover.
 */
export function isInReach(element: Element, event: KeyboardEvent): boolean {
  const modal = event.composedPath().find(isModal) ?? lastModalDialog(documentOf(element));
  const popover =
    event.key === 'Escape' && [...documentOf(element).querySelectorAll(':popover-open:not([popover=manual])')].at(-1);
  if (!element.isConnected || [modal, popover].some((popup) => popup && !belongsTo(popup, element))) return false;
  return (
    !guarded(element).closest(':disabled,[aria-disabled=true]') &&
    !drawnAround(element).some((node) => guarded(node).matches('dialog:not([open],:popover-open),[inert]'))
  );
}

/** The modal dialog that has the keys although nothing has the focus, as when the focused element has been unloaded. */
export const dialogWithoutFocus = (event: Event): Element | undefined =>
  tagOf(event.target!) === 'body' ? lastModalDialog(documentOf(event.target as Node)) : undefined;
