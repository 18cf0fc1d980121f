import { windowOf } from '@xamlet/dom';
import { moveListenerSlots } from '@xamlet/properties';

type Listen = (window: Window) => void;

const listeners = new WeakMap<object, Set<Listen>>();

function listenAgain(node: object): void {
  for (const listen of listeners.get(node) ?? []) listen(windowOf(node as Node));
}

/** Calls `listen` with the window that an element is in: now, and whenever the element is moved. */
export function inWindowOf(element: Element, listen: Listen): void {
  listeners.set(element, (listeners.get(element) ?? new Set<Listen>()).add(listen));
  moveListenerSlots.fill('windows', listenAgain);
  listen(windowOf(element));
}
