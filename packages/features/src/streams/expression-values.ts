import type { Expression } from '@xamlet/binding';
import { Notifier, observeKey, UnsetValue } from '@xamlet/reactive';
import { Observable } from 'rxjs';

/** An expression's present value and each later one, until it is removed. */
export function valuesOf(expression: Expression): Observable<unknown> {
  // It may have nothing to give yet, and the default would pass for a value.
  const read = (): unknown =>
    expression.value === UnsetValue && expression.isWaiting ? UnsetValue : expression.targetValue;
  const notifier = (): Notifier => (expression.ensureExtras().values ??= new Notifier());
  return new Observable((subscriber) => {
    const values = observeKey(notifier, expression, read).subscribe((value) => {
      subscriber.next(value === UnsetValue ? expression.targetValue : value);
    });
    const complete = (): void => subscriber.complete();
    expression.add(complete);
    values.add(() => expression.remove(complete));
    return values;
  });
}
