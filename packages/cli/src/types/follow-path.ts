import { parsePath, VIEW_STATE, type PathStep } from '@xamlet/binding';
import { lowerFirst } from '@xamlet/properties';
import { UNKNOWN, viewType, type DataType, type Member } from './data-type.js';

/** Where a path has led: to a member, or to a name that a type lacks. */
export type PathResult = Member & { readonly miss?: { readonly owner: DataType; readonly name: string } };

/** As at run time, a collection answers for its view and, at the start of a path, for its current item. */
function memberOf(type: DataType, name: string, isFirst: boolean): Member | undefined {
  const own = type.member(name);
  const item = own ? undefined : type.item;
  if (!item) return own;
  if (VIEW_STATE.test(lowerFirst(name))) return viewType(item).member(name) ?? { type: UNKNOWN };
  return isFirst ? item.member(name) : undefined;
}

export function followPath(start: DataType, steps: readonly PathStep[]): PathResult {
  let result: Member = { type: start };
  for (const [at, step] of steps.entries()) {
    const { type } = result;
    if (step.kind === 'property') {
      const member = memberOf(type, step.name, at === 0);
      if (!member) return { type: UNKNOWN, miss: { owner: type, name: step.name } };
      result = member;
    } else if (step.kind === 'index') result = { type: type.indexed };
    else result = { type: (step.kind === 'current' && type.item) || UNKNOWN };
  }
  return result;
}

/** The steps of a path as a binding has it, or none if it is malformed. */
export function stepsOf(path: string): readonly PathStep[] | undefined {
  try {
    return parsePath(path.replace(/^!+/, ''));
  } catch {
    return undefined;
  }
}
