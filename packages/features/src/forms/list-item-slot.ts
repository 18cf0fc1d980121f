import { Slot } from '@xamlet/reactive';

/** A row's item, as something that can be replaced. */
export interface ListItem {
  readonly collection: unknown;
  write(value: unknown): void;
}

/** Gives the item of the row that a target is in, if it is in one. */
export const listItemSlot = /* @__PURE__ */ new Slot<(target: object) => ListItem | undefined>('item-editing');
