import { listenTo } from '@xamlet/dom';
import { elementsBelow, focusedBelow, isInteractive } from '@xamlet/features';
import { batch } from '@xamlet/reactive';
import type { ColumnActions } from './column-actions.js';
import { parseWidth } from './column-width.js';
import { adjustColumn } from './column.js';
import type { CellPlace, GridModel } from './grid-model.js';
import type { ShownColumn } from './shown-column.js';

/** In pixels: the narrowest that the user can make a column, a key's step, and how far a press goes to be a drag. */
const LEAST_WIDTH = 32;
const STEP = 16;
const DRAG_DISTANCE = 6;

/** Sorts, resizes and moves columns, by the pointer and by the keys. */
export class HeaderGestures {
  readonly #grid: GridModel;
  readonly #actions: ColumnActions;
  /** Whether the press that is ending was a drag, and so is no click. */
  #hasDragged = false;

  constructor(grid: GridModel, actions: ColumnActions) {
    this.#grid = grid;
    this.#actions = actions;
    listenTo(grid.element, ['pointerdown', 'mousedown', 'click'], (event) => this.#hear(event as PointerEvent));
  }

  #hear(event: PointerEvent): void {
    const grid = this.#grid;
    const place = grid.cellOf(event);
    if (!place || place.row >= 0 || event.button || grid.element.disabled) return;
    if (elementsBelow(place.cell, event).some(isInteractive)) return;
    const column = grid.columns()[place.column];
    const isOnGrip = (event.target as Element).matches('.xaml-grip');
    if (event.type === 'pointerdown') {
      this.#hasDragged = false;
      if (isOnGrip ? this.#actions.canResize(column) : this.#actions.canMove(column) && event.pointerType !== 'touch')
        this.#drag(event, isOnGrip ? this.#resizing(place, event) : this.#moving(place));
    } else if (event.type === 'mousedown') {
      // Sorting leaves the focus with the row that has it.
      if (focusedBelow(grid.element)?.closest('.xaml-grid-body')) event.preventDefault();
    } else if (!isOnGrip && !(this.#hasDragged && event.detail))
      this.#actions.sort(column, event.shiftKey || event.ctrlKey || event.metaKey);
  }

  /** Tells `follow` of each move, and then of the end: with the pointer's last event, unless the drag is called off. */
  #drag(start: PointerEvent, follow: (event: PointerEvent | undefined, isOver: boolean) => void): void {
    const hear = (heard: Event): void => {
      const event = heard as PointerEvent;
      const isCalledOff = event.type === 'pointercancel' || (heard as KeyboardEvent).key === 'Escape';
      if (!isCalledOff && event.pointerId !== start.pointerId) return;
      const isOver = event.type !== 'pointermove';
      this.#hasDragged ||= Math.abs(event.clientX - start.clientX) >= DRAG_DISTANCE;
      if (isOver) stop();
      if (isCalledOff) event.preventDefault();
      if (this.#hasDragged) follow(isCalledOff ? undefined : event, isOver);
    };
    const stop = listenTo(start.view ?? window, ['pointermove', 'pointerup', 'pointercancel', 'keydown'], hear, true);
  }

  #resize({ element }: ShownColumn, width: number): void {
    adjustColumn(element, 'width', Math.round(Math.max(width, element.minWidth || LEAST_WIDTH)));
  }

  #resizing({ cell, column: index }: CellPlace, start: PointerEvent): (event?: PointerEvent) => void {
    const columns = this.#grid.columns();
    const widths = ([...cell.parentElement!.children] as HTMLElement[]).map(({ offsetWidth }) => offsetWidth);
    const scale = cell.getBoundingClientRect().width / widths[index];
    const sign = getComputedStyle(cell).direction === 'rtl' ? -1 : 1;
    return (event) =>
      batch(() => {
        // Were the columns before it to share out the room anew, its edge would not follow the pointer.
        columns
          .slice(0, index)
          .forEach((column, at) => 'share' in parseWidth(column.element.width)! && this.#resize(column, widths[at]));
        this.#resize(columns[index], widths[index] + (event ? (sign * (event.clientX - start.clientX)) / scale : 0));
      });
  }

  #moving({ cell, column: from }: CellPlace): (event: PointerEvent | undefined, isOver: boolean) => void {
    const cells = [...cell.parentElement!.children] as HTMLElement[];
    const columns = this.#grid.columns();
    return (event, isOver) => {
      const isUnder = (other: Element): boolean => {
        const { left, right } = other.getBoundingClientRect();
        return !!event && event.clientX >= left && event.clientX < right;
      };
      const under = cells.findIndex(isUnder);
      const to = this.#canSwap(columns[from], columns[under]) ? under : from;
      cell.classList.toggle('xaml-dragged', !isOver);
      cells.forEach((other, at) => {
        other.classList.toggle('xaml-drop-before', !isOver && at === to && to < from);
        other.classList.toggle('xaml-drop-after', !isOver && at === to && to > from);
      });
      if (isOver && to !== from) this.#actions.move(columns[from], columns[to]);
    };
  }

  #canSwap(column: ShownColumn, other: ShownColumn | undefined): other is ShownColumn {
    return !!other && [column, other].every((own) => this.#actions.canMove(own)) && column.isFrozen === other.isFrozen;
  }

  /** Returns whether a key that was pressed on a header has been used. */
  hearKey(event: KeyboardEvent, key: string, { cell, column: index }: CellPlace): boolean {
    const columns = this.#grid.columns();
    const column = columns[index];
    const step = { Left: -1, Right: 1 }[key];
    if (key === 'Enter' || key === ' ') this.#actions.sort(column, event.shiftKey);
    else if (!step || !(event.altKey || event.shiftKey)) return false;
    else if (event.altKey && this.#actions.canResize(column)) this.#resize(column, cell.offsetWidth + step * STEP);
    else if (!event.altKey && this.#canSwap(column, columns[index + step])) {
      this.#actions.move(column, columns[index + step]);
      this.#grid.focusCell(-1, index + step);
    }
    return true;
  }
}
