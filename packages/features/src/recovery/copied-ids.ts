import { guarded, isElement } from '@xamlet/dom';
import { leadingClaim, testIdAttribute, testIdOn } from '@xamlet/names';
import { describe } from '@xamlet/reactive';
import { instanceOf } from '@xamlet/templates';
import { giveHint } from '../hints/hint.js';
import type { ChildChange } from './tree-watch.js';

const hasName = (element: Element): boolean => !!leadingClaim(element);

const withIds = (root: ParentNode): Element[] => [...guarded(root).querySelectorAll(`[${testIdAttribute()}]`)];

/** The elements of a tree whose test ids come from names, by those ids. */
function namedIn(tree: Node): Map<string, Element[]> {
  const named = new Map<string, Element[]>();
  for (const element of withIds(tree as ParentNode).filter(hasName))
    if (!named.get(testIdOn(element)!)?.push(element)) named.set(testIdOn(element)!, [element]);
  return named;
}

function reportTwin(element: Element, cure: string): void {
  giveHint(
    'duplicate-name',
    `${describe(element)} has the test id "${testIdOn(element)}", as another element does. ${cure}`,
    element,
  );
}

/**
 * A copy of a named element, such as the ghost of a drag, loses the test id that it has taken along. Either of the two
 * may be the one that has just come.
 */
export function checkCopiedIds(changes: readonly ChildChange[]): void {
  const arrivals = changes
    .flatMap(({ added }) => [...added])
    .filter((node): node is Element => isElement(node) && !instanceOf(node) && guarded(node).isConnected)
    .flatMap((root) => (testIdOn(root) ? [root, ...withIds(root)] : withIds(root)));
  if (!arrivals.length) return;
  const tree = guarded(arrivals[0]).getRootNode() as ParentNode;
  const ids = new Set(arrivals.map(testIdOn));
  const unnamed = withIds(tree).filter((element) => !hasName(element) && ids.has(testIdOn(element)));
  const named = unnamed.length ? namedIn(tree) : undefined;
  for (const element of unnamed) {
    const original = named!.get(testIdOn(element)!)?.[0];
    if (!original) continue;
    const [copy, own] = [guarded(element), guarded(original)];
    if (copy.localName === own.localName && copy.textContent === own.textContent)
      copy.removeAttribute(testIdAttribute());
    else reportTwin(element, 'If it is a copy, remove the attribute from it.');
  }
}

/** A copy of a view or a control makes the same test ids as its original, which may have stayed in the page. */
export function checkCopiedHost(host: Element): void {
  setTimeout(() => {
    const named = namedIn(guarded(host).getRootNode());
    const isTwin = (element: Element): boolean =>
      !!named.get(testIdOn(element)!)?.some((other) => !guarded(host).contains(other));
    const twin = withIds(host).find(isTwin);
    if (twin) reportTwin(twin, `Give the copy of ${describe(host)} an x:Name.`);
  });
}
