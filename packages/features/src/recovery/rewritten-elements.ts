import { guarded, isElement, nearestManaged, tagOf } from '@xamlet/dom';
import { testIdOn } from '@xamlet/names';
import { subtreeOf } from '@xamlet/properties';
import { describe } from '@xamlet/reactive';
import { instanceOf } from '@xamlet/templates';
import { giveHint } from '../hints/hint.js';
import { likenessOf } from './likeness.js';
import { mayRepair } from './repair-limit.js';
import type { ChildChange } from './tree-watch.js';

/** Whether an element has left the page although the template or the list that it belongs to is still at work in it. */
function isLost(node: Node, parent: Element): node is Element {
  if (!isElement(node) || guarded(node).parentNode) return false;
  if (instanceOf(node)) return !!instanceOf(node)!.presenter;
  const owner = instanceOf(nearestManaged(parent));
  return !!owner?.presenter && subtreeOf(node).some((inner) => instanceOf(inner) === owner);
}

const outline = (element: Element): string => `${testIdOn(element)} ${likenessOf(element)}`;

/**
 * Puts stamped elements back in place of their lifeless copies, as `innerHTML += …` leaves them. Where other code has
 * changed a copy, it is not Xamlet's to undo that, and so it only says so.
 */
export function swapBackElements({ parent, added, removed }: ChildChange): void {
  const foreign = [...added].filter(
    (node): node is Element =>
      isElement(node) && guarded(node).parentNode === parent && !instanceOf(node) && !removed.has(node),
  );
  const lost = foreign.length ? [...removed].filter((node) => isLost(node, parent)) : [];
  if (!lost.length || !mayRepair(parent)) return;
  const copies = new Map<string, Element[]>();
  for (const copy of foreign.toReversed()) {
    const key = outline(copy);
    if (!copies.get(key)?.push(copy)) copies.set(key, [copy]);
  }
  const changed = lost.filter((element) => {
    const copy = copies.get(outline(element))?.pop();
    if (copy) guarded(copy).replaceWith(element);
    return !copy;
  });
  const tags = new Set([...copies.values()].flat().map(tagOf));
  const dead = changed.find((element) => tags.has(tagOf(element)));
  if (!dead) return;
  const problem = `other code has put a changed copy in place of ${describe(dead)}, whose bindings now show nowhere.`;
  giveHint('foreign-change', `${describe(parent)}: ${problem} Have it change the elements that are there.`, parent);
}
