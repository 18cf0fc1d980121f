import type { ObservableCollection } from '@xamlet/data';
import { adoptStyles } from '@xamlet/dom';
import type { DependencyPropertyDeclarations } from '@xamlet/lit';
import { registerType, type DependencyProperty } from '@xamlet/properties';
import {
  isSynchronized,
  orientation,
  selectableType,
  selectedIndex,
  selectedItems,
  selectionMode,
  type SelectionMode,
} from '../selection/selection-properties.js';
import { Selector, SELECTOR_STYLES } from '../selection/selector.js';

/**
 * A list in which the user selects one item or several. Its items come from `itemsSource`, else they are its children.
 *
 * @element xaml-list-box
 */
export class XamlListBox extends Selector {
  static override dependencyProperties: DependencyPropertyDeclarations = {
    selectedIndex,
    selectedItems,
    selectionMode,
    orientation,
    isSynchronizedWithCurrentItem: isSynchronized,
  };

  /** The property behind `selectedItems`. */
  static readonly SelectedItemsProperty: DependencyProperty = selectedItems;

  /** The index of the first selected item, or -1. */
  declare selectedIndex: number;
  /** In `Multiple` a click toggles an item. In `Extended` that takes Ctrl, and Shift selects a range. */
  declare selectionMode: SelectionMode;
  /** How the items are laid out, and so which arrow keys move through them. */
  declare orientation: 'Vertical' | 'Horizontal';
  /**
   * Whether selection and current item follow each other. If null they do in `Single` mode, over a view of your own.
   */
  declare isSynchronizedWithCurrentItem: boolean | null;
  /** The selected items. Changing it changes the selection. A collection that you set or bind is kept up to date. */
  declare selectedItems: ObservableCollection<unknown>;

  #written: HTMLElement[] = [];
  /** Where a range starts. */
  #anchor: HTMLElement | undefined;

  constructor() {
    super('option');
  }

  override connectedCallback(): void {
    this.role ??= 'listbox';
    adoptStyles(this, SELECTOR_STYLES);
    super.connectedCallback();
  }

  /** @internal */
  protected override containers(): HTMLElement[] {
    return this.itemsSource ? super.containers() : this.#written.filter((child) => child.parentNode === this);
  }

  /** @internal */
  protected override itemsChanged(): void {
    this.#written = this.writtenItems();
    for (const child of this.#written) if (!child.matches('.xaml-item')) this.dress(child);
  }

  /** @internal */
  protected override settled(): void {
    this.ariaMultiSelectable = this.selectionMode === 'Single' ? null : 'true';
    super.settled();
  }

  /** @internal */
  protected override navigate(
    key: string,
    all: HTMLElement[],
    at: number,
    event: KeyboardEvent,
  ): HTMLElement | boolean {
    if (!this.selected.length) this.#anchor = all[at];
    if (!/^a$/i.test(key) || !(event.ctrlKey || event.metaKey) || this.selectionMode === 'Single')
      return super.navigate(key, all, at, event);
    this.select([...this.selected, ...all]);
    return true;
  }

  /** @internal */
  protected picked(container: HTMLElement, event: MouseEvent | KeyboardEvent, isMove: boolean): void {
    const { selected, selectionMode: mode } = this;
    const keeps = mode === 'Multiple' || event.ctrlKey || event.metaKey;
    // A capital letter that is typed ahead is no range.
    if (mode !== 'Single' && event.shiftKey && !/^\S$/.test((event as KeyboardEvent).key)) {
      const all = this.usable();
      // Code may have selected something else since.
      if (!keeps && selected.length && !selected.includes(this.#anchor!)) this.#anchor = undefined;
      const to = all.indexOf(container);
      const start = [this.#anchor, selected[0], container].find((candidate) => all.includes(candidate!))!;
      this.#anchor = start;
      const from = all.indexOf(start);
      const range = from < to ? all.slice(from, to + 1) : all.slice(to, from + 1).reverse();
      return this.select(keeps ? [...selected, ...range] : range);
    }
    if (mode === 'Multiple' || !(keeps && isMove)) this.#anchor = container;
    if (!keeps) this.select([container]);
    else if (isMove) return;
    else if (selected.includes(container)) this.select(selected.filter((other) => other !== container));
    else this.select(mode === 'Single' ? [container] : [...selected, container]);
  }
}

registerType('ListBox', XamlListBox);
selectableType('ListBoxItem', 'option');
