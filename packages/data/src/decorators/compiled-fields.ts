// An experimental decorator is told nothing of a field but its name, and nothing runs when a constructor ends. Whether
// the field has an initial value, and whether it hides the decorator's accessor, shows only in the class's code.
import { codeTree, inside, nameIn, type CodeNode } from './code-tree.js';

/** What the code of one class, without its bases, does to the fields of a new instance. */
export interface CompiledFields {
  /** The name in each `this.name = …` that the constructor always runs, in order. Initializers compile to these. */
  readonly assigned: string[];
  /** The fields that are defined on the instance, as `useDefineForClassFields` has it. */
  readonly defined: string[];
}

/** Splits code into the steps that run one after the other, leaving out what is in blocks and functions. */
function stepsOf(nodes: readonly CodeNode[]): CodeNode[][] {
  const steps: CodeNode[][] = [[]];
  for (const node of nodes) {
    const step = steps.at(-1)!;
    // A minifier moves the steps before one of these keywords to just after it.
    const hasBegun = step.some((other) => !/^(if|for|switch|return|throw)$/.test(nameIn(other)));
    if (node === ';' || node === ',') steps.push([]);
    else if (!hasBegun && inside(node, '(')) steps.push(...stepsOf(inside(node, '(')!), [node]);
    else if (hasBegun || (node !== 'return' && node !== 'throw')) step.push(node);
    if (inside(node, '{')) steps.push([]);
  }
  return steps;
}

function assignedBy([object, key, ...rest]: CodeNode[]): string | never[] {
  const [name, sign] = key === '.' ? rest : [inside(key, '[')?.[0], rest[0]];
  return object === 'this' && sign === '=' ? nameIn(name) : [];
}

/** For a target without class fields, a field is defined by a call such as `defineField(this, "name", 1)`. */
function definedBy(step: CodeNode[]): string | never[] {
  const [object, , name] = inside(step.at(-1), '(') ?? [];
  const isBareCall = step.length === 2 || step[0] === 'Object';
  return isBareCall && object === 'this' && /^["'`]/.test(name as string) ? nameIn(name) : [];
}

function read(type: object): CompiledFields {
  const members = stepsOf(inside(codeTree(Function.prototype.toString.call(type)).at(-1), '{') ?? []);
  const constructor = members.find(([name]) => nameIn(name) === 'constructor');
  const steps = stepsOf(inside(constructor?.at(-1), '{') ?? []);
  const assigned = steps.flatMap(assignedBy);
  const fields = members.filter(([, sign = '=']) => sign === '=').map(([name]) => nameIn(name));
  return { assigned, defined: [...fields, ...steps.flatMap(definedBy).filter((name) => !assigned.includes(name))] };
}

const known = /* @__PURE__ */ new WeakMap<object, CompiledFields>();

export function compiledFields(type: object): CompiledFields {
  if (!known.has(type)) known.set(type, read(type));
  return known.get(type)!;
}
