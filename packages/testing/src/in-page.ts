import type { NameProbe } from '@xamlet/names';

/** What these tools need of a Playwright `Page` or `Frame`. It is spelled out, so that Playwright stays optional. */
export interface PageLike {
  evaluate(expression: string): Promise<unknown>;
  getByTestId(testId: string): object;
}

/** Code for the page's own probe, which is undefined if it has no Xamlet. */
export const PROBE = `globalThis[Symbol.for('xamlet.names')]`;

function checked(probe: NameProbe | undefined): NameProbe {
  if (probe) return probe;
  throw new Error(`Xamlet's names are not in use on ${location.href}. Has the page loaded its script?`);
}

/** The same, but it throws if there is none. */
export const requiredProbe = (): string => `(${checked})(${PROBE})`;

/** The driver runs the code through the debugger, so no content security policy stands in its way. */
export function inPage<T>(page: PageLike, code: string): Promise<T> {
  if (typeof page?.evaluate !== 'function' || 'elementHandles' in page)
    throw new TypeError('Pass a Playwright Page or Frame.');
  return page.evaluate(code) as Promise<T>;
}
