import { guarded } from '@xamlet/dom';
import { leadingClaim, showName } from '@xamlet/names';
import { mayRepair } from './repair-limit.js';

/** The views and controls that no template has stamped. */
const controls = new WeakSet<Element>();

export function noteControl(host: Element): void {
  controls.add(host);
}

/** A morph takes a control's attributes too. It gives itself those, and its parts, whenever it enters the page. */
export function reconnect(host: Element): void {
  (host as { connectedCallback?(): void }).connectedCallback?.();
  showName(host);
}

/** Gives an element its role or its test id again. A morph removes those, as the server's HTML has none. */
export function restoreAttributes(element: Element): void {
  const restore = controls.has(element) ? reconnect : leadingClaim(element) && showName;
  if (restore && guarded(element).isConnected && mayRepair(element)) restore(element);
}
