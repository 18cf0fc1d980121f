import { kebabCase, NameProperty } from '@xamlet/dom';
import { definitionOf, looseName, propertiesOf, type Class, type Definition } from '@xamlet/properties';
import { attributeNames, defineAccessor, finalizeClass } from './declarations.js';

/** How a component's dependency properties show on it. */
export interface ClassInfo {
  /** The property that each observed attribute sets. */
  readonly byAttribute: ReadonlyMap<string, Definition>;
  /** The attribute that a property is reflected to. */
  readonly attributeOf: ReadonlyMap<Definition, string>;
  /** The accessors that a class field must not hide, and that a value set before the upgrade does hide. */
  readonly accessors: readonly string[];
  readonly definitions: readonly Definition[];
}

const infos = new WeakMap<object, ClassInfo>();

/** The name that Lit's `changedProperties` has for a property. */
export const accessorName = ({ property }: Definition): string =>
  property === NameProperty ? 'xName' : property.name[0].toLowerCase() + property.name.slice(1);

export function classInfo(type: Class & { runtimeNameProperty?: string }): ClassInfo {
  let info = infos.get(type);
  if (info) return info;
  finalizeClass(type);
  const byAttribute = new Map([['x:name', definitionOf(NameProperty)]]);
  const attributeOf = new Map<Definition, string>();
  const definitions = propertiesOf(type).map(definitionOf);
  for (const definition of definitions.toReversed()) {
    const { property } = definition;
    const given = attributeNames.get(property);
    if (given === false) continue;
    const names = given ? [given.toLowerCase()] : [kebabCase(property.name), looseName(property.name)];
    attributeOf.set(definition, names[0]);
    if (!property.readOnly) for (const name of names) byAttribute.set(name, definition);
  }
  const alias = type.runtimeNameProperty;
  if (alias) {
    defineAccessor(type, alias, NameProperty);
    byAttribute.set(kebabCase(alias), definitionOf(NameProperty));
  }
  const declared = Object.keys((type as { dependencyProperties?: object }).dependencyProperties ?? {});
  const names = [
    'dataContext',
    'xName',
    'resources',
    ...(alias ? [alias] : []),
    ...declared,
    ...definitions.map(accessorName),
  ];
  info = { byAttribute, attributeOf, definitions, accessors: names.filter((name) => name in type.prototype) };
  infos.set(type, info);
  return info;
}
