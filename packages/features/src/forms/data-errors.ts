import type { Expression, PathEnd } from '@xamlet/binding';
import { StreamNotifier, toRaw } from '@xamlet/data';
import { DependencyProperty } from '@xamlet/properties';
import { ANY_KEY, Effect, reportError, track } from '@xamlet/reactive';
import type { Subscribable } from 'rxjs';
import { errorsOf } from './expression-errors.js';
import type { NotifyDataErrorInfo } from './validation.js';

type ErrorSource = Partial<NotifyDataErrorInfo> & { getError?(propertyName: string): unknown };

const notifiers = new WeakMap<object, StreamNotifier>();

/** The notifier of one of an object's streams. All that ask share one subscription. */
function notifierOfStream(stream: Subscribable<unknown>, owner: object): StreamNotifier {
  if (!notifiers.has(stream)) notifiers.set(stream, new StreamNotifier(stream, owner));
  return notifiers.get(stream)!;
}

function watchErrors(expression: Expression, source: ErrorSource, name: string): Effect {
  const { plan, target } = expression;
  const { validatesOnDataErrors, validatesOnNotifyDataErrors = true } = plan.options;
  const changes = source.errorsChanged$ && notifierOfStream(source.errorsChanged$, source);
  const ask = (): void => {
    if (changes) track(changes, ANY_KEY);
    try {
      const many = (validatesOnNotifyDataErrors && source.getErrors?.(name)) || [];
      const one = validatesOnDataErrors && source.getError?.(name);
      errorsOf(expression).setDataErrors([one, ...(typeof many === 'string' ? [many] : many)].filter(Boolean));
    } catch (error) {
      reportError(error, expression, target, 'source-error');
    }
  };
  return new Effect(ask, { weak: expression.isWeak, target });
}

/** Shows the errors that a view model has for the property at the end of a path, and follows them. */
export function followDataErrors(expression: Expression, { object, member }: PathEnd): void {
  const source = toRaw(object) as ErrorSource | undefined;
  const hasErrors =
    typeof source?.getErrors === 'function' || (expression.plan.options.validatesOnDataErrors && source?.getError);
  if (!hasErrors && !expression.extras?.errors?.followsSource) return;
  const name = member instanceof DependencyProperty ? member.name : String(member);
  errorsOf(expression).followSource(hasErrors ? watchErrors(expression, object as ErrorSource, name) : undefined);
}
