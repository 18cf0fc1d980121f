import { Slot } from '@xamlet/reactive';

/** Hears that an outlet has been put in a slot, from which it inherits nothing. */
export const outletListenerSlot = /* @__PURE__ */ new Slot<(outlet: Element) => void>('wpf-properties');
