import { Slot } from '@xamlet/reactive';

/** Decides which of an element's events run its command. */
export interface Activation {
  readonly eventTypes: readonly string[];
  /** Calls `run`, now or later, if the event calls for it. Returns whether the event is the element's own business. */
  hear(event: Event, run: () => void): boolean;
}

/** Gives the activation of a custom element, which may turn out to be a check box or a select. */
export const customActivationSlot = /* @__PURE__ */ new Slot<(element: Element) => Activation>('custom-editors');
