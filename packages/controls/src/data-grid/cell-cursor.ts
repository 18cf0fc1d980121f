import { widgetsIn } from './cell-content.js';
import type { XamlColumn } from './column.js';
import type { ShownColumn } from './shown-column.js';

/** Which cell the user is at. The row is the tab stop's business, unless it is the header. */
export class CellCursor {
  #isInHeader = false;
  #column: XamlColumn | undefined;
  #index = 0;

  moveTo(row: number, index: number, columns: readonly ShownColumn[]): void {
    this.#isInHeader = row < 0;
    this.#column = columns[index]?.element;
    this.#index = index;
  }

  /** The cell that is the grid's tab stop. It goes with its column, or to the neighbour of one that is hidden. */
  cellIn(
    row: Element | undefined,
    header: Element | undefined,
    columns: readonly ShownColumn[],
  ): HTMLElement | undefined {
    const index = columns.findIndex(({ element }) => element === this.#column);
    const cells = (this.#isInHeader || !row ? header : row)?.children;
    return cells?.[index < 0 ? Math.min(this.#index, columns.length - 1) : index] as HTMLElement | undefined;
  }
}

/**
 * Takes what templates have put in cells out of the Tab key's way, so that a grid is one stop. Content may come at any
 * time, so this is done just before the key acts.
 */
export function skipWidgets(grid: Element): void {
  for (const cell of grid.querySelectorAll('.xaml-cell[tabindex]'))
    for (const widget of widgetsIn(cell))
      for (const element of [widget, ...widget.querySelectorAll<HTMLElement>('input,button,[tabindex]')])
        if (element.getAttribute('tabindex') !== '-1' && !element.closest('.xaml-cell-editor')) element.tabIndex = -1;
}
