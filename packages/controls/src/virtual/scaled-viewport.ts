import { guarded, windowOf } from '@xamlet/dom';
import { groupHeadersOf, hasLayout, resizeObserver } from '@xamlet/features';
import { change, enqueue, Phase, type Task } from '@xamlet/reactive';
import { generatorOf, itemAt } from '@xamlet/templates';
import { scrollWithHeaders } from '../selection/scroll-with-headers.js';
import { elementsOn, parkAllBut } from './drawn-lines.js';
import { Lines, type LineRange } from './lines.js';
import { ScrollScale } from './scroll-scale.js';
import { unmeasuredRange } from './unmeasured-range.js';
import type { VirtualGenerator } from './virtual-generator.js';

/** What a scaled viewport needs of its control. */
export interface ViewportHost {
  readonly control: HTMLElement;
  readonly scroller: HTMLElement;
  /** The element that holds the lines. */
  readonly panel: HTMLElement;
  /** How many lines are drawn while the scroller has no size. */
  readonly linesOutOfSight: number;
  /** The pixels of the scroller's height that a header and a footer cover. */
  measureCover?(): number;
  /** Called with each line in range, when that may have changed. */
  describe(element: HTMLElement, line: number): void;
  /** Other rows have been drawn. */
  redrawn(): void;
}

const isSameHeight = (a: number, b: number): boolean => Math.abs(a - b) < 0.1;

/**
 * Draws the lines that are in view, at once and in the normal flow, for any number of them. Scrolling reads no layout:
 * lines are measured only when they turn out to be other than was guessed.
 */
export class ScaledViewport implements Task {
  queued = false;
  /** It has the height of all lines, and goes in the scroller. */
  readonly body: HTMLElement = document.createElement('div');
  lines = new Lines(0, []);
  readonly #host: ViewportHost;
  readonly #scale = new ScrollScale();
  /** Its margin puts the panel in its place. */
  readonly #spacer = document.createElement('div');
  /** The window that it has last been measured in. */
  #window: Window | undefined;
  readonly #heights = new WeakMap<Element, number>();
  readonly #observer = resizeObserver((entries) => this.#resized(entries));
  #range: LineRange = { first: -1, last: -1 };
  #filter: readonly number[] | undefined;
  #isConnected = false;
  #isMeasured = false;
  /** Whether the scroller is as high as its content, so that it is the page that scrolls. */
  #followsPage = false;
  /** The scroll position that the scale is known to agree with. */
  #scrollTop = 0;
  #panelHeight = 0;
  #isRefreshDue = false;

