/** A base whose constructor returns its argument, which makes a subclass put its private fields on that object. */
class Lender {
  constructor(object: object) {
    return object;
  }
}

/** Objects that can't be extended may refuse a private field. */
const sealed = /* @__PURE__ */ new WeakMap<object, object>();

/** The way from raw data to its proxy: a private field, which no reflection, copy or heir of the data can see. */
export class ProxyLink extends Lender {
  #proxy: object | undefined;

  static get(raw: object): object | undefined {
    return #proxy in raw ? raw.#proxy : Object.isExtensible(raw) ? undefined : sealed.get(raw);
  }

  static set(raw: object, proxy: object): void {
    if (Object.isExtensible(raw)) new ProxyLink(raw).#proxy = proxy;
    else sealed.set(raw, proxy);
  }
}
