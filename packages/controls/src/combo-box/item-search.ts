import { Binding, parsePath, readPath } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { untracked } from '@xamlet/reactive';
import { generatorOf } from '@xamlet/templates';
import { ListedContainers, type Containers } from '../selection/containers.js';
import { folded } from '../selection/folded.js';
import { textPartsIn, textsOf, type TextPart } from '../virtual/item-texts.js';

/** What a combo box's search needs of it. */
export interface Searched extends HTMLElement {
  readonly textPath: string | null;
}

/** The texts of a combo box's items, drawn or not: what TextPath gives, else what their rows show. */
export class ItemSearch {
  readonly #combo: Searched;
  readonly #containers: () => Containers;
  /** What the text of a row is made of. It outlasts a filter that leaves none. */
  #parts: TextPart[] = [];
  #known: { readonly items: readonly unknown[]; readonly texts: string[]; readonly keys: string[] } | undefined;

  constructor(combo: Searched, containers: () => Containers) {
    this.#combo = combo;
    this.#containers = containers;
  }

  /** The items may have been renamed since their texts were read. */
  forget(): void {
    this.#known = undefined;
  }

  get #textParts(): TextPart[] {
    const { textPath } = this.#combo;
    const row = generatorOf(this.#combo)?.rows[0];
    if (row) this.#parts = textPartsIn(row.container);
    return textPath ? [new Binding(textPath)] : this.#parts;
  }

  #read(items: readonly unknown[]): string[] {
    const parts = this.#textParts;
    if (this.#containers() instanceof ListedContainers)
      return items.map((item) => (item as Element).textContent.trim());
    return textsOf(this.#combo, [parts], items).map(([text]) => text.trim());
  }

  /** It tracks the members that the text shows. */
  textOf(item: unknown): string {
    for (const part of untracked(() => this.#textParts))
      if (part instanceof Binding) readPath(item, parsePath(part.path.replace(/^!+/, '')));
    return untracked(() => this.#read([item])[0]);
  }

  get #all(): { texts: string[]; keys: string[] } {
    const items = this.#containers().items();
    if (!this.#known || (this.#known.items !== items && !sameItems(this.#known.items, items))) {
      const texts = this.#read(items);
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

  /** The index of the item that has a text, to the letter if any has; or -1. */
  indexOf(text: string): number {
    if (!text.trim()) return -1;
    const exact = this.#all.texts.indexOf(text.trim());
    return exact < 0 ? this.keys.indexOf(folded(text)) : exact;
  }
}
