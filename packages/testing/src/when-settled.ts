import type { Expression } from '@xamlet/binding';
import { bindingsBelow, findBuiltIn } from '@xamlet/dom';
import { getValue, stateOf } from '@xamlet/properties';
import { describe } from '@xamlet/reactive';
import { elementsBelow } from './elements-below.js';
import { native } from './native.js';
import { pause, retry, type WaitOptions } from './waiting.js';

type Updating = Element & { isUpdatePending?: boolean; updateComplete?: Promise<unknown> };

function workOf(expression: Expression): string[] {
  if (expression.isIdle) return [];
  const { extras, bindingExpressions } = expression;
  const what = `${describe(expression.target)} ${expression} waits for`;
  if (extras?.edit?.isPending || extras?.errors?.isPending) return [`${what} its Delay or a validation rule`];
  if (bindingExpressions.length) return bindingExpressions.flatMap(workOf);
  // An Observable need never emit, so only a promise counts as work.
  return expression.isWaiting && extras?.waitsFor?.endsWith('Promise') ? [`${what} a Promise`] : [];
}

function runsCommand(element: Element): boolean {
  // Found by name, so that a test adds no feature to the page that it tests.
  const property = findBuiltIn('Command');
  return (
    !!property && !!stateOf(element) && !!(getValue(element, property) as { isExecuting?: boolean } | null)?.isExecuting
  );
}

/** Lets a task pass, and tells what is still under way. */
async function pendingWork(root: ParentNode): Promise<string[]> {
  // Lit does not update an element before it is in the page.
  const inPage = (): Updating[] => elementsBelow(root).filter((element) => native(element).isConnected);
  const updated = new Set<Element>();
  const updates = inPage().map(async (element) => {
    await native(element).updateComplete;
    updated.add(element);
  });
  const turn = pause();
  await Promise.race([Promise.all(updates).then(() => turn), turn]);
  return [
    ...inPage().flatMap((element) => [
      ...(native(element).isUpdatePending || (native(element).updateComplete && !updated.has(element))
        ? [`${describe(element)} is updating`]
        : []),
      ...(runsCommand(element) ? [`${describe(native(element))} is running its command`] : []),
    ]),
    ...bindingsBelow(root).flatMap(workOf),
  ];
}

/**
 * Resolves once nothing at or below `root` is under way: Lit updates, Delay, promises in paths, asynchronous validation
 * and commands, and what those set off in turn. When the time runs out it rejects, and lists what is left.
 */
export async function whenSettled(root: ParentNode = document, options?: WaitOptions): Promise<void> {
  let work: string[] = [];
  const isSettled = async (): Promise<boolean> => {
    work = await pendingWork(root);
    return !work.length;
  };
  if (await retry(isSettled, options)) return;
  throw new Error(`The page did not settle in time:\n  ${[...new Set(work)].slice(0, 10).join('\n  ')}`);
}
