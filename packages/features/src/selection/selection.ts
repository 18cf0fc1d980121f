import { expressionOf, type Lifetime } from '@xamlet/binding';
import { isListed, SelectionModel, toRaw, type Choice } from '@xamlet/data';
import { definitionOf, getValue } from '@xamlet/properties';
import { change, Dependent, enqueue, Phase, schedule, untracked, type Task } from '@xamlet/reactive';
import { attachBehavior, ItemsSourceProperty, type Behavior } from '@xamlet/templates';
import { sourceBindingOf } from '../collection-views/source-bindings.js';
import { ChannelSet } from './channel-set.js';
import type { Channel } from './channels.js';
import { MissingItems } from './missing-items.js';
import { Requests } from './requests.js';
import type { SelectionHost } from './selection-host.js';
import { setSelectionListener } from './selection-properties.js';
import { ValuePath } from './value-path.js';

/**
 * Keeps a control's selection model and its channels in step. It works at the end of a change, so it does not matter in
 * which order items and selection arrive, and nothing half-way is written to a source.
 */
export class Selection extends Dependent implements Behavior, Task {
  queued = false;
  readonly model: SelectionModel;
  readonly #host: SelectionHost;
  readonly #channels: ChannelSet;
  readonly #valuePath: ValuePath;
  readonly #missing: MissingItems;
  readonly #requests: Requests;
  #lifetime: Lifetime | undefined;
  #isReleased = false;
  #hasNewItems = true;
  /** Whether the user has chosen since the last run, which overrules any request. */
  #isChosen = false;
  /** The selection as it last stood, in copies of its choices. */
  #stood: readonly Choice[] = [];

  constructor(
    readonly target: object,
    host: SelectionHost,
  ) {
    super(true);
    const valuePath = new ValuePath(target);
    this.model = new SelectionModel({
      items: host.items,
      keyOf: host.keyOf,
      pathOf: host.pathOf,
      get valueOfItem(): ((item: unknown) => unknown) | undefined {
        return valuePath.reader;
      },
    });
    this.#host = host;
    this.#valuePath = valuePath;
    this.#channels = new ChannelSet(target, host, valuePath);
    this.#missing = new MissingItems(target, host, this.model, () => this.itemsChanging());
    this.#requests = new Requests(this.model, () => this.#missing.hiddenItems());
    setSelectionListener(target, this);
  }

  /** Whether the model's indexes are those of the items as they are now. */
  get isUpToDate(): boolean {
    return !this.#hasNewItems;
  }

  /** Whether selected items are being kept for a list that is loading. */
  get isLoading(): boolean {
    return this.#missing.isLoading;
  }

