import type { BindingPlan } from '@xamlet/binding';
import type { CompositeFormat } from '@xamlet/format';
import { Slot } from '@xamlet/reactive';

/** Hints for values that are not shown as their markup seems to intend. */
export interface ValueHints {
  /** A binding's StringFormat is about to be given this value; `applied` is the format that the target allows. */
  checkFormat(value: unknown, applied: CompositeFormat | undefined, plan: BindingPlan, target: object): void;
  unshownDate(value: unknown, input: Element): void;
}

export const valueHintsSlot = /* @__PURE__ */ new Slot<ValueHints>('hints');
