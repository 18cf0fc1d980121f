import { sameItems, toRaw } from '@xamlet/data';
import { isDataBound } from '@xamlet/dom';
import { focusedBelow, notePendingInput, type PendingInput, type Selection } from '@xamlet/features';
import { findProperty, setCurrentValue } from '@xamlet/properties';
import { batch, Dependent } from '@xamlet/reactive';
import type { ItemSearch } from './item-search.js';
import { selectionBindingsOn, Typing } from './typing.js';

/** A combo box, as its text sees it. */
export interface TextOwner extends HTMLElement {
  readonly text: string | null;
  readonly filtersItems: boolean;
  readonly selectedIndex: number;
}

/** The selected item and its text, as they were last seen. */
interface Shown {
  readonly item: unknown;
  readonly text: string;
}

/**
 * Keeps a combo box's text and its selection in step. Typing only filters: the selection follows the text when the user
 * is done with that, so nothing half-way is written to its source.
 */
export class ComboText implements PendingInput {
  /** The item that was selected when typing began. A server's answers may lack it, and that is no removal. */
  kept: unknown;
  readonly #selection: Selection;
  readonly #search: ItemSearch;
  readonly #chosen: () => void;
  #typing: Typing | undefined;
  #shown: Shown | undefined;
  /** The text as it was last seen or set here. Any other has been given by code. */
  #lastText = '';
  /** Whether the text is to be that of the selected item, even if that stays the same. */
  #isReset = false;
  /** Whether the text was left with no item for it. One may yet come. */
  #isUnmatched = false;
  #records: readonly unknown[] = [];
  #matches: { readonly text: string; readonly keys: readonly string[]; readonly indexes: number[] } | undefined;
  #isShownStale = false;
  /** Hears when the selected item's text changes. */
  readonly #itemText = new Dependent(true, { changed: () => this.reread() });

  /** `chosen` is called when the user has changed the selection. */
  constructor(
    readonly target: TextOwner,
    selection: Selection,
    search: ItemSearch,
    chosen: () => void,
  ) {
    this.#selection = selection;
    this.#search = search;
    this.#chosen = chosen;
  }

  get isTyping(): boolean {
    return !!this.#typing;
  }

