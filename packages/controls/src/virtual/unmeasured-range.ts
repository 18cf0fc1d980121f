import type { LineRange } from './lines.js';

/** How many lines are drawn in a DOM that lays nothing out, such as a test runner's. */
const LINES_WITHOUT_LAYOUT = 50;

/** The lines that such a DOM draws. They start where they did, unless that leaves out the `wanted` one. */
export function unmeasuredRange(count: number, old: LineRange, wanted?: number): LineRange {
  const isElsewhere = wanted !== undefined && (wanted < old.first || wanted > old.last);
  const start = isElsewhere ? wanted - LINES_WITHOUT_LAYOUT / 2 : old.first;
  const first = Math.max(0, Math.min(start, count - LINES_WITHOUT_LAYOUT));
  return { first: count ? first : -1, last: Math.min(count, first + LINES_WITHOUT_LAYOUT) - 1 };
}
