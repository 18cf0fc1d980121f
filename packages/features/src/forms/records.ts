import { expressionsOn, type Destination, type Expression } from '@xamlet/binding';
import { indexOfItem, recordIdOf, sameItems, toRaw } from '@xamlet/data';
import { existingStore, getValue, subtreeOf } from '@xamlet/properties';
import { generatorOf, itemAt, ItemsSourceProperty, type ItemGenerator } from '@xamlet/templates';
import { isInGesture } from '../user-input/gestures.js';
import { ancestorsOf } from './ancestors.js';
import { sameValue } from './same-value.js';

/**
 * The objects on a binding's path, from its end back. Getters on the way are passed over, since one may start a
 * request.
 */
function objectsOnPath(expression: Expression): unknown[] {
  const objects = [expression.dataItem];
  for (const step of expression.plan.steps.slice(0, -1))
    objects.unshift(
      step.kind === 'property' && Object.getOwnPropertyDescriptor(Object(toRaw(objects[0])), step.name)?.value,
    );
  return [expression.resolvedSource, ...objects];
}

/** The objects that lead to a binding's value: on its own path, and on those that gave it its DataContext. */
export function lineageOf(expression: Expression): unknown[] {
  const givesContext = ({ targetProperty }: Expression): boolean =>
    /^(DataContext|ItemsSource|Content)$/.test(targetProperty.name);
  const outer = expression.plan.usesDataContext
    ? ancestorsOf(expression.target).filter(existingStore).flatMap(expressionsOn)
    : [];
  return [expression, ...outer.filter(givesContext)].flatMap(objectsOnPath).map(toRaw);
}

/** The lists that may know a target's record: those around it, and those in its page that are in no row. */
const listsNear = (target: object): ItemGenerator[] => {
  const ancestors = ancestorsOf(target);
  const nodes = [...ancestors, ...subtreeOf(ancestors.at(-1)!, (node) => !itemAt(node))];
  return nodes.flatMap((node) => generatorOf(node) ?? []);
};

/** What one object is to another that has taken its place. */
function relationOf(
  old: unknown,
  next: unknown,
  lists: readonly ItemGenerator[],
): 'same key' | 'same id' | 'other' | undefined {
  if (old === next || Object(old) !== old || Object(next) !== next) return undefined;
  for (const { host, names } of lists) {
    const key = names.identityOf(old);
    const isListed =
      key !== old && [old, next].some((item) => indexOfItem(getValue(host, ItemsSourceProperty), item) >= 0);
    if (isListed) return key === names.identityOf(next) ? 'same key' : 'other';
  }
  if (recordIdOf(old) === undefined && recordIdOf(next) === undefined) return undefined;
  return sameValue(recordIdOf(old), recordIdOf(next)) && Object.getPrototypeOf(old) === Object.getPrototypeOf(next)
    ? 'same id'
    : 'other';
}

/**
 * Whether a destination is for the same record as an earlier one. When the user's own gesture puts a copy in the place
 * of a record, as a Cancel button may, only a list's key says that the edit goes on.
 */
export function isSameRecord(before: Destination, now: Destination, target: object): boolean {
  if (sameItems(before.holders, now.holders)) return true;
  if (!now.holders.length || before.lineage.length !== now.lineage.length) return false;
  const lists = listsNear(target);
  const relations = before.lineage.map((old, at) => relationOf(old, now.lineage[at], lists));
  return (
    !relations.includes('other') &&
    (relations.includes('same key') || (relations.includes('same id') && !isInGesture()))
  );
}
