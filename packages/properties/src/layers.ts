import type { Definition } from './definition.js';
import { announce, defaultValue, entryOf, evaluate } from './effective-value.js';
import { cellFor, Entry, Rank, type Layer } from './entry.js';
import { inUse, takesShortcuts } from './in-use.js';
import { eagerInUse, pushInherited } from './inheritance.js';
import { inheritedValue } from './inherited-value.js';
import { replaceHeld } from './logical-tree.js';
import { UnsetValue } from './sentinels.js';
import { signal, stampOf, storeOf, type Store } from './store.js';
import { tree } from './tree.js';
import { beginChange, endChange } from './updates.js';

/** Templates mark a node at least every this many levels, so a short walk finds the instance that a node is in. */
export const STAMP_SPACING = 4;

function tellStamp(node: object | null | undefined, definition: Definition): void {
  for (let steps = 0; node && steps <= STAMP_SPACING; steps++, node = tree.host?.parentOf(node)) {
    const stamp = stampOf(node);
    if (stamp) return stamp.overridden(definition);
  }
}

/**
 * Gives an entry a current value, or none, and evaluates it again. Then it tells callbacks, triggers, descendants and
 * bindings, in that order. If the coercer throws, the entry stays as it was.
 */
export function update(
  store: Store,
  definition: Definition,
  entry: Entry,
  current: unknown,
  coerceDefault?: boolean,
): void {
  const { target } = store;
  const { value: oldValue, current: oldCurrent, handedDown, matters } = entry;
  const { inherits } = definition.metadataFor(target);
  const mayInherit = inherits && !entry.layers.some(Boolean);
  entry.current = current;
  try {
    evaluate(store, definition, entry, mayInherit ? inheritedValue(target, definition) : UnsetValue, coerceDefault);
  } catch (error) {
    entry.current = oldCurrent;
    throw error;
  }
  const isChanged = !definition.equals(oldValue, entry.value);
  const flows = inherits && !Object.is(handedDown, entry.handedDown);
  const mark = beginChange();
  try {
    if (inherits) {
      definition.version++;
      // The caller may have changed the animated value already, so any modifier counts as a change of the route.
      if (takesShortcuts() && (matters !== entry.matters || entry.rank <= Rank.inherited))
        definition.shortcuts = undefined;
      if (inUse.stamps) tellStamp(target, definition);
      if (definition.eager) eagerInUse.add(definition);
      if (definition.eager || (inUse.listeners && mayInherit && store.notifier?.isWatched))
        tree.host?.follow(target, !!definition.metadata.changed);
    }
    if (isChanged) announce(store, definition, oldValue, entry.value);
    if (flows || (inherits && isChanged)) pushInherited(target, definition);
    if (isChanged) signal(store, definition);
  } finally {
    endChange(mark);
  }
}

const plainValue = (layer: Layer | undefined): unknown => (layer?.release ? null : layer?.value);

/** Puts a layer at a rank, or removes the one there. If the coercer throws, nothing changes. */
export function setLayer(target: object, definition: Definition, rank: number, layer: Layer | undefined): void {
  const store = storeOf(target);
  const isNew = !store.get(definition);
  if (isNew && !layer) return;
  const mark = beginChange();
  try {
    const entry = entryOf(store, definition);
    const { layers } = entry;
    const authored = rank < Rank.parentTemplate && isNew ? definition.sink?.authored?.(target) : undefined;
    if (authored !== undefined) layers[(entry.rank = Rank.local)] = cellFor((entry.value = authored));
    const old = layers[rank];
    layers[rank] = layer;
    if (inUse.logicalChildren && (layer?.moved || definition.sink)) tree.interest++;
    try {
      if (rank >= entry.rank) update(store, definition, entry, UnsetValue);
    } catch (error) {
      layers[rank] = old;
      throw error;
    }
    if (old !== layer) old?.release?.();
    if (definition.holdsValues && rank >= Rank.parentTemplate) holdValue(target, plainValue(old), plainValue(layer));
  } finally {
    endChange(mark);
  }
}

export function holdValue(target: object, oldValue: unknown, newValue: unknown): void {
  if ((typeof oldValue === 'object' && oldValue) || (typeof newValue === 'object' && newValue)) {
    replaceHeld(target, oldValue, newValue);
  }
}

/** The layer at a rank has delivered a value. That ends a current value, unless a higher source stands. */
export function layerChanged(target: object, definition: Definition, rank: number): void {
  const store = storeOf(target);
  const entry = entryOf(store, definition);
  if (rank >= entry.rank) update(store, definition, entry, UnsetValue);
}

/** Enters a layer whose value is in effect already, without telling anyone. */
export function seedLayer(target: object, definition: Definition, rank: number, layer: Layer): void {
  const entry = new Entry(layer.value === UnsetValue ? definition.metadata.defaultValue : layer.value);
  entry.layers[(entry.rank = rank)] = layer;
  storeOf(target).put(definition, entry);
}

/** Lays an animated value over the base value; `UnsetValue` takes it off. */
export function setAnimatedValue(target: object, definition: Definition, value: unknown): void {
  if (value !== UnsetValue) definition.check(value);
  const store = storeOf(target);
  const isNew = !store.get(definition);
  const authored = isNew ? definition.sink?.authored?.(target) : undefined;
  if (authored !== undefined) seedLayer(target, definition, Rank.local, cellFor(authored));
  const entry = entryOf(store, definition);
  entry.animated = value;
  update(store, definition, entry, UnsetValue);
}

/**
 * An element has been upgraded from a `formerPrototype`. What was set on it before meets the new class's default,
 * coercer and callbacks. Call it inside a change.
 */
export function retype(target: object, definition: Definition, formerPrototype: object): void {
  const former = definition.metadataAt(formerPrototype);
  const metadata = definition.metadataFor(target);
  if (metadata === former) return;
  const store = storeOf(target);
  const entry = entryOf(store, definition);
  const { value, rank } = entry;
  const initial = defaultValue(target, definition, metadata);
  // The class's callbacks hear of one change, from its default. Those of the former class have heard already.
  const startsOver = !former.callbacks.length && !definition.sink;
  if (startsOver) entry.value = initial;
  update(store, definition, entry, entry.current);
  if (startsOver) signal(store, definition);
  else if (rank > Rank.default && definition.equals(value, entry.value) && !definition.equals(value, initial)) {
    announce(store, definition, initial, value, former.callbacks.length);
  }
}
