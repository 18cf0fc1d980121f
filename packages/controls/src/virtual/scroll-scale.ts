import type { LineRange } from './lines.js';

/** Browsers lay out no more than about 33 million device pixels, and place things exactly within a quarter of that. */
const HEIGHT_LIMIT = 8_000_000;

/** The pixels to fill beyond each edge of the view. */
const OVERHANG = 100;

/** Up to this many lines, or two screenfuls, all are drawn and the browser does the rest. */
const FEW_LINES = 30;

/**
 * Ties lines to a scroll position. When the scroll bar is at some share of its way, the point at that share of all lines
 * stands at that share of the view. For lines of one height this is plain scrolling. It also holds for lines whose
 * heights differ, and for more of them than a browser could lay out: both ends are exact, and every line can be reached.
 */
export class ScrollScale {
  count = 0;
  /** What a line that has not been measured is taken to be. */
  lineHeight = 32;
  /** The least that a line has been seen to be, by which the range must reckon. */
  shortest = Infinity;
  viewHeight = 0;
  /** How far the view would be from the top, if every line had `lineHeight`. */
  #top = 0;

  get isWhole(): boolean {
    return this.count <= Math.max(FEW_LINES, (2 * this.viewHeight) / this.lineHeight);
  }

  /** The height that is laid out for all lines. */
  get height(): number {
    return Math.min(Math.ceil(this.count * this.lineHeight), HEIGHT_LIMIT);
  }

  get #way(): number {
    return Math.max(1, this.count * this.lineHeight - this.viewHeight);
  }

  get share(): number {
    return this.top / this.#way;
  }

  get top(): number {
    return Math.min(this.#top, this.#way);
  }

  set top(top: number) {
    this.#top = Math.max(0, top);
  }

  get scrollTop(): number {
    return this.share * Math.max(0, this.height - this.viewHeight);
  }

  set scrollTop(scrollTop: number) {
    const way = Math.max(1, this.height - this.viewHeight);
    // The browser's own end is rounded.
    this.top = scrollTop >= way - 1 ? this.#way : (scrollTop / way) * this.#way;
  }

  /** The lines that are in or near the view. */
  get range(): LineRange {
    const { count, share, viewHeight } = this;
    if (this.isWhole) return { first: count ? 0 : -1, last: count - 1 };
    const least = Math.max(Math.min(this.shortest, this.lineHeight), this.lineHeight / 4);
    return {
      first: Math.max(0, Math.floor(share * count - (share * viewHeight + OVERHANG) / least)),
      last: Math.min(count - 1, Math.floor(share * count + ((1 - share) * viewHeight + OVERHANG) / least)),
    };
  }

  /** How far below the top of the view a line starts, given the heights of the lines from that one on. */
  offsetOf(first: number, heights: readonly number[]): number {
    const lines = this.share * this.count - first;
    const above = heights.reduce((sum, height, at) => sum + height * Math.max(0, Math.min(1, lines - at)), 0);
    return this.share * this.viewHeight - above;
  }

  /** Takes a better guess at the height of a line, and stays at the same one. */
  guess(lineHeight: number): void {
    this.top *= lineHeight / this.lineHeight;
    this.lineHeight = lineHeight;
    this.shortest = lineHeight;
  }
}
