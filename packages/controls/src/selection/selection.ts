import { DataContextProperty, equalsLoosely, parsePath, readPath } from '@xamlet/binding';
import {
  CollectionView,
  existingDefaultView,
  isCollection,
  ObservableCollection,
  spliceAll,
  toRaw,
} from '@xamlet/data';
import { isDataBound } from '@xamlet/dom';
import { getValue, setCurrentValue, type DependencyProperty } from '@xamlet/properties';
import { Dependent, enqueue, Phase, schedule, untracked, type Task } from '@xamlet/reactive';
import { generatorOf, itemAt, ItemsSourceProperty } from '@xamlet/templates';
import {
  IsSelectedProperty,
  isSynchronized,
  selectedIndex,
  selectedItem,
  selectedItems,
  selectedValue,
  selectedValuePath,
  selectionMode,
} from './selection-properties.js';

/** The `detail` of a `selection-changed` event. */
export interface SelectionChange<T = unknown> {
  readonly addedItems: readonly T[];
  readonly removedItems: readonly T[];
}

/** What a selection needs of its control. */
export interface SelectionView {
  containers(): HTMLElement[];
  /** What to select when the items have changed and none is selected. */
  fallback(): HTMLElement | undefined;
  /** The selection is up to date. */
  settled(): void;
}

/** One of the ways in which a selection is told: by item, by value, by index or by a view's current item. */
interface Channel {
  readonly property?: DependencyProperty;
  /** It tells all the selected items, and not just the first. */
  readonly isPlural?: boolean;
  /** What it said when it was last looked at. Whatever differs from that is a request. */
  seen: unknown[];
  read(): unknown[];
  write(keys: unknown[]): unknown;
  keyOf(container: HTMLElement): unknown;
}

/** A container that was written in markup is its own item. */
export const itemOf = (container: Element): unknown => (itemAt(container) ?? { data: container }).data;

const matches = (a: unknown, b: unknown): boolean => equalsLoosely(a, b) || equalsLoosely(b, a);
const same = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((key, at) => Object.is(key, b[at]) || matches(key, b[at]));
const listed = (key: unknown, none: unknown = null): unknown[] => ((key ?? none) === none ? [] : [key]);

/**
 * Keeps a control's selected containers and its properties in step. It works at the end of a change, so it does not
 * matter in which order items and selection arrive, and nothing half-way is written to a source.
 */
export class Selection extends Dependent implements Task {
  queued = false;
  /** The selected containers, in the order of their selection. */
  containers: HTMLElement[] = [];
  hasNewItems = false;
  readonly #control: SelectionView;
  readonly #channels: Channel[];
  readonly #toggled = new Set<HTMLElement>();
  #chosen: HTMLElement[] | undefined;
  /** A request for items that have not come yet. */
  #pending: Channel | undefined;
  #view: CollectionView | undefined;
  #context: unknown = null;
  #items: unknown[] = [];
  #announced: unknown[] = [];

  constructor(
    readonly target: HTMLElement,
    control: SelectionView,
  ) {
    super(true);
    this.#control = control;
    const channel = (property: DependencyProperty, keyOf: Channel['keyOf'], none: unknown = null): Channel => ({
      property,
      keyOf,
      seen: [],
      read: () => listed(getValue(target, property), none),
      write: ([key = none]) => setCurrentValue(target, property as never, key),
    });
    this.#channels = [
      {
        seen: [],
        keyOf: itemOf,
        read: (): unknown[] => listed(this.#view?.currentItem),
        write: ([item = null]): unknown => this.#view!.moveCurrentTo(item),
      },
      channel(selectedItem, itemOf),
      channel(selectedValue, (container) => {
        const path = getValue(target, selectedValuePath);
        return path ? readPath(itemOf(container), parsePath(path)) : itemOf(container);
      }),
      channel(selectedIndex, (container) => itemAt(container)?.index ?? control.containers().indexOf(container), -1),
      {
        property: selectedItems,
        isPlural: true,
        seen: [],
        keyOf: itemOf,
        read: (): unknown[] => [...(getValue(target, selectedItems) as unknown[])],
        write(items): void {
          const list = getValue(target, selectedItems) as unknown[];
          if (list instanceof ObservableCollection) list.reset(items);
          else spliceAll(list, 0, list.length, items);
        },
      },
    ];
  }

  override changed(): void {
    enqueue(this, Phase.afterNames);
  }

  invalidate(toggled?: HTMLElement): void {
    if (toggled) this.#toggled.add(toggled);
    schedule(this, Phase.afterNames);
  }

  /** Selects what the user has chosen. */
  choose(containers: HTMLElement[]): void {
    this.#chosen = containers;
    this.invalidate();
  }

