// What passes between the playground and the frame that shows the result.
import type { Files } from './link.js';

/** The address that the files have in the frame. Its origin is opaque, as the frame's is, so Xamlet loads them. */
export const FILES_URL = 'playground:/';

/** The global function that each pass of a loop calls. */
export const LOOP_GUARD = '__guardLoop';

/** What the frame is given to run. */
export interface Job {
  readonly files: Files;
  /** The text of library.js. The frame can't fetch it: to the server, it is another origin. */
  readonly library: string;
  /** Whether the user is typing in an editor, which must then keep the focus. */
  readonly isTyping: boolean;
}

const KINDS = ['log', 'warning', 'error', 'diagnostic', 'hint', 'test-ids', 'finished', 'took-focus'] as const;

/** What the frame tells the playground. */
export interface Report {
  readonly kind: (typeof KINDS)[number];
  readonly text: string;
}

/** The code in the frame can send anything. */
export function isReport(data: unknown): data is Report {
  const { kind, text } = Object(data) as Partial<Report>;
  return KINDS.includes(kind!) && typeof text === 'string';
}
