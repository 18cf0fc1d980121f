import { PathExpression, type BindingExpression } from '@xamlet/binding';
import { track } from '@xamlet/reactive';

/** Has the active tracker follow what an expression follows, as far as its first stream. */
export function trackSourcesOf(expression: BindingExpression): void {
  for (const { notifier, key } of expression instanceof PathExpression ? expression.links : [])
    if (notifier) track(notifier, key);
  expression.bindingExpressions.forEach(trackSourcesOf);
}
