import { toRaw } from '@xamlet/data';
import { DependencyProperty } from '@xamlet/properties';
import { Effect, reportError, track, untracked } from '@xamlet/reactive';
import type { Expression } from './expressions/expression.js';
import type { PathEnd } from './paths/member-access.js';
import { SharedStream } from './stream-source.js';
import { validationError, type NotifyDataErrorInfo } from './validation.js';

type ErrorSource = Partial<NotifyDataErrorInfo> & { getError?(propertyName: string): unknown };

function show(expression: Expression, contents: readonly unknown[]): void {
  const { more } = expression;
  const old = more.dataErrors ?? [];
  if (contents.length === old.length && old.every((error, index) => error.errorContent === contents[index])) return;
  const errors = contents.map((content) => validationError(expression, content));
  untracked(() => more.setErrors(more.ruleError, errors));
}

function watchErrors(expression: Expression, source: ErrorSource, name: string): Effect {
  const { plan, target } = expression;
  const { validatesOnDataErrors, validatesOnNotifyDataErrors = true } = plan.options;
  const changes = source.errorsChanged$ && SharedStream.for(source.errorsChanged$);
  const ask = (): void => {
    if (changes) track(changes, changes);
    try {
      const many = (validatesOnNotifyDataErrors && source.getErrors?.(name)) || [];
      const one = validatesOnDataErrors && source.getError?.(name);
      show(expression, [one, ...(typeof many === 'string' ? [many] : many)].filter(Boolean));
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
  const old = expression.extras?.errorWatch;
  if (!hasErrors && !old) return;
  const name = member instanceof DependencyProperty ? member.name : String(member);
  // The new one starts first, so that `errorsChanged$` stays subscribed.
  expression.more.errorWatch = hasErrors ? watchErrors(expression, object as ErrorSource, name) : undefined;
  old?.stop();
  if (!hasErrors) show(expression, []);
}
