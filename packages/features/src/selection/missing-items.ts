import { trackItems } from '@xamlet/binding';
import {
  asUnlisted,
  existingDefaultView,
  isListed,
  ItemFinder,
  itemsOf,
  relist,
  type Choice,
  type SelectionModel,
} from '@xamlet/data';
import { getValue } from '@xamlet/properties';
import { Dependent } from '@xamlet/reactive';
import { ItemsSourceProperty } from '@xamlet/templates';
import { ItemSources } from './item-sources.js';
import type { SelectionHost } from './selection-host.js';
import { keepsHiddenSelection } from './selection-properties.js';

/** What a change of the items has done to the selection. */
export interface Outcome {
  /** The choices that belong to a list which is no longer shown. They are not selected, but no source is told. */
  readonly absent: readonly Choice[];
  /** Whether an item that was removed a moment ago is back, and selected again. */
  readonly isRestored: boolean;
}

/** Decides what becomes of the selected items that are not listed: they may be loading, hidden, absent or removed. */
export class MissingItems {
  readonly sources = new ItemSources();
  /** Whether selected items are being kept for a list that is loading. */
  isLoading = false;
  /** The items that have left the selection because they exist no more, or have been replaced, until it next stands. */
  readonly gone = new Set<unknown>();
  readonly #target: object;
  readonly #host: SelectionHost;
  readonly #model: SelectionModel;
  /** Hears of changes to the items that are not listed, while a selected one is among them. */
  readonly #hiding: Dependent;
  /** What the running code has removed. A swap, a move or a refill puts it back before that code ends. */
  #removed: readonly Choice[] = [];

  constructor(target: object, host: SelectionHost, model: SelectionModel, hiddenItemsChanged: () => void) {
    this.#target = target;
    this.#host = host;
    this.#model = model;
    this.#hiding = new Dependent(true, { changed: hiddenItemsChanged });
  }

  /** Has the model follow the items. */
  follow(): Outcome {
    const model = this.#model;
    const change = this.sources.takeChange();
    const wasLoading = this.isLoading;
    const old = model.refresh(this.#removed);
    const isRestored = this.#restore();
    const missing = model.choices.filter((choice) => !isListed(choice));
    this.isLoading = missing.length > 0 && this.sources.isLoading();
    if (!this.isLoading) this.sources.stopLoading();
    if (this.isLoading || !missing.length) {
      this.stop();
      return { absent: [], isRestored };
    }
    const gone = this.#dropUnlisted(missing, change !== 'in place');
    for (const { item } of gone) this.gone.add(item);
    const isOtherList =
      gone.length > 0 &&
      (wasLoading || change === 'other record' || (change === 'replaced' && !this.#sharesItems(old)));
    if (gone.length && !this.#removed.length) queueMicrotask(() => this.forget());
    this.#removed = [...this.#removed, ...gone];
    return { absent: isOtherList ? gone : [], isRestored };
  }

  /** Someone has chosen, so what was removed stays unselected if it comes back. */
  forget(): void {
    this.#removed = [];
  }

  stop(): void {
    this.#hiding.stop();
  }

  #restore(): boolean {
    const back = this.#removed.filter(isListed);
    if (!back.length) return false;
    this.#removed = this.#removed.filter((choice) => !isListed(choice));
    this.#model.choices = this.#host.isSingle() ? back : [...this.#model.choices, ...back];
    return true;
  }

  #unlistedItems(withFiltered: boolean): readonly unknown[] {
    const all = withFiltered
      ? existingDefaultView(getValue(this.#target, ItemsSourceProperty))?.sourceCollection
      : undefined;
    trackItems(all);
    return this.#host.unlistedItems?.(withFiltered) ?? itemsOf(all) ?? [];
  }

  /** The items that can be selected although they are not listed. From now on, their changes are heard. */
  hiddenItems(): readonly unknown[] {
    const keepsFiltered = getValue(this.#target, keepsHiddenSelection);
    let items: readonly unknown[] = [];
    this.#hiding.collect(() => (items = this.#unlistedItems(keepsFiltered)));
    return items;
  }

  /** Deselects the missing choices, but for those that are hidden. Returns those that exist no more. */
  #dropUnlisted(missing: readonly Choice[], isReload: boolean): readonly Choice[] {
    const { keyOf, pathOf } = this.#host;
    const without = (choices: readonly Choice[], items: readonly unknown[]): readonly Choice[] => {
      const candidates = items.map(asUnlisted);
      const left = relist(choices, candidates, (item) => item, pathOf ?? keyOf);
      return pathOf && isReload && left.length ? relist(left, candidates, (item) => item, keyOf) : left;
    };
    const dropped = new Set(without(missing, this.hiddenItems()));
    this.#model.choices = this.#model.choices.filter((choice) => !dropped.has(choice));
    if (dropped.size === missing.length) this.stop();
    return dropped.size ? without([...dropped], this.#unlistedItems(true)) : [];
  }

  #sharesItems(old: readonly unknown[]): boolean {
    const finder = new ItemFinder(this.#model.items, this.#host.keyOf);
    const { valueOfItem } = this.#model.source;
    const values = valueOfItem && new ItemFinder(this.#model.items.map(valueOfItem));
    const isShared = (item: unknown): boolean => finder.has(item) || !!values?.has(valueOfItem!(item) ?? NaN);
    return old.some((item) => item !== null && isShared(item));
  }
}
