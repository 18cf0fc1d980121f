import { dataProperty, type Lifetime } from '@xamlet/binding';
import {
  collectionNotifier,
  DEFAULT_VIEW,
  existingDefaultView,
  ITEMS,
  itemsOf,
  type CollectionChange,
} from '@xamlet/data';
import { addBuiltIns, isElement, itemsControlOwner, type Resident } from '@xamlet/dom';
import {
  CodedError,
  definitionOf,
  describe,
  enqueue,
  getValue,
  reportError,
  schedule,
  untracked,
  Watch,
  type DependencyProperty,
  type Listener,
  type PropertyType,
  type Task,
} from '@xamlet/properties';
import { childTemplateOf } from './child-template.js';
import { buildTemplate, compileTemplate } from './compile-template.js';
import { lodge } from './lifetime.js';
import { RowList } from './row-list.js';
import type { TemplatePlan } from './template-plan.js';

const generators = new WeakMap<object, ItemGenerator>();

export const generatorOf = (host: object): ItemGenerator | undefined => generators.get(host);

/** Has a list look at its properties and its template again. */
export function refreshItems(host: object): void {
  if (!isElement(host)) return;
  if (!generators.has(host) && getValue(host, ItemsSourceProperty) !== null)
    generators.set(host, new ItemGenerator(host));
  generators.get(host)?.invalidate();
}

function listProperty<T>(name: string, type: PropertyType): DependencyProperty<T | null> {
  const property = dataProperty<T | null>(name, type, itemsControlOwner, {
    invariantCulture: true,
    changed: refreshItems,
  });
  addBuiltIns(property);
  return property;
}

/** The collection for which an element stamps its `<template>`, once for each item. */
export const ItemsSourceProperty: DependencyProperty<Iterable<unknown> | null> = listProperty('ItemsSource', Object);
/** The path to each item's key. Rows are kept, and named, by it. */
export const ItemKeyProperty: DependencyProperty<string | null> = listProperty('ItemKey', String);
/** The format of each item's name, in which `{0}` is its key, else its index. */
export const ItemNameProperty: DependencyProperty<string | null> = listProperty('ItemName', String);
/** The template for each item, in place of a `<template>` child. */
export const ItemTemplateProperty: DependencyProperty<HTMLTemplateElement | null> = listProperty(
  'ItemTemplate',
  Object,
);
/** The path to the text that shows an item which has no template. */
export const DisplayMemberPathProperty: DependencyProperty<string | null> = listProperty('DisplayMemberPath', String);

const WRAPPERS: [host: RegExp, tags: string[]][] = [
  [/^(select|optgroup|datalist)$/, ['option']],
  [/^(ul|ol|menu)$/, ['li']],
  [/^(table|thead|tbody|tfoot)$/, ['tr', 'td']],
  [/^tr$/, ['td']],
  [/^/, ['div']],
];

const plainTemplates = new Map<string, Element>();

/** Shows an item as text, in whatever element HTML allows there. */
function plainTemplate(host: Element, path: string | null): Element {
  const [, tags] = WRAPPERS.find(([pattern]) => pattern.test(host.localName))!;
  const key = `${tags} ${path}`;
  const text = `{Binding Path='${(path || '.').replace(/['\\]/g, '\\$&')}'}`;
  if (!plainTemplates.has(key)) plainTemplates.set(key, buildTemplate(tags, text));
  return plainTemplates.get(key)!;
}

/** Keeps an element's rows in step with its ItemsSource. */
export class ItemGenerator extends RowList implements Resident, Listener, Task {
  queued = false;
  readonly lifetime: Lifetime;
  protected anchor: Node | null = null;
  readonly #items: Watch;
  readonly #view: Watch;
  #plan: TemplatePlan | undefined;
  /** The one change since the last run. After more than one, comparing the whole list moves fewer rows. */
  #change: CollectionChange | undefined;
  #isStale = false;
  #isSuspended = false;
  #isRunning = false;
  #isReleased = false;

  constructor(readonly target: Element) {
    super(target, definitionOf(ItemsSourceProperty));
    this.lifetime = lodge(target, this);
    this.#items = new Watch(this, this.lifetime.isWeak);
    this.#view = new Watch(this, this.lifetime.isWeak);
  }

  protected get panel(): Element {
    return this.host;
  }

  protected planFor(): TemplatePlan {
    return this.#plan!;
  }

  changed(key: unknown, detail: unknown): void {
    if (key === ITEMS && !this.#change) this.#change = detail as CollectionChange;
    else this.#isStale = true;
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
      untracked(() => this.#update());
    } finally {
      this.#isRunning = false;
    }
    // A row's own bindings may have changed the collection.
    if (this.#isStale || this.#change) enqueue(this);
  }

  #update(): void {
    const change = this.#change;
    if (this.#isStale) this.#reload();
    else if (change) {
      const { action, oldItems, newItems, oldStartingIndex, newStartingIndex } = change;
      this.#change = undefined;
      if (action === 'Move') this.move(oldStartingIndex, newStartingIndex);
      else if (action === 'Reset') this.splice(0, this.rows.length, newItems);
      else this.splice(Math.max(oldStartingIndex, newStartingIndex), oldItems.length, newItems);
    }
    if (!this.#isSuspended) return;
    this.#isSuspended = false;
    for (const row of this.rows) row.resume();
  }

  #reload(): void {
    const { host, rows } = this;
    const source = getValue(host, ItemsSourceProperty) ?? [];
    // Sorting or filtering a collection's default view shows in every list of it.
    const shown = existingDefaultView(source) ?? source;
    let items: readonly unknown[] | undefined;
    try {
      this.#follow(this.#items, shown, ITEMS);
      this.#follow(this.#view, source, DEFAULT_VIEW);
      items = itemsOf(shown);
      if (!items) throw new CodedError('invalid-items-source', `${describe(source)} is no collection.`);
      const child = childTemplateOf(host);
      const template = getValue(host, ItemTemplateProperty) ?? child?.template;
      this.anchor = child?.anchor ?? null;
      this.#plan = compileTemplate(template ?? plainTemplate(host, getValue(host, DisplayMemberPathProperty)));
    } catch (error) {
      items = [];
      this.#items.stop();
      reportError(error, 'ItemsSource', host, 'invalid-items-source');
    }
    this.#isStale = false;
    this.#change = undefined;
    if (this.names.configure(getValue(host, ItemKeyProperty), getValue(host, ItemNameProperty)))
      this.splice(0, rows.length, []);
    this.splice(0, rows.length, items);
  }

  #follow(watch: Watch, collection: unknown, key: unknown): void {
    const notifier = collectionNotifier(collection);
    if (notifier) watch.start(notifier, key);
    else watch.stop();
  }

  suspend(): void {
    this.#items.stop();
    this.#view.stop();
    for (const row of this.rows) row.suspend();
  }

  /** The rows wake only after the list has caught up, so that those which are gone subscribe to nothing. */
  resume(): void {
    this.#isSuspended = true;
    this.invalidate();
  }

  moved(): void {
    // The rows hear of it themselves.
  }

  release(): void {
    this.#isReleased = true;
    this.#items?.stop();
    this.#view?.stop();
    for (const row of this.rows) row.release();
  }

  override toString(): string {
    return 'ItemsSource';
  }
}
