import { Slot } from '@xamlet/reactive';

/** Nodes that are made anew from time to time. */
export interface Remade {
  readonly roots: readonly Node[];
}

/** Hears, inside a change, that what an element shows as its Content, or some other nodes, are about to be replaced. */
export const contentListenerSlot = /* @__PURE__ */ new Slot<(place: Element | Remade) => void>('focus');
