import { report, untracked, type DiagnosticCode } from '@xamlet/reactive';

/** Reports what is legal, but very likely a mistake. The message says what to write. */
export function giveHint(code: DiagnosticCode, message: string, target: object | null): void {
  untracked(() => report(code, message, target, { isHint: true }));
}

/** Hears what is very likely a mistake in an element of a template. */
export type Complain = (element: Element, message: string) => void;
