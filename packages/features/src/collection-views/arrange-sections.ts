import { moveNode, moveRow, type RowList, type TemplateInstance } from '@xamlet/templates';
import type { GroupLayout, Section } from './group-layout.js';

const isBefore = (node: Node, next: Node): boolean =>
  !!(node.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING);

/** The list has put each new or moved row in its panel. Those that it has left alone are in order. */
function gather(rows: readonly TemplateInstance[], holder: Element): void {
  let next: Node | null = null;
  for (const row of rows.toReversed()) {
    if (row.firstRoot.parentNode !== holder) moveRow(row, holder, next);
    next = row.firstRoot;
  }
}

/** Puts rows that have been in holders back among the panel's children, in order. */
export function releaseRows(list: RowList, end: Node | null): void {
  for (const row of list.rows) moveRow(row, list.panel, end);
}

/** Puts each section in its place in the panel, before `end`, with as few moves as that takes. */
export function arrangeSections(
  sections: readonly Section[],
  layout: GroupLayout,
  panel: Element,
  end: Node | null,
): void {
  let next = end;
  for (let at = sections.length - 1; at >= 0; at--) {
    const { rows, headers } = sections[at];
    const holder = layout.holderOf(sections[at]);
    const isInPlace = holder?.parentNode === panel && (!next || holder.nextSibling === next || isBefore(holder, next));
    if (holder && !isInPlace) moveNode(holder, panel, next);
    if (holder) gather(rows, holder);
    next = holder ?? rows[0].firstRoot;
    for (const header of headers.toReversed()) {
      if (sections[at - 1]?.headers.includes(header) || holder?.contains(header.firstRoot)) continue;
      if (header.roots.at(-1)!.nextSibling !== next) moveRow(header, panel, next);
      next = header.firstRoot;
    }
  }
}
