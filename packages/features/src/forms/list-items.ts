import { itemsOf, ObservableCollection, toRaw } from '@xamlet/data';
import { getValue } from '@xamlet/properties';
import { batch, CodedError, describe, isTemporal, untracked } from '@xamlet/reactive';
import { ItemsSourceProperty, type RowList, type TemplateInstance } from '@xamlet/templates';
import { focusedField } from './text-fields.js';

/** Whether items differ from those of these rows only by plain values whose rows are being edited. */
export function areEditedRows(rows: readonly TemplateInstance[], items: readonly unknown[]): boolean {
  const isPlainValue = (value: unknown): boolean =>
    Object(value) !== value || value instanceof Date || isTemporal(value);
  const isEdited = (row: TemplateInstance): boolean => row.roots.some(focusedField);
  return (
    rows.length === items.length &&
    rows.every(
      (row, at) =>
        Object.is(row.data, items[at]) || (isPlainValue(row.data) && isPlainValue(items[at]) && isEdited(row)),
    )
  );
}

/** The collection that has a list's items, behind any view of it. */
function collectionOf(row: TemplateInstance): unknown {
  const source = untracked(() => getValue(row.presenter!.host, ItemsSourceProperty));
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
export class ItemPlace {
  readonly collection: unknown;
  readonly #row: TemplateInstance;
  readonly #list: RowList;
  readonly #index: number;

  constructor(row: TemplateInstance) {
    this.#row = row;
    this.#list = row.presenter as RowList;
    this.collection = collectionOf(row);
    this.#index = indexIn(this.collection, row, this.#list.rows);
  }

  write(value: unknown): void {
    const { collection } = this;
    const row = this.#row;
    const { rows, host } = this.#list;
    const source = getValue(host, ItemsSourceProperty) as { sourceCollection?: unknown } | null;
    const isShown = (source?.sourceCollection ?? source) === collection;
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
