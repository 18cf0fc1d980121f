import type { PathEnd } from '@xamlet/binding';
import { Slot } from '@xamlet/reactive';

/** Whether a check box's value is in a collection, as something that can be written. */
export interface Membership {
  readonly isMember: boolean;
  write(isMember: unknown): void;
}

/** Gives it for the collection at the end of a path, or for the null that stands there. */
export const membershipSlot = /* @__PURE__ */ new Slot<
  (box: HTMLInputElement, end: PathEnd, collection: unknown) => Membership
>('selection');
