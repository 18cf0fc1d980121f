import { describe, messageOf } from './describe.js';

/** What went wrong. The manual lists each code with its cure. */
export type DiagnosticCode =
  | 'callback-error'
  | 'conversion-error'
  | 'converter-error'
  | 'cycle'
  | 'duplicate-name'
  | 'format-error'
  | 'hidden-property'
  | 'invalid-binding'
  | 'invalid-command'
  | 'invalid-items-source'
  | 'invalid-name'
  | 'invalid-style'
  | 'markup-error'
  | 'missing-resource'
  | 'no-parent'
  | 'path-error'
  | 'source-error'
  | 'source-not-found'
  | 'unsafe-value'
  | 'unsupported-option';

/** A problem in markup or data. */
export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** The element or object that the problem concerns. */
  readonly target: object | null;
  /** The name of the property that was being set. */
  readonly property?: string;
  /** The path of the binding that failed. */
  readonly path?: string;
  /** What was thrown, if anything was. */
  readonly error?: unknown;
}

export type DiagnosticDetails = Pick<Diagnostic, 'property' | 'path' | 'error'>;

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

export const diagnosticListeners = new Set<(diagnostic: Diagnostic) => void>();

/** In strict mode the first error waits for the open change to end, so that nothing stays half-updated. */
export const reporting: { strict: boolean; openChanges: number; error?: Error } = { strict: false, openChanges: 0 };

const logged = new Set<string>();
const LOGGED_LIMIT = 500;

export function report(code: DiagnosticCode, message: string, target: object | null, more?: DiagnosticDetails): void {
  const diagnostic: Diagnostic = { code, message, target, ...more };
  // Tools that come later, or can't import this copy of the library, read the latest ones here. It keeps nothing alive.
  const log = ((globalThis as Record<symbol, object[]>)[Symbol.for('xamlet.diagnostics')] ??= []);
  if (log.push({ ...diagnostic, error: undefined, target: target && new WeakRef(target) }) > LOGGED_LIMIT) log.shift();
  for (const listener of [...diagnosticListeners]) listener(diagnostic);
  const text = `Xamlet ${code}: ${message}`;
  if (reporting.strict) {
    const error = Object.assign(new Error(text, { cause: more?.error }), { code, diagnostic });
    if (!reporting.openChanges) throw error;
    reporting.error ??= error;
  } else if (!logged.has(text)) {
    if (logged.size > LOGGED_LIMIT) logged.clear();
    logged.add(text);
    console.warn(text, ...(more?.error ? [more.error] : []));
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
