import { guarded } from '@xamlet/dom';
import { instanceOf } from '@xamlet/templates';
import { checkCopiedIds } from './copied-ids.js';
import { fillAgain } from './kept-hosts.js';
import { restoreAttributes } from './lost-attributes.js';
import { noteMovedRows } from './moved-rows.js';
import { swapBackElements } from './rewritten-elements.js';
import { noteLostText } from './rewritten-text.js';
import { TreeWatch, type ChildChange } from './tree-watch.js';

const watches = new WeakMap<Node, TreeWatch>();

function repair(changes: ChildChange[], stripped: ReadonlySet<Element>): void {
  for (const change of changes) {
    noteMovedRows(change);
    // A stamped control that has lost its parts has also lost what its template wrote in it.
    if (fillAgain(change) && !instanceOf(change.parent)) continue;
    swapBackElements(change);
    noteLostText(change);
  }
  for (const element of stripped) restoreAttributes(element);
  checkCopiedIds(changes);
}

/** The watch of the document or shadow root that a node is in, which starts now if it has not yet. */
export function watchOf(node: Node): TreeWatch | undefined {
  const { isConnected } = guarded(node);
  if (!isConnected) return undefined;
  const root = guarded(node).getRootNode();
  if (!watches.has(root)) watches.set(root, new TreeWatch(root, repair));
  return watches.get(root);
}