  /** Whether an item has just left the selection because it exists no more. */
  isGone(item: unknown): boolean {
    return this.#missing.gone.has(item);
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
      this.#missing.sources.note(list, source, toRaw((sourceBindingOf(source) ?? expression)?.resolvedSource));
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
      this.#show();
      const hasWritten = this.#channels.publish(this.model.choices, this.isLoading);
      this.collect(() => {
        this.#channels.track(this.model.choices);
        this.#deselectedUnlisted();
      });
      // A source may refuse what it is given, so the selection stands only after a run that had nothing to write.
      if (hasWritten) this.changed();
      else this.#settle();
    });
  }

  #resolve(): void {
    const { model } = this;
    const host = this.#host;
    const hasNewItems = this.#hasNewItems;
    const { holdsCurrent, reloaded } = hasNewItems
      ? this.#followItems()
      : { holdsCurrent: false, reloaded: new Set<number>() };
    this.#channels.connectView(model.choices.length > 0);
    const asking = this.#channels.all.filter((channel) => channel.asks());
    if (!this.#isChosen) this.#grant(asking, holdsCurrent, hasNewItems);
    this.#isChosen = false;
    this.#applyToggles(this.#channels.isBound ? reloaded : undefined);
    if (host.isSingle() && model.choices.length > 1) model.choices = model.choices.slice(0, 1);
    const isWaiting = this.#channels.all.some(({ unmet }) => unmet);
    if (hasNewItems && !model.choices.length && !isWaiting && host.fallback) model.select([host.fallback()]);
    this.#valuePath.check(() => model.items.filter((_, index) => host.ownValueAt?.(index) === undefined));
  }

  /** A view's current item counts only when no property has anything to say. */
  #grant(asking: readonly Channel[], holdsCurrent: boolean, hasNewItems: boolean): void {
    const { all, current } = this.#channels;
    const requests = asking.filter((channel) => channel !== current);
    if (requests.length) this.#requests.grant(requests.some(({ seen }) => seen.length) ? requests : asking, all);
    else if (this.#requests.retry(all) || holdsCurrent || !asking.length) return;
    else this.#requests.grant(asking, all);
    // A move of the current item that the items have forced is nobody's choice.
    if (requests.length || !hasNewItems) this.#missing.forget();
  }

  /**
   * Returns whether the selection has outlasted a change that forced the view's current item away from it, and the
   * indexes of the selected items that are new objects.
   */
  #followItems(): { holdsCurrent: boolean; reloaded: ReadonlySet<number> } {
    const { model } = this;
    const { all, current } = this.#channels;
    const before = model.choices;
    const items = before.map(({ item }) => item);
    this.#hasNewItems = false;
    const { absent, isRestored } = this.#missing.follow();
    // A control that always has a selection does not wait.
    if (absent.length && (this.#host.fallback?.() ?? -1) < 0) this.#requests.keep(absent, all);
    if (isRestored) this.#requests.overrule(all, false);
    const reloaded = new Set<number>();
    for (const [at, { item, index }] of before.entries()) {
      if (item === items[at]) continue;
      reloaded.add(index);
      this.#missing.gone.add(items[at]);
    }
    const [first] = before;
    const isKept = !!first && model.choices[0] === first;
    const isDisplaced =
      isKept && (!isListed(first) || (reloaded.has(first.index) && current?.view.currentPosition === 0));
    return { holdsCurrent: isRestored || isDisplaced, reloaded };
  }

  /** The items at the `reloaded` indexes are new objects, which are not asked whether they are still selected. */
  #applyToggles(reloaded: ReadonlySet<number> | undefined): void {
    const { model } = this;
    const unflagged = new Set(this.#deselectedUnlisted());
    if (unflagged.size) model.choices = model.choices.filter((choice) => !unflagged.has(choice));
    const toggles = [...(this.#host.takeToggles?.() ?? [])].filter(
      ([index, isOn]) => isOn !== model.isSelected(index) && !reloaded?.has(index),
    );
    if (!toggles.length) return;
    const indexesOf = (state: boolean): number[] =>
      toggles.filter(([, isOn]) => isOn === state).map(([index]) => index);
    const added = indexesOf(true);
    model.remove(indexesOf(false));
    if (this.#host.isSingle() && added.length) model.select(added.slice(-1));
    else model.add(added);
    this.#overrule(false);
  }

  /** The choices without a container whose items knew that they were selected, and now say that they are not. */
  #deselectedUnlisted(): Choice[] {
    const { isDeselected } = this.#host;
    const denying = this.model.choices.filter((choice) => !isListed(choice) && isDeselected?.(choice.item));
    const told = new Set(denying.length ? this.#stood.map(({ item }) => item) : []);
    return denying.filter(({ item }) => told.has(item));
  }

  #overrule(replaces: boolean): void {
    this.#requests.overrule(this.#channels.all, replaces || this.#host.isSingle());
    this.#missing.forget();
  }

  /** If all that was chosen refuses to be selected, what was selected before stays. */
  #show(): void {
    const { model } = this;
    const refused = this.#host.show();
    if (!refused.length) return;
    model.remove(refused);
    const stays = ({ item, index }: Choice): boolean => model.items[index] === item && !refused.includes(index);
    if (!model.choices.length) model.select(this.#stood.filter(stays).map(({ index }) => index));
    model.remove(this.#host.show());
  }

  #settle(): void {
    const without = (choices: readonly Choice[], others: readonly Choice[]): unknown[] => {
      const known = new Set(others.map(({ item }) => toRaw(item)));
      return choices.map(({ item }) => item).filter((item) => !known.has(toRaw(item)));
    };
    const before = this.#stood;
    const now = this.model.choices.map((choice) => ({ ...choice }));
    const isSame = before.length === now.length && now.every(({ item }, at) => item === before[at].item);
    this.#stood = now;
    this.#host.settled({
      addedItems: isSame ? [] : without(now, before),
      removedItems: isSame ? [] : without(before, now),
    });
    this.#missing.gone.clear();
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
