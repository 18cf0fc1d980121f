import { listenTo } from '@xamlet/dom';
import { elementsBelow, isInteractive } from '@xamlet/features';
import { generatorOf, itemAt } from '@xamlet/templates';
import type { VirtualGenerator } from '../virtual/virtual-generator.js';
import { CellEditor } from './cell-editor.js';
import { isWritableIn } from './column-bindings.js';
import type { GridModel } from './grid-model.js';

/** Opens a grid's one editor, and keeps the user at it while its value is refused. */
export class GridEditing {
  editor: CellEditor | undefined;
  readonly #grid: GridModel;

  constructor(grid: GridModel) {
    this.#grid = grid;
    listenTo(grid.element, ['mousedown', 'click', 'dblclick', 'contextmenu'], (event) => this.#guard(event), true);
    grid.element.addEventListener('dblclick', (event) => {
      const place = grid.cellOf(event);
      if (!place || this.editor || event.defaultPrevented || elementsBelow(place.cell, event).some(isInteractive))
        return;
      this.begin(place.row, place.column);
    });
  }

  canEdit(row: number, index: number): boolean {
    const column = this.#grid.columns()[index];
    const containers = this.#grid.containers();
    if (!column?.isEditable || this.#grid.element.disabled || !containers.isUsable(row)) return false;
    return !!column.editTemplate || (!column.isCheckBox && isWritableIn(containers.items()[row], column.binding!));
  }

  /** Returns whether the cell is now being edited. */
  begin(row: number, index: number, atEnd?: boolean): boolean {
    const grid = this.#grid;
    const item = grid.containers().items()[row];
    if (!this.canEdit(row, index) || (this.editor?.commit() ?? true) !== true) return false;
    // What has just been committed may have moved it.
    const cell = grid.focusCell(
      grid.containers().items()[row] === item ? row : grid.containers().items().indexOf(item),
      index,
    );
    if (!cell || !itemAt(cell.parentNode!)) return false;
    const list = generatorOf(grid.element) as VirtualGenerator;
    list.pinned = itemAt(cell.parentNode!);
    this.editor = new CellEditor(cell, grid.columns()[index], item, () => {
      this.editor = undefined;
      list.pinned = undefined;
    });
    this.editor.focus(atEnd);
    return true;
  }

  /** The header and the scroll bars leave an editor open. Any other cell is reached only once it has been committed. */
  #guard(event: Event): void {
    const { editor } = this;
    if (!editor || event.composedPath().includes(editor.element)) return;
    const row = this.#grid.cellOf(event)?.row ?? -1;
    if (row >= 0 && editor.commit() === true) return;
    if (row >= 0 || event.type === 'mousedown') event.preventDefault();
    if (row < 0) return;
    event.stopPropagation();
    editor.focus();
  }
}
