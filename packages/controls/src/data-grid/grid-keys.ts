import { focusedBelow, leaveToKeyBindings, offerToKeyBindings, takesText } from '@xamlet/features';
import { logicalKey } from '../base/logical-key.js';
import { isPushed, widgetsIn } from './cell-content.js';
import type { CellEditor } from './cell-editor.js';
import type { GridEditing } from './grid-editing.js';
import type { CellPlace, GridModel } from './grid-model.js';
import type { HeaderGestures } from './header-gestures.js';
import { selectorOfColumn } from './sorting.js';

/** What the keys do to a grid's rows, as they would to a list's. */
export interface RowKeys {
  /** The row that a key leads to. True means that the key has been dealt with. */
  navigate(key: string, at: number, event: KeyboardEvent): number | boolean;
  picked(row: number, event: KeyboardEvent, isMove: boolean): void;
}

/** AltGr, which types characters, is reported as Control and Alt. An IME's first key has no name. */
const isTyping = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  /^(\S|Backspace|Process|Dead)$/u.test(key) &&
  !metaKey &&
  (!ctrlKey || altKey) &&
  !(altKey && !ctrlKey && /^[ -~]$/.test(key));

/** A list that takes no text would open again for the Enter that is to commit its choice. */
const isEnterOnClosedList = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' &&
  (event.composedPath()[0] as Element).matches('[role=combobox][aria-expanded=false]:not(input:read-write)');

/** The browser goes on to type a character into the field that now has the focus. Any other editor is sent the key. */
function passOn({ key, code }: KeyboardEvent, cell: Element): void {
  const focused = focusedBelow(cell);
  if (focused && focused !== cell && !takesText(focused))
    focused.dispatchEvent(new KeyboardEvent('keydown', { key, code, bubbles: true, composed: true, cancelable: true }));
}

const plainKey = (shiftKey = false): KeyboardEvent => new KeyboardEvent('keydown', { shiftKey });

/** The keys of the ARIA grid pattern, and those of editing. */
export class GridKeys {
  readonly #grid: GridModel;
  readonly #rows: RowKeys;
  readonly #editing: GridEditing;
  readonly #header: HeaderGestures;
  /** The cell that Tab has led to from an editor. Even if it has none itself, Tab goes on from it. */
  #tabbedTo: HTMLElement | undefined;

