import { recordIdOf, type CollectionView, type CollectionViewGroup } from '@xamlet/data';
import { keySuffix } from '@xamlet/names';
import { isA } from '@xamlet/reactive';

export interface LabelledGroup {
  readonly group: CollectionViewGroup;
  /** Made of the names of all its levels, and unique in its view. */
  readonly label: string;
}

/** The items of one innermost group, which stand together in their view. */
export interface GroupRun {
  /** The groups that they are in, the outermost first. */
  readonly groups: readonly LabelledGroup[];
  /** Those of them that start here, and so have their header here. */
  readonly opened: readonly LabelledGroup[];
  /** The index of the first item. */
  readonly start: number;
}

/** A group that is named by an object has no text for a name, so the object's id stands in. */
function suffixOf(name: unknown): string {
  const isRecord = Object(name) === name && (name as object).toString === Object.prototype.toString;
  const key = isRecord ? (recordIdOf(name) ?? Object.values(name as object)[0]) : name;
  return keySuffix(isA(key, Date) ? String(key.toJSON()) : String(key ?? ''));
}

/** The runs of a view, in order. It tracks all that they depend on. */
export function runsOf(view: CollectionView): GroupRun[] {
  const runs: GroupRun[] = [];
  const counts = new Map<string, number>();
  let start = 0;
  let opened: LabelledGroup[] = [];
  const visit = (members: Iterable<unknown>, outer: readonly LabelledGroup[]): void => {
    for (const group of members as Iterable<CollectionViewGroup>) {
      const label = (outer.at(-1)?.label ?? '') + suffixOf(group.name);
      const count = (counts.get(label) ?? 0) + 1;
      const groups = [...outer, { group, label: count > 1 ? `${label}~${count}` : label }];
      counts.set(label, count);
      opened.push(groups.at(-1)!);
      if (!group.isBottomLevel) visit(group.items, groups);
      else {
        runs.push({ groups, opened, start });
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
