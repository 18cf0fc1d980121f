import { kebabCase } from '@xamlet/dom';
import { NameProperty } from '@xamlet/names';
import {
  definitionOf,
  looseName,
  lowerFirst,
  propertiesOf,
  propertyOf,
  type Class,
  type PropertyDefinition,
} from '@xamlet/properties';
import { pascalCase } from '@xamlet/templates';
import { defineAccessor, finalizeClass, type Declared } from './declarations.js';

/** How a component's dependency properties show on it. */
export interface ClassInfo {
  /** The property that each observed attribute sets. */
  readonly byAttribute: ReadonlyMap<string, PropertyDefinition>;
  /** The attribute that a property is reflected to. */
  readonly attributeOf: ReadonlyMap<PropertyDefinition, string>;
  /** The name that Lit's `changedProperties` has for a property. */
  nameOf(definition: PropertyDefinition): string;
  /** The accessors that a class field must not hide, and that a value set before the upgrade does hide. */
  readonly accessors: string[];
  readonly definitions: readonly PropertyDefinition[];
}

const infos = new WeakMap<object, ClassInfo>();

export function classInfo(type: Class & { runtimeNameProperty?: string }): ClassInfo {
  let info = infos.get(type);
  if (info) return info;
  const declared = finalizeClass(type);
  const declarationsOf = ({ property }: PropertyDefinition): Declared[] =>
    declared.filter((own) => own.property === property);
  const accessorNames = new Map(declared.map(({ property, name }) => [property, name])).set(NameProperty, 'xName');
  const nameOf = (definition: PropertyDefinition): string => {
    const property = propertyOf(definition);
    if (!accessorNames.has(property)) accessorNames.set(property, lowerFirst(property.name));
    return accessorNames.get(property)!;
  };
  const byAttribute = new Map([['x:name', definitionOf(NameProperty)]]);
  const attributeOf = new Map<PropertyDefinition, string>();
  const definitions = propertiesOf(type).map(definitionOf);
  for (const definition of definitions.toReversed()) {
    const { property } = definition;
    const owns = declarationsOf(definition);
    const given = owns.findLast(({ declaration }) => declaration.attribute !== undefined)?.declaration.attribute;
    if (given === false) continue;
    const words = [...owns.map(({ name }) => name), property.name];
    const names = given ? [given.toLowerCase()] : words.flatMap((word) => [kebabCase(word), looseName(word)]);
    attributeOf.set(definition, names[0]);
    if (!property.readOnly) for (const name of names) byAttribute.set(name, definition);
  }
  const alias = type.runtimeNameProperty;
  if (alias) {
    defineAccessor(type, alias, NameProperty);
    byAttribute.set(kebabCase(alias), definitionOf(NameProperty));
  }
  const names = new Set(['dataContext', 'xName', 'resources', alias ?? '', ...definitions.map(nameOf)]);
  const accessors = [...names].filter((name) => name in type.prototype);
  info = { byAttribute, attributeOf, definitions, nameOf, accessors };
  infos.set(type, info);
  return info;
}

/** Gives a class's properties accessors in WPF's spelling too, such as `Heading`, which a path finds at once. */
export function addWpfAccessors(type: Class): void {
  const { definitions, accessors } = classInfo(type);
  for (const definition of definitions) {
    const name = pascalCase(definition.property.name);
    if (!(name in type.prototype)) defineAccessor(type, name, propertyOf(definition));
    if (!accessors.includes(name)) accessors.push(name);
  }
}
