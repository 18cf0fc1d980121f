/** Stands for "no value": setting it clears a property, and a converter returns it to fall back. */
export const UnsetValue: unique symbol = /* @__PURE__ */ Symbol('UnsetValue');

/** A converter returns this to leave the other side of its binding as it is. */
export const DoNothing: unique symbol = /* @__PURE__ */ Symbol('DoNothing');
