import { parseWidth } from './column-width.js';
import type { ShownColumn } from './shown-column.js';

/** What a column that shares the room gets for each share, at least. */
const LEAST_SHARE = '6em';

/** Lets a cell follow the width and the place of the column at an index. */
export function sizeCell({ style }: HTMLElement, index: number, isFrozen: boolean): void {
  style.setProperty('flex', `var(--xaml-share-${index}) 0 0`);
  style.setProperty('min-width', `var(--xaml-least-${index})`);
  if (isFrozen) style.setProperty('inset-inline-start', `var(--xaml-start-${index})`);
}

const sumOf = (lengths: readonly string[]): string => `calc(0px${lengths.map((length) => ` + ${length}`).join('')})`;

/**
 * Sets the variables that all cells follow, so that resizing touches no row. There is something to scroll only while every
 * column has its least width, so those tell where the frozen ones stand. It tracks the widths.
 */
export function layOutColumns({ style }: HTMLElement, columns: readonly ShownColumn[]): void {
  const lengths: string[] = [];
  columns.forEach(({ element }, index) => {
    const width = parseWidth(element.width)!;
    const share = 'share' in width ? width.share : 0;
    const least =
      'length' in width ? width.length : element.minWidth ? '0px' : `${LEAST_SHARE} * ${Math.min(share, 2)}`;
    style.setProperty(`--xaml-share-${index}`, `${share}`);
    style.setProperty(`--xaml-start-${index}`, sumOf(lengths));
    lengths.push(`max(${least}, ${element.minWidth}px)`);
    style.setProperty(`--xaml-least-${index}`, lengths[index]);
  });
  style.setProperty('--xaml-frozen-width', sumOf(lengths.filter((_, index) => columns[index].isFrozen)));
  style.minWidth = sumOf(lengths);
}
