import { isA, isTemporal } from '@xamlet/reactive';
import { toRaw } from '../objects/data-notifier.js';

/** Gives what tells an item from the others, such as its ItemKey. */
export type KeyOf = (item: unknown) => unknown;

/** What equal values have in common. Dates and Temporal values are equal by their content. */
function identityOf(value: unknown): unknown {
  // Each reading of a Map makes its entries anew.
  if (Array.isArray(value) && 'Key' in value) return identityOf(value.Key);
  return isA(value, Date) ? `\0${+value}` : isTemporal(value) ? String(value) : (toRaw(value) ?? null);
}

/** What a text has in common with the number or boolean that it spells. */
function spellingOf(value: unknown): string {
  const text = String(value).trim().toLowerCase();
  return /^-?[1-9]\d*$|^$/.test(text) || Number.isNaN(+text) ? text : String(+text);
}

/** Gives the form under which a value is filed, or looked up; `undefined` if it has none. */
type Likeness = (value: unknown, isWanted: boolean) => unknown;

const alikeAsText: Likeness = (value, isWanted) =>
  // Markup gives text, so text equals a number. Two texts are equal only as they stand.
  /^(string|number|bigint|boolean)$/.test(typeof value)
    ? `${(typeof value === 'string') === isWanted} ${spellingOf(value)}`
    : undefined;

/**
 * Finds the item that a value names: the same one, else one with the same key, else one that it spells or that spells
 * it. A search takes constant time, once the items have been filed.
 */
export class ItemFinder {
  readonly #items: readonly unknown[];
  readonly #likenesses: Likeness[];
  /** For each likeness that has been tried: the indexes of the items by their form, the first one last. */
  readonly #files: Map<unknown, number[]>[] = [];
  readonly #taken = new Set<number>();

  constructor(items: readonly unknown[], keyOf: KeyOf = toRaw) {
    this.#items = items;
    this.#likenesses = [identityOf, (value) => (Object(value) === value ? keyOf(value) : undefined), alikeAsText];
  }

  has(wanted: unknown): boolean {
    return this.#find(wanted) >= 0;
  }

  /** The index of the first such item, or -1. Each is given once, so that equal values find equal items in turn. */
  take(wanted: unknown): number {
    const index = this.#find(wanted);
    this.#taken.add(index);
    return index;
  }

  #find(wanted: unknown): number {
    for (const [level, formOf] of this.#likenesses.entries()) {
      const form = formOf(wanted, true);
      const indexes = form === undefined ? undefined : (this.#files[level] ??= this.#file(formOf)).get(form);
      while (indexes?.length && this.#taken.has(indexes.at(-1)!)) indexes.pop();
      if (indexes?.length) return indexes.at(-1)!;
    }
    return -1;
  }

  #file(formOf: Likeness): Map<unknown, number[]> {
    const file = new Map<unknown, number[]>();
    for (let index = this.#items.length - 1; index >= 0; index--) {
      const form = formOf(this.#items[index], false);
      if (!file.get(form)?.push(index)) file.set(form, [index]);
    }
    return file;
  }
}
