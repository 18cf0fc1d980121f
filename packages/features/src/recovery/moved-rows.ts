import { guarded, isElement } from '@xamlet/dom';
import { refreshTree } from '@xamlet/properties';
import {
  childTemplateOf,
  instanceOf,
  itemAt,
  longestRise,
  moveNode,
  type PlacedRows,
  type TemplateInstance,
} from '@xamlet/templates';
import { likenessOf } from './likeness.js';
import type { ChildChange } from './tree-watch.js';

/** The lists of which some row may not be where they have put it. */
const disturbed = new WeakSet<object>();

/** The nodes that no template has stamped, and that were added to their parents one by one. */
const foreign = new WeakSet<Node>();

export function noteMovedRows({ added, removed }: ChildChange): void {
  for (const node of added) if (!instanceOf(node)) foreign.add(node);
  for (const node of [...added, ...removed]) {
    const list = itemAt(node)?.presenter;
    if (list) disturbed.add(list);
  }
}

const parentOfRow = (row: TemplateInstance): Node | null => guarded(row.firstRoot).parentNode;

/** A drag that copies takes the row itself along, and leaves a lifeless copy in the list. This puts the row in its place. */
function replaceCopies({ panel, rows }: PlacedRows): void {
  const members = guarded(panel);
  const copies = [...members.querySelectorAll(':scope > *, :scope > .xaml-group > *')].filter((child) =>
    foreign.has(child),
  );
  if (!copies.length) return;
  for (const root of rows.flatMap((row) => row.roots)) {
    if (!isElement(root) || members.contains(root)) continue;
    const at = copies.findIndex((copy) => likenessOf(copy) === likenessOf(root));
    if (at >= 0) guarded(copies.splice(at, 1)[0]).replaceWith(root);
  }
}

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
export function restoreRows(list: PlacedRows, isWhole: boolean): void {
  if (!disturbed.delete(list)) return;
  const { panel, host } = list;
  const away = list.rows.flatMap((row) => row.roots).filter((root) => !guarded(panel).contains(root));
  replaceCopies(list);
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
  // They may have taken up the ancestors of the place where they have been.
  for (const root of away) if (guarded(panel).contains(root)) refreshTree(root);
}
