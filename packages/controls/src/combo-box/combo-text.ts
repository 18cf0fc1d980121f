import { isDataBound } from '@xamlet/dom';
import { focusedBelow, selectedIndex, selectedItem, selectedValue, type Selection } from '@xamlet/features';
import { findProperty, setCurrentValue } from '@xamlet/properties';
import { batch, Dependent } from '@xamlet/reactive';
import type { ItemSearch } from './item-search.js';

/** A combo box, as its text sees it. */
export interface TextOwner extends HTMLElement {
  readonly text: string | null;
  readonly isEditable: boolean;
  readonly selectedIndex: number;
}

/**
 * Keeps a combo box's text and its selection in step. Typing only filters: the selection follows the text when the user
 * is done with that, so nothing half-way is written to its source.
 */
export class ComboText {
  readonly #combo: TextOwner;
  readonly #selection: Selection;
  readonly #search: ItemSearch;
  readonly #shown: () => void;
  /** While the user is typing: the text and the selected item that were there before. */
  #before: { readonly text: string; readonly item: unknown } | undefined;
  /** The text and the selected item's text, as they last agreed. */
  #last: { text: string; itemText: string | undefined } = { text: '', itemText: undefined };
  #matches: { readonly text: string; readonly keys: readonly string[]; readonly indexes: number[] } | undefined;
  /** Hears when the selected item's text changes. */
  readonly #itemText = new Dependent(true, { changed: () => this.#selection.changed() });

  constructor(combo: TextOwner, selection: Selection, search: ItemSearch, shown: () => void) {
    this.#combo = combo;
    this.#selection = selection;
    this.#search = search;
    this.#shown = shown;
  }

  get isTyping(): boolean {
    return !!this.#before;
  }

  get #text(): string {
    return this.#combo.text ?? '';
  }

  get #item(): unknown {
    return this.#selection.model.choices[0]?.item;
  }

  /** The indexes of the items that what is being typed leaves. It is the same array while they are the same. */
  get matches(): readonly number[] | undefined {
    const text = this.#text;
    if (!this.#before || !text.trim()) return undefined;
    const { keys } = this.#search;
    if (this.#matches?.text !== text || this.#matches.keys !== keys)
      this.#matches = { text, keys, indexes: this.#search.containing(text) };
    return this.#matches.indexes;
  }

  #set(text: string): void {
    this.#last.text = text;
    if (text !== this.#text) setCurrentValue(this.#combo, findProperty(this.#combo.constructor, 'text')!, text);
  }

  type(text: string): void {
    this.#before ??= { text: this.#text, item: this.#item };
    this.#set(text);
  }

  /** Selects an item, whose text then shows. If its source refuses it, that of the old one does. */
  choose(index: number): void {
    this.#before = undefined;
    this.#last.itemText = undefined;
    this.#selection.choose('select', [index]);
  }

  /** Selects the item that has the typed text. Any other text stays, with nothing selected. */
  commit(): void {
    if (!this.#before) return;
    // Of items with one text, the selected one stays.
    const index = this.#text === this.#last.itemText ? this.#combo.selectedIndex : this.#search.indexOf(this.#text);
    this.choose(index);
  }

  /** Returns whether there was anything to discard. */
  discard(): boolean {
    const before = this.#before;
    this.#before = undefined;
    if (before) batch(() => this.#set(before.text));
    this.#selection.invalidate();
    return !!before;
  }

  reset(): void {
    batch(() => {
      this.choose(-1);
      this.#set('');
    });
  }

  /** The selection stands, or the text has changed. */
  follow(): void {
    const last = this.#last;
    const item = this.#item;
    const keyOf = this.#selection.model.source.keyOf;
    let itemText: string | undefined;
    this.#itemText.collect(() => (itemText = item === undefined ? undefined : this.#search.textOf(item)));
    const isTextGiven = this.#text !== last.text;
    // Code has gone on to another item or another text, so what was typed is over.
    if (this.#before && keyOf(item) !== keyOf(this.#before.item) && item !== undefined) this.#before = undefined;
    if (isTextGiven && !focusedBelow(this.#combo)) this.#before = undefined;
    this.#last = { text: this.#text, itemText };
    if (!this.#before) this.#agree(last.itemText, itemText, isTextGiven);
    this.#shown();
  }

  #agree(oldItemText: string | undefined, itemText: string | undefined, isTextGiven: boolean): void {
    const text = this.#text;
    const isSelectionBound = [selectedItem, selectedValue, selectedIndex].some((property) =>
      isDataBound(this.#combo, property),
    );
    const textLeads =
      !isSelectionBound &&
      text !== (itemText ?? '') &&
      itemText === oldItemText &&
      (isTextGiven || itemText === undefined);
    if (textLeads) {
      const index = this.#search.indexOf(text);
      // The text stays as it was given, even if an item spells it otherwise.
      this.#last.itemText = index < 0 ? undefined : this.#search.textOf(this.#selection.model.items[index]);
      if (index !== this.#combo.selectedIndex) this.#selection.choose('select', [index]);
    } else if (itemText !== undefined && itemText !== oldItemText) this.#set(itemText);
    else if (itemText === undefined && text === oldItemText) this.#set('');
  }
}
