import { DataContextProperty, expressionOf, type Lifetime } from '@xamlet/binding';
import {
  CollectionView,
  existingDefaultView,
  isCollection,
  isListed,
  sameItems,
  SelectionModel,
  toRaw,
  type Choice,
} from '@xamlet/data';
import { definitionOf, getValue } from '@xamlet/properties';
import { change, Dependent, enqueue, Phase, schedule, untracked, type Task } from '@xamlet/reactive';
import { attachBehavior, ItemsSourceProperty, type Behavior } from '@xamlet/templates';
import { CurrentChannel, IndexChannel, ItemsChannel, PropertyChannel, sameKeys, type Channel } from './channels.js';
import { MissingItems } from './missing-items.js';
import { Requests } from './requests.js';
import type { SelectionChange, SelectionHost } from './selection-host.js';
import {
  isSynchronized,
  selectedItem,
  selectedItems,
  selectedValue,
  setSelectionListener,
} from './selection-properties.js';
import { ValuePath } from './value-path.js';

/**
 * Keeps a control's selection model and its channels in step. It works at the end of a change, so it does not matter in
 * which order items and selection arrive, and nothing half-way is written to a source.
 */
export class Selection extends Dependent implements Behavior, Task {
  queued = false;
  readonly model: SelectionModel;
  readonly #host: SelectionHost;
  readonly #valuePath: ValuePath;
  readonly #missing: MissingItems;
  readonly #requests: Requests;
  /** SelectedItem, SelectedValue and SelectedIndex. */
  readonly #singles: Channel[];
  readonly #plural: ItemsChannel;
  #current: CurrentChannel | undefined;
  #lifetime: Lifetime | undefined;
  #isReleased = false;
  #hasNewItems = true;
  /** Whether the user has chosen since the last run, which overrules any request. */
  #isChosen = false;
  #announced: readonly unknown[] = [];

