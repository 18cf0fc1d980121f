import { describe } from '@xamlet/reactive';

/** Any class, abstract ones too. */
export type Class<T extends object = object> = abstract new (...args: never[]) => T;

/** What properties are registered on. A class with a private constructor will do. */
export interface Owner {
  /** What markup calls the owner, as `Grid` in `Grid.Row`. */
  readonly name: string;
}

/** Classes may share a name; the latest comes first. */
const typesByName = new Map<string, Owner[]>();
const givenNames = new WeakMap<Owner, string>();

export function rememberType(name: string, type: Owner): void {
  const key = name.toLowerCase();
  typesByName.set(key, [...new Set([type, ...(typesByName.get(key) ?? [])])]);
}

/** Gives a class, or an object of constants, the name that markup knows it by, whatever a minifier calls it. */
export function registerType(name: string, type: object): void {
  if (!name || typeof name !== 'string' || Object(type) !== type) {
    throw new TypeError(`registerType takes a name and a class, not ${describe(name)} and ${describe(type)}.`);
  }
  givenNames.set(type as Owner, name);
  rememberType(name, type as Owner);
}

export const typeName = (type: Owner): string => givenNames.get(type) ?? type.name;

/** The name of every known class. */
export const knownTypeNames = (): string[] => [...typesByName.values()].map(([type]) => typeName(type));

/** The classes of this name. A prefix and case are ignored, since HTML lower-cases attribute names. */
export const findTypes = (name: string): readonly Owner[] =>
  typesByName.get(name.slice(name.indexOf(':') + 1).toLowerCase()) ?? [];
