import { Slot } from '@xamlet/reactive';

/** Hears, inside a change, that what an element shows as its Content is about to be replaced. */
export const contentListenerSlot = /* @__PURE__ */ new Slot<(panel: Element) => void>('focus');
