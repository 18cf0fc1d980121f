import { guarded, isElement } from '@xamlet/dom';
import { childTemplateOf, itemAt, longestRise, moveNode, type RowList, type TemplateInstance } from '@xamlet/templates';
import type { ChildChange } from './tree-watch.js';

/** The lists of which some row may not be where they have put it. */
const disturbed = new WeakSet<object>();

export function noteMovedRows({ added, removed }: ChildChange): void {
  for (const node of [...added, ...removed]) {
    const list = itemAt(node)?.presenter;
    if (list) disturbed.add(list);
  }
}

const parentOfRow = (row: TemplateInstance): Node | null => guarded(row.firstRoot).parentNode;

/** Puts rows in their order among the children of a node, with as few moves as that takes. */
function arrange(rows: readonly TemplateInstance[], parent: Node, end: Node | null): void {
  const places = new Map<Node, number>(Array.from(guarded(parent).childNodes, (node, at) => [node, at]));
  const roots = rows.flatMap((row) => row.roots);
  const stays = longestRise(roots.map((root) => places.get(root) ?? -1));
  // A row that was dropped last may be behind the template, where no new row would go.
  const limit = places.get(end!) ?? Infinity;
  let next = end;
  for (let at = roots.length - 1; at >= 0; at--) {
    if (!stays[at] || places.get(roots[at])! > limit) moveNode(roots[at], parent, next);
    next = roots[at];
  }
}

/**
 * Puts a list's rows back in the order of its items, as they must be before it changes them. Those that have been taken
 * elsewhere come back only when all items are compared, since the next change may be the one that removes them.
 */
export function restoreRows(list: RowList, isWhole: boolean): void {
  if (!disturbed.delete(list)) return;
  const { panel, host } = list;
  const byParent = new Map<Node, TemplateInstance[]>();
  for (const row of list.rows) {
    const parent = parentOfRow(row);
    const isHome =
      parent === panel ||
      (isElement(parent) && parent.parentNode === panel && guarded(parent).matches('.xaml-group,optgroup'));
    if (!isHome && !isWhole) disturbed.add(list);
    else if (!byParent.get(isHome ? parent : panel)?.push(row)) byParent.set(isHome ? parent : panel, [row]);
  }
  const anchor = childTemplateOf(host)?.anchor;
  for (const [parent, rows] of byParent) arrange(rows, parent, anchor?.parentNode === parent ? anchor : null);
}
