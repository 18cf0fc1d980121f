/**
 * A view of a node for reading the DOM's own members. A form's fields hide those by their names, such as `children` or
 * `id`, and so do a document's forms and images. Playwright sends this function to the page as text.
 */
export function native<T extends object>(node: T): T {
  // The node may be another frame's, which `instanceof` would not know.
  if (!/Form|Document/.test(Object.prototype.toString.call(node))) return node;
  return new Proxy({} as T, {
    get(_, key): unknown {
      // With the tag, the library's own `guarded` would take this view for a form, and wrap it again.
      if (key === Symbol.toStringTag) return undefined;
      const member: unknown = Reflect.get(Object.getPrototypeOf(node) as object, key, node);
      return typeof member === 'function' ? member.bind(node) : member;
    },
  });
}

export type Native = typeof native;
