import { expressionOf, readPath, trackItems, type PathStep } from '@xamlet/binding';
import { existingDefaultView, itemsOf, manualNotifier, toRaw } from '@xamlet/data';
import { definitionOf, getValue } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
import {
  itemAround,
  ItemsSourceProperty,
  type ItemGenerator,
  type RowList,
  type TemplateInstance,
} from '@xamlet/templates';

/** A tree that makes its children on demand may have no end. */
const SEARCH_LIMIT = 100_000;

/** A getter of an object that announces nothing may start a request, so it is left until its item is opened. */
function isStored(item: unknown, [step]: readonly PathStep[]): boolean {
  const raw = Object(toRaw(item)) as object;
  return (
    step?.kind === 'property' &&
    (!!manualNotifier(raw) || 'value' in (Object.getOwnPropertyDescriptor(raw, step.name) ?? {}))
  );
}

function membersOf(collection: unknown, withFiltered: boolean): readonly unknown[] {
  const view = existingDefaultView(collection);
  const members = (withFiltered ? view?.sourceCollection : view) ?? collection;
  trackItems(members);
  return itemsOf(members) ?? [];
}

const parentItemOf = (list: RowList): unknown =>
  (list as ItemGenerator).parent ? itemAround(list.host)!.data : undefined;

/** What a tree knows of its data beyond its rows: where each item stands, and what is in closed branches. */
export class TreeData {
  /** A key need be unique only among siblings, so an item is known by the keys that lead to it. */
  readonly #paths = new WeakMap<object, string>();
  /** The item that each row had when it was last noted. */
  readonly #noted = new WeakMap<TemplateInstance, unknown>();

  pathOf(item: unknown): unknown {
    return this.#paths.get(toRaw(item) as object) ?? toRaw(item);
  }

  /** Parents are noted before their children. */
  noteRow(row: TemplateInstance): void {
    const { data, presenter } = row;
    if (row.key === undefined || this.#noted.get(row) === data) return;
    this.#noted.set(row, data);
    this.#note(data, parentItemOf(presenter as RowList), presenter as RowList);
  }

  #note(item: unknown, parent: unknown, list: RowList): void {
    const key = list.names.identityOf(item);
    if (Object(item) === item && Object(key) !== key)
      this.#paths.set(toRaw(item) as object, `${this.#paths.get(toRaw(parent) as object) ?? ''}\0${String(key)}`);
  }

  /** The items of these lists that have no rows, and all that is below those. It tracks what it reads. */
  unlistedItems(lists: readonly ItemGenerator[], withFiltered: boolean): unknown[] {
    const bindings = lists.map(({ host, parent }) => parent && expressionOf(host, definitionOf(ItemsSourceProperty)));
    const childPaths = new Set(bindings.flatMap((expression) => (expression ? [expression.plan.steps] : [])));
    // Each item, with the nearest list above it, which knows how items are keyed.
    const found = new Map<unknown, RowList>();
    const add = (collection: unknown, parent: unknown, list: RowList, drawn?: Set<unknown>): void => {
      for (const item of membersOf(collection, withFiltered)) {
        if (found.has(item) || drawn?.has(item)) continue;
        found.set(item, list);
        this.#note(item, parent, list);
      }
    };
    for (const list of lists)
      add(
        untracked(() => getValue(list.host, ItemsSourceProperty)),
        parentItemOf(list),
        list,
        new Set(list.rows.map(({ data }) => data)),
      );
    for (const [item, list] of found) {
      if (found.size > SEARCH_LIMIT) break;
      for (const steps of childPaths) if (isStored(item, steps)) add(readPath(item, steps), item, list);
    }
    return [...found.keys()];
  }
}
