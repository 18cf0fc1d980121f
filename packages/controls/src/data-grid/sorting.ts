import { Binding } from '@xamlet/binding';
import { existingDefaultView, isCollection, sortDefaultView, type SortDescription } from '@xamlet/data';
import { batch } from '@xamlet/reactive';
import { refreshItems } from '@xamlet/templates';
import { setAria } from '../base/aria.js';
import { membersOf, readerOfColumn } from './column-bindings.js';
import type { ShownColumn } from './shown-column.js';

type Direction = 'Ascending' | 'Descending';

/** One level of a view's order. */
interface SortKey {
  readonly propertyName: string | ((item: unknown) => unknown);
  readonly direction: Direction;
}

const asKey = (description: SortDescription): SortKey =>
  typeof description === 'object'
    ? { direction: 'Ascending', ...description }
    : { propertyName: description, direction: 'Ascending' };

/** A view takes only dotted paths, so any other gets a function. It must stay the same one, to be found again. */
const selectors = new WeakMap<object, { readonly path: string; readonly read: (item: unknown) => unknown }>();

/** What a column sorts by, if it does. It tracks. */
export function selectorOfColumn({ element, binding }: ShownColumn): SortKey['propertyName'] | undefined {
  const path = element.sortMemberPath ?? (membersOf(binding) && (binding as Binding).path.replace(/^!+/, ''));
  if (path === undefined || !path.includes('[')) return path === '.' ? '' : path;
  const owner = element.sortMemberPath ? element : binding!;
  if (selectors.get(owner)?.path !== path)
    selectors.set(owner, { path, read: readerOfColumn(owner === element ? new Binding(path) : binding)! });
  return selectors.get(owner)!.read;
}

/** The keys of an order that the user has chosen, which a reloaded collection gets too. */
const chosenKeys = new WeakSet<SortKey>();

/** Sorts a grid through the view of its ItemsSource, which is also where the order is read from. */
export class Sorting {
  readonly #grid: HTMLElement & { readonly itemsSource: unknown };
  #source: unknown;

  constructor(grid: HTMLElement & { readonly itemsSource: unknown }) {
    this.#grid = grid;
  }

  /** It tracks. */
  get #keys(): SortKey[] {
    return existingDefaultView(this.#grid.itemsSource)?.sortDescriptions.map(asKey) ?? [];
  }

  /** The grid is about to read its items. */
  followSource(): void {
    const { itemsSource: source } = this.#grid;
    if (source === this.#source || !isCollection(source)) return;
    const before = existingDefaultView(this.#source)?.sortDescriptions ?? [];
    this.#source = source;
    if (before.some((key) => chosenKeys.has(key as SortKey)) && !this.#keys.length) sortDefaultView(source, before);
  }

  /** Takes a column from ascending to descending to unsorted. With `adds`, the other columns stay sorted. */
  cycle(column: ShownColumn, adds: boolean): void {
    const { itemsSource: source } = this.#grid;
    const propertyName = selectorOfColumn(column);
    if (propertyName === undefined || !isCollection(source)) return;
    const grouping =
      existingDefaultView(source)?.groupDescriptions.map((description) => asKey(description).propertyName) ?? [];
    const old = this.#keys.find((key) => key.propertyName === propertyName);
    // Groups stand in the order of their first items, so what sorts them must stay.
    const kept = this.#keys.filter(
      (key) => adds || key.propertyName === propertyName || grouping.includes(key.propertyName),
    );
    const next: SortKey[] =
      old?.direction === 'Descending' ? [] : [{ propertyName, direction: old ? 'Descending' : 'Ascending' }];
    const keys = old ? kept.flatMap((key) => (key.propertyName === propertyName ? next : key)) : [...kept, ...next];
    for (const key of keys) chosenKeys.add(key);
    batch(() => {
      sortDefaultView(source, keys);
      // A plain array can't tell that it has got a view.
      refreshItems(this.#grid);
    });
  }

  /** Marks the headers of the columns that sort. ARIA allows only the first of them to say so. It tracks. */
  show(cells: readonly HTMLElement[], columns: readonly ShownColumn[]): void {
    const selectors = columns.map(selectorOfColumn);
    const keys = this.#keys.filter(({ propertyName }) => selectors.includes(propertyName));
    cells.forEach((cell, at) => {
      const place = keys.findIndex(({ propertyName }) => propertyName === selectors[at]);
      const direction = keys[place]?.direction.toLowerCase();
      const mark = cell.querySelector<HTMLElement>(':scope > .xaml-sort')!;
      setAria(cell, 'sort', place ? null : direction);
      setAria(cell, 'description', place > 0 ? `${place + 1}: ${direction}` : null);
      Object.assign(mark.dataset, {
        direction: direction ?? '',
        place: place >= 0 && keys.length > 1 ? place + 1 : '',
      });
    });
  }
}
