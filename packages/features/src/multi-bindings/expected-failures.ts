import type { Failing } from '@xamlet/binding';
import { UnsetValue, type DiagnosticCode } from '@xamlet/reactive';
import { MultiExpression } from './multi-expression.js';

/** A child of a PriorityBinding that has another after it may well find nothing. */
function isPassedOver({ plan }: Failing, code: DiagnosticCode): boolean {
  const hasSuccessor = !plan.isInput && !!plan.parent && plan.parent.children!.at(-1) !== plan;
  return hasSuccessor && (code === 'path-error' || code === 'source-not-found');
}

/** As in WPF, a converter is given `UnsetValue` for a path that leads nowhere. Arithmetic on that throws. */
function lacksInput(expression: Failing, code: DiagnosticCode, error: unknown): boolean {
  return (
    code === 'converter-error' &&
    error instanceof TypeError &&
    expression instanceof MultiExpression &&
    expression.bindingExpressions.some(({ value }) => value === UnsetValue)
  );
}

export const isExpectedOfComposite = (expression: Failing, code: DiagnosticCode, error: unknown): boolean =>
  isPassedOver(expression, code) || lacksInput(expression, code, error);
