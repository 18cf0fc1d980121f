import type { Notifier } from '@xamlet/reactive';

/** The key under which an element announces that the user, or the element itself, may have changed its state. */
export const EDITED = Symbol('edited');

/** The key under which a control announces that an edit is over, as when it loses the focus. */
export const LEFT = Symbol('left');

const NOTIFIER = Symbol('element notifier');
type Announcing = { [NOTIFIER]?: Notifier };

/** The notifier of an element, if anyone has listened to it. */
export const existingElementNotifier = (element: object): Notifier | undefined => (element as Announcing)[NOTIFIER];

export function setElementNotifier(element: Element, notifier: Notifier): void {
  (element as Announcing)[NOTIFIER] = notifier;
}
