import { SlotTable } from '@xamlet/reactive';

/** For each feature that has a tag for a resource, what reads that. */
export const resourceTagSlots = /* @__PURE__ */ new SlotTable<(tag: Element, target: object) => unknown>();
