import {
  Binding,
  BindingBase,
  expectedFailureSlots,
  parsePath,
  PathEnd,
  PriorityBinding,
  readPath,
  type Failing,
  type PathStep,
} from '@xamlet/binding';
import { toRaw } from '@xamlet/data';
import { isWritable } from '@xamlet/features';
import { findProperty } from '@xamlet/properties';
import { describe, reportOnce, untracked, type DiagnosticCode } from '@xamlet/reactive';
import { evaluatorOf, parseValue, type Evaluator } from '@xamlet/templates';
import { XamlColumn } from './column.js';

/** For each binding of a column, the kinds of fault that it has reported. All its cells have the same ones. */
const reported = new WeakMap<BindingBase, Set<DiagnosticCode>>();

function isRepeat({ plan }: Failing, code: DiagnosticCode): boolean {
  const codes = reported.get((plan.parent ?? plan).binding);
  if (!codes || codes.has(code)) return !!codes;
  codes.add(code);
  return false;
}

/** Has a binding report each kind of fault once, but none of those that are `expected`. */
export function reportingOnce(binding: BindingBase, expected: Set<DiagnosticCode> = new Set()): BindingBase {
  expectedFailureSlots.fill('columns', isRepeat);
  if (!reported.has(binding)) reported.set(binding, expected);
  return binding;
}

/** A column's binding with other options. It counts as the same one when faults are reported. */
export const columnVariant = (binding: BindingBase, variant: BindingBase): BindingBase =>
  reportingOnce(variant, reported.get(binding));

const parsed = new WeakMap<XamlColumn, { readonly text: string; readonly evaluate: Evaluator }>();

function evaluatorFor(column: XamlColumn, text: string): Evaluator {
  if (parsed.get(column)?.text !== text) {
    const value = parseValue(text);
    const binding = typeof value === 'string' && new Binding(value);
    parsed.set(column, { text, evaluate: binding ? (): BindingBase => binding : evaluatorOf(value) });
  }
  return parsed.get(column)!.evaluate;
}

/** The binding that a column gives its cells. It is the same object for as long as it says the same. It tracks. */
export function bindingOfColumn(column: XamlColumn): BindingBase | undefined {
  const { binding: given } = column;
  if (given === null) return undefined;
  try {
    const property = findProperty(XamlColumn, 'binding')!;
    const binding = typeof given === 'string' ? evaluatorFor(column, given)({ target: column, property }) : given;
    if (binding instanceof BindingBase) return reportingOnce(binding);
    throw new TypeError(`${describe(binding)} is no binding.`);
  } catch (error) {
    untracked(() => reportOnce(column, error, typeof given === 'string' ? `Binding="${given}"` : 'Binding', column));
    return undefined;
  }
}

/** The members that a binding reads from an item, one after another, if that is all that its path does. */
export function membersOf(binding: BindingBase | undefined): string[] | undefined {
  if (!(binding instanceof Binding)) return undefined;
  const { path, pathParameters, source, elementName, relativeSource } = binding;
  if (source !== undefined || elementName || relativeSource || /^!*\$(parent|root)\b/.test(path)) return undefined;
  const members = parsePath(path.replace(/^!+/, '')).map((step) => {
    if (step.kind !== 'index') return step.kind === 'property' ? step.name : undefined;
    const [{ value }] = step.args;
    return pathParameters && /^\(\d+\)$/.test(value) ? String(pathParameters[+value.slice(1, -1)]) : value;
  });
  return members.includes(undefined) ? undefined : (members as string[]);
}

/** Reads an item as a binding does, before any converter or format. */
export function readerOfColumn(binding: BindingBase | undefined): ((item: unknown) => unknown) | undefined {
  const members = membersOf(binding);
  if (!members) return undefined;
  const { path, pathParameters } = binding as Binding;
  const steps: readonly PathStep[] = pathParameters
    ? members.map((name) => ({ kind: 'property', name }))
    : parsePath(path.replace(/^!+/, ''));
  return (item) => readPath(item, steps);
}

/** Whether a binding can take a value back to its source, as far as it says itself. */
export function canWriteBack(binding: BindingBase | undefined): boolean {
  if (!binding || binding instanceof PriorityBinding) return false;
  const { mode, converter, path } = binding as Binding;
  if (mode === 'OneWay' || mode === 'OneTime') return false;
  if (converter) return typeof converter === 'object' && !!converter.convertBack;
  return binding instanceof Binding && (parsePath(path.replace(/^!+/, '')).length > 0 || mode === 'TwoWay');
}

/** Whether an item's member takes a value. A getter, a frozen object and a path that breaks off do not. */
export function isWritableIn(item: unknown, binding: BindingBase): boolean {
  const members = membersOf(binding);
  if (!members?.length) return true;
  const end = new PathEnd();
  end.object = readPath(
    item,
    members.slice(0, -1).map((name) => ({ kind: 'property', name })),
  );
  end.member = members.at(-1)!;
  const isIndexed = /\[/.test((binding as Binding).path);
  return isIndexed
    ? !Object.isFrozen(toRaw(item))
    : isWritable(end) || !!findProperty(Object(end.object).constructor, end.member);
}
