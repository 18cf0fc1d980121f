import { ownPropertiesOf, type DependencyProperty } from './dependency-property.js';
import { findTypes } from './type-registry.js';

/** The properties of a class and its base classes, the most derived first. */
export function propertiesOf(type: unknown): DependencyProperty[] {
  const found: DependencyProperty[] = [];
  for (; type; type = Object.getPrototypeOf(type)) found.push(...ownPropertiesOf(type));
  return found;
}

/** A name as markup compares it: without case or dashes. */
export const looseName = (name: string): string => name.replaceAll('-', '').toLowerCase();

export function findProperty(type: unknown, name: string): DependencyProperty | undefined {
  const all = propertiesOf(type);
  const loose = looseName(name);
  return all.find((property) => property.name === name) ?? all.find((property) => looseName(property.name) === loose);
}

/** The property that `Owner.Name` means. */
export function findAttachedProperty(owner: string, name: string): DependencyProperty | undefined {
  for (const type of findTypes(owner.replaceAll('-', ''))) {
    const property = findProperty(type, name);
    if (property) return property;
  }
  return undefined;
}
