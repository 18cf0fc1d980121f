/** How long to wait. */
export interface WaitOptions {
  /** In milliseconds; 1000 by default, which is within the time that test runners give a test. */
  timeout?: number;
}

// Taken now, so that waiting still works once a test has installed fake timers.
const { setTimeout, clearTimeout } = globalThis;

export const pause = (milliseconds = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function timeoutOf({ timeout = 1000 }: WaitOptions = {}): number {
  if (!(timeout >= 0)) throw new RangeError(`The timeout must be a number of milliseconds, not ${timeout}.`);
  return Math.min(timeout, 2 ** 31 - 1);
}

/** Makes attempts until one gives true. Resolves to false if the time ran out first. */
export async function retry(attempt: () => boolean | Promise<boolean>, options?: WaitOptions): Promise<boolean> {
  let isLate = false;
  const timer = setTimeout(() => (isLate = true), timeoutOf(options));
  try {
    while (!(await attempt())) {
      if (isLate) return false;
      await pause(10);
    }
    return true;
  } finally {
    clearTimeout(timer);
  }
}
