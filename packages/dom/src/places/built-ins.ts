import { DataContextProperty } from '@xamlet/binding';
import { looseName, type DependencyProperty } from '@xamlet/properties';

const builtIns = new Map<string, DependencyProperty>();

/** Lets markup and paths name these properties on any element, without an owner. */
export function addBuiltIns(...properties: DependencyProperty[]): void {
  for (const property of properties) builtIns.set(looseName(property.name), property);
}

export const findBuiltIn = (name: string): DependencyProperty | undefined => builtIns.get(looseName(name));

export const builtInNames = (): string[] => [...builtIns.values()].map(({ name }) => name);

addBuiltIns(DataContextProperty);
