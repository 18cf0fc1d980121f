import {
  definitionOf,
  DependencyProperty,
  registerType,
  type PropertyDefinition,
  type PropertyMetadata,
  type PropertyType,
} from '@xamlet/properties';

/** The owner of a built-in property whose class is in a higher package, or in none. */
export function namedOwner(name: string): { readonly name: string } {
  const owner = { name };
  registerType(name, owner);
  return owner;
}

/** Registers a property that any element can have and that refers to data, which it must not adopt as a child. */
export function dataProperty<T>(
  name: string,
  type: PropertyType,
  owner: { readonly name: string },
  metadata?: PropertyMetadata<T>,
): DependencyProperty<T> {
  const property = DependencyProperty.registerAttached<T>(name, type, owner, metadata);
  definitionOf(property).holdsValues = false;
  return property;
}

export const frameworkElementOwner = namedOwner('FrameworkElement');

/** The source of every binding that names no other. It is inherited. */
export const DataContextProperty: DependencyProperty = dataProperty('DataContext', Object, frameworkElementOwner, {
  inherits: true,
  affectsRender: true,
});

export const dataContext: PropertyDefinition = definitionOf(DataContextProperty);
