import { Deferred, RelativeSource, TemplateBinding, type Binding } from '@xamlet/binding';
import { findElement } from '@xamlet/dom';
import { findTypes, type DependencyProperty } from '@xamlet/properties';
import { describe, DoNothing, suggest, UnsetValue } from '@xamlet/reactive';
import { DynamicResource } from '../dynamic-resource.js';
import { findResource } from '../resource-dictionary.js';
import {
  optionsOf,
  provideBinding,
  provideMultiBinding,
  providePriorityBinding,
  provideRelativeSource,
  typeNamed,
  type MarkupExtensionArguments,
} from './binding-extensions.js';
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

function only(extension: string, args: MarkupExtensionArguments, option: string): unknown {
  const options = optionsOf(extension, args, [option], option);
  if (!(option in options)) throw new TypeError(`${extension} needs an argument.`);
  return options[option];
}

/** The constants of WPF and .NET that markup often names. */
const CONSTANTS: Record<string, object> = {
  RelativeSource,
  Binding: { DoNothing },
  DependencyProperty: { UnsetValue },
  Visibility: { Visible: 'Visible', Hidden: 'Hidden', Collapsed: 'Collapsed' },
  CultureInfo: { InvariantCulture: '' },
  String: { Empty: '' },
  Double: { NaN, PositiveInfinity: Infinity, NegativeInfinity: -Infinity },
};

/** A class inherits the statics of its bases, but what every function has is none. */
const hasStatic = (type: object, member: string): boolean =>
  member !== 'prototype' && (member in Function.prototype ? Object.keys(type).includes(member) : member in type);

function provideStatic(args: MarkupExtensionArguments): unknown {
  const text = String(only('x:Static', args, 'member'));
  const [, owner = '', member] = /^(?:[^:]*:)?(.*)\.(.*)$/s.exec(text) ?? [];
  const types: object[] = [...findTypes(owner), ...(Object.hasOwn(CONSTANTS, owner) ? [CONSTANTS[owner]] : [])];
  if (!types.length) throw new TypeError(`x:Static knows no type in "${text}". Name it with registerType.`);
  const type = types.find((candidate) => hasStatic(candidate, member));
  if (type) return (type as Record<string, unknown>)[member];
  throw new TypeError(`x:Static finds no "${text}".${suggest(member, types.flatMap(Object.getOwnPropertyNames))}`);
}

function provideReference(args: MarkupExtensionArguments, { target }: MarkupExtensionContext): Deferred {
  const name = String(only('x:Reference', args, 'name'));
  // A template keeps the last binding that it has made, and must not keep that row with it.
  const from = new WeakRef(target);
  return new Deferred(name, () => (from.deref() && findElement(from.deref()!, name)) ?? UnsetValue);
}

function provideTemplateBinding(args: MarkupExtensionArguments): Binding {
  const { property, ...options } = optionsOf(
    'TemplateBinding',
    args,
    ['property', 'converter', 'converterParameter'],
    'property',
  );
  if (!property) throw new TypeError('TemplateBinding needs a property.');
  return new TemplateBinding(property as string, options);
}

/** Extensions whose result depends on their arguments alone, so that every instance of a template can share it. */
const PURE = new Map<string, MarkupExtension>([
  ['Binding', provideBinding],
  ['MultiBinding', provideMultiBinding],
  ['PriorityBinding', providePriorityBinding],
  ['RelativeSource', provideRelativeSource],
  ['TemplateBinding', provideTemplateBinding],
  ['DynamicResource', (args): unknown => new DynamicResource(only('DynamicResource', args, 'resourceKey'))],
  ['x:Type', (args): unknown => typeNamed(String(only('x:Type', args, 'typeName')))],
  ['x:Null', (): null => null],
]);

const extensions = new Map<string, MarkupExtension>([
  ...PURE,
  ['StaticResource', (args, { target }): unknown => findResource(target, only('StaticResource', args, 'resourceKey'))],
  ['x:Static', provideStatic],
  ['x:Reference', provideReference],
]);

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
  if (extensions.has(withoutSuffix(name))) throw new Error(`The markup extension ${name} is already registered.`);
  extensions.set(withoutSuffix(name), withElements(provide));
}

/** The name under which an extension is registered, if it is. */
export function knownExtension(written: string): string | undefined {
  const name = withoutSuffix(written);
  return [name, name.slice(name.indexOf(':') + 1)].find((candidate) => extensions.has(candidate));
}

const argumentsOf = (node: MarkupExtensionNode): MarkupExtensionValue[] => [
  ...node.positional,
  ...Object.values(node.named),
];

/** Whether a value is the same for every target. */
export const isConstant = (value: MarkupExtensionValue): boolean =>
  typeof value === 'string' || (PURE.has(knownExtension(value.name)!) && argumentsOf(value).every(isConstant));

/** Evaluates parsed markup for a target. Throws what its extensions throw. */
export type Evaluator = (context: MarkupExtensionContext) => unknown;

/** A pure extension that is given what it was given last time gives the same object, so rows share their bindings. */
export function evaluatorOf(value: MarkupExtensionValue): Evaluator {
  if (typeof value === 'string') return () => value;
  const inputs = argumentsOf(value).map(evaluatorOf);
  const count = value.positional.length;
  let name: string | undefined;
  let last: { values: unknown[]; result: unknown } | undefined;
  return (context) => {
    name ??= knownExtension(value.name);
    if (!name) {
      const hint = suggest(value.name, extensions.keys()) || ' Put {} before text that starts with a brace.';
      throw new TypeError(`no markup extension is named "${value.name}".${hint}`);
    }
    const values = inputs.map((input) => input(context));
    if (last?.values.every((old, index) => old === values[index])) return last.result;
    const named = Object.fromEntries(Object.keys(value.named).map((key, index) => [key, values[count + index]]));
    const result = extensions.get(name)!({ positional: values.slice(0, count), named }, context);
    if (PURE.has(name)) last = { values, result };
    return result;
  };
}