  run(): void {
    const { target } = this;
    if (generatorOf(target)?.lifetime.isPaused) return this.stop();
    untracked(() => {
      const channels = this.#connect();
      this.#show(this.#resolve(channels));
      // A source may refuse what it is given, so the selection stands only after a run that had nothing to write.
      if (this.#publish(channels)) return this.changed();
      this.#control.settled();
      this.#announce();
    });
  }

  /** Finds the channels that are in use, and follows them. */
  #connect(): Channel[] {
    const { target } = this;
    const source = getValue(target, ItemsSourceProperty);
    const isOwnView = source instanceof CollectionView && existingDefaultView(source.sourceCollection) !== source;
    const follows = getValue(target, isSynchronized) ?? (isOwnView && getValue(target, selectionMode) === 'Single');
    const view = follows && isCollection(source) ? CollectionView.getDefaultView(source) : undefined;
    const [currency] = this.#channels;
    if (view !== this.#view) {
      this.#view = view;
      // A selection that stands moves the current item of a new view, and not the other way round.
      currency.seen = target.contains(this.containers[0] ?? null) ? currency.read() : [];
    }
    const hasList = isCollection(getValue(target, selectedItems));
    const channels = this.#channels.slice(view ? 0 : 1, hasList ? undefined : -1);
    this.collect(() => {
      for (const channel of channels) channel.read();
      const context = getValue(target, DataContextProperty);
      // What a new DataContext says counts, even if the last one said the same.
      if (context !== this.#context)
        this.#pending ??= channels.find(({ property }) => property && isDataBound(target, property));
      this.#context = context;
    });
    return channels;
  }

  #find({ keyOf }: Channel, keys: unknown[]): HTMLElement[] {
    if (!keys.length) return [];
    const all = this.#control.containers();
    // Of equal items, one that is selected wins, and then the first.
    const ranked = [...all.toReversed(), ...this.containers.filter((container) => this.target.contains(container))];
    const byKey = new Map(ranked.map((container) => [toRaw(keyOf(container)), container]));
    return keys.flatMap(
      (key) => byKey.get(toRaw(key)) ?? all.find((container) => matches(keyOf(container), key)) ?? [],
    );
  }

  #resolve(channels: Channel[]): HTMLElement[] {
    const { target, containers } = this;
    const [currency, byItem, byValue] = this.#channels;
    const requests = channels.filter((channel) => {
      const before = channel.seen;
      channel.seen = channel.read();
      return !same(before, channel.seen);
    });
    const pending = channels.find((channel) => channel === this.#pending);
    let request = requests.find((channel) => channel !== currency && channel.seen.length) ?? requests[0] ?? pending;
    if (request === currency && pending && this.#find(pending, pending.seen).length) request = pending;
    let next = this.#chosen;
    this.#chosen = undefined;
    this.#pending = undefined;
    if (!next && request) {
      next = this.#find(request, request.seen);
      if (next.length < request.seen.length) this.#pending = request;
    } else if (!next) {
      // An item may have got a new container, or have been loaded again as a new object with the same value.
      const lost = this.#items.filter((_, at) => !target.contains(containers[at]));
      next = [...containers.filter((container) => target.contains(container)), ...this.#find(byItem, lost)];
      if (lost.length && !next.length) next = this.#find(byValue, byValue.seen);
    }
    const isSingle = getValue(target, selectionMode) === 'Single';
    const before = new Set(containers);
    const after = new Set(next);
    for (const container of this.#toggled) {
      // On any other element the property means nothing.
      if (!container.matches('.xaml-item')) this.#toggled.delete(container);
      const isSelected = getValue(container, IsSelectedProperty);
      if (isSelected === before.has(container) || !this.#toggled.has(container) || !target.contains(container))
        continue;
      if (isSelected && isSingle) after.clear();
      after[isSelected ? 'add' : 'delete'](container);
      this.#pending = undefined;
    }
    const fallback = this.hasNewItems && !after.size && !this.#pending && this.#control.fallback();
    this.hasNewItems = false;
    return fallback ? [fallback] : [...after].slice(0, isSingle ? 1 : undefined);
  }

  #show(next: HTMLElement[]): void {
    const selected = new Set(next);
    const touched = new Set([...this.containers, ...this.#toggled, ...next]);
    this.#toggled.clear();
    this.containers = next;
    this.#items = next.map(itemOf);
    for (const container of touched) {
      const isSelected = selected.has(container);
      if (!this.target.contains(container)) continue;
      container.ariaSelected = `${isSelected}`;
      if (getValue(container, IsSelectedProperty) !== isSelected)
        setCurrentValue(container, IsSelectedProperty, isSelected);
    }
  }

  /** Returns whether there was anything to write. */
  #publish(channels: Channel[]): boolean {
    const { containers } = this;
    let hasWritten = false;
    for (const channel of channels) {
      if (channel === this.#pending) continue;
      const { keyOf } = channel;
      const keys = channel.isPlural
        ? containers.map(keyOf)
        : containers.slice(0, 1).flatMap((first) => listed(keyOf(first)));
      channel.seen = keys;
      if (same(keys, channel.read())) continue;
      hasWritten = true;
      channel.write(keys);
      if (!same(keys, channel.read())) break;
    }
    return hasWritten;
  }

  #announce(): void {
    const without = (items: unknown[], others: unknown[]): unknown[] => {
      const known = new Set(others.map(toRaw));
      return items.filter((item) => !known.has(toRaw(item)));
    };
    const addedItems = without(this.#items, this.#announced);
    const removedItems = without(this.#announced, this.#items);
    this.#announced = this.#items;
    if (addedItems.length || removedItems.length)
      this.target.dispatchEvent(new CustomEvent('selection-changed', { detail: { addedItems, removedItems } }));
  }
}
