import { Expression, PathExpression } from '@xamlet/binding';
import { existingStore, parentOf, PropertyDefinition, Rank, StoreNotifier, storeOf } from '@xamlet/properties';
import { enqueue, Phase } from '@xamlet/reactive';

/** The expression, if any, that gives a property its value, on the object or on the ancestor that it inherits from. */
function driverOf(target: object, definition: PropertyDefinition): unknown {
  for (let node: object | null = target; node; node = definition.inherits ? parentOf(node) : null) {
    const effective = existingStore(node)?.effectiveValue(definition);
    if (effective && effective.rank > Rank.inherited) return effective.entries[effective.rank];
  }
  return undefined;
}

/** The expressions whose results an expression reads. */
function inputsOf(expression: Expression): readonly Expression[] {
  if (!(expression instanceof PathExpression)) return expression.bindingExpressions;
  const item = expression.plan.usesDataContext ? null : (expression.dataItem as { nodeType?: number } | null);
  return expression.links
    .map(({ notifier, key }) => {
      if (notifier instanceof StoreNotifier && key instanceof PropertyDefinition) return driverOf(notifier.target, key);
      // An element announces its DOM properties by name.
      const found = item?.nodeType && storeOf(item).definitions.find(({ property }) => property.name === key);
      return found && driverOf(item, found);
    })
    .filter((driver) => driver instanceof Expression);
}

/** Those that have had their turn in this change, which is what keeps a long chain linear. */
const settled = /* @__PURE__ */ new Set<Expression>();
const forget = { queued: false, run: (): void => settled.clear() };

/** Runs first every waiting expression whose result, directly or through other bindings, is an input of this one. */
export function settleInputs(last: Expression): void {
  enqueue(forget, Phase.afterValues);
  settled.add(last);
  const stack = [{ expression: last, inputs: [...inputsOf(last)] }];
  const entered = new Set([last]);
  while (stack.length) {
    const { expression, inputs } = stack.at(-1)!;
    const input = inputs.pop();
    if (!input) {
      stack.pop();
      if (expression === last || !expression.queued) continue;
      expression.queued = false;
      expression.run();
    } else if (!entered.has(input) && (input.queued || !settled.has(input))) {
      entered.add(input);
      settled.add(input);
      stack.push({ expression: input, inputs: [...inputsOf(input)] });
    }
  }
}
