import {
  equalsLoosely,
  expressionOf,
  isSubject,
  isWriter,
  trackItems,
  type Expression,
  type PathExpression,
} from '@xamlet/binding';
import {
  indexOfItem,
  isCollection,
  isListed,
  ItemFinder,
  itemsOf,
  ObservableCollection,
  refill,
  toRaw,
  type Choice,
  type CollectionView,
  type KeyOf,
} from '@xamlet/data';
import { definitionOf, propertyOf, readValue, setCurrentValue, type PropertyDefinition } from '@xamlet/properties';
import { isA, track } from '@xamlet/reactive';
import { selectedIndex } from './selection-properties.js';

const listed = (key: unknown, none: unknown = null): unknown[] => ((key ?? none) === none ? [] : [key]);

const matches = (a: unknown, b: unknown): boolean => Object.is(a, b) || equalsLoosely(a, b) || equalsLoosely(b, a);

export const sameKeys = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((key, at) => matches(key, b[at]));

/** Sets what a control has selected. A setter that throws has refused, unless its binding shows that as an error. */
export function setChoice(target: object, definition: PropertyDefinition, value: unknown): void {
  setCurrentValue(target, propertyOf(definition), value);
  const expression = expressionOf(target, definition);
  if (expression?.status === 'UpdateSourceError' && expression.edit && !expression.hasError) expression.reread();
}

/** One way in which a selection is told: by item, by value, by index or by a view's current item. It speaks in keys. */
export abstract class Channel {
  /** Whether it tells all the selected items, and not just the first. */
  readonly isPlural: boolean = false;
  /** What it said when it was last looked at. Whatever differs from that is a request. */
  seen: readonly unknown[] = [];
  /** The keys that it has asked for, and that name no item yet. While it waits for them, they are not overwritten. */
  unmet: readonly unknown[] | undefined;
  /** The model's keys for what it has asked for. It may spell them differently, as a copy of an item does. */
  met: readonly unknown[] | undefined;
  #record: unknown;

  abstract read(): readonly unknown[];
  abstract write(keys: readonly unknown[]): void;
  abstract keyOf(choice: Choice): unknown;

  /** The binding that connects it to a source. */
  get expression(): Expression | undefined {
    return undefined;
  }

  /** The object whose selection it tells. */
  protected record(): unknown {
    return toRaw(this.expression?.resolvedSource);
  }

  /** Looks at it. Returns whether it asks for something: another record does, even if it says what the last one did. */
  asks(): boolean {
    const { seen } = this;
    const record = this.record();
    const isOtherRecord = record !== this.#record && this.#record !== undefined;
    this.#record = record;
    this.seen = this.read();
    const asks = isOtherRecord || !sameKeys(seen, this.seen);
    if (asks) this.met = undefined;
    return asks;
  }

  /** Tracks what it says, and the way to its record. */
  track(): void {
    this.read();
    const { links = [] } = (this.expression ?? {}) as Partial<PathExpression>;
    for (const { notifier, key } of links) if (notifier) track(notifier, key);
  }

  /** The keys that it should say for these choices. */
  keysFor(choices: readonly Choice[]): readonly unknown[] {
    return choices.length ? listed(this.keyOf(choices[0])) : [];
  }

  /** The choices that some keys name, and the keys that name none. */
  find(keys: readonly unknown[], candidates: readonly Choice[], keyOf: KeyOf): [found: Choice[], unmet: unknown[]] {
    const finder = new ItemFinder(
      candidates.map((choice) => this.keyOf(choice)),
      keyOf,
    );
    const found = keys.map((key) => candidates[finder.take(key)]);
    return [found.filter(Boolean), keys.filter((_, at) => !found[at])];
  }
}

/** A channel that is a property of the control, and holds one key. */
export class PropertyChannel extends Channel {
  /** The last key that it said and that is no object, which tells of what type its source's keys are. */
  protected sample: unknown;

  constructor(
    readonly target: object,
    readonly definition: PropertyDefinition,
    readonly keyOf: (choice: Choice) => unknown,
    readonly spell: (key: unknown, sample: unknown) => unknown = (key) => key,
  ) {
    super();
  }

  override get expression(): Expression | undefined {
    return expressionOf(this.target, this.definition);
  }

  /** What the property holds when nothing is selected. */
  protected get none(): unknown {
    return null;
  }

  read(): readonly unknown[] {
    const keys = listed(readValue(this.target, this.definition), this.none);
    this.keepSample(keys);
    return keys;
  }

  protected keepSample([key]: readonly unknown[]): void {
    if (key !== undefined && Object(key) !== key) this.sample = key;
  }

  write([key = this.none]: readonly unknown[]): void {
    setChoice(this.target, this.definition, this.spell(key, this.sample));
  }
}

export class IndexChannel extends PropertyChannel {
  constructor(target: object) {
    super(target, definitionOf(selectedIndex), ({ index }) => index);
  }

  protected override get none(): number {
    return -1;
  }

  override keysFor(choices: readonly Choice[]): readonly unknown[] {
    return listed(choices.find(isListed)?.index);
  }
}

/** Whether a binding has a say in what reaches its source, or when. Changing the collection would go past it. */
function decidesWrites(expression: Expression | undefined): boolean {
  if (!expression || !isWriter(expression)) return false;
  const { converter, trigger, validates, options } = expression.plan;
  return (
    !!(converter || validates || options.delay) ||
    trigger !== 'PropertyChanged' ||
    expression.destination().holders.some(isSubject)
  );
}

/** SelectedItems, whose collection is changed where it is, unless its binding must be given a new one. */
export class ItemsChannel extends PropertyChannel {
  override readonly isPlural = true;

  get #collection(): unknown {
    return readValue(this.target, this.definition);
  }

  protected override record(): unknown {
    return toRaw(this.#collection);
  }

  override read(): readonly unknown[] {
    const collection = this.#collection;
    trackItems(collection);
    const keys = itemsOf(collection)?.slice() ?? [];
    this.keepSample(keys);
    return keys;
  }

  override write(keys: readonly unknown[]): void {
    const collection = this.#collection;
    const items = keys.map((key) => this.spell(key, this.sample));
    if (!decidesWrites(this.expression)) return refill(collection, items);
    const copy =
      collection instanceof ObservableCollection
        ? new ObservableCollection(items)
        : isA(collection, Set)
          ? new Set(items)
          : items;
    setChoice(this.target, this.definition, copy);
  }

  override keysFor(choices: readonly Choice[]): readonly unknown[] {
    const keys = choices.map(this.keyOf);
    if (!this.unmet) return keys;
    // What it waits for keeps its place.
    const unmet = new Set(this.unmet);
    const merged: unknown[] = [];
    let next = 0;
    for (const key of this.seen) {
      if (unmet.delete(key)) merged.push(key);
      else if (next < keys.length) merged.push(keys[next++]);
    }
    return [...merged, ...keys.slice(next), ...unmet];
  }

  get isInUse(): boolean {
    return isCollection(this.#collection);
  }
}

/** The current item of a view. */
export class CurrentChannel extends Channel {
  constructor(readonly view: CollectionView) {
    super();
  }

  read(): readonly unknown[] {
    return listed(this.view.currentItem);
  }

  write([item = null]: readonly unknown[]): void {
    this.view.moveCurrentTo(item);
  }

  keyOf({ item }: Choice): unknown {
    return item;
  }

  override keysFor(choices: readonly Choice[]): readonly unknown[] {
    const item = choices.find(isListed)?.item;
    // A tree's children, and a select's written options, are not in the view.
    return item === this.view.currentItem || indexOfItem(this.view, item) >= 0 ? listed(item) : [];
  }
}
