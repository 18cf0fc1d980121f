import { thePage, type Expression } from '@xamlet/binding';
import { isNode, parentOf } from '@xamlet/properties';
import { change, describe, Phase, schedule, type DiagnosticCode } from '@xamlet/reactive';

/**
 * Waiting is no failure, but some waits are hopeless. They are judged once the code that is running has had its say.
 */
export function reportIfHopeless(expression: Expression): void {
  const { target, plan } = expression;
  const { source, relativeSource } = plan.options;
  const giveUp = (code: DiagnosticCode, message: string): void => {
    if (expression.isIdle || expression.status !== 'Inactive') return;
    expression.fail('PathError', undefined, code, message);
    // A MultiBinding that has been waiting for it can go on.
    expression.extras!.listener?.delivered();
  };
  if (!source && !isNode(target) && !parentOf(target)) {
    const message = 'it has no parent to find a source through. Use addLogicalChild, or give the binding a Source.';
    setTimeout(() => parentOf(target) || change(() => giveUp('no-parent', message)));
  } else if (relativeSource) {
    const { ancestorType, mode } = relativeSource;
    const message = `no ${ancestorType ? `ancestor of type ${describe(ancestorType)}` : mode} was found.`;
    const run = (): void => {
      if (thePage().isInPage(target)) giveUp('source-not-found', message);
    };
    schedule({ queued: false, run }, Phase.afterNames);
  }
}
