import { dataProperty } from '@xamlet/binding';
import { collectionNotifier, REREAD, defaultViewIfMade, ITEMS, itemsOf, type CollectionChange } from '@xamlet/data';
import { findBuiltIn, isElement } from '@xamlet/dom';
import { holdClashReports } from '@xamlet/names';
import { definitionOf, getValue, type DependencyProperty, type PropertyType } from '@xamlet/properties';
import {
  change,
  CodedError,
  Dependent,
  describe,
  enqueue,
  MissingFeature,
  Notifier,
  reportError,
  reportOnce,
  retryIfMissingFeature,
  schedule,
  untracked,
  type Listener,
  type Task,
} from '@xamlet/reactive';
import { childTemplateOf, originalOf, type ChildTemplate } from '../compiler/child-template.js';
import { compileTemplate } from '../compiler/compile-template.js';
import { isHierarchical } from '../compiler/declaring-tags.js';
import type { Behavior } from '../instances/behavior.js';
import { attachBehavior } from '../instances/lifetime.js';
import { panelOf } from '../instances/presenter.js';
import type { TemplateInstance, TemplatePlan } from '../instances/template-instance.js';
import { hierarchySlot, recoverySlot, stylesSlot, type RowSettings } from '../slots.js';
import type { DataTemplateSelector } from './data-templates.js';
import { itemsControlOwner } from './item-index.js';
import { templatePicker } from './item-templates.js';
import type { ItemsOwner } from './items-owner.js';
import { RowList } from './row-list.js';

const itemsOwners = new WeakMap<object, ItemsOwner<ItemGenerator>>();
const generators = new WeakMap<object, ItemGenerator>();
/** Announces a list when its properties have changed, to the lists of its items' children. */
const settings = /* @__PURE__ */ new Notifier();

/** Gives a control its say in how its items are generated. */
export function setItemsOwner(host: Element, owner: ItemsOwner<ItemGenerator>): void {
  itemsOwners.set(host, owner);
  // A control that is defined late has been a plain list until now.
  const plain = generators.get(host);
  if (!plain) return;
  generators.delete(host);
  change(() => plain.dispose());
  queueMicrotask(() => refreshItems(host));
}

/** Makes an element the list of an item's children. */
export function generateChildren(host: Element, parent: ItemGenerator): void {
  generators.set(host, new ItemGenerator(host, parent));
}

export const generatorOf = (host: object): ItemGenerator | undefined => generators.get(host);

/** Has a list look at its properties and its template again. */
export function refreshItems(host: object): void {
  if (!isElement(host)) return;
  if (!generators.has(host) && (itemsOwners.has(host) || getValue(host, ItemsSourceProperty) !== null))
    generators.set(host, itemsOwners.get(host)?.create?.() ?? new ItemGenerator(host));
  generators.get(host)?.invalidate();
}

/** Registers a property whose change has a list look at itself again. */
export const listProperty = <T>(name: string, type: PropertyType): DependencyProperty<T> =>
  dataProperty<T>(name, type, itemsControlOwner, { invariantCulture: true, changed: refreshItems });

/** The collection for which an element stamps its `<template>`, once for each item. */
export const ItemsSourceProperty: DependencyProperty<Iterable<unknown> | null> = listProperty('ItemsSource', Object);
definitionOf(ItemsSourceProperty).takesStreams = true;
/** The path to each item's key. Rows are kept, and named, by it. */
export const ItemKeyProperty: DependencyProperty<string | null> = listProperty('ItemKey', String);
/** The format of each item's name, in which `{0}` is its key, else its index. */
export const ItemNameProperty: DependencyProperty<string | null> = listProperty('ItemName', String);
/** The template for each item, in place of a `<template>` child. */
export const ItemTemplateProperty: DependencyProperty<HTMLTemplateElement | null> = listProperty(
  'ItemTemplate',
  Object,
);
/** Picks each item's template, if the list has none of its own. */
export const ItemTemplateSelectorProperty: DependencyProperty<DataTemplateSelector | null> = listProperty(
  'ItemTemplateSelector',
  Function,
);
/** The path to the text that shows an item which has no template. */
export const DisplayMemberPathProperty: DependencyProperty<string | null> = listProperty('DisplayMemberPath', String);

