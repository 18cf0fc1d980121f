import { Slot } from '@xamlet/reactive';

/** Hints at types that are not what markup takes them for. */
export interface TypeHints {
  /** An object that an element shows has no template. */
  bareObject(host: Element, item: object): void;
  targetType(type: unknown, target: object): void;
}

export const typeHintsSlot = /* @__PURE__ */ new Slot<TypeHints>('hints');
