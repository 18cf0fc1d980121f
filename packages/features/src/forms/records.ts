import type { Destination, Expression } from '@xamlet/binding';
import { sameItems, toRaw } from '@xamlet/data';
import { itemAround } from '@xamlet/templates';
import { isInGesture } from '../user-input/gestures.js';

const ownValue = (object: unknown, name: string): unknown =>
  toRaw(Object.getOwnPropertyDescriptor(Object(object), name)?.value);

/** What an object's `Id` says, together with its class. Zero and below stand for a record that has none yet. */
function idOf(object: unknown): string | undefined {
  const id = ['Id', 'id', 'ID', '_id'].map((name) => ownValue(object, name)).find(Boolean);
  const isId = typeof id === 'string' || (typeof id === 'number' && id > 0);
  return isId ? `${(object as object).constructor?.name} ${id}` : undefined;
}

/** The record that a path from `item` ends in: the innermost object on it that has an id, else a list's keyed item. */
export function recordAt({ target, plan }: Expression, item: unknown): Destination['record'] {
  const row = itemAround(target);
  const keyed = row?.key === undefined || row.key === null ? undefined : { object: toRaw(row.data), key: row };
  let record: Destination['record'] = keyed;
  let object = toRaw(item);
  for (const step of plan.steps) {
    const key = object === keyed?.object ? undefined : idOf(object);
    if (key) record = { object, key };
    object = step.kind === 'property' ? ownValue(object, step.name) : undefined;
  }
  return record;
}

/**
 * Whether a destination is for the same record as an earlier one. When the user's own gesture puts a copy in the place
 * of a record, as a Cancel button may, only a list's key says that the edit goes on.
 */
export function isSameRecord(before: Destination, now: Destination): boolean {
  if (sameItems(before.holders, now.holders)) return true;
  const [old, next] = [before.record, now.record];
  if (!old || !next || old.key !== next.key || old.object === next.object || !now.holders.length) return false;
  return typeof old.key !== 'string' || !isInGesture();
}
