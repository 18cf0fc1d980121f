import { testIdOn } from '@xamlet/names';
import { html, nothing, type TemplateResult } from 'lit';
import { childElementsOf, labelOf, parentElementOf } from './page-tree.js';

interface Row {
  readonly element: Element;
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
}

/** How many rows are drawn at a time, so that a long list costs little. */
const WINDOW = 300;

/** The page's elements as a tree widget. With a filter, it lists the matches alone. */
export class Outline {
  selected: Element | undefined;
  filter = '';
  #rows: Row[] = [];
  readonly #open = new WeakSet<Element>();
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  select(element: Element): void {
    this.selected = element;
    for (let node = parentElementOf(element); node; node = parentElementOf(node)) this.#open.add(node);
    this.#changed();
  }

  clear(): void {
    this.selected = undefined;
    this.filter = '';
    this.#rows = [];
  }

  #collect(): Row[] {
    const filter = this.filter.trim().toLowerCase();
    const rows: Row[] = [];
    const visit = (elements: Element[], level: number): void =>
      elements.forEach((element, index) => {
        if (labelOf(element).toLowerCase().includes(filter)) {
          rows.push({ element, level, position: index + 1, siblings: elements.length });
        }
        if (filter || this.#open.has(element)) visit(childElementsOf(element), level + 1);
      });
    visit([document.body], 1);
    return filter
      ? rows.map(({ element }, index) => ({ element, level: 1, position: index + 1, siblings: rows.length }))
      : rows;
  }

  /** Undefined for a row that can't be opened. */
  #isOpen(element: Element): boolean | undefined {
    return this.filter.trim() || !childElementsOf(element).length ? undefined : this.#open.has(element);
  }

  #toggle(element: Element): void {
    if (!this.#open.delete(element)) this.#open.add(element);
    this.select(element);
  }

  #press(event: KeyboardEvent): void {
    const rows = this.#rows;
    const index = rows.findIndex(({ element }) => element === this.selected);
    const { element, level } = rows[index] ?? {};
    const isOpen = element && this.#isOpen(element);
    const target = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      PageDown: index + 10,
      PageUp: index - 10,
      Home: 0,
      End: rows.length,
      ArrowRight: isOpen ? index + 1 : index,
      ArrowLeft: level > 1 ? rows.findIndex((row) => row.element === parentElementOf(element)) : index,
    }[event.key];
    if (target === undefined || !rows.length) return;
    event.preventDefault();
    if (event.key === (isOpen ? 'ArrowLeft' : 'ArrowRight') && isOpen !== undefined) this.#toggle(element);
    else this.select(rows[Math.max(0, Math.min(target, rows.length - 1))].element);
  }

  #row({ element, level, position, siblings }: Row, index: number): TemplateResult {
    const isOpen = this.#isOpen(element);
    return html`<div
      id="row${index}"
      role="treeitem"
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${siblings}
      aria-selected=${element === this.selected}
      aria-expanded=${isOpen ?? nothing}
      .style=${`--level: ${level}`}
      @click=${() => this.select(element)}
    >
      <span class="twisty" aria-hidden="true" @click=${() => this.#toggle(element)}></span>
      <span class="muted">${`<${element.localName}>`}</span> ${testIdOn(element)}
    </div>`;
  }

  render(): TemplateResult {
    const rows = this.#collect();
    this.#rows = rows;
    const index = rows.findIndex(({ element }) => element === this.selected);
    // The window moves in long steps, so that a click does not shift the rows under the pointer.
    const first = Math.max(0, Math.floor((index - WINDOW / 6) / (WINDOW / 2)) * (WINDOW / 2));
    const shown = rows.slice(first, first + WINDOW);
    const filter = (event: Event): void => {
      this.filter = (event.target as HTMLInputElement).value;
      this.#changed();
    };
    return html`
      <input
        type="search"
        aria-label="Filter elements"
        placeholder="Filter by tag or test id"
        .value=${this.filter}
        @input=${filter}
      />
      <div
        role="tree"
        aria-label="Elements"
        tabindex="0"
        ?hidden=${!rows.length}
        aria-activedescendant=${index < 0 ? nothing : `row${index}`}
        @keydown=${(event: KeyboardEvent) => this.#press(event)}
      >
        ${shown.map((row, at) => this.#row(row, first + at))}
      </div>
      ${rows.length ? nothing : html`<p class="muted">Nothing matches.</p>`}
      ${shown.length < rows.length ? html`<p class="muted">Rows ${first + 1} to ${first + shown.length} of ${rows.length}</p>` : nothing}
    `;
  }
}
