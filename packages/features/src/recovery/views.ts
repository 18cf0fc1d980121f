import { guarded, isElement } from '@xamlet/dom';
import { refreshTree } from '@xamlet/properties';
import { childTemplateOf, hostLifetime, moveNode, stampView, TemplateInstance } from '@xamlet/templates';
import { endOfView } from './marks.js';

/** Puts a view's nodes back, with their state. If its template is another now, that is stamped in their place. */
export function restoreView(view: Element, isSame: boolean): void {
  const { behaviors } = hostLifetime(view);
  const instance = [...behaviors].find((behavior) => behavior instanceof TemplateInstance)!;
  const { template } = childTemplateOf(view)!;
  const isIn = (root: Node): boolean => guarded(root).parentNode === view;
  // A morph has made any element that it has left into one of the server's.
  const isTaken = instance.roots.some((root) => isElement(root) && isIn(root)) && !instance.roots.every(isIn);
  if (isSame && !isTaken) {
    // What the page has moved elsewhere on purpose stays there.
    for (const root of instance.roots)
      if (isIn(root) || !guarded(root).isConnected) moveNode(root, view, endOfView(view));
    return;
  }
  behaviors.delete(instance);
  instance.release();
  for (const root of instance.roots) {
    if (isIn(root)) guarded(root as ChildNode).replaceWith(...(isTaken ? [guarded(root).cloneNode(true)] : []));
    refreshTree(root);
  }
  stampView(view, template);
}
