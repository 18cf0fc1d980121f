import { untracked } from '../tracking/notifier.js';
import { messageOf } from './describe.js';
import { reportError, type DiagnosticCode } from './diagnostics.js';

const lastReported = /* @__PURE__ */ new WeakMap<object, string>();

/** As `reportError`, for a fault in a declaration that many targets share: it is reported for the first alone. */
export function reportOnce(
  declaration: object,
  error: unknown,
  what: string,
  target: object,
  code: DiagnosticCode = 'markup-error',
): void {
  const fault = `${what} ${messageOf(error)}`;
  if (lastReported.get(declaration) === fault) return;
  lastReported.set(declaration, fault);
  untracked(() => reportError(error, what, target, code));
}

/** Gives what `action` does or, if it throws, reports that as `reportOnce` would. */
export function attempt<T>(
  declaration: object,
  what: string,
  target: object,
  action: () => T,
  code: DiagnosticCode,
): T | undefined {
  try {
    return action();
  } catch (error) {
    reportOnce(declaration, error, what, target, code);
    return undefined;
  }
}
