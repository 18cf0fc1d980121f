import { guarded, listenTo } from '@xamlet/dom';
import { focusedBelow, groupHeadersOf } from '@xamlet/features';
import { generatorOf } from '@xamlet/templates';
import { css } from 'lit';
import type { LineRange, Lines } from './lines.js';
import type { VirtualGenerator } from './virtual-generator.js';

/** Marks a row or header that is kept although it is out of range, and so has no place. */
export const PARKED = 'xaml-parked';

/** In the normal flow it stays there, with no height: Chromium crashes if a line leaves or joins that beside one that moves. */
export const PARKED_STYLE = css`
  [xaml-parked] {
    opacity: 0 !important;
    pointer-events: none;
  }
  .xaml-lines > [xaml-parked],
  .xaml-lines > .xaml-group > [xaml-parked] {
    height: 0 !important;
    min-height: 0 !important;
    padding-block: 0 !important;
    overflow: clip !important;
    border-block: none !important;
  }
`;

/** The rows and headers on a range of lines, as far as they are there. */
export function elementsOn(lines: Lines, { first, last }: LineRange, list: VirtualGenerator): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (let line = first; line >= 0 && line <= last; line++) {
    const { index, label } = lines.at(line);
    const instance = label ? groupHeadersOf(list.host)!.headers.get(label) : list.rowAt(index);
    if (!instance) break;
    elements.push(instance.container as HTMLElement);
  }
  return elements;
}

export function parkAllBut(inRange: readonly Element[], list: VirtualGenerator): void {
  const placed = new Set<Node>(inRange);
  for (const { container } of [...list.rows, ...(groupHeadersOf(list.host)?.headers.values() ?? [])])
    guarded(container as Element).toggleAttribute(PARKED, !placed.has(container));
}

/** What the user does in a row that has been scrolled away brings it back. */
export function revealOnInput(control: Element, reveal: (index: number) => void): void {
  listenTo(control, ['keydown', 'input'], (event) => {
    const isModifier = /^(Shift|Control|Alt|Meta|Tab)$/.test((event as KeyboardEvent).key);
    const row = generatorOf(control)?.rows.find(
      ({ container }) => guarded(container).contains(event.target as Node) && focusedBelow(container),
    );
    if (row && !isModifier) reveal(row.index);
  });
}
