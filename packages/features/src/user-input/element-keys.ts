import { Slot, type Notifier } from '@xamlet/reactive';

/** The key under which an element announces that the user, or the element itself, may have changed its state. */
export const EDITED = Symbol('edited');

const NOTIFIER = Symbol('element notifier');
type Announcing = { [NOTIFIER]?: Notifier };

/** The notifier of an element, if anyone has listened to it. */
export const existingElementNotifier = (element: object): Notifier | undefined => (element as Announcing)[NOTIFIER];

export function setElementNotifier(element: Element, notifier: Notifier): void {
  (element as Announcing)[NOTIFIER] = notifier;
}

/**
 * Has a control's two-way bindings read it. With `isOver`, the edit ends as it would when the control lost the focus.
 */
export const controlEditsSlot = /* @__PURE__ */ new Slot<(control: Element, isOver?: boolean) => void>('forms');

/** A control has changed, with no event of its own. */
export function announceEdit(control: Element, isOver?: boolean): void {
  existingElementNotifier(control)?.notify(EDITED);
  controlEditsSlot.value?.(control, isOver);
}
