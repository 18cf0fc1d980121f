import { throwAfterChange } from '../updates/open-changes.js';
import { describe, messageOf } from './describe.js';

/** What went wrong. The manual lists each code with its cure. */
export type DiagnosticCode =
  | 'callback-error'
  | 'conversion-error'
  | 'converter-error'
  | 'cycle'
  | 'duplicate-name'
  | 'foreign-change'
  | 'format-error'
  | 'hidden-property'
  | 'import-error'
  | 'invalid-binding'
  | 'invalid-command'
  | 'invalid-items-source'
  | 'invalid-name'
  | 'invalid-style'
  | 'markup-error'
  | 'missing-feature'
  | 'missing-resource'
  | 'no-parent'
  | 'path-error'
  | 'source-error'
  | 'source-not-found'
  | 'unsafe-value'
  | 'unsupported-option';

/** A problem in markup or data. */
export interface Diagnostic {
  /** The kind of problem. Test this, as the message's wording may change. */
  readonly code: DiagnosticCode;
  /** What is wrong, and where known, what to do about it. */
  readonly message: string;
  /** The element or object that the problem concerns. */
  readonly target: object | null;
  /** The name of the property that was being set. */
  readonly property?: string;
  /** The path of the binding that failed. */
  readonly path?: string;
  /** What was thrown, if anything was. */
  readonly error?: unknown;
  /**
   * True for markup that is legal, but very likely a mistake. Strict mode and test helpers pass over it unless asked.
   */
  readonly isHint?: boolean;
}

export type DiagnosticDetails = Pick<Diagnostic, 'property' | 'path' | 'error' | 'isHint'>;

/** An error that knows which diagnostic it becomes when it stems from markup or data. */
export class CodedError extends Error {
  constructor(
    readonly code: DiagnosticCode,
    message: string,
  ) {
    super(message);
  }
}

declare const console: { warn(...values: unknown[]): void };

const listeners = new Set<(diagnostic: Diagnostic) => void>();

/** Calls `listener` with each diagnostic, and returns what stops that. */
export function listenToDiagnostics(listener: (diagnostic: Diagnostic) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** What is thrown, rather than logged. */
export const strictness = { diagnostics: false, hints: false };

const logged = new Set<string>();
const LOGGED_LIMIT = 500;

export function report(
  code: DiagnosticCode,
  message: string,
  target: object | null,
  details?: DiagnosticDetails,
): void {
  const diagnostic: Diagnostic = { code, message, target, ...details };
  // Tools that come later, or can't import this copy of the library, read the latest ones here. It keeps nothing alive.
  const log = ((globalThis as Record<symbol, object[]>)[Symbol.for('xamlet.diagnostics')] ??= []);
  log.push({ ...diagnostic, error: undefined, target: target && new WeakRef(target) });
  if (log.length > LOGGED_LIMIT) log.shift();
  for (const listener of [...listeners]) listener(diagnostic);
  const text = `Xamlet ${details?.isHint ? 'hint' : code}: ${message}`;
  if (details?.isHint ? strictness.hints : strictness.diagnostics)
    throwAfterChange(Object.assign(new Error(text, { cause: details?.error }), { code, diagnostic }));
  else if (!logged.has(text)) {
    if (logged.size > LOGGED_LIMIT) logged.clear();
    logged.add(text);
    console.warn(text, ...(details?.error ? [details.error] : []));
  }
}

/** Reports what was thrown while working on `what`, under the error's own code if it has one. */
export function reportError(
  error: unknown,
  what: unknown,
  target: object | null,
  code: DiagnosticCode = 'callback-error',
): void {
  const message = `${target ? `${describe(target)} ` : ''}${String(what)}: ${messageOf(error)}`;
  if (error instanceof CodedError) report(error.code, message, target);
  else report(code, message, target, { error });
}
