import { describe } from '@xamlet/reactive';
import { giveHint } from '../hints/hint.js';

const LIMIT = 20;

/** How often each element has been repaired since the page last got on to another task. */
const repairs = new Map<Element, number>();

/** Whether an element may be repaired once more. Code that undoes each repair at once would hang the page. */
export function mayRepair(element: Element): boolean {
  if (!repairs.size) setTimeout(() => repairs.clear());
  const count = (repairs.get(element) ?? 0) + 1;
  repairs.set(element, count);
  if (count === LIMIT + 1) {
    const problem =
      'other code rewrites its content each time that Xamlet puts it back, so it is left as that code has it.';
    giveHint('foreign-change', `${describe(element)}: ${problem}`, element);
  }
  return count <= LIMIT;
}
