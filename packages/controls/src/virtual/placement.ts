import { virtualize, virtualizerRef, type VirtualizerHostElement } from '@lit-labs/virtualizer/virtualize.js';
import { hasLayout } from '@xamlet/features';
import { nothing, render, type RootPart } from 'lit';
import { frameLayout } from './frame-layout.js';

/** The members of the virtualizer that it does not declare, and that are used here and nowhere else. */
interface Internals {
  readonly _childrenRO: ResizeObserver | null;
  readonly _layout: { unpin(): void } | null;
  _finishDOMUpdate(): void;
  _schedule(method: () => void): void;
}

/** Has the virtualizer measure and place a panel's lines, which are rendered by others. */
export class Placement {
  readonly #host: Element;
  readonly #panel: VirtualizerHostElement;
  readonly #elements: () => Element[];
  #part: RootPart | undefined;
  #count = 0;

  /** `elements` gives those of the lines in the range that was last announced. */
  constructor(host: Element, panel: HTMLElement, elements: () => Element[]) {
    this.#host = host;
    this.#panel = panel;
    this.#elements = elements;
  }

  connect(): void {
    if (!hasLayout()) return;
    const panel = this.#panel;
    if (!this.#part) {
      // The directive renders nothing: it is here to make, connect and disconnect the virtualizer.
      const directive = virtualize({
        layout: { type: frameLayout(this.#host, panel) },
        renderItem: () => nothing as never,
        keyFunction: (_, index) => index,
      });
      this.#part = render(directive, panel, { renderBefore: panel.insertBefore(new Comment(), panel.firstChild) });
      // It would take the panel's children for the lines. But groups are nested, and the focused row may be far away.
      Object.defineProperty(panel[virtualizerRef], '_children', { get: this.#elements });
    }
    this.#part.setConnected(true);
  }

  disconnect(): void {
    this.#part?.setConnected(false);
  }

  /** The lines show something else, and there are `count` of them. */
  update(count: number): void {
    const virtualizer = this.#panel[virtualizerRef];
    if (!virtualizer) return;
    // All that it needs of the lines is their number.
    if (count !== this.#count) virtualizer.items = new Array<number>(count).fill(0);
    this.#count = count;
    // It knows sizes by line, and an element may be on another line now. Observing it anew has it measured.
    const internals = virtualizer as unknown as Internals;
    internals._childrenRO?.disconnect();
    internals._schedule(internals._finishDOMUpdate);
  }

  /** It holds on to the line that it last scrolled to, and would undo any other scroll that a script makes. */
  release(): void {
    (this.#panel[virtualizerRef] as unknown as Internals | undefined)?._layout?.unpin();
  }

  scrollTo(line: number, block: ScrollLogicalPosition): void {
    const virtualizer = this.#panel[virtualizerRef];
    virtualizer?.element(line)?.scrollIntoView({ block });
  }
}
