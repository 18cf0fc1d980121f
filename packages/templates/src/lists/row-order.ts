import { guarded } from '@xamlet/dom';
import type { TemplateInstance } from '../instances/template-instance.js';
import { keepFocusSlot } from '../slots.js';

/** Marks a longest run of rising numbers. Those rows can stay where they are, and negative numbers never do. */
export function longestRise(numbers: readonly number[]): boolean[] {
  const tails: number[] = [];
  const before: number[] = [];
  numbers.forEach((number, index) => {
    if (number < 0) return;
    let low = numbers[tails.at(-1)!] < number ? tails.length : 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (numbers[tails[middle]] < number) low = middle + 1;
      else high = middle;
    }
    before[index] = tails[low - 1];
    tails[low] = index;
  });
  const stays: boolean[] = [];
  for (let index = tails.at(-1); index !== undefined; index = before[index]) stays[index] = true;
  return stays;
}

/** Moves a node, with its state where the browser can. One who moves many may know that none has the focus. */
export function moveNode(node: Node, parent: Node, before: Node | null, mayHaveFocus = true): void {
  const members = guarded(parent as ParentNode);
  const restoreFocus = mayHaveFocus ? keepFocusSlot.value?.(node) : undefined;
  const keepsState = typeof members.moveBefore === 'function' && guarded(node).isConnected && members.isConnected;
  members[keepsState ? 'moveBefore' : 'insertBefore'](node, before);
  restoreFocus?.();
}

export function moveRow(row: TemplateInstance, parent: Node, before: Node | null, mayHaveFocus = true): void {
  for (const root of row.roots) moveNode(root, parent, before, mayHaveFocus);
}
