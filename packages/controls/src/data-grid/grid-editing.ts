import { listenTo } from '@xamlet/dom';
import { elementsBelow, isInteractive } from '@xamlet/features';
import { generatorOf, itemAt } from '@xamlet/templates';
import { saysHidden } from '../selection/containers.js';
import type { VirtualGenerator } from '../virtual/virtual-generator.js';
import { CellEditor } from './cell-editor.js';
import { isWritableIn } from './column-bindings.js';
import type { GridModel } from './grid-model.js';
import { RowHold } from './row-hold.js';

/** Opens a grid's one editor, and keeps the user at it while its value is refused. */
export class GridEditing {
  editor: CellEditor | undefined;
  readonly hold: RowHold;
  readonly #grid: GridModel;
  /** The item that a click was last on. The rows may have moved by the second click of a pair. */
  #clicked: unknown;

  constructor(grid: GridModel) {
    this.#grid = grid;
    this.hold = new RowHold(grid.element, () => !!this.editor);
    listenTo(grid.element, ['mousedown', 'click', 'dblclick', 'contextmenu'], (event) => this.#guard(event), true);
    listenTo(grid.element, ['click', 'dblclick'], (event) => this.#hearClick(event as MouseEvent));
    grid.element.addEventListener('focusin', ({ target }) => target === this.editor?.cell && this.editor.resume());
  }

  #hearClick(event: MouseEvent): void {
    const place = this.#grid.cellOf(event);
    const items = this.#grid.containers().items();
    if (event.type === 'click') {
      if (event.detail === 1) this.#clicked = items[place?.row ?? -1];
      return;
    }
    if (!place || this.editor || event.defaultPrevented || elementsBelow(place.cell, event).some(isInteractive)) return;
    const hasMoved =
      event.isTrusted &&
      this.#clicked !== undefined &&
      this.#clicked !== items[place.row] &&
      items.includes(this.#clicked);
    const row = hasMoved ? items.indexOf(this.#clicked) : place.row;
    // The second click has selected whatever took its place.
    if (hasMoved) this.#grid.focusCell(row, place.column)?.click();
    this.begin(row, place.column);
  }

  canEdit(row: number, index: number): boolean {
    const column = this.#grid.columns()[index];
    const containers = this.#grid.containers();
    if (
      !column?.isEditable ||
      this.#grid.element.matches('[disabled],fieldset:disabled *') ||
      !containers.isUsable(row)
    )
      return false;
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
    list.isHeld ??= (): boolean => this.hold.isHeld();
    this.editor = new CellEditor(cell, grid.columns()[index], item, () => {
      this.editor = undefined;
      list.pinned = undefined;
    });
    this.editor.focus(atEnd);
    return true;
  }

  /**
   * What is in a disabled row takes no clicks. The header and the scroll bars leave an editor open, and any other cell is
   * reached only once that has been committed.
   */
  #guard(event: Event): void {
    const { editor } = this;
    const grid = this.#grid;
    if (editor && event.composedPath().includes(editor.element)) return;
    const row = grid.cellOf(event)?.row ?? -1;
    if (row < 0) {
      if (editor && event.type === 'mousedown') event.preventDefault();
      return;
    }
    if (!grid.element.disabled && grid.containers().isUsable(row, saysHidden) && (editor?.commit() ?? true) === true)
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
    editor?.focus();
  }
}
