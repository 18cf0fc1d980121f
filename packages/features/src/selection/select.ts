import { toRaw, type Choice, type KeyOf } from '@xamlet/data';
import { listenTo, placeOn } from '@xamlet/dom';
import { getValue, getValueSource, type DependencyProperty } from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import { generatorOf, itemAt } from '@xamlet/templates';
import { keysAround } from '../forms/item-keys.js';
import { valueOfOption } from '../forms/select-value.js';
import { CONTROL_EVENTS } from '../user-input/change-events.js';
import { existingElementNotifier } from '../user-input/element-keys.js';
import { watchRoots } from '../user-input/roots.js';
import { PropertyChannel, type Channel } from './channels.js';
import { asTypeOf, onlyShows } from './choice-values.js';
import { announceSelection, type SelectionChange, type SelectionHost } from './selection-host.js';
import {
  selectedIndex,
  selectedItem,
  selectedItems,
  selectedValue,
  selectedValuePath,
} from './selection-properties.js';
import { Selection } from './selection.js';

/** An option that is written out stands for its value, and the empty one for none. */
function itemOfOption(option: HTMLOptionElement): unknown {
  const row = itemAt(option);
  if (row) return row.data;
  const value = valueOfOption(option);
  return value === '' ? null : value;
}

const SELECTING = [selectedItem, selectedValue, selectedIndex, selectedItems];

/** Gives a `<select>` the selection of a list box. */
export class SelectHost implements SelectionHost {
  readonly selection: Selection;
  readonly #select: HTMLSelectElement;
  readonly #observer = new MutationObserver(() => this.optionsChanged());
  #options: HTMLOptionElement[] | undefined;
  #keys: KeyOf | undefined;
  #valueChannel: Channel | undefined;

  constructor(select: HTMLSelectElement) {
    this.#select = select;
    this.selection = new Selection(select, this);
    this.#observer.observe(select, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value', 'multiple'],
    });
    // The source is written before the element's own handlers run.
    listenTo(select, CONTROL_EVENTS, () => this.takeChoice(), true);
    watchRoots(select);
    this.optionsChanged(select);
  }

  get #all(): HTMLOptionElement[] {
    return (this.#options ??= [...this.#select.options]);
  }

  #isSet(property: DependencyProperty): boolean {
    return getValueSource(this.#select, property).baseValueSource !== 'Default';
  }

  readonly items = (): unknown[] => this.#all.map(itemOfOption);

  readonly keyOf = (item: unknown): unknown => {
    this.#keys ??= keysAround(this.#all.find(itemAt)) ?? toRaw;
    return this.#keys(item);
  };

  readonly spell = asTypeOf;

  isSingle(): boolean {
    return !this.#select.multiple;
  }

  ownValueAt(index: number): unknown {
    const option = this.#all[index];
    if (!option || !itemAt(option)) return option && itemOfOption(option);
    const isOwn = option.hasAttribute('value') && !getValue(this.#select, selectedValuePath);
    return isOwn ? valueOfOption(option) : undefined;
  }

  /** A `value` that is bound beside the other properties is one more of them. */
  ownChannel(): Channel | undefined {
    const definition = this.isSingle() ? placeOn(this.#select, 'value') : undefined;
    const valueOf = ({ index }: Choice): unknown => this.#all[index] && valueOfOption(this.#all[index]);
    return definition && (this.#valueChannel ??= new PropertyChannel(this.#select, definition, valueOf));
  }

  /** While nothing says what is selected, the browser's own choice stands. */
  fallback(): number {
    return SELECTING.some((property) => this.#isSet(property)) ? -1 : this.#select.selectedIndex;
  }

  show(): number[] {
    const select = this.#select;
    const { model } = this.selection;
    if (select.multiple) {
      for (const [index, option] of this.#all.entries())
        if (option.selected !== model.isSelected(index)) option.selected = !option.selected;
    } else {
      const index = model.choices[0]?.index ?? this.#emptyChoice();
      // Setting it would move the highlight in a list that is open.
      if (select.selectedIndex !== index) select.selectedIndex = index;
    }
    return [];
  }

  /** The option that stands for null, if it is null that the select has been given. */
  #emptyChoice(): number {
    const select = this.#select;
    const properties = [selectedItem, selectedValue];
    if (!properties.some((property) => this.#isSet(property))) return -1;
    if (properties.some((property) => (getValue(select, property) ?? '') !== '')) return -1;
    const read = this.selection.model.source.valueOfItem;
    return this.items().findIndex((item) => item === null || read?.(item) === null);
  }

  settled(change: SelectionChange): void {
    existingElementNotifier(this.#select)?.notify('value');
    announceSelection(this.#select, change);
  }

  /** The options of a list are about to change; without one, foreign code may have changed any. */
  optionsChanged(list?: Element): void {
    const select = this.#select;
    this.#observer.takeRecords();
    this.#options = undefined;
    this.#keys = undefined;
    const isWritten = !generatorOf(select) && ![...select.children].some(generatorOf);
    if (isWritten)
      this.selection.itemsChanging(
        select,
        this.items().filter((item) => item !== null),
      );
    else this.selection.itemsChanging(list);
  }

  /** Reads what the user, or a form's reset, has chosen. */
  takeChoice(isReset?: boolean): void {
    const { selection } = this;
    if (isReset && onlyShows(this.#select, SELECTING)) return selection.invalidate();
    const indexes = (isOn: boolean): number[] =>
      this.#all.flatMap(({ selected }, index) =>
        selected === isOn && selection.model.isSelected(index) !== isOn ? index : [],
      );
    const [added, removed] = [true, false].map(indexes);
    change(() => {
      if (this.isSingle() && added.length) return selection.choose('select', added);
      if (removed.length) selection.choose('remove', removed);
      if (added.length) selection.choose('add', added);
    });
  }
}
