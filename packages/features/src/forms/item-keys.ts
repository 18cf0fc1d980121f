import type { KeyOf } from '@xamlet/data';
import { itemAround, type RowList } from '@xamlet/templates';

/** Tells items apart as the list that an element is in does. */
export function keysAround(element: Element | undefined): KeyOf | undefined {
  const list = element && (itemAround(element)?.presenter as RowList | undefined);
  return list && ((item): unknown => list.names.identityOf(item));
}
