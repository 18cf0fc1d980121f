import { DataContextProperty } from '@xamlet/binding';
import { CollectionView, existingDefaultView, isCollection, isListed, type Choice } from '@xamlet/data';
import { definitionOf, getValue } from '@xamlet/properties';
import { ItemsSourceProperty } from '@xamlet/templates';
import { CurrentChannel, IndexChannel, ItemsChannel, PropertyChannel, sameKeys, type Channel } from './channels.js';
import type { SelectionHost } from './selection-host.js';
import { isSynchronized, selectedItem, selectedItems, selectedValue } from './selection-properties.js';
import type { ValuePath } from './value-path.js';

/** All the channels of one control. */
export class ChannelSet {
  current: CurrentChannel | undefined;
  readonly #target: object;
  readonly #host: SelectionHost;
  /** SelectedItem, SelectedValue and SelectedIndex. */
  readonly #singles: Channel[];
  readonly #plural: ItemsChannel;

  constructor(target: object, host: SelectionHost, valuePath: ValuePath) {
    const itemOf = ({ item }: Choice): unknown => item;
    const valueOf = ({ item, index }: Choice): unknown => {
      const own = host.ownValueAt?.(index);
      return own !== undefined ? own : valuePath.reader ? valuePath.reader(item) : item;
    };
    this.#target = target;
    this.#host = host;
    this.#singles = [
      new PropertyChannel(target, definitionOf(selectedItem), itemOf, host.spell),
      new PropertyChannel(target, definitionOf(selectedValue), valueOf, host.spell),
      new IndexChannel(target),
    ];
    this.#plural = new ItemsChannel(target, definitionOf(selectedItems), itemOf, host.spell);
  }

  /** Those that are in use. When several ask at once, the first counts. */
  get all(): Channel[] {
    const plural = this.#plural.isInUse ? this.#plural : undefined;
    const properties = this.#host.isSingle() ? [...this.#singles, plural] : [plural, ...this.#singles];
    return [...properties, this.#host.ownChannel?.(), this.current].filter((channel) => !!channel);
  }

  get isBound(): boolean {
    return this.all.some(({ expression }) => expression);
  }

  /** Follows the current item of the view that is shown, if that is to be kept in step. */
  connectView(hasSelection: boolean): void {
    const target = this.#target;
    const source = getValue(target, ItemsSourceProperty);
    const isOwnView = source instanceof CollectionView && existingDefaultView(source.sourceCollection) !== source;
    const follows = getValue(target, isSynchronized) ?? (isOwnView && this.#host.isSingle());
    const view = follows && isCollection(source) ? CollectionView.getDefaultView(source) : undefined;
    if (view === this.current?.view) return;
    this.current = view && new CurrentChannel(view);
    // A selection that stands moves the current item of a new view, and not the other way round.
    if (hasSelection) this.current?.asks();
  }

  /** Tells each channel what is selected, until one refuses. Returns whether there was anything to write. */
  publish(choices: readonly Choice[], isLoading: boolean): boolean {
    const { all, current } = this;
    const waits = isLoading && choices.length > 0 && !choices.some(isListed);
    let hasWritten = false;
    // A view may cancel the move, and then no source must have heard of it.
    for (const channel of new Set(current ? [current, ...all] : all)) {
      if (!channel.isPlural && (channel.unmet || waits)) continue;
      const keys = channel.keysFor(choices);
      if (channel.met && sameKeys(keys, channel.met)) continue;
      channel.met = undefined;
      channel.seen = keys;
      if (sameKeys(keys, channel.read())) continue;
      hasWritten = true;
      channel.write(keys);
      if (!sameKeys(keys, channel.read())) break;
    }
    return hasWritten;
  }

  /** Tracks what the channels say, and the value of the first choice. */
  track(choices: readonly Choice[]): void {
    getValue(this.#target, DataContextProperty);
    for (const channel of this.all) {
      channel.track();
      if (!channel.isPlural) channel.keysFor(choices.slice(0, 1));
    }
  }
}
