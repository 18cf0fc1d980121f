import { lastUpTo } from '@xamlet/features';
import { shownPath } from './read-files.js';

/** Something that is wrong, and where. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly message: string;
}

export const printFinding = ({ file, line, column, code, message }: Finding): string =>
  `${file}:${line}:${column} ${code} ${message}`;

/** A file's text, which can tell the line and the column of an offset. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  placeOf(offset: number): Pick<Finding, 'file' | 'line' | 'column'> {
    const starts = (this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
    const line = lastUpTo(offset, starts.length, (at) => starts[at]);
    return { file: shownPath(this.path), line: line + 1, column: offset - starts[line] + 1 };
  }

  /** `file:line:column`. */
  describe(offset: number): string {
    return Object.values(this.placeOf(offset)).join(':');
  }
}
