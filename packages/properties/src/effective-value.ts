import type { Definition } from './definition.js';
import { reportError } from './diagnostics.js';
import { Entry, Rank } from './entry.js';
import { inUse } from './in-use.js';
import { inheritedValue } from './inherited-value.js';
import type { MergedMetadata } from './metadata.js';
import { UnsetValue } from './sentinels.js';
import { signal, storeOf, type Store } from './store.js';
import { canBeHeld, CHANGED, MOVED, parentOf, setHolder, tree, type Movable } from './tree.js';
import { beginChange, endChange, unsettled } from './updates.js';

interface Hooked {
  [CHANGED]?(definition: Definition, oldValue: unknown, newValue: unknown, metadata: MergedMetadata): void;
}

export function defaultValue(target: object, definition: Definition, metadata: MergedMetadata): unknown {
  if (!metadata.createDefault) return metadata.defaultValue;
  const store = storeOf(target);
  let entry = store.entry(definition);
  if (!entry || entry.ownDefault === UnsetValue) {
    const created = metadata.createDefault(target);
    definition.check(created, 'default');
    entry = blankEntry(store, definition, created);
    entry.ownDefault = created;
    if (definition.holdsValues && canBeHeld(created) && !parentOf(created)) {
      setHolder(created, target);
      (created as Movable)[MOVED]?.();
    }
  }
  return entry.ownDefault;
}

/** Whether a type must be told of each value that it inherits. */
export const listens = (metadata: MergedMetadata): boolean => !!(metadata.changed ?? metadata.reflect);

/** An entry that has seen nothing but `value`. Making a default may have made it already. */
export function blankEntry(store: Store, definition: Definition, value: unknown): Entry {
  const entry = store.entry(definition) ?? new Entry(value);
  store.put(definition, entry);
  return entry;
}

/** The entry of a property, made if need be from what the property reads as now. */
export function entryOf(store: Store, definition: Definition): Entry {
  const slot = store.get(definition);
  if (slot instanceof Entry) return slot;
  const { target } = store;
  const metadata = definition.metadataFor(target);
  const entry = blankEntry(store, definition, slot ? slot.value : defaultValue(target, definition, metadata));
  if (slot) entry.layers[(entry.rank = Rank.local)] = slot;
  else if (metadata.inherits) {
    // It may have moved unannounced, or a push may be on its way: callbacks must not miss the value that it has now.
    const mark = beginChange();
    takeInherited(store, definition, entry, inheritedValue(target, definition), !listens(metadata));
    endChange(mark);
  }
  return entry;
}

/** Gives an entry what its ancestors now hand down. Call it inside a change. */
export function takeInherited(
  store: Store,
  definition: Definition,
  entry: Entry,
  inherited: unknown,
  isSilent?: boolean,
): void {
  if (entry.rank > Rank.inherited || Object.is(entry.inherited, inherited)) return;
  const oldValue = entry.value;
  entry.current = UnsetValue;
  try {
    evaluate(store, definition, entry, inherited);
  } catch (error) {
    enlist(store, definition, entry);
    reportError(error, definition, store.target);
  }
  if (isSilent || definition.equals(oldValue, entry.value)) return;
  announce(store, definition, oldValue, entry.value);
  signal(store, definition);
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
  // A lone object that sets its own value leaves the list at once, so that its later changes have no push to make.
  else if (entry.listed && definition.heirs.length === 1) liveHeirs(definition);
}

const CALLBACK_DEPTH_LIMIT = 300;
let callbackDepth = 0;
/** Once callbacks have run away, none is called until they have all returned: each might start several more. */
let isRunaway = false;

/**
 * Tells the object itself, the metadata's callbacks and triggers of a change. Call it inside a change. Given `from`, it
 * calls only the callbacks from that index on.
 */
export function announce(store: Store, definition: Definition, oldValue: unknown, newValue: unknown, from = -2): void {
  const { target } = store;
  const metadata = definition.metadataFor(target);
  const { callbacks } = metadata;
  const count = callbacks.length && tree.host?.takesCallbacks(target) !== false ? callbacks.length : 0;
  if (++callbackDepth > CALLBACK_DEPTH_LIMIT && !isRunaway) {
    isRunaway = true;
    reportError(unsettled(), definition, target);
  }
  // Two steps come before the callbacks, and a throw in any step must not stop the next.
  for (let step = from; step < (isRunaway ? -1 : count); step++) {
    try {
      if (step === -2) definition.sink?.write(target, newValue);
      else if (step >= 0) callbacks[step](target, { property: definition.property, oldValue, newValue });
      else if (inUse.listeners) (target as Hooked)[CHANGED]?.(definition, oldValue, newValue, metadata);
    } catch (error) {
      reportError(error, definition, target);
    }
  }
  if (!--callbackDepth) isRunaway = false;
  if (inUse.listeners && definition.triggerKey) store.notifier?.notify(definition.triggerKey);
}
