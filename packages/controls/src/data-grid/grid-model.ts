import type { Containers } from '../selection/containers.js';
import type { ShownColumn } from './shown-column.js';

/** A grid, as its keys, its pointer and its editor see it. A row of -1 is the header. */
export interface GridModel {
  readonly element: HTMLElement & { readonly disabled: boolean };
  columns(): readonly ShownColumn[];
  containers(): Containers;
  /** The grid's own cell that an event has come from, with its place. */
  cellOf(event: Event): CellPlace | undefined;
  /** Gives a cell the focus, and brings it into view. Returns it, if there is one. */
  focusCell(row: number, column: number): HTMLElement | undefined;
  /** Brings the row that has the focus into view. */
  revealFocus(): void;
}

export interface CellPlace {
  readonly cell: HTMLElement;
  readonly row: number;
  readonly column: number;
}
