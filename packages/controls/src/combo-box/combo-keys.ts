import type { Containers } from '../selection/containers.js';
import { TypeAhead, type Labelled } from '../selection/type-ahead.js';
import type { DropDown } from './drop-down.js';
import type { ItemSearch } from './item-search.js';

/** A combo box, as its keys see it. */
export interface ComboModel {
  readonly dropDown: DropDown;
  readonly search: ItemSearch;
  isEditable(): boolean;
  isOpen(): boolean;
  containers(): Containers;
  setOpen(isOpen: boolean): void;
  /** Selects an item, and closes. */
  choose(index: number): void;
  /** Takes the text that has been typed for the user's last word. */
  commitText(): void;
  /** Puts back the text that was there before any was typed. Returns whether any was. */
  discardText(): boolean;
}

/** The keys of the ARIA combo box pattern. */
export class ComboKeys {
  readonly #combo: ComboModel;
  readonly #typeAhead = new TypeAhead();

  constructor(combo: ComboModel) {
    this.#combo = combo;
  }

  /** Returns whether the key has been used. */
  hear(event: KeyboardEvent): boolean {
    const combo = this.#combo;
    const { dropDown } = combo;
    const key = event.key.replace('Arrow', '');
    const wasShown = dropDown.isShown;
    const active = wasShown ? dropDown.active : -1;
    if (key === 'Escape') {
      combo.setOpen(false);
      return wasShown || combo.discardText();
    }
    if (event.ctrlKey || event.metaKey) return false;
    if (!combo.isEditable() && !event.altKey && this.#jump(event)) return true;
    const isChoice =
      /^(Enter|Tab)$/.test(key) || (key === 'Up' && event.altKey) || (key === ' ' && !combo.isEditable());
    if (isChoice) {
      const wasOpen = combo.isOpen();
      if (active >= 0) combo.choose(active);
      else combo.commitText();
      const opens = !wasShown && !combo.isEditable() && /^(Enter| )$/.test(key);
      combo.setOpen(opens);
      return key !== 'Tab' && (wasOpen || opens);
    }
    if (key === 'F4' || (key === 'Down' && event.altKey)) {
      combo.setOpen(key === 'Down' || !combo.isOpen());
      return true;
    }
    return !event.altKey && this.#move(key, wasShown);
  }

  #move(key: string, wasShown: boolean): boolean {
    const combo = this.#combo;
    const { dropDown } = combo;
    // These move the caret, so the user is back at the text.
    if (combo.isEditable() && /^(Home|End|Left|Right)$/.test(key)) dropDown.activate(-1);
    if (!(combo.isEditable() ? /^(Page)?(Up|Down)$/ : /^((Page)?(Up|Down)|Home|End)$/).test(key)) return false;
    combo.setOpen(true);
    // The arrow that opens the list stays at the selected item.
    if (wasShown || dropDown.active < 0 || /^(Home|End)$/.test(key)) dropDown.activate(dropDown.destinationOf(key)!);
    return true;
  }

  /** Where no text can be typed, letters go to the item that starts with them. */
  #jump(event: KeyboardEvent): boolean {
    const combo = this.#combo;
    const containers = combo.containers();
    const items: Labelled = {
      count: containers.count,
      textAt: (index) => combo.search.keys[index],
      isUsable: (index) => containers.isUsable(index),
    };
    if (/^\S$/u.test(event.key)) combo.setOpen(true);
    const index = this.#typeAhead.find(event, items, combo.dropDown.active);
    if (index !== undefined) combo.dropDown.activate(index);
    return index !== undefined;
  }
}