  constructor(
    readonly target: object,
    host: SelectionHost,
  ) {
    super(true);
    const valuePath = new ValuePath(target);
    const itemOf = ({ item }: Choice): unknown => item;
    const valueOf = ({ item, index }: Choice): unknown => {
      const own = host.ownValueAt?.(index);
      return own !== undefined ? own : valuePath.reader ? valuePath.reader(item) : item;
    };
    this.model = new SelectionModel({
      items: host.items,
      keyOf: host.keyOf,
      get valueOfItem(): ((item: unknown) => unknown) | undefined {
        return valuePath.reader;
      },
    });
    this.#host = host;
    this.#valuePath = valuePath;
    this.#missing = new MissingItems(target, host, this.model, () => this.itemsChanging());
    this.#requests = new Requests(this.model);
    this.#singles = [
      new PropertyChannel(target, definitionOf(selectedItem), itemOf, host.spell),
      new PropertyChannel(target, definitionOf(selectedValue), valueOf, host.spell),
      new IndexChannel(target),
    ];
    this.#plural = new ItemsChannel(target, definitionOf(selectedItems), itemOf, host.spell);
    setSelectionListener(target, this);
  }

  /** Whether the model's indexes are those of the items as they are now. */
  get isUpToDate(): boolean {
    return !this.#hasNewItems;
  }

  override changed(): void {
    enqueue(this, Phase.afterNames);
  }

  invalidate(): void {
    schedule(this, Phase.afterNames);
  }

  /** The items are changing: those of an element's ItemsSource, or the `written` ones that stand in it. */
  itemsChanging(list?: object, written?: readonly unknown[]): void {
    if (list) {
      const expression = list === this.target ? expressionOf(list, definitionOf(ItemsSourceProperty)) : undefined;
      const source = written ?? untracked(() => getValue(list, ItemsSourceProperty));
      this.#missing.sources.note(list, source, toRaw(expression?.resolvedSource));
    }
    this.#hasNewItems = true;
    this.invalidate();
  }

  /** Takes the user's choice: these indexes in place of the selection, as well as it, or out of it. */
  choose(action: 'select' | 'add' | 'remove', indexes: readonly number[]): void {
    change(() => {
      if (this.#hasNewItems) untracked(() => this.#followItems());
      this.model[action](indexes);
      this.#overrule(action === 'select');
      this.#isChosen = true;
      this.changed();
    });
  }

  run(): void {
    this.#lifetime ??= attachBehavior(this.target, this);
    if (this.#isReleased || this.#lifetime.isPaused) return this.suspend();
    untracked(() => {
      this.#resolve();
      this.#host.show();
      const hasWritten = this.#publish();
      this.collect(() => this.#track());
      // A source may refuse what it is given, so the selection stands only after a run that had nothing to write.
      if (hasWritten) this.changed();
      else this.#host.settled(this.#takeChange());
    });
  }

  /** The channels that are in use, the one that counts most first. */
  get #channels(): Channel[] {
    const all = [...this.#singles, this.#plural.isInUse && this.#plural, this.#host.ownChannel?.(), this.#current];
    return all.filter((channel) => !!channel);
  }

  #resolve(): void {
    const { model } = this;
    const host = this.#host;
    const hasNewItems = this.#hasNewItems;
    const staysPut = hasNewItems && this.#followItems();
    this.#connectView();
    const channels = this.#channels;
    const asking = channels.filter((channel) => channel.asks());
    const requests = asking.filter((channel) => channel !== this.#current);
    if (!this.#isChosen) {
      const isMet = !requests.length && this.#requests.retry(channels);
      const followsCurrent = asking.length > 0 && !isMet && !staysPut;
      if (requests.length || followsCurrent)
        this.#requests.grant(requests.some(({ seen }) => seen.length) ? requests : asking, channels);
      if (requests.length || (followsCurrent && !hasNewItems)) this.#missing.forget();
    }
    this.#isChosen = false;
    this.#applyToggles();
    if (host.isSingle() && model.choices.length > 1) model.choices = model.choices.slice(0, 1);
    const isWaiting = channels.some(({ unmet }) => unmet);
    if (hasNewItems && !model.choices.length && !isWaiting && host.fallback) model.select([host.fallback()]);
    this.#valuePath.check(() => model.items.filter((_, index) => host.ownValueAt?.(index) === undefined));
  }

  /** Returns whether the selection has outlasted a change that forced the view's current item away from it. */
  #followItems(): boolean {
    const { model } = this;
    const [first] = model.choices;
    const item = first?.item;
    this.#hasNewItems = false;
    const { absent, isRestored } = this.#missing.follow();
    // A control that always has a selection does not wait.
    if (absent.length && (this.#host.fallback?.() ?? -1) < 0) this.#requests.keep(absent, this.#channels);
    if (isRestored) this.#requests.overrule(this.#channels, false);
    const isReloaded = first?.item !== item && (this.#current?.view.currentPosition ?? 0) <= 0;
    return isRestored || (!!first && model.choices[0] === first && (isReloaded || !isListed(first)));
  }

  #connectView(): void {
    const { target } = this;
    const source = getValue(target, ItemsSourceProperty);
    const isOwnView = source instanceof CollectionView && existingDefaultView(source.sourceCollection) !== source;
    const follows = getValue(target, isSynchronized) ?? (isOwnView && this.#host.isSingle());
    const view = follows && isCollection(source) ? CollectionView.getDefaultView(source) : undefined;
    if (view === this.#current?.view) return;
    this.#current = view && new CurrentChannel(view);
    // A selection that stands moves the current item of a new view, and not the other way round.
    if (this.model.choices.length) this.#current?.asks();
  }

  #applyToggles(): void {
    const { model } = this;
    const toggles = [...(this.#host.takeToggles?.() ?? [])].filter(([index, isOn]) => isOn !== model.isSelected(index));
    if (!toggles.length) return;
    const indexesOf = (state: boolean): number[] =>
      toggles.filter(([, isOn]) => isOn === state).map(([index]) => index);
    const added = indexesOf(true);
    model.remove(indexesOf(false));
    if (this.#host.isSingle() && added.length) model.select(added.slice(-1));
    else model.add(added);
    this.#overrule(false);
  }

  #overrule(replaces: boolean): void {
    this.#requests.overrule(this.#channels, replaces || this.#host.isSingle());
    this.#missing.forget();
  }

  /** Returns whether there was anything to write. */
  #publish(): boolean {
    const { choices } = this.model;
    const isLoading = this.#missing.isLoading && choices.length > 0 && !choices.some(isListed);
    let hasWritten = false;
    // A view may cancel the move, and then no source must have heard of it.
    for (const channel of new Set(this.#current ? [this.#current, ...this.#channels] : this.#channels)) {
      if (!channel.isPlural && (channel.unmet || isLoading)) continue;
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

  #track(): void {
    const first = this.model.choices.slice(0, 1);
    getValue(this.target, DataContextProperty);
    for (const channel of this.#channels) {
      channel.track();
      if (!channel.isPlural) channel.keysFor(first);
    }
  }

  #takeChange(): SelectionChange {
    const without = (items: readonly unknown[], others: readonly unknown[]): unknown[] => {
      const known = new Set(others.map(toRaw));
      return items.filter((item) => !known.has(toRaw(item)));
    };
    const before = this.#announced;
    const now = this.model.choices.map(({ item }) => item);
    this.#announced = now;
    return sameItems(before, now)
      ? { addedItems: [], removedItems: [] }
      : { addedItems: without(now, before), removedItems: without(before, now) };
  }

  suspend(): void {
    this.stop();
    this.#missing.stop();
  }

  resume(): void {
    this.itemsChanging();
  }

  moved(): void {
    // Its bindings hear of it themselves.
  }

  release(): void {
    this.#isReleased = true;
    this.suspend();
  }
}

/** Sends `selection-changed`, if anything has. */
export function announceSelection(control: EventTarget, detail: SelectionChange): void {
  if (detail.addedItems.length || detail.removedItems.length)
    control.dispatchEvent(new CustomEvent('selection-changed', { detail }));
}
