import { Binding, parsePath, readPath } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { getValue } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
import { childTemplateOf, generatorOf, ItemTemplateProperty, type TemplatePlan } from '@xamlet/templates';
import { textPlan } from '../base/built-plans.js';
import { ListedContainers, saysHidden, type Containers } from '../selection/containers.js';
import { folded } from '../selection/folded.js';
import { readTrialRows, textIn } from '../virtual/item-texts.js';

/** What a combo box's search needs of it. */
export interface Searched extends HTMLElement {
  readonly textPath: string | null;
  readonly displayMemberPath: string | null;
  readonly itemStringFormat: string | null;
}

/** The texts of a combo box's items, drawn or not: what TextPath gives, else what their rows show. */
export class ItemSearch {
  readonly #combo: Searched;
  readonly #containers: () => Containers;
  /** The plan of the rows. It outlasts a filter that leaves none. */
  #plan: TemplatePlan | undefined;
  #known: { readonly items: readonly unknown[]; readonly texts: string[]; readonly keys: string[] } | undefined;

  constructor(combo: Searched, containers: () => Containers) {
    this.#combo = combo;
    this.#containers = containers;
  }

  /** The items may have been renamed since their texts were read. */
  forget(): void {
    this.#known = undefined;
  }

  #read(items: readonly unknown[]): string[] {
    if (this.#containers() instanceof ListedContainers)
      return items.map((item) => (item as Element).textContent.trim());
    const combo = this.#combo;
    const { textPath, displayMemberPath, itemStringFormat } = combo;
    const list = generatorOf(combo)!;
    const hasTemplate = !!(getValue(combo, ItemTemplateProperty) ?? childTemplateOf(combo));
    const path = textPath ?? (hasTemplate || itemStringFormat ? null : (displayMemberPath ?? ''));
    const steps = path === null ? undefined : parsePath(path);
    const values = steps && items.map((item) => readPath(item, steps));
    // Text shows as it is, so it needs no row.
    if (values?.every((value) => typeof value === 'string')) return values.map((value) => value.trim());
    this.#plan = list.rows[0]?.plan ?? this.#plan;
    const plan = textPath ? textPlan(new Binding(textPath)) : this.#plan;
    return plan ? readTrialRows(list, plan, items, (row) => textIn(row).trim()) : items.map(() => '');
  }

  /** It tracks what the text is made of. */
  textOf(item: unknown): string {
    return this.#read([item])[0];
  }

  get #all(): { texts: string[]; keys: string[] } {
    const items = this.#containers().items();
    if (!this.#known || (this.#known.items !== items && !sameItems(this.#known.items, items))) {
      const texts = untracked(() => this.#read(items));
      this.#known = { items, texts, keys: texts.map(folded) };
    }
    return this.#known;
  }

  /** The text of every item, in the form in which it is compared. */
  get keys(): readonly string[] {
    return this.#all.keys;
  }

  /** The indexes of the items whose text has some text in it. */
  containing(text: string): number[] {
    const wanted = folded(text);
    const indexes: number[] = [];
    this.keys.forEach((key, index) => key.includes(wanted) && indexes.push(index));
    return indexes;
  }

  /** The index of the item that has a text, to the letter if any has, and that the user could choose; or -1. */
  indexOf(text: string): number {
    if (!text.trim()) return -1;
    const { texts, keys } = this.#all;
    const [wanted, key] = [text.trim(), folded(text)];
    const find = (test: (other: string) => boolean): number =>
      texts.findIndex(
        (other, index) => keys[index] === key && test(other) && this.#containers().isUsable(index, saysHidden),
      );
    const indexes = [
      (other: string): boolean => other === wanted,
      (other: string): boolean => other.toLowerCase() === wanted.toLowerCase(),
      (): boolean => true,
    ].map(find);
    return indexes.find((index) => index >= 0) ?? -1;
  }
}
