import { existingStore, inheritedValue, instanceOf, parentOf, Rank, readValue } from '@xamlet/properties';
import { Slot, UnsetValue, untracked } from '@xamlet/reactive';
import { dataContext } from '../data-context.js';
import { Deferred } from '../declarations/deferred.js';
import { thePage } from '../page.js';
import type { Expression } from './expression.js';

/** Hears of a binding that waits for its source, which may never come. */
export const waitingHintSlot = /* @__PURE__ */ new Slot<(expression: Expression) => void>('hints');

/** Gives the source of a path whose first step is not the DataContext's; nothing if it is. */
export const outwardSlot = /* @__PURE__ */ new Slot<(expression: Expression, data: unknown) => unknown>('paths');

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

/** The object at the start of a binding's path, or `UnsetValue` while there is none. What it reads is tracked. */
export function findSource(expression: Expression): unknown {
  const { target, plan } = expression;
  const { source, elementName, relativeSource } = plan.options;
  let found = source;
  if (plan.usesDataContext) found = dataContextOf(expression);
  else if (source instanceof Deferred) found = source.resolve(target);
  else if (relativeSource) {
    const shared = relativeSource.mode === 'FindAncestor' && expression.owner?.sharedReads?.sourceFor(plan);
    found = shared ? shared.source : thePage().findRelative(target, relativeSource);
  } else if (elementName !== undefined) found = thePage().findElement(target, elementName) ?? UnsetValue;
  if (plan.looksOutward) found = outwardSlot.value?.(expression, found) ?? found;
  if (found !== UnsetValue) return found;
  // A search that has been reported as failed is not reported again for as long as it fails.
  const failure = expression.extras?.failure?.code;
  if (failure !== 'no-parent' && failure !== 'source-not-found') {
    const name = elementName ?? (source as Deferred | undefined)?.name;
    expression.setStatus(
      'Inactive',
      plan.usesDataContext ? 'a DataContext' : name ? `the name "${name}"` : 'its RelativeSource',
    );
    untracked(() => waitingHintSlot.value?.(expression));
  }
  return found;
}
