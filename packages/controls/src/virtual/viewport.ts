import { listenTo } from '@xamlet/dom';
import { focusedBelow, groupHeadersOf } from '@xamlet/features';
import { generatorOf } from '@xamlet/templates';
import { scrollWithHeaders } from '../selection/scroll-with-headers.js';
import { Lines } from './lines.js';
import { Placement } from './placement.js';
import type { VirtualGenerator } from './virtual-generator.js';

/** How many frames a scroll may take to come to rest while rows are measured. */
const FRAME_LIMIT = 60;

/** Marks a row or header that is kept although it is out of range, and so has no place. */
const PARKED = 'xaml-parked';

/** Resolves after the next frame has been laid out. A page that is hidden has no frames, and must not wait for ever. */
export const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => (document.hidden ? setTimeout(resolve) : requestAnimationFrame(() => setTimeout(resolve))));

/** The part of a virtual list that is drawn: which lines those are, and scrolling to others. */
export class Viewport {
  readonly placement: Placement;
  readonly #host: HTMLElement;
  #lines = new Lines(0, []);
  /** The lines that are in or near the view. */
  #range = { first: -1, last: -1 };
  /** Stands for the scroll that is under way. A later one takes over. */
  #scroll: object | undefined;

  /** `redrawn` is called when other rows have been drawn for the same items. */
  constructor(host: HTMLElement, panel: HTMLElement, redrawn: () => void) {
    this.#host = host;
    this.placement = new Placement(host, panel, () => this.#elementsInRange());
    panel.addEventListener('rangeChanged', ({ first, last }) => {
      this.#range = { first, last };
      this.#list.showRange(...this.#itemRange());
      redrawn();
    });
    // What the user does in a row that has been scrolled away brings it back.
    listenTo(host, ['keydown', 'input'], (event) => {
      const isModifier = /^(Shift|Control|Alt|Meta|Tab)$/.test((event as KeyboardEvent).key);
      const row = this.#list.rows.find(
        ({ container }) => container.contains(event.target as Node) && focusedBelow(container),
      );
      if (row && !isModifier && !this.#placed(row.index)) this.reveal(row.index);
    });
  }

  get #list(): VirtualGenerator {
    return generatorOf(this.#host) as VirtualGenerator;
  }

  /** Takes up the items, and returns those that get rows. */
  load(items: readonly unknown[]): readonly unknown[] {
    this.#lines = new Lines(items.length, groupHeadersOf(this.#host)?.runs ?? []);
    return this.#list.load(items, ...this.#itemRange());
  }

  /** The rows for the items that were loaded are there. */
  loaded(): void {
    this.placement.update(this.#list.items.length && this.#lines.count);
  }

  /** The first and the last item that the range needs. A header needs its group's first item. */
  #itemRange(): [first: number, last: number] {
    const { first, last } = this.#range;
    return first < 0 ? [0, -1] : [this.#lines.at(first).index, this.#lines.at(last).index];
  }

  #elementsInRange(): Element[] {
    const { first, last } = this.#range;
    const headers = groupHeadersOf(this.#host)?.headers;
    const elements: Element[] = [];
    for (let line = first; line >= 0 && line <= last; line++) {
      const { index, label } = this.#lines.at(line);
      const instance = label ? headers!.get(label) : this.#list.rowAt(index);
      if (!instance) break;
      elements.push(instance.container as Element);
    }
    return elements;
  }

  /** Tells each row its place among all items, and parks what is out of range. */
  describeRows(): void {
    const { items = [], rows = [] } = this.#list ?? {};
    const inRange = new Set<Node>(this.#elementsInRange());
    for (const { container, index } of rows)
      Object.assign(container, { ariaPosInSet: index + 1, ariaSetSize: items.length });
    for (const { container } of [...rows, ...(groupHeadersOf(this.#host)?.headers.values() ?? [])])
      (container as Element).toggleAttribute(PARKED, !inRange.has(container));
  }

  /** An item's container, if that is in range. */
  #placed(index: number): Element | undefined {
    const container = this.#list.rowAt(index)?.container as Element | undefined;
    return container?.hasAttribute(PARKED) ? undefined : container;
  }

  /** Brings an item into view, at once if it has its place already. */
  reveal(index: number): void {
    if (this.#placed(index) && !this.#scroll) this.#step(index, 'nearest');
    else void this.scrollTo(index, 'nearest');
  }

  /** Scrolls until the row has come to rest, since measuring the rows around it moves it. */
  async scrollTo(index: number, block: ScrollLogicalPosition): Promise<void> {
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
