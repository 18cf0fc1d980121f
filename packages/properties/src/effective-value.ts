import type { Definition } from './definition.js';
import { reportError } from './diagnostics.js';
import { Entry, Rank } from './entry.js';
import { inheritedValue, refine } from './inherited-value.js';
import type { MergedMetadata } from './metadata.js';
import { UnsetValue } from './sentinels.js';
import { storeOf, type Store } from './store.js';
import { canBeHeld, CHANGED, MOVED, parentOf, setHolder, tree, type Movable } from './tree.js';
import { unsettled } from './updates.js';

export interface Hooked {
  [CHANGED]?(definition: Definition, oldValue: unknown, newValue: unknown, metadata: MergedMetadata): void;
}

export function defaultValue(target: object, definition: Definition, metadata: MergedMetadata): unknown {
  if (!metadata.createDefault) return metadata.defaultValue;
  const store = storeOf(target);
  let entry = store.entry(definition);
  if (!entry || entry.ownDefault === UnsetValue) {
    const created = metadata.createDefault(target);
    definition.check(created, 'default');
    if (!entry) store.put(definition, (entry = new Entry(created)));
    entry.ownDefault = created;
    if (definition.holdsValues && canBeHeld(created) && !parentOf(created)) {
      setHolder(created, target);
      (created as Movable)[MOVED]?.();
    }
  }
  return entry.ownDefault;
}

/** The entry of a property, made if need be from what the property reads as now. */
export function entryOf(store: Store, definition: Definition): Entry {
  const slot = store.get(definition);
  if (slot instanceof Entry) return slot;
  const { target } = store;
  const metadata = definition.metadataFor(target);
  let entry: Entry;
  if (slot) {
    entry = new Entry(slot.value);
    entry.layers[(entry.rank = Rank.local)] = slot;
  } else {
    const inherited = metadata.inherits ? inheritedValue(target, definition) : UnsetValue;
    const value = refine(target, definition, inherited);
    entry = blankEntry(store, definition, metadata);
    if (value !== UnsetValue) {
      entry.value = value;
      entry.inherited = inherited;
      entry.rank = Rank.inherited;
      entry.coerced = !definition.equals(value, inherited);
    }
    if (metadata.inherits) enlist(store, definition, entry);
  }
  store.put(definition, entry);
  return entry;
}

/** An entry that has seen nothing but the default. */
export function blankEntry(store: Store, definition: Definition, metadata: MergedMetadata): Entry {
  const value = defaultValue(store.target, definition, metadata);
  const entry = store.entry(definition) ?? new Entry(value);
  store.put(definition, entry);
  return entry;
}

/** Lists a store among those that a push must reach. The list is swept whenever it has doubled. */
export function enlist(store: Store, definition: Definition, entry: Entry): void {
  if (entry.listed) return;
  if (definition.heirs.length > definition.heirLimit) liveHeirs(definition);
  entry.listed = true;
  definition.heirs.push(new WeakRef(store));
}

/** The stores that still inherit the property. Drops the others from the list. */
export function liveHeirs(definition: Definition): Store[] {
  const stores: Store[] = [];
  definition.heirs = definition.heirs.filter((ref) => {
    const store = ref.deref();
    const entry = store?.entry(definition);
    return entry && (entry.listed = entry.rank <= Rank.inherited) && stores.push(store!);
  });
  definition.heirLimit = 2 * stores.length + 64;
  return stores;
}

/**
 * Works out the effective value: the base, then animation, the current value and coercion. If the coercer throws or
 * gives an invalid value, the entry stays as it was.
 */
export function evaluate(
  store: Store,
  definition: Definition,
  entry: Entry,
  inherited: unknown,
  coerceDefault?: boolean,
): void {
  const { target } = store;
  const metadata = definition.metadataFor(target);
  let rank = entry.layers.length - 1;
  while (rank > Rank.inherited && !entry.layers[rank]) rank--;
  let value = inherited;
  if (rank > Rank.inherited) value = entry.layers[rank]!.value;
  else rank = inherited === UnsetValue ? Rank.default : Rank.inherited;
  if (value === UnsetValue) value = defaultValue(target, definition, metadata);
  const modifier = entry.current === UnsetValue ? entry.animated : entry.current;
  if (modifier !== UnsetValue) value = modifier;
  const base = value;
  const isTouched = rank > Rank.default || modifier !== UnsetValue || coerceDefault;
  if (metadata.coerce && isTouched && tree.host?.takesCallbacks(target) !== false) {
    value = metadata.coerce(target, base);
    if (value === UnsetValue) value = entry.value;
    else definition.check(value, 'coerced value');
  }
  entry.coerced = !definition.equals(value, base);
  entry.rank = rank;
  entry.inherited = inherited;
  if (!definition.equals(entry.value, value)) entry.value = value;
  if (metadata.inherits && rank <= Rank.inherited) enlist(store, definition, entry);
}

const CALLBACK_DEPTH_LIMIT = 300;
let callbackDepth = 0;

/** Tells the object itself, the metadata's callbacks and triggers of a change. Call it inside a change. */
export function announce(store: Store, definition: Definition, oldValue: unknown, newValue: unknown): void {
  const { target } = store;
  const metadata = definition.metadataFor(target);
  const { callbacks } = metadata;
  const count = callbacks.length && tree.host?.takesCallbacks(target) !== false ? callbacks.length : 0;
  callbackDepth++;
  for (let index = -1; index < count; index++) {
    try {
      if (callbackDepth > CALLBACK_DEPTH_LIMIT) throw unsettled();
      if (index >= 0) callbacks[index](target, { property: definition.property, oldValue, newValue });
      else {
        definition.sink?.write(target, newValue);
        (target as Hooked)[CHANGED]?.(definition, oldValue, newValue, metadata);
      }
    } catch (error) {
      reportError(error, definition, target);
    }
  }
  callbackDepth--;
  if (definition.triggerKey) store.notify(definition.triggerKey);
}
