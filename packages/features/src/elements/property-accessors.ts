/** For each prototype, the names of its accessors that only get and set a dependency property. */
const accessors = /* @__PURE__ */ new WeakMap<object, Set<string>>();

export function noteAccessor(prototype: object, name: string): void {
  accessors.set(prototype, (accessors.get(prototype) ?? new Set<string>()).add(name));
}

/** Whether an element's own class has such an accessor, which tells the tracker all that there is to know. */
export const isPropertyAccessor = (element: object, name: string): boolean =>
  !!accessors.get(Object.getPrototypeOf(element) as object)?.has(name) && !Object.hasOwn(element, name);
