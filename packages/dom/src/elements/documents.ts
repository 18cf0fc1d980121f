import { guarded } from '../tree/guarded.js';

/** The document that a node is in now, which may be that of a frame or a pop-up window. */
export const documentOf = (node: Node): Document => guarded(guarded(node).ownerDocument ?? (node as Document));

/** The window that a node is in now. That of an inert document is the page's own. */
export const windowOf = (node: Node): Window & typeof globalThis => documentOf(node).defaultView ?? window;

/** Where an element's tag is looked up: a scoped registry, else that of its window. */
export const registryOf = (element: Element): CustomElementRegistry =>
  guarded(element).customElementRegistry ?? windowOf(element).customElements;

/**
 * Copies a node of a template for a host. The copy's custom elements are those of the host's scoped registry, if it has
 * one. Otherwise they are this window's, wherever the host is, as those that came there with it are.
 */
export function copyFor<T extends Node>(host: Node, prototype: T): T {
  const { ownerDocument, customElementRegistry } = guarded(host as Element);
  if (
    customElementRegistry &&
    customElementRegistry !== customElements &&
    customElementRegistry !== windowOf(host).customElements
  )
    return ownerDocument.importNode(prototype, { customElementRegistry });
  if (ownerDocument === document || !ownerDocument.defaultView) return ownerDocument.importNode(prototype, true);
  return ownerDocument.adoptNode(document.importNode(prototype, true));
}
