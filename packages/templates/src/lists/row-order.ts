import { formControlsSlot } from '@xamlet/dom';
import type { TemplateInstance } from '../instances/template-instance.js';

/** Marks a longest run of rising numbers. Those rows can stay where they are, and negative numbers never do. */
export function longestRise(numbers: readonly number[]): boolean[] {
  const tails: number[] = [];
  const before: number[] = [];
  numbers.forEach((number, index) => {
    if (number < 0) return;
    let low = 0;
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

function focusedIn(node: Node): HTMLInputElement | undefined {
  let active = (node.getRootNode() as Partial<Document>).activeElement;
  if (!active || !node.contains(active)) return undefined;
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLInputElement;
}

function insertWithFocus(root: Node, parent: Node, before: Node | null): void {
  const focused = focusedIn(root);
  const { selectionStart, selectionEnd, selectionDirection } = focused ?? {};
  parent.insertBefore(root, before);
  focused?.focus({ preventScroll: true });
  if (typeof selectionStart === 'number')
    focused!.setSelectionRange(selectionStart, selectionEnd!, selectionDirection!);
}

/** Moves a row, and keeps the focus and the selection in it. */
export function moveRow(row: TemplateInstance, parent: Node, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?(node: Node, before: Node | null): void };
  for (const root of row.roots) {
    const restoreCaret = formControlsSlot.value?.keepCaret(root);
    if (moveBefore && root.isConnected && parent.isConnected) moveBefore.call(parent, root, before);
    else insertWithFocus(root, parent, before);
    restoreCaret?.();
  }
}