/** Adds a change to a few of its kind. Of other kinds, one may bring back an item, whose row must then be kept. */
const joins = (changes: CollectionChange[], change: CollectionChange): boolean =>
  changes.push(change) === 1 ||
  (changes.length <= 16 && change.action === changes[0].action && /Add|Move|Remove/.test(change.action));

/** Keeps an element's rows in step with its ItemsSource. */
export class ItemGenerator extends RowList implements Behavior, Listener, Task {
  queued = false;

  protected anchor: Node | null = null;
  readonly #owner: ItemsOwner<ItemGenerator> | undefined;
  /** What it follows: the collection, its default view, and what the choice of templates depends on. */
  #dependent: Dependent | undefined;
  #child: ChildTemplate | undefined;
  /** The plan of all rows, or what picks the template of each. */
  #plan: TemplatePlan | ((item: unknown) => Element) | undefined;
  #rowSettings: RowSettings | undefined;
  /** The changes since the last run, while making them one by one beats comparing the whole list. */
  readonly #changes: CollectionChange[] = [];
  #isStale = false;
  /** Only some of the items have rows, so the indexes of a change are not theirs. */
  #isPartial = false;
  #isSuspended = false;
  #isRunning = false;
  #isReleased = false;

  /** `parent` is the list of the item whose children these are. It supplies the settings that `target` lacks. */
  constructor(
    readonly target: Element,
    readonly parent?: ItemGenerator,
  ) {
    super(target, definitionOf(ItemsSourceProperty));
    this.#owner = parent ? parent.#owner : itemsOwners.get(target);
    this.lifetime = attachBehavior(target, this);
  }

  get panel(): Element {
    return this.#owner?.panel ?? panelOf(this.host);
  }

  protected planFor(item: unknown): TemplatePlan {
    const plan = this.#plan!;
    return typeof plan === 'function' ? this.#compile(plan(item)) : plan;
  }

