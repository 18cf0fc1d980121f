import { itemsOf, ObservableCollection, toRaw } from '@xamlet/data';
import { getValue } from '@xamlet/properties';
import { batch, CodedError, describe, untracked } from '@xamlet/reactive';
import { itemAround, ItemsSourceProperty, type RowList, type TemplateInstance } from '@xamlet/templates';
import type { ListItem } from '../forms/list-item-slot.js';

/** The collection that has a list's items, behind any view of it. */
function collectionOf(host: Element): unknown {
  const source = untracked(() => getValue(host, ItemsSourceProperty));
  return (source as { sourceCollection?: unknown } | null)?.sourceCollection ?? source;
}

/** A row's place in its collection. Equal items keep their order in a view, which may show them elsewhere. */
function indexIn(collection: unknown, row: TemplateInstance, rows: readonly TemplateInstance[]): number {
  const items = itemsOf(collection) ?? [];
  const isItem = (item: unknown): boolean => Object.is(toRaw(item), toRaw(row.data));
  const isInPlace = rows.every((other) => Object.is(toRaw(items[other.index]), toRaw(other.data)));
  if (isInPlace) return row.index;
  let equalsBefore = rows.slice(0, rows.indexOf(row)).filter(({ data }) => isItem(data)).length;
  return items.findIndex((item) => isItem(item) && !equalsBefore--);
}

/** Where a two-way binding with no path writes: in the place of its row's item. */
class RowItem implements ListItem {
  readonly collection: unknown;
  readonly #row: TemplateInstance;
  readonly #list: RowList;
  readonly #index: number;

  constructor(row: TemplateInstance) {
    this.#row = row;
    this.#list = row.presenter as RowList;
    this.collection = collectionOf(this.#list.host);
    this.#index = indexIn(this.collection, row, this.#list.rows);
  }

  write(value: unknown): void {
    const { collection } = this;
    const row = this.#row;
    const { rows, host } = this.#list;
    const isShown = collectionOf(host) === collection;
    // An item that has been removed has no place.
    const index = !isShown ? this.#index : rows.includes(row) ? indexIn(collection, row, rows) : -1;
    if (index < 0) return;
    batch(() => {
      if (collection instanceof ObservableCollection) collection.set(index, value);
      else if (Array.isArray(collection)) collection[index] = value;
      else throw new CodedError('invalid-binding', `an item of ${describe(collection)} can't be replaced.`);
      // The list then finds the new item in this row already. Of a plain array, it would hear nothing.
      if (isShown && row.presenter) row.setData(itemsOf(collection)![index]);
    });
  }
}

/** The item of the row that a target is in, if it is in one. */
export function listItemAt(target: object): ListItem | undefined {
  const row = itemAround(target);
  return row && new RowItem(row);
}
