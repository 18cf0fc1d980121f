import { collectionNotifier, isCollection, ITEMS } from '@xamlet/data';
import { DependencyProperty, getValue } from '@xamlet/properties';
import {
  CodedError,
  describe,
  hasFeature,
  isA,
  messageOf,
  MissingFeature,
  required,
  track,
  UnsetValue,
} from '@xamlet/reactive';
import type { DomSink } from '../conversion/dom-sink.js';
import type { Expression } from '../expressions/expression.js';
import { thePage } from '../page.js';
import { attachedMember, defaultViewSlot, MissingMember, NotYet, readIndex, readMember } from './member-access.js';
import type { PathEnd } from './path-end.js';
import type { PathStep } from './path-parser.js';
import { isStream } from './stream.js';

export function trackItems(value: unknown): void {
  const notifier = collectionNotifier(value);
  if (notifier) track(notifier, ITEMS);
}

function readStep(
  { plan, target }: Expression,
  object: unknown,
  step: PathStep,
  end: PathEnd,
  isFirst: boolean,
): unknown {
  const { options } = plan;
  if (step.kind === 'property') return readMember(object, step.name, end, isFirst);
  if (step.kind === 'index') return readIndex(object, step.args, end, options.pathParameters);
  if (step.kind === 'current') {
    if (!isCollection(object)) throw new CodedError('path-error', `"/" needs a collection, not ${describe(object)}.`);
    return readMember(required(defaultViewSlot, '"/" in a path')(object), 'currentItem', end);
  }
  const member =
    step.kind === 'attached' ? attachedMember(object, step.owner, step.name) : options.pathParameters?.[step.index];
  if (member === undefined) throw new CodedError('path-error', `pathParameters has nothing for ${spell(step)}.`);
  if (!(member instanceof DependencyProperty)) return readMember(object, String(member), end);
  // Data never has a value that only the tree gives, such as an item's index, so the target's is meant.
  const isTargets = isFirst && plan.usesDataContext && member.readOnly && thePage().isPositional(member);
  end.member = member;
  end.object = isTargets ? target : Object(object);
  return getValue(end.object as object, member);
}

function spell(step: PathStep): string {
  if (step.kind === 'index') return `[${step.args.map(({ value }) => value).join()}]`;
  return step.kind === 'current' ? '/' : step.kind === 'parameter' ? `(${step.index})` : step.name;
}

/** Null in the middle of a path is no fault, and a null DataContext is one that has not arrived. */
function stopAtNull(expression: Expression, end: PathEnd): void {
  const { member } = end;
  if (member === 'dataContext' || (member as DependencyProperty | undefined)?.name === 'DataContext') {
    expression.setStatus('Inactive', 'a DataContext');
  } else expression.setStatus('PathError');
  end.clear();
}

/**
 * Reads and tracks a path's steps from `first`, as far as its end or a stream, and leaves in `end` where that is. If
 * there is no value it gives `UnsetValue`, and the expression's status says why.
 */
export function walk(expression: Expression, start: unknown, first: number, end: PathEnd): unknown {
  const { steps, takesObjects, watchesItems, looksOutward, isNegated, fallback, definition } = expression.plan;
  const sink: DomSink | undefined = definition.sink;
  const showsMembers = sink?.showsMembers;
  let value = start;
  let index = first;
  try {
    for (; value !== UnsetValue; index++) {
      end.step = index;
      end.metStream = isStream(value, steps[index], takesObjects);
      if (end.metStream) return value;
      if (index >= steps.length) {
        if (watchesItems) trackItems(value);
        // Reading the members tracks them.
        if (showsMembers && typeof value === 'object') Object.values(value ?? {});
        return value;
      }
      if (value === null || value === undefined) {
        stopAtNull(expression, end);
        break;
      }
      end.stream = undefined;
      value = readStep(expression, value, steps[index], end, !index);
      if (value !== UnsetValue) continue;
      expression.setStatus('PathError');
      // Writing can add a key that an object or a Map lacks, but not an item that a collection lacks.
      if (index + 1 < steps.length || (isCollection(end.object) && !isA(end.object, Map))) end.clear();
    }
    // What is not there is not true, so its negation is.
    if (isNegated && start !== UnsetValue && !expression.isWaiting && fallback === UnsetValue) return null;
  } catch (error) {
    end.clear();
    if (error instanceof NotYet) expression.setStatus('Inactive', error.message);
    else if (error instanceof MissingMember && !index && looksOutward && !hasFeature('paths'))
      expression.fail('PathError', new MissingFeature('paths', `${error.message} Looking further`), 'missing-feature');
    else if (error instanceof CodedError) expression.fail('PathError', error, error.code);
    else {
      const step = steps[index] ? `"${spell(steps[index])}"` : 'the value';
      expression.fail('PathError', error, 'source-error', `reading ${step} failed: ${messageOf(error)}`);
    }
  }
  return UnsetValue;
}
