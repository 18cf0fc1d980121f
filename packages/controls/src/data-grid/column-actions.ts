import type { ColumnSet } from './column-set.js';
import type { ShownColumn } from './shown-column.js';
import { selectorOfColumn, type Sorting } from './sorting.js';

/** What a grid allows for all its columns. */
export interface ColumnRights {
  readonly canUserSortColumns: boolean;
  readonly canUserResizeColumns: boolean;
  readonly canUserReorderColumns: boolean;
}

/** What the user may do to a grid's columns. */
export class ColumnActions {
  readonly #grid: ColumnRights;
  readonly #columns: ColumnSet;
  readonly #sorting: Sorting;

  constructor(grid: ColumnRights, columns: ColumnSet, sorting: Sorting) {
    this.#grid = grid;
    this.#columns = columns;
    this.#sorting = sorting;
  }

  canSort(column: ShownColumn): boolean {
    return this.#grid.canUserSortColumns && column.element.canUserSort && selectorOfColumn(column) !== undefined;
  }

  canResize({ element }: ShownColumn): boolean {
    return this.#grid.canUserResizeColumns && element.canUserResize;
  }

  canMove({ element }: ShownColumn): boolean {
    return this.#grid.canUserReorderColumns && element.canUserReorder;
  }

  sort(column: ShownColumn, adds: boolean): void {
    if (this.canSort(column)) this.#sorting.cycle(column, adds);
  }

  move(column: ShownColumn, to: ShownColumn): void {
    this.#columns.move(column.element, to.element);
  }

  /** Marks each header with what can be done to it, and with its part in the order. It tracks. */
  show(cells: readonly HTMLElement[], columns: readonly ShownColumn[]): void {
    this.#sorting.show(cells, columns);
    cells.forEach((cell, at) => {
      cell.classList.toggle('xaml-sortable', this.canSort(columns[at]));
      (cell.lastElementChild as HTMLElement).hidden = !this.canResize(columns[at]);
    });
  }
}
