import type { Expression } from '@xamlet/binding';
import { bindingsBelow, isElement } from '@xamlet/dom';
import { parentOf } from '@xamlet/properties';
import { describe } from '@xamlet/reactive';
import { auditNames } from '@xamlet/testing';

export interface Problem {
  readonly text: string;
  /** The element to show for it, if one is still in the page. */
  readonly element: Element | undefined;
}

export interface ProblemList {
  readonly title: string;
  readonly problems: Problem[];
}

interface LoggedDiagnostic {
  readonly code: string;
  readonly message: string;
  readonly target: WeakRef<object> | null;
}

function problem(text: string, target: object | null | undefined): Problem {
  let node = target;
  while (node && !isElement(node)) node = parentOf(node);
  return { text, element: node?.isConnected ? node : undefined };
}

const withChildren = (expression: Expression): Expression[] => [expression, ...expression.bindingExpressions];

/** What is wrong with the page now, and what else has been reported since it loaded. */
export function findProblems(): ProblemList[] {
  const expressions = bindingsBelow(document);
  const failures = expressions
    .flatMap(withChildren)
    .flatMap(({ extras, target }) => (extras?.failure ? [problem(extras.failure.message, target)] : []));
  const waiting = expressions
    .filter(({ isWaiting, extras }) => isWaiting && !extras?.failure)
    .map((expression) => {
      const { target, extras } = expression;
      return problem(`${describe(target)} ${expression} waits for ${extras?.waitsFor ?? 'its source'}.`, target);
    });

  const { clashes, duplicates } = auditNames(document);
  const names = [
    ...clashes.map(({ name, elements }) =>
      problem(`The name "${name}" is wanted more than once in its scope.`, elements.at(-1)),
    ),
    ...duplicates.map(({ testId, elements, hosts = elements, advice = '' }) =>
      problem(`${elements.length} elements have the test id "${testId}". ${advice}`.trim(), hosts[0]),
    ),
  ];

  const log = (globalThis as Record<symbol, LoggedDiagnostic[] | undefined>)[Symbol.for('xamlet.diagnostics')] ?? [];
  const standing = new Set(failures.map(({ text }) => text));
  const others = [...new Map(log.map((entry) => [entry.message, entry])).values()]
    .filter(({ message }) => !standing.has(message))
    .map(({ code, message, target }) => problem(`${code}: ${message}`, target?.deref()));

  return [
    { title: 'Binding failures', problems: failures },
    { title: 'Waiting bindings', problems: waiting },
    { title: 'Name clashes', problems: names },
    { title: 'Other diagnostics so far', problems: others.reverse() },
  ];
}
