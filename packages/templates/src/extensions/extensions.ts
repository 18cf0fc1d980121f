import { Deferred } from '@xamlet/binding';
import type { DependencyProperty } from '@xamlet/properties';
import { describe, SlotTable, UnsetValue } from '@xamlet/reactive';
import { markupHintsSlot } from '../slots.js';
import type { MarkupExtensionArguments } from './binding-extensions.js';
import type { MarkupExtensionNode, MarkupExtensionValue } from './extension-parser.js';

/** Where a markup extension is being used. */
export interface MarkupExtensionContext {
  /** The element, or text node, that has been stamped. */
  readonly target: object;
  /** What is being set on it. */
  readonly property: DependencyProperty;
}

/** Gives the value of `{Name …}` for one target. If that is a binding, the target is bound. */
export type MarkupExtension = (args: MarkupExtensionArguments, context: MarkupExtensionContext) => unknown;

export interface RegisteredExtension {
  readonly provide: MarkupExtension;
  /** Whether its result depends on its arguments alone, so that every instance of a template can share it. */
  readonly isPure: boolean;
}

export const extensionSlots = /* @__PURE__ */ new SlotTable<RegisteredExtension>();

const withoutSuffix = (name: string): string => name.replace(/(?<=.)Extension$/, '');

/** Gives a user's extension the element that an x:Reference names. If that comes later, so does the call. */
const withElements =
  (provide: MarkupExtension): MarkupExtension =>
  ({ positional, named }, context) => {
    const resolve = (value: unknown): unknown => (value instanceof Deferred ? value.resolve(context.target) : value);
    const missing = (): Deferred | undefined =>
      [...positional, ...Object.values(named)].find(
        (value): value is Deferred => value instanceof Deferred && resolve(value) === UnsetValue,
      );
    const call = (): unknown => {
      const entries = Object.entries(named).map(([key, value]) => [key, resolve(value)] as const);
      return provide({ positional: positional.map(resolve), named: Object.fromEntries(entries) }, context);
    };
    const late = missing();
    return late ? new Deferred(late.name, () => (missing() ? UnsetValue : call())) : call();
  };

/** Adds `{name …}` to markup, under any prefix. Register it before a template that uses it is first stamped. */
export function registerMarkupExtension(name: string, provide: MarkupExtension): void {
  if (!/^([\w-]+:)?[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || typeof provide !== 'function') {
    throw new TypeError(
      `registerMarkupExtension takes a name and a function, not ${describe(name)} and ${describe(provide)}.`,
    );
  }
  if (extensionSlots.get(withoutSuffix(name))) throw new Error(`The markup extension ${name} is already registered.`);
  extensionSlots.fill(withoutSuffix(name), { isPure: false, provide: withElements(provide) });
}

/** The name under which an extension is registered, if it is. */
export function knownExtension(written: string): string | undefined {
  const name = withoutSuffix(written);
  return [name, name.slice(name.indexOf(':') + 1)].find((candidate) => extensionSlots.get(candidate));
}

const argumentsOf = (node: MarkupExtensionNode): MarkupExtensionValue[] => [
  ...node.positional,
  ...Object.values(node.named),
];

/**
 * A Binding's SourceType is given the name in an `{x:Type}`, since `Int32` says more than its class, `Number`, does.
 */
function typeNameIn(
  { name, named }: MarkupExtensionNode,
  argument: MarkupExtensionValue,
): MarkupExtensionValue | undefined {
  const isType =
    name === 'Binding' && argument === named.SourceType && (argument as MarkupExtensionNode).name === 'x:Type';
  return isType ? (argument as MarkupExtensionNode).positional[0] : undefined;
}

/** Whether a value is the same for every target. */
export const isConstant = (value: MarkupExtensionValue): boolean =>
  typeof value === 'string' ||
  (!!extensionSlots.get(knownExtension(value.name)!)?.isPure && argumentsOf(value).every(isConstant));

/** Evaluates parsed markup for a target. Throws what its extensions throw. */
export type Evaluator = (context: MarkupExtensionContext) => unknown;

/** A pure extension that is given what it was given last time gives the same object, so rows share their bindings. */
export function evaluatorOf(value: MarkupExtensionValue): Evaluator {
  if (typeof value === 'string') return () => value;
  const inputs = argumentsOf(value).map((argument) => evaluatorOf(typeNameIn(value, argument) ?? argument));
  const count = value.positional.length;
  let name: string | undefined;
  let last: { values: unknown[]; result: unknown } | undefined;
  return (context) => {
    name ??= knownExtension(value.name);
    if (!name) {
      const hint = markupHintsSlot.value?.extensionHint(value.name) ?? '';
      throw new TypeError(`no markup extension is named "${value.name}".${hint}`);
    }
    const values = inputs.map((input) => input(context));
    if (last?.values.every((old, index) => old === values[index])) return last.result;
    const named = Object.fromEntries(Object.keys(value.named).map((key, index) => [key, values[count + index]]));
    const { provide, isPure } = extensionSlots.get(name)!;
    const result = provide({ positional: values.slice(0, count), named }, context);
    if (isPure) last = { values, result };
    return result;
  };
}
