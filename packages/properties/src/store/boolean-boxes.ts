/** A shared, frozen value cell. `setValue` and `defaultValue` take one; every read gives a primitive. */
export interface BooleanBox {
  /** The boolean that it stands for. */
  readonly value: boolean;
}

const TrueBox: BooleanBox = /* @__PURE__ */ Object.freeze({ value: true });
const FalseBox: BooleanBox = /* @__PURE__ */ Object.freeze({ value: false });

export const box = (value: boolean): BooleanBox => (value ? TrueBox : FalseBox);

export const unbox = (value: unknown): unknown => (value === TrueBox ? true : value === FalseBox ? false : value);

/** The two cells in which the value store keeps every boolean, so that a flag needs no cell of its own. */
export const BooleanBoxes: {
  readonly TrueBox: BooleanBox;
  readonly FalseBox: BooleanBox;
  box(value: boolean): BooleanBox;
} = /* @__PURE__ */ Object.freeze({ TrueBox, FalseBox, box });
