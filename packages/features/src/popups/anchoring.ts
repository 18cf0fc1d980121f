import { documentOf, guarded, windowOf } from '@xamlet/dom';
import { setPopoverOpen } from '../platform/top-layer.js';

/** For each side of an anchor: the `position-area`, and those that are tried where there is no room. */
const SIDES = {
  below: ['block-end span-inline-end', 'flip-inline, flip-block, flip-block flip-inline, block-end span-all'],
  beside: [
    'inline-end span-block-end',
    'flip-block, flip-inline, flip-block flip-inline, block-end span-all, block-start span-all',
  ],
  above: ['block-start span-all', 'flip-block'],
};

let count = 0;

/** Shows a popover at an element of the same tree, where the browser then keeps it. Returns what hides it. */
export function showAnchored(popover: HTMLElement, anchor: HTMLElement, side: keyof typeof SIDES): () => void {
  const name = `--xaml-anchor-${++count}`;
  const [area, fallbacks] = SIDES[side];
  const namesOf = (text: string): string[] => text.split(', ').filter((other) => other && other !== 'none');
  const others = (): string[] =>
    namesOf(guarded(anchor).style.getPropertyValue('anchor-name')).filter((own) => own !== name);
  guarded(anchor).style.setProperty('anchor-name', [...others(), name].join());
  const styles = { inset: 'auto', 'position-anchor': name, 'position-area': area, 'position-try-fallbacks': fallbacks };
  for (const [property, value] of Object.entries(styles)) popover.style.setProperty(property, value);
  setPopoverOpen(popover, true);
  return () => {
    setPopoverOpen(popover, false);
    guarded(anchor).style.setProperty('anchor-name', others().join());
  };
}

/** Shows a popover with a corner at a point of the window, and on the other side of it where there is no room. */
export function showAtPoint(popover: HTMLElement, x: number, y: number): void {
  Object.assign(popover.style, { inset: '0 auto auto 0', margin: '0' });
  setPopoverOpen(popover, true);
  const { offsetWidth: width, offsetHeight: height } = popover;
  const { clientWidth, clientHeight } = documentOf(popover).documentElement;
  const fit = (size: number, room: number, starts: number[]): number =>
    starts.find((start) => start >= 0 && start + size <= room) ?? Math.max(0, room - size);
  const lefts = getComputedStyle(popover).direction === 'rtl' ? [x - width, x] : [x, x - width];
  popover.style.left = `${fit(width, clientWidth, lefts)}px`;
  popover.style.top = `${fit(height, Math.min(clientHeight, windowOf(popover).innerHeight), [y, y - height])}px`;
}
