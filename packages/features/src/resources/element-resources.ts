import { isElement } from '@xamlet/dom';

const resourceNodes = /* @__PURE__ */ new WeakSet<object>();

export function noteResource(value: unknown): void {
  if (isElement(value)) resourceNodes.add(value);
}

/** A node can be in one place only. A resource is for many, so one that is shown elsewhere is copied. */
export const nodeToShow = (node: Node, panel: Element): Node =>
  resourceNodes.has(node) && node.parentNode && node.parentNode !== panel ? node.cloneNode(true) : node;
