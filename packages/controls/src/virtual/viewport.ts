import { guarded } from '@xamlet/dom';
import { groupHeadersOf, hasLayout } from '@xamlet/features';
import { generatorOf } from '@xamlet/templates';
import { setAria } from '../base/aria.js';
import { scrollWithHeaders } from '../selection/scroll-with-headers.js';
import { elementsOn, parkAllBut, PARKED, revealOnInput } from './drawn-lines.js';
import { Lines, type LineRange } from './lines.js';
import { Placement } from './placement.js';
import { unmeasuredRange } from './unmeasured-range.js';
import type { VirtualGenerator } from './virtual-generator.js';

/** How many frames a scroll may take to come to rest while rows are measured. */
const FRAME_LIMIT = 60;

/** Resolves after the next frame has been laid out. A page that is hidden has no frames, and must not wait for ever. */
export const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => (document.hidden ? setTimeout(resolve) : requestAnimationFrame(() => setTimeout(resolve))));

/** The part of a virtual list that is drawn: which lines those are, and scrolling to others. */
export class Viewport {
  readonly placement: Placement;
  readonly #host: HTMLElement;
  readonly #redrawn: () => void;
  #lines = new Lines(0, []);
  /** The lines that are in or near the view. */
  #range = { first: -1, last: -1 };
  /** Stands for the scroll that is under way. A later one takes over. */
  #scroll: object | undefined;

  /** `redrawn` is called when other rows have been drawn for the same items. */
  constructor(host: HTMLElement, panel: HTMLElement, redrawn: () => void) {
    this.#host = host;
    this.placement = new Placement(host, panel, () => this.#elementsInRange());
    this.#redrawn = redrawn;
    panel.addEventListener('rangeChanged', (range) => this.#show(range));
    revealOnInput(host, (index) => this.#placed(index) || this.reveal(index));
  }

  get #list(): VirtualGenerator {
    return generatorOf(this.#host) as VirtualGenerator;
  }

  #show({ first, last }: LineRange): void {
    this.#range = { first, last };
    this.#list.show(this.#lines.itemsIn(this.#range));
    this.#redrawn();
  }

  /** Takes up the items, and returns those that get rows. */
  load(items: readonly unknown[]): readonly unknown[] {
    this.#lines = new Lines(items.length, groupHeadersOf(this.#host)?.runs ?? []);
    if (!hasLayout()) this.#range = unmeasuredRange(this.#lines.count, this.#range);
    return this.#list.load(items, this.#lines.itemsIn(this.#range));
  }

  /** The rows for the items that were loaded are there. */
  loaded(): void {
    this.placement.update(this.#list.items.length && this.#lines.count);
  }

  #elementsInRange(): Element[] {
    return elementsOn(this.#lines, this.#range, this.#list);
  }

  /** Tells each row its place among all items, and parks what is out of range. */
  describeRows(): void {
    const { items = [], rows = [] } = this.#list ?? {};
    for (const { container, index } of rows) {
      setAria(container as Element, 'posinset', index + 1);
      setAria(container as Element, 'setsize', items.length);
    }
    if (this.#list) parkAllBut(this.#elementsInRange(), this.#list);
  }

  /** An item's container, if that is in range. */
  #placed(index: number): Element | undefined {
    const container = this.#list.rowAt(index)?.container as Element | undefined;
    return guarded(container)?.hasAttribute(PARKED) ? undefined : container;
  }

  /** Brings an item into view, at once if it has its place already. */
  reveal(index: number): void {
    if (this.#placed(index) && !this.#scroll) this.#step(index, 'nearest');
    else void this.scrollTo(index, 'nearest');
  }

  /** Scrolls until the row has come to rest, since measuring the rows around it moves it. */
  async scrollTo(index: number, block: ScrollLogicalPosition): Promise<void> {
    if (!hasLayout()) return this.#show(unmeasuredRange(this.#lines.count, this.#range, this.#lines.lineOf(index)));
    const scroll = {};
    this.#scroll = scroll;
    for (let frame = 0, top = NaN; frame < FRAME_LIMIT && this.#host.isConnected && scroll === this.#scroll; frame++) {
      this.#step(index, block);
      await nextFrame();
      const lastTop = top;
      top = this.#placed(index)?.getBoundingClientRect().top ?? NaN;
      if (top === lastTop) break;
    }
    if (scroll === this.#scroll) this.#scroll = undefined;
  }

  #step(index: number, block: ScrollLogicalPosition): void {
    const container = this.#placed(index);
    if (container) this.placement.release();
    if (container && block === 'nearest') scrollWithHeaders(container);
    else this.placement.scrollTo(this.#lines.lineOf(index), block);
  }
}
