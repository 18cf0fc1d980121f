import { LOOP_GUARD } from '../protocol.js';

/** How long loops may run before the page gets a turn, in milliseconds. */
const LIMIT = 2000;

/** The most that one pass counts for, so that waiting in `confirm()` is not taken for a loop. */
const LONGEST_PASS = 100;

/** Defines the function that each pass of a loop calls. In many browsers a busy frame freezes the playground too. */
export function guardLoops(): void {
  const now = Date.now;
  let spent = 0;
  let lastPass: number | undefined;
  // A message arrives once the page has had a turn. A timer would be held back in a hidden tab.
  const turn = new MessageChannel();
  turn.port1.onmessage = () => {
    spent = 0;
    lastPass = undefined;
  };

  function guard(): void {
    const time = now();
    if (lastPass === undefined) turn.port2.postMessage(null);
    else spent += Math.min(time - lastPass, LONGEST_PASS);
    lastPass = time;
    if (spent > LIMIT) throw new RangeError(`A loop was stopped after ${LIMIT / 1000} seconds. Does it ever end?`);
  }
  Object.defineProperty(globalThis, LOOP_GUARD, { value: guard });
}
