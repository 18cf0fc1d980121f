import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { elementFacts } from './element-facts.js';
import { inspectorStyles } from './inspector-styles.js';
import { Outline } from './outline.js';
import { elementAt, focusedElement, labelOf } from './page-tree.js';
import { elementPane, problemsPane } from './panes.js';
import { findProblems, type ProblemList } from './problems.js';

const REFRESH_INTERVAL = 400;

/** The inspector. While it is closed it is a button, and reads nothing of the page. */
export class Inspector extends LitElement {
  static override styles = inspectorStyles;

  readonly #outline = new Outline(() => this.#selectionChanged());
  #isOpen = false;
  #isPicking = false;
  #isOnTop = false;
  #status = '';
  #problems: ProblemList[] = [];
  /** The element under the pointer or the focus, while picking. */
  #candidate: Element | undefined;
  /** Where the focus goes back to. */
  #opener: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #frame = 0;

  constructor() {
    super();
    // What is typed or clicked here is no input of the page's.
    for (const type of ['keydown', 'keyup', 'input', 'click'])
      this.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Opens the panel, on `element` if there is one. */
  async open(element?: Element): Promise<void> {
    this.#opener = (focusedElement() as HTMLElement | undefined) ?? this.#opener;
    this.#isOpen = true;
    this.#isPicking = false;
    const { selected } = this.#outline;
    if (element) this.#outline.filter = '';
    this.#outline.select(element ?? (selected?.isConnected ? selected : document.body));
    this.#refresh();
    this.#follow();
    await this.#focus('[role=tree]');
  }

  async close(): Promise<void> {
    if (!this.#isOpen) return;
    const hadFocus = !!this.shadowRoot!.activeElement;
    const opener = this.#opener;
    this.#isOpen = false;
    this.#isPicking = false;
    // It lets go of the page's elements, so that it causes no leak of its own.
    this.#opener = undefined;
    this.#candidate = undefined;
    this.#problems = [];
    this.#outline.clear();
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.#settle();
    this.requestUpdate();
    if (hadFocus && !opener?.isConnected) return this.#focus('#launcher');
    if (hadFocus) opener!.focus();
    await this.updateComplete;
  }

  /** Takes the page's keys: the shortcut, and while picking, Enter and Escape. */
  pressedInPage(event: KeyboardEvent): void {
    const focused = focusedElement();
    if (event.altKey && event.shiftKey && event.code === 'KeyX')
      void (this.#isOpen && !focused ? this.close() : this.open(focused));
    else if (this.#isPicking && event.key === 'Enter' && focused) void this.open(focused);
    else if (this.#isPicking && event.key === 'Escape') void this.open();
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #part<T extends HTMLElement>(selector: string): T | null {
    return this.renderRoot.querySelector<T>(selector);
  }

  async #focus(selector: string): Promise<void> {
    await this.updateComplete;
    this.#part(selector)?.focus();
  }

  #say(status: string): void {
    this.#status = status;
    this.requestUpdate();
  }

  #selectionChanged(): void {
    this.#say('');
    void this.updateComplete.then(() =>
      this.#part('[aria-selected=true] .twisty')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  /** All that is outside a modal dialog is inert, so the inspector goes into it. */
  #settle(): void {
    const modal = this.#isOpen ? [...document.querySelectorAll('dialog:modal')].at(-1) : undefined;
    const home = modal ?? document.body;
    if (this.parentNode !== home) home.append(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** Reads the page again and again, but leaves it nine tenths of the time. */
  #refresh(): void {
    const start = performance.now();
    clearTimeout(this.#timer);
    this.#settle();
    this.#problems = findProblems();
    this.requestUpdate();
    this.performUpdate();
    this.#timer = setTimeout(() => this.#refresh(), Math.max(REFRESH_INTERVAL, 9 * (performance.now() - start)));
  }

  /** Keeps the highlight on its element, wherever that scrolls or moves. */
  #follow(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#follow());
    const element = this.#isPicking ? (this.#candidate ?? focusedElement()) : this.#outline.selected;
    const highlight = this.#part('#highlight');
    if (!highlight) return;
    highlight.hidden = !element?.isConnected || element === document.body;
    const { x, y, width, height } = element?.getBoundingClientRect() ?? {};
    highlight.style.cssText = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
  }

  #togglePicking(): void {
    this.#isPicking = !this.#isPicking;
    this.#candidate = undefined;
    this.#say(this.#isPicking ? 'Click an element, or tab to one and press Enter. Escape cancels.' : '');
    if (this.#isPicking) this.#opener?.focus();
  }

  async #copy(): Promise<void> {
    const field = this.#part<HTMLInputElement>('#locator')!;
    try {
      await navigator.clipboard.writeText(field.value);
      this.#say('Copied.');
    } catch {
      field.focus();
      field.select();
      this.#say('The browser refused the clipboard. The locator is selected: copy it by key.');
    }
  }

  #dock(): void {
    this.#isOnTop = !this.#isOnTop;
    this.requestUpdate();
  }

  #pressed(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    void this.close();
  }

  /** It lies over the page while picking, so that the click does nothing there and disabled controls can be picked. */
  #shield(): TemplateResult {
    return html`<div
      id="shield"
      @pointermove=${({ x, y }: PointerEvent) => (this.#candidate = elementAt(x, y))}
      @pointerleave=${() => (this.#candidate = undefined)}
      @click=${({ x, y }: MouseEvent) => this.open(elementAt(x, y))}
    ></div>`;
  }

  #panel(): TemplateResult {
    const { selected } = this.#outline;
    const show = (element: Element): void => {
      this.#outline.select(element);
      element.scrollIntoView({ block: this.#isOnTop ? 'end' : 'start' });
      this.#say(`Showing ${labelOf(element)}.`);
    };
    return html`
      <div id="highlight"></div>
      ${this.#isPicking ? this.#shield() : nothing}
      <div id="panel" class=${this.#isOnTop ? 'top' : ''} @keydown=${this.#pressed}>
        <div class="bar">
          <b>Xamlet inspector</b>
          <button aria-pressed=${this.#isPicking} @click=${this.#togglePicking}>Pick an element</button>
          <span role="status" class="muted">${this.#status}</span>
          <button @click=${this.#dock}>Move to the ${this.#isOnTop ? 'bottom' : 'top'}</button>
          <button @click=${this.close}>Close</button>
        </div>
        <div id="panes" ?inert=${this.#isPicking}>
          <div id="outline">${this.#outline.render()}</div>
          <div id="element" role="group" aria-label="Selected element" tabindex="0">
            ${
              selected?.isConnected
                ? elementPane(elementFacts(selected), () => void this.#copy())
                : html`<p class="muted">The element has left the page.</p>`
            }
          </div>
          <div role="group" aria-label="Problems">${problemsPane(this.#problems, show)}</div>
        </div>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    return html`<section id="layer" popover="manual" aria-label="Xamlet inspector" lang="en" dir="ltr">
      ${
        this.#isOpen
          ? this.#panel()
          : html`<button id="launcher" title="Alt+Shift+X" aria-keyshortcuts="Alt+Shift+X" @click=${() => this.open()}>
              Inspect
            </button>`
      }
    </section>`;
  }

  protected override updated(): void {
    // In the top layer, no stacking context of the page's can cover it.
    if (this.isConnected) this.#part('#layer')!.togglePopover?.(true);
  }
}
