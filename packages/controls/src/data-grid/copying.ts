import { listenTo } from '@xamlet/dom';
import { focusedBelow, takesText } from '@xamlet/features';
import { compileTemplate, generatorOf, type TemplatePlan } from '@xamlet/templates';
import { readingOnly } from '../base/binding-variants.js';
import { elementPlan, textPlan } from '../base/built-plans.js';
import { readTrialRows, textIn } from '../virtual/item-texts.js';
import type { GridModel } from './grid-model.js';
import type { ShownColumn } from './shown-column.js';
import { tabSeparated } from './tab-separated.js';

/** Whether copying is off, or gives the selected rows without or with the headers. */
export type ClipboardCopyMode = 'ExcludeHeader' | 'IncludeHeader' | 'None';

/** What a column's cells give as text: its binding, else its template. */
const textCell = ({ binding, cellTemplate }: ShownColumn): TemplatePlan =>
  elementPlan(
    'div',
    {},
    [],
    binding ? [textPlan(readingOnly(binding))] : cellTemplate ? [compileTemplate(cellTemplate)] : [],
  );

/** The text of some items, drawn or not, in the columns that are shown. */
export function textOfRows(grid: GridModel, items: readonly unknown[], headers: readonly Element[]): string {
  const columns = grid.columns();
  const plan = elementPlan('div', {}, [], columns.map(textCell));
  const rows = readTrialRows(generatorOf(grid.element)!, plan, items, (row) =>
    [...row.childNodes].map((cell, at) => (columns[at].binding ? cell.textContent! : textIn(cell).trim())),
  );
  return tabSeparated(headers.length ? [headers.map(({ textContent }) => textContent.trim()), ...rows] : rows);
}

/**
 * Answers the browser's copy command while a cell has the focus. The event goes to the text selection, wherever that
 * is, and Safari sends it without one only if `beforecopy` is prevented. Returns what stops that.
 */
export function listenForCopy(grid: HTMLElement, textToCopy: () => string | undefined): () => void {
  return listenTo(grid.ownerDocument, ['beforecopy', 'copy'], (event) => {
    const focused = focusedBelow(grid);
    const selection = grid.ownerDocument.getSelection();
    const hasOwnText = !!selection && !selection.isCollapsed && grid.contains(selection.anchorNode);
    if (!focused || takesText(focused) || hasOwnText || event.defaultPrevented) return;
    if (focused.closest('xaml-data-grid') !== grid) return;
    const text = event.type === 'copy' ? textToCopy() : '';
    if (text === undefined) return;
    event.preventDefault();
    if (event.type === 'copy') (event as ClipboardEvent).clipboardData?.setData('text/plain', text);
  });
}
