import { CodedError, describe, report, SlotTable, untracked, type DiagnosticCode } from '@xamlet/reactive';
import type { BindingStatus } from './binding-expression.js';
import type { BindingPlan } from './binding-plan.js';
import type { Extras } from './extras.js';

/** An expression, as the report of its failure sees it. */
export interface Failing {
  readonly plan: BindingPlan;
  readonly target: object;
  ensureExtras(): Extras;
}

/** Tell whether a failure is in the nature of things, as that of a PriorityBinding's first choice is. */
export const expectedFailureSlots = /* @__PURE__ */ new SlotTable<
  (expression: Failing, code: DiagnosticCode, error: unknown) => boolean
>();

/** Notes a failure on its expression, and reports it unless it stands already or is to be expected. */
export function reportFailure(
  expression: Failing,
  status: BindingStatus,
  error: unknown,
  code: DiagnosticCode,
  reason: string,
): void {
  const { plan, target } = expression;
  const extras = expression.ensureExtras();
  const message = `${describe(target)} ${expression}: ${reason}`;
  const isRepeat = extras.failure?.message === message;
  extras.setStatus(status);
  extras.failure = { code, message };
  if (isRepeat || [...expectedFailureSlots.values()].some((isExpected) => isExpected(expression, code, error))) return;
  const isOwn = error instanceof CodedError;
  const details = {
    property: plan.definition.property.name,
    path: plan.options.path,
    error: isOwn ? error.cause : error,
  };
  untracked(() => report(isOwn ? error.code : code, message, target, details));
}
