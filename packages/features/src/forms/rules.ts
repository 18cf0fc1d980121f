import {
  isPromise,
  isStream,
  type Destination,
  type Expression,
  type Stream,
  type ValidationResult,
  type ValidationRule,
  type ValidationStep,
} from '@xamlet/binding';
import { subscribeTo } from '@xamlet/data';
import { change, CodedError, DoNothing, messageOf, MissingFeature } from '@xamlet/reactive';
import { PendingWork } from './pending-work.js';

/** Why a value can't be taken. */
export interface Refusal {
  readonly content: unknown;
  readonly rule?: object;
  readonly exception?: unknown;
}

/** Yields each rule that must pass, with what it is given. It ends with a refusal of its own, or with nothing. */
export type Checks = Generator<readonly [rule: ValidationRule, value: unknown], Refusal | void, void>;

const stepOf = (rule: ValidationRule): ValidationStep =>
  (typeof rule === 'object' && rule.validationStep) || 'RawProposedValue';

function* checksAt(step: ValidationStep, rules: readonly ValidationRule[] | undefined, value: unknown): Checks {
  for (const rule of rules ?? []) if (stepOf(rule) === step) yield [rule, value];
}

/** The rules that run once the source has its value. As in WPF, they are given the expression. */
export function* checksAfterWrite(expression: Expression, rules = expression.plan.options.validationRules): Checks {
  yield* checksAt('UpdatedValue', rules, expression);
  yield* checksAt('CommittedValue', rules, expression);
}

function refusalBy(rule: ValidationRule, result: ValidationResult): Refusal | undefined {
  const isValid =
    typeof result === 'object' ? (result?.isValid ?? true) : result !== false && (result === true || !result);
  if (isValid) return undefined;
  return { content: (typeof result === 'object' ? result!.errorContent : result) || 'The value is not valid.', rule };
}

/** Hears the first answer of a Promise or an Observable. One that ends without any has accepted. */
function firstAnswer(
  stream: Stream,
  check: PendingWork,
  next: (result: ValidationResult) => void,
  error: (error: unknown) => void,
): void {
  const waiting = new PendingWork();
  const once =
    <T>(hear: (value: T) => void) =>
    (value?: unknown): void => {
      if (waiting.closed) return;
      waiting.close();
      change(() => hear(value as T));
    };
  check.add(() => waiting.close());
  if (isPromise(stream)) return void stream.then(once(next), once(error));
  const subscription = subscribeTo(stream, { next: once(next), error: once(error), complete: once(next) });
  waiting.add(() => subscription.unsubscribe());
}

/**
 * Runs rules in order until one refuses, and waits for those that are asynchronous. `check` is closed when they are
 * done, and closing it cancels them.
 */
export function runChecks(
  expression: Expression,
  checks: Checks,
  check: PendingWork,
  done: (refusal?: Refusal) => void,
): void {
  const end = (refusal?: Refusal | void): void => {
    if (check.closed) return;
    check.close();
    done(refusal ?? undefined);
  };
  const step = checks.next();
  if (step.done) return end(step.value);
  const [rule, value] = step.value;
  const judge = (result: ValidationResult): void => {
    const refusal = refusalBy(rule, result);
    if (refusal) end(refusal);
    else if (!check.closed) runChecks(expression, checks, check, done);
  };
  const fail = (exception: unknown): void => {
    end({ content: messageOf(exception), rule, exception });
    expression.fail('UpdateSourceError', exception, 'callback-error');
  };
  let result;
  try {
    const { culture } = expression;
    result = typeof rule === 'function' ? rule(value, culture) : rule.validate(value, culture);
  } catch (error) {
    return fail(error);
  }
  if (isStream(result)) firstAnswer(result, check, judge, fail);
  else judge(result);
}

/** The checks of a target's value on its way to the source. `converted` is told what it has been converted to. */
export function* checksBeforeWrite(
  expression: Expression,
  destination: Destination,
  proposed: unknown,
  converted: (value: unknown) => void,
): Checks {
  const { options, children = [] } = expression.plan;
  yield* checksAt('RawProposedValue', options.validationRules, proposed);
  let value: unknown;
  try {
    value = destination.convertBack(proposed);
  } catch (exception) {
    if (exception instanceof MissingFeature || !(exception instanceof CodedError))
      expression.fail('UpdateSourceError', exception, 'converter-error');
    return { content: messageOf(exception), exception };
  }
  converted(value);
  if (value === DoNothing) return;
  // Each child of a MultiBinding checks what it is about to write.
  for (const [at, child] of children.entries()) {
    const input = (value as unknown[])[at];
    if (input === DoNothing) continue;
    yield* checksAt('RawProposedValue', child.options.validationRules, input);
    yield* checksAt('ConvertedProposedValue', child.options.validationRules, input);
  }
  yield* checksAt('ConvertedProposedValue', options.validationRules, value);
}

/** The checks of a value that has come from the source, by the rules that ask for those. */
export function* checksOfSource(expression: Expression, shown: unknown): Checks {
  const rules = expression.plan.options.validationRules!.filter(
    (rule) => typeof rule === 'object' && rule.validatesOnTargetUpdated,
  );
  const { raw = shown } = expression as { raw?: unknown };
  yield* checksAt('RawProposedValue', rules, shown);
  yield* checksAt('ConvertedProposedValue', rules, raw);
  yield* checksAfterWrite(expression, rules);
}
