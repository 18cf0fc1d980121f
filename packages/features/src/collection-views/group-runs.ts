import type { CollectionView, CollectionViewGroup } from '@xamlet/data';

/** The items of one innermost group, which stand together in their view. */
export interface GroupRun {
  /** The groups that they are in, the outermost first. */
  readonly groups: readonly CollectionViewGroup[];
  /** Those of them that start here, and so have their header here. */
  readonly opened: readonly CollectionViewGroup[];
  /** The index of the first item. */
  readonly start: number;
}

/** The runs of a view, in order. It tracks all that they depend on. */
export function runsOf(view: CollectionView): GroupRun[] {
  const runs: GroupRun[] = [];
  let start = 0;
  let opened: CollectionViewGroup[] = [];
  const visit = (groups: Iterable<unknown>, outer: readonly CollectionViewGroup[]): void => {
    for (const group of groups as Iterable<CollectionViewGroup>) {
      opened.push(group);
      if (!group.isBottomLevel) visit(group.items, [...outer, group]);
      else {
        runs.push({ groups: [...outer, group], opened, start });
        opened = [];
        start += group.items.length;
      }
    }
  };
  visit(view.groups ?? [], []);
  return runs;
}

/** The index of the last of some rising numbers that is not above `number`. */
export function lastUpTo(number: number, count: number, numberAt: (index: number) => number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (numberAt(middle) <= number) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
