import { RelativeSource } from '@xamlet/binding';
import { findTypes } from '@xamlet/properties';
import { DoNothing, suggest, UnsetValue } from '@xamlet/reactive';
import { onlyArgument, type MarkupExtensionArguments } from '@xamlet/templates';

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
export const hasStatic = (type: object, member: string): boolean =>
  member !== 'prototype' && (member in Function.prototype ? Object.keys(type).includes(member) : member in type);

/** `{x:Static Type.Member}`. */
export function provideStatic(args: MarkupExtensionArguments): unknown {
  const text = String(onlyArgument('x:Static', args, 'member'));
  const [, owner = '', member] = /^(?:[^:]*:)?(.*)\.(.*)$/s.exec(text) ?? [];
  const types: object[] = [...findTypes(owner), ...(Object.hasOwn(CONSTANTS, owner) ? [CONSTANTS[owner]] : [])];
  if (!types.length) throw new TypeError(`x:Static knows no type in "${text}". Name it with registerType.`);
  const type = types.find((candidate) => hasStatic(candidate, member));
  if (type) return (type as Record<string, unknown>)[member];
  throw new TypeError(`x:Static finds no "${text}".${suggest(member, types.flatMap(Object.getOwnPropertyNames))}`);
}