  get #text(): string {
    return this.target.text ?? '';
  }

  get #item(): unknown {
    return this.#selection.model.choices[0]?.item;
  }

  /** The indexes of the items that what is being typed leaves. It is the same array while they are the same. */
  get matches(): readonly number[] | undefined {
    const text = this.#text;
    if (!this.#typing || !text.trim() || !this.target.filtersItems) return undefined;
    const { keys } = this.#search;
    if (this.#matches?.text !== text || this.#matches.keys !== keys)
      this.#matches = { text, keys, indexes: this.#search.containing(text) };
    return this.#matches.indexes;
  }

  #set(text: string): void {
    this.#lastText = text;
    if (text !== this.#text) setCurrentValue(this.target, findProperty(this.target.constructor, 'text')!, text);
  }

  /** The selected item may have another text now. Call it inside a change. */
  reread(): void {
    this.#isShownStale = true;
    this.#selection.changed();
  }

  type(text: string): void {
    this.#typing ??= new Typing(this.target, this.#text, this.#item);
    this.kept = this.#item;
    notePendingInput(this);
    this.#set(text);
  }

  /** Selects an item, whose text then shows. If its source refuses it, that of the old one does. */
  choose(index: number): void {
    const before = this.#item;
    this.#typing = undefined;
    this.kept = undefined;
    this.#isReset = index >= 0;
    this.#isUnmatched = index < 0;
    this.#selection.choose('select', [index]);
    if (this.#item !== before) this.#chosen();
  }

  /** Selects the item that has the typed text. Any other text stays, with nothing selected. */
  commit(): void {
    if (!this.#typing) return;
    // Of items with one text, the selected one stays.
    if (this.#text === this.#shown?.text) this.#stop();
    else this.choose(this.#search.indexOf(this.#text));
  }

  #stop(): void {
    this.#typing = undefined;
    this.#selection.invalidate();
  }

  /** Returns whether there was anything to discard. */
  discard(): boolean {
    const typing = this.#typing;
    batch(() => {
      this.#stop();
      if (typing) this.#set(typing.textBefore);
    });
    return !!typing;
  }

  reset(): void {
    batch(() => {
      this.choose(-1);
      this.#set('');
    });
  }

  /** The combo box is going, or is going on to another record. */
  leaveBehind(): void {
    this.#typing?.writeBehind();
    this.#typing = undefined;
    this.kept = undefined;
  }

  /** The selection stands, or the text has changed. */
  follow(): void {
    const before = this.#shown;
    const item = this.#item;
    const records = selectionBindingsOn(this.target).map(({ resolvedSource }) => toRaw(resolvedSource));
    const isOtherRecord =
      !sameItems(records, this.#records) && (this.#typing?.isLeftBehind ?? true) && this.#records.length > 0;
    const isTextGiven = this.#text !== this.#lastText;
    this.#records = records;
    this.#lastText = this.#text;
    this.#readShown(item);
    if (isOtherRecord) this.leaveBehind();
    if (isOtherRecord || isTextGiven || item !== undefined) this.#isUnmatched = false;
    if (!this.#goesOnTyping(item, isTextGiven)) this.#agree(before, isTextGiven, isOtherRecord);
  }

  #readShown(item: unknown): void {
    if (item === this.#shown?.item && this.#shown?.text && !this.#isShownStale) return;
    this.#isShownStale = false;
    this.#itemText.collect(
      () => (this.#shown = item === undefined ? undefined : { item, text: this.#search.textOf(item) }),
    );
  }

  /** It is over when code has gone on to another item, or to another text while the user is elsewhere. */
  #goesOnTyping(item: unknown, isTextGiven: boolean): boolean {
    const { model } = this.#selection;
    const { keyOf, valueOfItem = (other: unknown): unknown => other } = model.source;
    const isOtherItem = item !== undefined && keyOf(item) !== keyOf(this.#typing?.itemBefore);
    if (isOtherItem || (isTextGiven && !focusedBelow(this.target))) this.#typing = undefined;
    if (!this.#typing) {
      if (this.target.selectedIndex >= 0) this.kept = undefined;
      return false;
    }
    const index = this.#search.indexOf(this.#text);
    this.#typing.match =
      index < 0 ? undefined : { item: model.items[index], index, value: valueOfItem(model.items[index]) };
    return true;
  }

  #agree(before: Shown | undefined, isTextGiven: boolean, isOtherRecord: boolean): void {
    const [text, shown, isReset] = [this.#text, this.#shown, this.#isReset];
    const isTextBound = isDataBound(this.target, 'text');
    const isNews = isReset || shown?.text !== before?.text;
    const textLeads = this.#isUnmatched || (!this.#records.length && !isNews && (isTextGiven || !shown));
    this.#isReset = false;
    if (textLeads && text !== (shown?.text ?? '')) this.#selectByText();
    else if (shown && (isNews || (isOtherRecord && !isTextBound))) this.#set(shown.text);
    else if (isOtherRecord && !isTextBound) this.#set('');
    // Text that is the source's own outlasts the removal of the item that had it.
    else if (
      !shown &&
      text === before?.text &&
      (this.#records.length || !isTextBound || !this.#selection.isGone(before.item))
    )
      this.#set('');
  }

  #selectByText(): void {
    const index = this.#search.indexOf(this.#text);
    if (index === this.target.selectedIndex) return;
    // Text that code has given stays as it is, even if the item spells it otherwise.
    if (!this.#isUnmatched) this.#readShown(this.#selection.model.items[index]);
    this.#selection.choose('select', [index]);
  }
}
