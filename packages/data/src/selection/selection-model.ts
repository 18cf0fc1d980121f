import { ItemFinder, type KeyOf } from './item-finder.js';

/** The items that can be selected, whether or not they are drawn. */
export interface Selectable {
  /** The items in their order. The array never changes: other items are another array. */
  items(): readonly unknown[];
  readonly keyOf: KeyOf;
  /** Tells apart the items of a tree that have one key, but not one parent. */
  readonly pathOf?: KeyOf;
  /** What lets a new item take the place of one that has gone, although their keys differ. */
  readonly valueOfItem: ((item: unknown) => unknown) | undefined;
}

/** An item, and where it is listed. Equal items differ in their index. */
export interface Choice {
  item: unknown;
  /** -1 while it is not listed. */
  index: number;
}

export const isListed = ({ index }: Choice): boolean => index >= 0;

export const asUnlisted = (item: unknown): Choice => ({ item, index: -1 });

/** How many items two lists share at their start, and then at their end. */
export function sharedEnds(a: readonly unknown[], b: readonly unknown[]): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

/** For this many choices, a search for each costs less than filing all the items. */
const FEW = 8;

/** Which items are selected. It follows them through any change of their list, in time linear in its length. */
export class SelectionModel {
  /** What the indexes refer to. It is read only when it is needed, so an empty selection costs a list nothing. */
  #items: readonly unknown[] | undefined;
  #choices: readonly Choice[] = [];
  #indexes: Set<number> | undefined;

  constructor(readonly source: Selectable) {}

  get items(): readonly unknown[] {
    return (this.#items ??= this.source.items());
  }

  /** What is selected, in the order of its selection. */
  get choices(): readonly Choice[] {
    return this.#choices;
  }

  set choices(choices: readonly Choice[]) {
    this.#choices = choices;
    this.#indexes = undefined;
  }

  isSelected(index: number): boolean {
    return index >= 0 && (this.#indexes ??= new Set(this.#choices.map((choice) => choice.index))).has(index);
  }

  /** Selects the items at these indexes, and no others. */
  select(indexes: readonly number[]): void {
    this.choices = [];
    this.add(indexes);
  }

  add(indexes: readonly number[]): void {
    const { items } = this;
    const added = [...new Set(indexes)].filter((index) => index in items && !this.isSelected(index));
    this.choices = [...this.#choices, ...added.map((index) => ({ item: items[index], index }))];
  }

  remove(indexes: readonly number[]): void {
    const removed = new Set(indexes);
    this.choices = this.#choices.filter(({ index }) => !removed.has(index));
  }

  /** Every item as a choice, the selected ones first, so that of equal items a selected one is found. */
  candidates(): Choice[] {
    return [...this.#choices, ...this.#unselected()];
  }

  /**
   * Reads the items again, and finds each choice among them, as well as the `others`. One that is gone stays selected,
   * without an index. Returns the items as they were, if they had been read.
   */
  refresh(others: readonly Choice[] = []): readonly unknown[] {
    const old = this.#items ?? [];
    this.#items = undefined;
    if (!(this.#choices.length || others.length) || this.items === old) return old;
    const { items } = this;
    const [head, tail] = sharedEnds(old, items);
    for (const choice of this.#choices) {
      if (choice.index >= old.length - tail) choice.index += items.length - old.length;
      else if (choice.index >= head) choice.index = -1;
    }
    this.#indexes = undefined;
    if (this.#choices.length <= FEW) for (const choice of this.#choices) if (!isListed(choice)) this.#findSame(choice);
    const { keyOf, pathOf = keyOf, valueOfItem } = this.source;
    let lost = [...this.#choices.filter((choice) => !isListed(choice)), ...others];
    const itself = (item: unknown): unknown => item;
    const search = (read: (item: unknown) => unknown, key: KeyOf, among: Choice[]): void => {
      lost = relist(lost, among, read, key);
      this.#indexes = undefined;
    };
    // One that has been replaced by a newer object is among the few that have changed.
    if (lost.length && head + tail > items.length / 2)
      search(itself, pathOf, this.#unselected(head, items.length - tail));
    if (lost.length) search(itself, pathOf, this.#unselected());
    // An item that was there before has not taken the place of another, however alike they are.
    const known = new Set(lost.length && (valueOfItem || pathOf !== keyOf) ? old.map(pathOf) : []);
    const isNew = ({ item }: Choice): boolean => !known.has(pathOf(item));
    if (lost.length && pathOf !== keyOf) search(itself, keyOf, this.#unselected().filter(isNew));
    if (lost.length && valueOfItem) search(valueOfItem, keyOf, this.#unselected().filter(isNew));
    return old;
  }

  /** Most often a choice is the very same object, at another index. */
  #findSame(choice: Choice): void {
    const index = this.source.pathOf ? -1 : this.items.indexOf(choice.item);
    if (!this.#choices.some((other) => other.index === index)) choice.index = index;
  }

  #unselected(start = 0, end?: number): Choice[] {
    return this.items
      .slice(start, end)
      .map((item, at) => ({ item, index: start + at }))
      .filter(({ index }) => !this.isSelected(index));
  }
}

/** Puts each choice in the place of the candidate that reads the same. Returns those for which there is none. */
export function relist(
  choices: readonly Choice[],
  candidates: readonly Choice[],
  read: (item: unknown) => unknown,
  keyOf: KeyOf,
): Choice[] {
  const finder = new ItemFinder(
    candidates.map(({ item }) => read(item)),
    keyOf,
  );
  return choices.filter((choice) => {
    const wanted = read(choice.item);
    const found = wanted === undefined ? undefined : candidates[finder.take(wanted)];
    Object.assign(choice, found);
    return !found;
  });
}
