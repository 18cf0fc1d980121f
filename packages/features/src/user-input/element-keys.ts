import { SlotTable, type Notifier } from '@xamlet/reactive';

/** The key under which an element announces that the user, or the element itself, may have changed its state. */
export const EDITED = Symbol('edited');

const NOTIFIER = Symbol('element notifier');
type Announcing = { [NOTIFIER]?: Notifier };

/** The notifier of an element, if anyone has listened to it. */
export const existingElementNotifier = (element: object): Notifier | undefined => (element as Announcing)[NOTIFIER];

export function setElementNotifier(element: Element, notifier: Notifier): void {
  (element as Announcing)[NOTIFIER] = notifier;
}

/** Read a control that has changed. With `isOver`, the edit ends as it would when the control lost the focus. */
export const controlEditSlots = /* @__PURE__ */ new SlotTable<(control: Element, isOver?: boolean) => void>();

/** A control has changed, with no event of its own. */
export function announceEdit(control: Element, isOver?: boolean): void {
  existingElementNotifier(control)?.notify(EDITED);
  for (const read of controlEditSlots.values()) read(control, isOver);
}