  constructor(grid: GridModel, rows: RowKeys, editing: GridEditing, header: HeaderGestures) {
    this.#grid = grid;
    this.#rows = rows;
    this.#editing = editing;
    this.#header = header;
    const hear = (event: KeyboardEvent): unknown => this.#hear(event) && event.preventDefault();
    grid.element.addEventListener('keydown', hear);
    grid.element.addEventListener('pointerdown', () => (this.#tabbedTo = undefined));
    grid.element.addEventListener(
      'keydown',
      (event) => editing.editor && isEnterOnClosedList(event) && hear(event),
      true,
    );
  }

  /** Returns whether the key has been used. */
  #hear(event: KeyboardEvent): boolean {
    const { element } = this.#grid;
    const [origin] = event.composedPath() as Element[];
    const { editor } = this.#editing;
    const place = this.#grid.cellOf(event);
    // The Enter that wrote a value may have filtered its row out, and must not go on to submit a form.
    if (!place) return event.key === 'Enter' && !origin.isConnected;
    if (origin === place.cell) offerToKeyBindings(element, event);
    if (element.disabled || event.defaultPrevented || event.isComposing || !event.key) return false;
    if (editor?.cell === place.cell) return this.#inEditor(event, editor, origin);
    const key = logicalKey(event, element);
    if (key === 'Tab' && place.cell === this.#tabbedTo) return this.#goOn(place.cell, event);
    if (!/^(Shift| )$/.test(key)) this.#tabbedTo = undefined;
    if (origin !== place.cell && /^(Tab|Escape|F2)$/.test(key)) return this.#inWidget(event, place.cell);
    if (origin !== place.cell) return isPushed(origin) && this.#move(event, key, place);
    const isUsed = place.row < 0 ? this.#onHeader(event, key, place) : this.#onCell(event, key, place);
    return isUsed || this.#move(event, key, place);
  }

  #onHeader(event: KeyboardEvent, key: string, place: CellPlace): boolean {
    const sorts = selectorOfColumn(this.#grid.columns()[place.column]) !== undefined;
    const isForWidget = key === 'F2' || key === ' ' || (key === 'Enter' && !sorts);
    return (isForWidget && this.#enterWidget(key, place.cell)) || this.#header.hearKey(event, key, place);
  }

  #onCell(event: KeyboardEvent, key: string, { cell, row, column }: CellPlace): boolean {
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
    if (isPlain && /^(F2|Enter)$/.test(key) && this.#editing.begin(row, column, key === 'F2')) return true;
    if (isPlain && /^(F2|Enter| )$/.test(key) && this.#enterWidget(key, cell)) return true;
    if (isTyping(event) && this.#editing.begin(row, column)) passOn(event, cell);
    if (key !== ' ' && key !== 'Enter') return false;
    if (key === 'Enter') leaveToKeyBindings(event);
    if (this.#grid.containers().isUsable(row)) this.#rows.picked(row, event, false);
    return true;
  }

  /** A cell's only button or check box is pressed. Other content is entered. */
  #enterWidget(key: string, cell: HTMLElement): boolean {
    const [first, second] = widgetsIn(cell);
    if (first && !second && isPushed(first) && key !== 'F2') first.click();
    else if (first && key !== ' ') first.focus();
    else return false;
    return true;
  }

  /** Tab goes through a cell's widgets, and then out of the grid. Escape and F2 go back to the cell. */
  #inWidget(event: KeyboardEvent, cell: HTMLElement): boolean {
    const widgets = widgetsIn(cell);
    const next = event.key === 'Tab' ? this.#nextWidget(event, widgets) : cell;
    next?.focus();
    return !!next;
  }

  #nextWidget(event: KeyboardEvent, widgets: readonly HTMLElement[]): HTMLElement | undefined {
    const at = widgets.findIndex((widget) => event.composedPath().includes(widget));
    return at < 0 ? undefined : widgets[at + (event.shiftKey ? -1 : 1)];
  }

  #move(event: KeyboardEvent, key: string, { row, column }: CellPlace): boolean {
    const grid = this.#grid;
    const last = grid.columns().length - 1;
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.altKey) return false;
    const across = { Left: Math.max(0, column - 1), Right: Math.min(last, column + 1), Home: 0, End: last }[key];
    const goesToCorner = isCommand && /^(Home|End)$/.test(key);
    if (across !== undefined && !goesToCorner) return !!grid.focusCell(row, across);
    if (row < 0 && /^(Page)?Up$/.test(key)) return true;
    // A page is measured from a row that is in view.
    if (row >= 0 && key.startsWith('Page')) grid.revealFocus();
    const to = this.#rows.navigate(row < 0 && key === 'PageDown' ? 'Down' : key, row, event);
    if (typeof to === 'boolean') return to;
    const entersHeader = to === row && key === 'Up' && !event.shiftKey;
    grid.focusCell(entersHeader ? -1 : to, across ?? column);
    if (!entersHeader && to >= 0) this.#rows.picked(to, goesToCorner ? plainKey(event.shiftKey) : event, true);
    return true;
  }

  #inEditor(event: KeyboardEvent, editor: CellEditor, origin: Element): boolean {
    const { key, shiftKey } = event;
    this.#tabbedTo = undefined;
    const next = key === 'Tab' && this.#nextWidget(event, widgetsIn(editor.element));
    if (key === 'Escape') editor.cancel();
    else if (next) next.focus();
    else if (key === 'Tab') this.#finish(editor, event);
    else if (key !== 'Enter' || origin.matches('button,a') || (shiftKey && origin.localName === 'textarea'))
      return false;
    else this.#finish(editor, event);
    // A shortcut such as Ctrl+Enter finds the value written.
    if (key === 'Enter' && (event.ctrlKey || event.metaKey)) leaveToKeyBindings(event);
    return true;
  }

  #finish(editor: CellEditor, event: KeyboardEvent): void {
    const { cell } = editor;
    const goOn = (isCommitted: boolean): void => {
      if (isCommitted && focusedBelow(cell) === cell && !event.ctrlKey && !event.metaKey) this.#goOn(cell, event);
      if (this.#editing.hold.release()) this.#grid.revealFocus();
    };
    const result = editor.commit();
    if (typeof result === 'boolean') goOn(result);
    else void result.then(goOn);
  }

  /** Enter goes to the next row, and Tab to the next cell, which it opens if it can. Returns whether there is one. */
  #goOn(cell: HTMLElement, { key, shiftKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    const step = shiftKey ? -1 : 1;
    const count = grid.columns().length;
    const row = grid.containers().indexOf(cell.parentElement!);
    const column = [...cell.parentElement!.children].indexOf(cell) + (key === 'Tab' ? step : 0);
    const isInRow = key === 'Tab' && column >= 0 && column < count;
    const to = isInRow ? row : grid.containers().reach(row + step, step);
    this.#tabbedTo = undefined;
    if (to === undefined) return false;
    const next = grid.focusCell(to, (column + count) % count);
    if (!isInRow) this.#rows.picked(to, plainKey(), true);
    if (key === 'Tab' && !this.#editing.begin(to, (column + count) % count)) this.#tabbedTo = next;
    return true;
  }
}
