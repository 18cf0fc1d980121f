import { Adornment, asPart } from '@xamlet/features';
import { compileTemplate, generatorOf } from '@xamlet/templates';
import { setAria } from '../base/aria.js';
import { slotTemplate } from '../base/built-plans.js';
import { footerPlan, headerPlan, spanningPlan } from './row-plans.js';
import type { ShownColumn } from './shown-column.js';

const section = (className: string): HTMLElement =>
  Object.assign(document.createElement('div'), { className, role: 'rowgroup' });

/** Frozen columns that would take more than this share of the grid's width scroll like the others. */
const FROZEN_LIMIT = 0.7;

/** What stands around a grid's rows: its header, its footer, and what shows when there are none. */
export class GridFrame {
  readonly content: HTMLElement = asPart(
    Object.assign(document.createElement('div'), { className: 'xaml-grid-content' }),
  );
  readonly #grid: HTMLElement;
  readonly #head = section('xaml-grid-header');
  readonly #foot = section('xaml-grid-footer');
  readonly #void = section('xaml-grid-empty');
  #columns: readonly ShownColumn[] | undefined;
  #header: Adornment | undefined;
  #footer: Adornment | undefined;
  #empty: Adornment | undefined;

  constructor(grid: HTMLElement, body: HTMLElement) {
    this.#grid = grid;
    Object.assign(body, { className: 'xaml-grid-body', role: 'rowgroup' });
    this.content.append(this.#head, body, this.#void, this.#foot);
  }

  get headerRow(): HTMLElement | undefined {
    return this.#header?.root;
  }

  get headerCells(): HTMLElement[] {
    return [...(this.headerRow?.children ?? [])] as HTMLElement[];
  }

  show(columns: readonly ShownColumn[], isEmpty: boolean): void {
    const grid = this.#grid;
    const name = (): string => generatorOf(grid)!.names.listName();
    if (columns !== this.#columns) {
      this.#columns = columns;
      this.#header?.remove();
      this.#footer?.remove();
      this.#header = columns.length ? new Adornment(grid, headerPlan(columns), this.#head, name) : undefined;
      this.#footer = columns.some(({ hasFooter }) => hasFooter)
        ? new Adornment(grid, footerPlan(columns), this.#foot, () => `${name()}_Footer`)
        : undefined;
    }
    const template = isEmpty ? slotTemplate(grid, 'empty') : undefined;
    if (!template === !this.#empty) return;
    this.#empty?.remove();
    this.#empty = template && new Adornment(grid, spanningPlan(compileTemplate(template), ''), this.#void, name);
  }

  /** Tells the grid and its footer how many rows there are, drawn or not. */
  countRows(lineCount: number): void {
    const count = [this.#header, this.#empty, this.#footer].filter(Boolean).length + lineCount;
    setAria(this.#grid, 'rowcount', `${count}`);
    if (this.#footer) setAria(this.#footer.root, 'rowindex', `${count}`);
  }

  /** Keeps what is scrolled into view clear of the sticky parts, and returns the height that those cover. */
  measure(): number {
    const { style, classList } = this.content;
    const [head, foot] = [this.#head.offsetHeight, this.#foot.offsetHeight];
    const frozen = this.headerCells.filter((cell) => cell.matches('.xaml-frozen'));
    const frozenWidth = frozen.reduce((sum, cell) => sum + cell.offsetWidth, 0);
    classList.toggle('xaml-thawed', frozenWidth > this.#grid.clientWidth * FROZEN_LIMIT);
    style.setProperty('--xaml-cover', `${head}px ${foot}px`);
    return head + foot;
  }
}
