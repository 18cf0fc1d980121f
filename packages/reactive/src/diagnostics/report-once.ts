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
