import { lastUpTo, type GroupRun } from '@xamlet/features';

/** Lines from the first to the last. It is empty if the first is -1. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** The runs that some of the items make, with `start` counting among those. */
function runsAmong(runs: readonly GroupRun[], indexes: readonly number[]): GroupRun[] {
  const kept: GroupRun[] = [];
  const countBefore = (index: number): number => lastUpTo(index - 1, indexes.length, (at) => indexes[at]) + 1;
  runs.forEach(({ groups, start }, at) => {
    if (countBefore(runs[at + 1]?.start ?? Infinity) === countBefore(start)) return;
    const opened = groups.filter((group) => !kept.at(-1)?.groups.includes(group));
    kept.push({ groups, opened, start: countBefore(start) });
  });
  return kept;
}

/** What a viewport places, one below the other: the items, and the header of each group above its first. */
export class Lines {
  readonly count: number;
  readonly #runs: readonly GroupRun[];
  readonly #indexes: readonly number[] | undefined;
  /** For each run, the number of headers above its items. */
  readonly #headers: number[] = [];

  /** With `indexes`, in rising order, only those items have lines. */
  constructor(itemCount: number, runs: readonly GroupRun[], indexes?: readonly number[]) {
    const count = indexes?.length ?? itemCount;
    this.#runs = indexes ? runsAmong(runs, indexes) : runs;
    this.#indexes = indexes;
    for (const { opened } of this.#runs) this.#headers.push((this.#headers.at(-1) ?? 0) + opened.length);
    this.count = count && count + (this.#headers.at(-1) ?? 0);
  }

  lineOf(index: number): number {
    const runs = this.#runs;
    const indexes = this.#indexes;
    const place = indexes ? lastUpTo(index, indexes.length, (at) => indexes[at]) : index;
    return place + (this.#headers[lastUpTo(place, runs.length, (at) => runs[at].start)] ?? 0);
  }

  /** The item on a line; for a header, its group's label and first item. */
  at(line: number): { index: number; label?: string } {
    const runs = this.#runs;
    const headers = this.#headers;
    const indexAt = (place: number): number => this.#indexes?.[place] ?? place;
    const at = lastUpTo(line, runs.length, (run) => runs[run].start + (headers[run - 1] ?? 0));
    if (at < 0) return { index: indexAt(line) };
    const { start, opened } = runs[at];
    const place = line - headers[at];
    return place >= start
      ? { index: indexAt(place) }
      : { index: indexAt(start), label: opened.at(place - start)!.label };
  }

  /** The indexes of the items that a range needs. A header needs its group's first item. */
  itemsIn({ first, last }: LineRange): number[] {
    return first < 0 ? [] : Array.from({ length: last + 1 - first }, (_, at) => this.at(first + at).index);
  }
}
