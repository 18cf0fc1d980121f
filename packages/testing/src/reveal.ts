import { nameProbe } from '@xamlet/names';
import { describe } from '@xamlet/reactive';
import { native } from './native.js';
import { hintAtMiss } from './near-misses.js';
import { revealInPage, type Revealed } from './reveal-in-page.js';
import { pause, timeoutOf, type WaitOptions } from './waiting.js';

/** Throws unless these can be searched with, and returns the timeout. */
export function checkSearch(testId: unknown, options: WaitOptions | undefined): number {
  if (typeof testId !== 'string' || !testId) throw new TypeError(`${describe(testId)} is no test id.`);
  return timeoutOf(options);
}

export const notRevealed = (testId: string, { seen, isHidden }: Revealed): Error =>
  new Error(
    isHidden
      ? `"${testId}" is in the page, but stays out of sight: it is hidden, or in something that is disabled or that only a button opens.`
      : `No element has the test id "${testId}", drawn or not. ${hintAtMiss(testId, seen, 'test id')}`,
  );

/**
 * Scrolls, expands, switches tabs and opens menus until the element with this test id is in view, and resolves to it.
 * Rejects, with the near matches, if there is none by the end of the timeout.
 */
export async function reveal<T extends Element = HTMLElement>(testId: string, options?: WaitOptions): Promise<T> {
  const result = await revealInPage(nameProbe, native, testId, checkSearch(testId, options), pause);
  if (!result.element) throw notRevealed(testId, result);
  return result.element as T;
}