  #compile(template: Element): TemplatePlan {
    const owner = this.#owner;
    const original = originalOf(template);
    let plan = compileTemplate(template);
    if (owner) plan = owner.planFor(plan, original);
    if (!isHierarchical(original) || (owner && !owner.isTree)) return plan;
    if (hierarchySlot.value) return hierarchySlot.value(plan, original);
    // The items show meanwhile, without their children.
    const error = new MissingFeature('hierarchies', 'A template with an ItemsSource');
    reportOnce(original, error, 'ItemsSource', this.host);
    retryIfMissingFeature(error, this, () => this.invalidate());
    return plan;
  }

  prepare(row: TemplateInstance): void {
    this.#rowSettings?.rowAdded(row);
  }

  protected get showsIndexes(): boolean {
    return !!this.#rowSettings;
  }

  protected renumbered(row: TemplateInstance): void {
    this.#rowSettings?.rowRenumbered(row);
  }

  /** Made late, since a host learns only as it is stamped whether sources may hold it strongly. */
  get #dependencies(): Dependent {
    return (this.#dependent ??= new Dependent(this.lifetime.isWeak, this));
  }

  changed(key: unknown, detail: unknown): void {
    this.#isStale ||= key !== ITEMS || this.#isPartial || !joins(this.#changes, detail as CollectionChange);
    if (!this.#isRunning) enqueue(this);
  }

  invalidate(): void {
    this.#isStale = true;
    if (!this.#isRunning) schedule(this);
  }

  run(): void {
    if (this.#isReleased || this.lifetime.isPaused || this.#isRunning) return;
    this.#isRunning = true;
    try {
      const update = (): void => untracked(() => this.#update());
      if (recoverySlot.value)
        recoverySlot.value.updateRows(this, this.#isStale || this.#changes[0]?.action === 'Reset', update);
      else update();
    } finally {
      this.#isRunning = false;
    }
    // A row's own bindings may have changed the collection.
    if (this.#isStale || this.#changes.length) enqueue(this);
  }

  #update(): void {
    this.#owner?.updating?.(this);
    if (this.#isStale) this.#reload();
    for (const { action, oldItems, newItems, oldStartingIndex, newStartingIndex } of this.#changes.splice(0)) {
      // Half-way through a swap, an item is in the list twice.
      if (action === 'Replace' && this.rows.some((row) => row.data === newItems[0])) holdClashReports();
      if (action === 'Move') this.move(oldStartingIndex, newStartingIndex);
      else if (action === 'Reset') this.splice(0, this.rows.length, newItems);
      else this.splice(Math.max(oldStartingIndex, newStartingIndex), oldItems.length, newItems);
    }
    this.#owner?.updated?.(this);
    if (!this.#isSuspended) return;
    this.#isSuspended = false;
    this.each('resume');
  }

  /** The first value that `read` finds on this list or on those above it. */
  #inherited<T>(read: (list: ItemGenerator) => T): T {
    let value = read(this);
    for (let list = this.parent; list && !value; list = list.parent) value = read(list);
    return value;
  }

  #reload(): void {
    const { host, rows, parent } = this;
    const setting = <T>(property: DependencyProperty<T>): T => this.#inherited((list) => getValue(list.host, property));
    const itemFormat = findBuiltIn('ItemStringFormat');
    let items: readonly unknown[] = [];
    const dependencies = this.#dependencies;
    dependencies.stop();
    try {
      if (parent) dependencies.watch(settings, parent);
      this.#child = parent ? undefined : childTemplateOf(host);
      this.anchor = this.#child?.anchor ?? null;
      const all = this.#read();
      const shown = this.#owner?.shown?.(this, all) ?? all;
      this.#isPartial = shown !== all;
      if (shown.length && !rows.length) this.#refuseCycle();
      // The nearest list that has either a template or a selector decides.
      const template = this.#inherited(
        (list) =>
          getValue(list.host, ItemTemplateProperty) ??
          list.#child?.template ??
          (getValue(list.host, ItemTemplateSelectorProperty) && true),
      );
      this.#plan =
        template && template !== true
          ? this.#compile(template)
          : templatePicker(
              host,
              setting(ItemTemplateSelectorProperty),
              setting(DisplayMemberPathProperty),
              itemFormat ? (setting(itemFormat) as string | null) : null,
              dependencies,
            );
      items = shown;
    } catch (error) {
      this.#isPartial = true;
      reportError(error, 'ItemsSource', host, 'invalid-items-source');
    }
    this.#isStale = false;
    this.#changes.length = 0;
    if (this.names.configure(setting(ItemKeyProperty), setting(ItemNameProperty))) this.splice(0, rows.length, []);

    this.#rowSettings = stylesSlot.value?.configureRows(this.#rowSettings, rows, setting);
    settings.signal(this);
    this.splice(0, rows.length, items);
  }

  #read(): readonly unknown[] {
    const source = getValue(this.host, ItemsSourceProperty) ?? this.#owner?.ownItems?.() ?? [];
    // Sorting or filtering a collection's default view shows in every list of it.
    const shown = defaultViewIfMade(source) ?? source;
    const notifier = collectionNotifier(shown);
    if (notifier) for (const key of [ITEMS, REREAD]) this.#dependencies.watch(notifier, key);
    const items = itemsOf(shown);
    if (!items) throw new CodedError('invalid-items-source', `${describe(source)} is no collection.`);
    return items;
  }

  /** Items that are their own descendants would be stamped without end, unless someone opens each level. */
  #refuseCycle(): void {
    const source = getValue(this.host, ItemsSourceProperty);
    if (!this.#plan && this.#inherited((list) => list !== this && getValue(list.host, ItemsSourceProperty) === source))
      throw new CodedError('cycle', 'an item is among its own descendants.');
  }

  suspend(): void {
    this.#dependent?.stop();
    this.each('suspend');
  }

  /** The rows wake only after the list has caught up, so that those which are gone subscribe to nothing. */
  resume(): void {
    this.#isSuspended = true;
    this.invalidate();
  }

  /** The rows hear of it themselves, but other templates may be in reach now. */
  moved(): void {
    if (typeof this.#plan === 'function') this.invalidate();
  }

  release(): void {
    this.#isReleased = true;
    this.#dependent?.stop();
    this.each('release');
  }

  /** Takes the rows away, and ends. */
  dispose(): void {
    this.splice(0, this.rows.length, []);
    this.release();
  }

  override toString(): string {
    return 'ItemsSource';
  }
}