  constructor(host: ViewportHost) {
    this.#host = host;
    Object.assign(this.body.style, { display: 'flow-root', position: 'relative', overflowY: 'clip' });
    host.panel.className = 'xaml-lines';
    this.body.append(this.#spacer, host.panel);
    host.scroller.addEventListener('scroll', this);
  }

  get #list(): VirtualGenerator | undefined {
    return generatorOf(this.#host.control) as VirtualGenerator | undefined;
  }

  connect(): void {
    this.#isConnected = true;
    this.#observer.observe(this.#host.scroller);
    this.#observer.observe(this.#host.panel);
    // By then, all that enters the page with it is there, and one layout serves them all.
    if (this.#host.linesOutOfSight > 1) queueMicrotask(() => this.refresh());
  }

  disconnect(): void {
    this.#observer.disconnect();
    this.#window?.removeEventListener('scroll', this, true);
  }

  /** Takes up the items, and returns those that get rows. With a `filter`, only the items at those indexes have lines. */
  load(items: readonly unknown[], filter?: readonly number[]): readonly unknown[] {
    this.#setLines(items.length, filter);
    this.#range = this.#wantedRange();
    enqueue(this, Phase.afterNames);
    this.#refreshSoon();
    return this.#list!.load(items, this.lines.itemsIn(this.#range));
  }

  /** Gives lines to other items of those that were loaded, and starts at the top. */
  filter(indexes: readonly number[] | undefined): void {
    if (!this.#list || indexes === this.#filter) return;
    this.#setLines(this.#list.items.length, indexes);
    this.rewind();
    this.#showRange(true, 0);
    this.refresh();
  }

  /** Has the lines that are drawn next start at the top. */
  rewind(): void {
    this.#scale.top = 0;
    this.#host.scroller.scrollTop = 0;
    this.#scrollTop = 0;
  }

  #setLines(count: number, filter: readonly number[] | undefined): void {
    this.#filter = filter;
    this.lines = new Lines(count, groupHeadersOf(this.#host.control)?.runs ?? [], filter);
    this.#scale.count = this.lines.count;
  }

  /** Without layout there is no scroll position to go by, so a `line` may be asked for. */
  #wantedRange(line?: number): LineRange {
    const { range, viewHeight } = this.#scale;
    const { count } = this.lines;
    if (!this.#isConnected || !count) return { first: -1, last: -1 };
    if (!hasLayout()) return unmeasuredRange(count, this.#range, line);
    if (viewHeight) return range;
    return { first: range.first, last: Math.min(count, range.first + this.#host.linesOutOfSight) - 1 };
  }

  /** The scroller, or the page, has been scrolled. */
  handleEvent(): void {
    if (this.#readScroll()) this.#showRange();
  }

  #readScroll(): boolean {
    const { scroller } = this.#host;
    const scrollTop = this.#followsPage ? Math.max(0, -this.body.getBoundingClientRect().top) : scroller.scrollTop;
    if (scrollTop === this.#scrollTop) return false;
    this.#scale.scrollTop = scrollTop;
    this.#scrollTop = this.#followsPage ? this.#scale.scrollTop : scrollTop;
    return true;
  }

  #writeScroll(): void {
    const { scroller } = this.#host;
    const { scrollTop, isWhole } = this.#scale;
    if (isWhole || Math.abs(scrollTop - this.#scrollTop) < 1) return;
    if (!this.#followsPage) scroller.scrollTo({ top: scrollTop, behavior: 'instant' });
    this.#scrollTop = this.#followsPage ? scrollTop : scroller.scrollTop;
  }

  #showRange(isForced?: boolean, line?: number): void {
    const old = this.#range;
    this.#range = this.#wantedRange(line);
    if (!isForced && old.first === this.#range.first && old.last === this.#range.last) return this.#place();
    change(() => {
      this.#list?.show(this.lines.itemsIn(this.#range));
      enqueue(this, Phase.afterNames);
    });
  }

  /** Makes the row of an item, wherever that is. */
  draw(index: number): void {
    change(() => {
      this.#list?.draw(index);
      enqueue(this, Phase.afterNames);
    });
  }

  /** The rows and the groups' headers are there. */
  run(): void {
    const list = this.#list;
    if (!list) return;
    const elements = this.#elements();
    parkAllBut(elements, list);
    elements.forEach((element, at) => this.#host.describe(element, this.#range.first + at));
    this.#place(elements);
    this.#host.redrawn();
  }

  #elements(): HTMLElement[] {
    return this.#list ? elementsOn(this.lines, this.#range, this.#list) : [];
  }

  #place(elements = this.#elements()): void {
    const scale = this.#scale;
    const heights = elements.map((element) => this.#heights.get(element) ?? scale.lineHeight);
    this.#panelHeight = heights.reduce((sum, height) => sum + height, 0);
    this.body.style.height = scale.isWhole ? '' : `${scale.height}px`;
    this.#spacer.style.marginTop = scale.isWhole
      ? ''
      : `${this.#scrollTop + scale.offsetOf(this.#range.first, heights)}px`;
  }

  /** What is drawn here would be resized in the same frame, which the browser reports as an error, so that waits. */
  #resized(entries: readonly ResizeObserverEntry[]): void {
    const isAsGuessed = ({ target, contentRect }: ResizeObserverEntry): boolean =>
      target === this.#host.panel && Math.abs(contentRect.height - this.#panelHeight) < 0.5;
    if (entries.every(isAsGuessed)) return;
    this.#measureLines();
    this.#place();
    this.#refreshSoon();
  }

  #refreshSoon(): void {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    requestAnimationFrame(() => {
      this.#isRefreshDue = false;
      this.refresh();
    });
  }

  /** How much larger than it is laid out the scroller is drawn. */
  get #zoom(): number {
    const { scroller } = this.#host;
    const { height } = scroller.getBoundingClientRect();
    return Math.abs(height - scroller.offsetHeight) < 1 ? 1 : height / scroller.offsetHeight;
  }

  /** Returns the heights of the items' rows. */
  #measureLines(): number[] {
    if (!this.#host.scroller.clientHeight) return [];
    const zoom = this.#zoom;
    return this.#elements().flatMap((element) => {
      const height = guarded(element).getBoundingClientRect().height / zoom;
      this.#heights.set(element, height);
      this.#scale.shortest = Math.min(this.#scale.shortest, height);
      return height && itemAt(element) ? height : [];
    });
  }

  /** Measures the view and its lines, and draws what they call for. */
  refresh(): void {
    const { scroller } = this.#host;
    const scale = this.#scale;
    const { clientHeight, scrollHeight } = scroller;
    if (!clientHeight) return;
    this.#window = windowOf(this.#host.control);
    const { innerHeight } = this.#window;
    this.#followsPage = clientHeight > innerHeight && scrollHeight <= clientHeight + 1;
    this.#window[this.#followsPage ? 'addEventListener' : 'removeEventListener']('scroll', this, true);
    const cover = this.#host.measureCover?.() ?? 0;
    scale.viewHeight = this.#followsPage ? innerHeight : Math.max(1, clientHeight - cover);
    this.#readScroll();
    const rows = this.#measureLines();
    const mean = rows.reduce((sum, height) => sum + height, 0) / rows.length;
    // A guess that changed with every screenful would shake the scroll bar.
    const isBetter = !this.#isMeasured || (rows.length > 1 && rows.every((height) => isSameHeight(height, mean)));
    if (
      rows.length &&
      isBetter &&
      mean !== scale.lineHeight &&
      !(this.#isMeasured && isSameHeight(mean, scale.lineHeight))
    )
      scale.guess(mean);
    this.#isMeasured ||= rows.length > 0;
    this.#place();
    this.#writeScroll();
    this.#showRange();
  }

  /** Scrolls as little as brings an item into view, with the headers of the groups that it starts. */
  reveal(index: number): void {
    const scale = this.#scale;
    const last = this.lines.lineOf(index);
    let first = last;
    while (first > 0 && this.lines.at(first - 1).label) first--;
    if (!hasLayout()) return this.#showRange(false, last);
    this.refresh();
    if (scale.isWhole || !scale.viewHeight) return this.#revealDrawn(index);
    // Lines that differ from the guess take a few steps.
    for (let step = 0; step < 8; step++) {
      const distance = this.#distanceTo(first, last);
      if (Math.abs(distance) < 0.5) break;
      scale.top += distance;
      this.#writeScroll();
      this.#showRange();
      this.#measureLines();
      this.#place();
    }
    if (this.#followsPage) this.#revealDrawn(index);
  }

  #revealDrawn(index: number): void {
    const row = this.#list?.rowAt(index);
    if (row) scrollWithHeaders(row.container as Element);
  }

  /** How far the view must go down to show some lines; or up, if that is negative. */
  #distanceTo(first: number, last: number): number {
    const scale = this.#scale;
    const start = this.#range.first;
    const heights = this.#elements().map((element) => this.#heights.get(element) ?? scale.lineHeight);
    const topOf = (line: number): number => {
      const drawn = Math.max(0, Math.min(line - start, heights.length));
      const known = heights.slice(0, drawn).reduce((sum, height) => sum + height, 0);
      return scale.offsetOf(start, heights) + known + (line - start - drawn) * scale.lineHeight;
    };
    return Math.min(topOf(first), Math.max(0, topOf(last + 1) - scale.viewHeight));
  }
}
