import { isListed, type ObservableCollection } from '@xamlet/data';
import {
  isSynchronized,
  selectedIndex,
  selectedItems,
  type DependencyPropertyDeclarations,
  type SelectionMode,
} from '@xamlet/features';
import type { DependencyProperty } from '@xamlet/properties';
import { setAria } from '../base/aria.js';
import { Bookmark } from './bookmark.js';
import { Selector } from './selector.js';

/** A list in which one item or several are selected, as its SelectionMode says. */
export abstract class MultiSelector extends Selector {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    selectedIndex,
    selectedItems,
    isSynchronizedWithCurrentItem: isSynchronized,
  };

  /** The property behind `selectedItems`. */
  static readonly SelectedItemsProperty: DependencyProperty = selectedItems;

  /** The index of the first selected item, or -1. */
  declare selectedIndex: number;
  /**
   * Whether selection and current item follow each other. If null they do in `Single` mode, over a view of your own.
   */
  declare isSynchronizedWithCurrentItem: boolean | null;
  /** The selected items. Changing it changes the selection. A collection that you set or bind is kept up to date. */
  declare selectedItems: ObservableCollection<unknown>;

  /** Where a range starts. */
  readonly #anchor = new Bookmark(this.itemSelection.model.source);

  /** @internal */
  protected abstract get activeMode(): SelectionMode | 'None';

  /** @internal */
  protected override get isSingle(): boolean {
    return this.activeMode === 'Single';
  }

  /** @internal */
  protected override settled(): void {
    setAria(this, 'multiselectable', this.isSingle || !this.isSelectable ? null : 'true');
    super.settled();
  }

  /** @internal */
  protected override navigate(key: string, at: number, event: KeyboardEvent): number | boolean {
    const { itemSelection: selection, itemContainers: containers } = this;
    if (!selection.model.choices.length) this.#anchor.index = at;
    // On a keyboard with another alphabet, the key is where the A would be.
    const isA = /^[ -~]$/.test(key) ? /^a$/i.test(key) : event.code === 'KeyA';
    if (!isA || !(event.ctrlKey || event.metaKey) || this.isSingle) return super.navigate(key, at, event);
    selection.choose('add', containers.usableBetween(0, containers.count - 1));
    return true;
  }

  /** @internal */
  protected override selectForMenu(index: number): void {
    this.#anchor.index = index;
    this.itemSelection.choose(this.activeMode === 'Multiple' ? 'add' : 'select', [index]);
  }

  /** @internal */
  protected picked(index: number, event: MouseEvent | KeyboardEvent, isMove: boolean): void {
    const { itemSelection: selection, activeMode: mode } = this;
    const keeps = mode === 'Multiple' || event.ctrlKey || event.metaKey;
    // A capital letter that is typed ahead is no range.
    if (mode !== 'Single' && event.shiftKey && !/^\S$/.test((event as KeyboardEvent).key))
      return selection.choose(
        keeps ? 'add' : 'select',
        this.itemContainers.usableBetween(this.#rangeStart(index, keeps), index),
      );
    if (mode === 'Multiple' || !(keeps && isMove)) this.#anchor.index = index;
    if (!keeps) selection.choose('select', [index]);
    else if (isMove) return;
    else if (selection.model.isSelected(index)) selection.choose('remove', [index]);
    else selection.choose(mode === 'Single' ? 'select' : 'add', [index]);
  }

  #rangeStart(end: number, keeps: boolean): number {
    const { model } = this.itemSelection;
    const anchor = this.#anchor.index;
    // Code may have selected something else since.
    const stands = anchor >= 0 && (keeps || !model.choices.length || model.isSelected(anchor));
    if (!stands) this.#anchor.index = model.choices.find(isListed)?.index ?? end;
    return this.#anchor.index;
  }
}
