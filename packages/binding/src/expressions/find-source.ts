import { existingStore, inheritedValue, instanceOf, isNode, parentOf, Rank, readValue } from '@xamlet/properties';
import { change, describe, Phase, schedule, UnsetValue, untracked, type DiagnosticCode } from '@xamlet/reactive';
import { dataContext } from '../data-context.js';
import { Deferred } from '../declarations/deferred.js';
import { thePage } from '../page.js';
import type { Expression } from './expression.js';

declare function setTimeout(callback: () => void): unknown;

function dataContextOf({ target, plan, owner }: Expression): unknown {
  if (plan.definition !== dataContext) {
    if (owner?.sharesData) return owner.data ?? (plan.steps.length ? UnsetValue : null);
    const value = readValue(target, dataContext);
    if (value !== null && value !== undefined) return value;
    // Null is a value for an empty path, unless it is only the default.
    const isSet = (existingStore(target)?.effectiveValue(dataContext)?.rank ?? Rank.default) > Rank.default;
    return isSet && !plan.steps.length ? null : UnsetValue;
  }
  // A binding on the DataContext itself reads the one that the target would otherwise have.
  const parent = parentOf(target);
  if (parent && (instanceOf(target)?.supply(target, dataContext) ?? UnsetValue) === UnsetValue)
    readValue(parent, dataContext);
  return inheritedValue(target, dataContext) ?? UnsetValue;
}

/**
 * Waiting is no failure, but some waits are hopeless. They are judged once the code that is running has had its say.
 */
function reportIfHopeless(expression: Expression): void {
  const { target, plan } = expression;
  const { source, relativeSource } = plan.options;
  const giveUp = (code: DiagnosticCode, message: string): void => {
    if (expression.isIdle || expression.status !== 'Inactive') return;
    expression.fail('PathError', undefined, code, message);
    // A MultiBinding that has been waiting for it can go on.
    expression.extras!.listener?.();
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

/** The object at the start of a binding's path, or `UnsetValue` while there is none. What it reads is tracked. */
export function findSource(expression: Expression): unknown {
  const { target, plan } = expression;
  const { source, elementName, relativeSource } = plan.options;
  let found = source;
  if (plan.usesDataContext) found = dataContextOf(expression);
  else if (source instanceof Deferred) found = source.resolve(target);
  else if (relativeSource) found = thePage().findRelative(target, relativeSource);
  else if (elementName !== undefined) found = thePage().findElement(target, elementName) ?? UnsetValue;
  if (found !== UnsetValue) return found;
  // A search that has been reported as failed is not reported again for as long as it fails.
  const failure = expression.extras?.failure?.code;
  if (failure !== 'no-parent' && failure !== 'source-not-found') {
    const name = elementName ?? (source as Deferred | undefined)?.name;
    expression.setStatus(
      'Inactive',
      plan.usesDataContext ? 'a DataContext' : name ? `the name "${name}"` : 'its RelativeSource',
    );
    untracked(() => reportIfHopeless(expression));
  }
  return found;
}
