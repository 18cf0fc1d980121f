import { lastUpTo, type GroupRun } from '@xamlet/features';

/** What the virtualizer places, one below the other: the items, and the header of each group above its first. */
export class Lines {
  readonly count: number;
  readonly #runs: readonly GroupRun[];
  /** For each run, the number of headers above its items. */
  readonly #headers: number[] = [];

  constructor(itemCount: number, runs: readonly GroupRun[]) {
    this.#runs = runs;
    for (const { opened } of runs) this.#headers.push((this.#headers.at(-1) ?? 0) + opened.length);
    this.count = itemCount && itemCount + (this.#headers.at(-1) ?? 0);
  }

  lineOf(index: number): number {
    const runs = this.#runs;
    return index + (this.#headers[lastUpTo(index, runs.length, (at) => runs[at].start)] ?? 0);
  }

  /** The item on a line; for a header, its group's label and first item. */
  at(line: number): { index: number; label?: string } {
    const runs = this.#runs;
    const headers = this.#headers;
    const at = lastUpTo(line, runs.length, (run) => runs[run].start + (headers[run - 1] ?? 0));
    if (at < 0) return { index: line };
    const { start, opened } = runs[at];
    const index = line - headers[at];
    return index >= start ? { index } : { index: start, label: opened.at(index - start)!.label };
  }
}
