/** The node is not the proxy's own target, since the engine would check each answer against the form's fields. */
const THROUGH_PROTOTYPE: ProxyHandler<{ node: object }> = {
  get({ node }, key): unknown {
    // Without its tag, it is not guarded a second time.
    if (key === Symbol.toStringTag) return undefined;
    const prototype = Object.getPrototypeOf(node) as object;
    // A library may replace a method such as `checkValidity` on one form. Asking for that has the browser list all the
    // fields anew, so the members that every node has are not asked for.
    const own: unknown = Object.hasOwn(prototype, key) && Reflect.get(node, key);
    const member: unknown = typeof own === 'function' ? own : Reflect.get(prototype, key, node);
    return typeof member === 'function' && key !== 'constructor' ? member.bind(node) : member;
  },
  set: ({ node }, key, value) => Reflect.set(node, key, value),
  has: ({ node }, key) => key in Object.getPrototypeOf(node),
  getPrototypeOf: ({ node }) => Object.getPrototypeOf(node) as object,
};

/**
 * The DOM's own members of a node. A form's fields hide its members of the same name, so that `form.parentNode` may be
 * an input, and named elements hide a document's. Use it for any node that may be one of those, and only to reach a
 * member: the result is not always the node itself.
 */
export function guarded<T>(node: T): T {
  const kind = (node as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag];
  return kind === 'HTMLFormElement' || kind === 'HTMLDocument'
    ? (new Proxy({ node: node as object }, THROUGH_PROTOTYPE) as T)
    : node;
}

/** An element's tag, in lower case for HTML. Anything else has none. */
export const tagOf = (node: object): string => guarded(node as Element).localName;
