import { Deferred, TemplateBinding, type Binding } from '@xamlet/binding';
import { findElement } from '@xamlet/names';
import { MissingFeature, UnsetValue, type Feature } from '@xamlet/reactive';
import {
  optionsOf,
  provideBinding,
  provideRelativeSource,
  typeNamed,
  type MarkupExtensionArguments,
} from './binding-extensions.js';
import { extensionSlots, type MarkupExtension, type MarkupExtensionContext } from './extensions.js';

/** The one argument of an extension. */
export function onlyArgument(extension: string, args: MarkupExtensionArguments, option: string): unknown {
  const options = optionsOf(extension, args, [option], option);
  if (!(option in options)) throw new TypeError(`${extension} needs an argument.`);
  return options[option];
}

function provideReference(args: MarkupExtensionArguments, { target }: MarkupExtensionContext): Deferred {
  const name = String(onlyArgument('x:Reference', args, 'name'));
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

/** Stands in for an extension until its feature takes its place. */
const absent =
  (feature: Feature, name: string): MarkupExtension =>
  () => {
    throw new MissingFeature(feature, name);
  };

/** Adds the extensions that every page knows, but for those that a feature has added already. */
export function addBuiltInExtensions(): void {
  const add = (name: string, isPure: boolean, provide: MarkupExtension): void => {
    if (!extensionSlots.get(name)) extensionSlots.fill(name, { isPure, provide });
  };
  add('Binding', true, provideBinding);
  add('MultiBinding', true, absent('multi-bindings', 'A MultiBinding'));
  add('PriorityBinding', true, absent('multi-bindings', 'A PriorityBinding'));
  add('RelativeSource', true, provideRelativeSource);
  add('TemplateBinding', true, provideTemplateBinding);
  add('DynamicResource', true, absent('resources', 'DynamicResource'));
  add('x:Type', true, (args) => typeNamed(String(onlyArgument('x:Type', args, 'typeName'))));
  add('x:Null', true, () => null);
  add('StaticResource', false, absent('resources', 'StaticResource'));
  add('x:Static', false, absent('resources', 'x:Static'));
  add('x:Reference', false, provideReference);
}
