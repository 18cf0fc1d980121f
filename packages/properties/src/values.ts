import { unbox } from './boolean-boxes.js';
import type { Definition } from './definition.js';
import {
  definitionOf,
  writableDefinition,
  type DependencyProperty,
  type DependencyPropertyKey,
  type WritableDependencyProperty,
} from './dependency-property.js';
import { announce, defaultValue, enlist, entryOf, listens } from './effective-value.js';
import { cellFor, Entry, Rank } from './entry.js';
import { inUse } from './in-use.js';
import { inheritedValue, refine } from './inherited-value.js';
import { holdValue, setLayer, update } from './layers.js';
import type { Boxable } from './metadata.js';
import { isTracking, track, type Notifier } from './notifier.js';
import { UnsetValue } from './sentinels.js';
import { checkTarget, notifierOf, signal, Store, stateOf, storeOf } from './store.js';
import { CHANGED, tree } from './tree.js';
import { beginChange, endChange } from './updates.js';

/** Makes sure that pushes and moves reach an object for as long as it inherits the property. */
function listen(store: Store, definition: Definition): void {
  const entry = entryOf(store, definition);
  if (entry.rank > Rank.inherited) return;
  enlist(store, definition, entry);
  tree.host?.follow(store.target);
}

/** Who to listen to for a property. */
export function notifierFor(target: object, definition: Definition): Notifier {
  if (definition.external) return definition.external.notifier(target);
  if (definition.inherits) listen(storeOf(target), definition);
  return notifierOf(target);
}

export function readValue(target: object, definition: Definition): unknown {
  if (isTracking()) track(notifierFor(target, definition), definition);
  else if (inUse.listeners && definition.inherits && CHANGED in target && !listens(definition.metadataFor(target))) {
    // An object that hears of its own changes, as a component does, listens to whatever it has inherited.
    listen(storeOf(target), definition);
  }
  if (definition.external) return definition.external.read(target);
  const state = stateOf(target);
  // A template may have set a sink's value without making a store.
  const store = state instanceof Store ? state : inUse.stamps && state && definition.sink ? storeOf(target) : undefined;
  const slot = store?.get(definition);
  if (slot && !(definition.inherits && slot instanceof Entry && slot.rank <= Rank.inherited)) return slot.value;
  const metadata = definition.metadataFor(target);
  const value = metadata.inherits
    ? refine(target, definition, inheritedValue(target, definition))
    : slot
      ? slot.handedDown
      : UnsetValue;
  return value === UnsetValue ? defaultValue(target, definition, metadata) : value;
}

/** The effective value of a property, on any object. */
export function getValue<T>(target: object, property: DependencyProperty<T>): T {
  if (typeof target !== 'object' || !target) checkTarget(target);
  return readValue(target, definitionOf(property)) as T;
}

function checked(definition: Definition, given: unknown): unknown {
  const value = given === undefined && definition.type !== Object ? null : unbox(given);
  if (value !== UnsetValue) definition.check(value);
  return value;
}

/** Offers a value to the winning layer. A writing binding takes it, and updates its source first. */
function offer(store: Store, definition: Definition, entry: Entry, value: unknown): boolean {
  const layer = entry.layers[entry.rank];
  if (!layer?.accept) return false;
  const mark = beginChange();
  try {
    const isTaken = layer.accept(value);
    if (isTaken) update(store, definition, entry, UnsetValue);
    return isTaken;
  } finally {
    endChange(mark);
  }
}

/**
 * Sets the local value. It replaces a one-way binding, and goes through a writing one. A value of the wrong type, or
 * one that fails validation, throws and changes nothing.
 */
export function setValue<T>(
  target: object,
  property: WritableDependencyProperty<T> | DependencyPropertyKey<T>,
  value: NoInfer<Boxable<T>> | typeof UnsetValue,
): void {
  const definition = writableDefinition(property);
  const newValue = checked(definition, value);
  if (newValue === UnsetValue) return clearValue(target, property);
  const store = storeOf(target);
  const slot = store.get(definition);
  const metadata = definition.metadataFor(target);
  if (slot instanceof Entry || definition.inherits || metadata.coerce || metadata.createDefault) {
    if (!(slot instanceof Entry && offer(store, definition, slot, newValue))) {
      setLayer(target, definition, Rank.local, cellFor(newValue));
    }
    return;
  }
  // A plain local value needs no entry: a cell will do, and for a boolean a shared one.
  const oldValue = slot ? slot.value : metadata.defaultValue;
  const isSame = definition.equals(oldValue, newValue);
  if (!slot || typeof oldValue === 'boolean' || typeof newValue === 'boolean') store.put(definition, cellFor(newValue));
  else if (!isSame) (slot as { value: unknown }).value = newValue;
  if (isSame) return;
  const mark = beginChange();
  try {
    if (definition.holdsValues) holdValue(target, oldValue, newValue);
    announce(store, definition, oldValue, newValue);
    signal(store, definition);
  } finally {
    endChange(mark);
  }
}

/** Removes the local value, any local binding and any current value. */
export function clearValue<T>(
  target: object,
  property: WritableDependencyProperty<T> | DependencyPropertyKey<T>,
): void {
  setLayer(target, writableDefinition(property), Rank.local, undefined);
}

/** Changes the effective value but not its source, so a binding or style lives on. This is how a control sets itself. */
export function setCurrentValue<T>(target: object, property: WritableDependencyProperty<T>, value: NoInfer<T>): void {
  const definition = writableDefinition(property);
  const newValue = checked(definition, value);
  const store = storeOf(target);
  const entry = entryOf(store, definition);
  if (newValue === UnsetValue || !offer(store, definition, entry, newValue)) update(store, definition, entry, newValue);
}

/** Runs the coercer again on the base value, for when something that it depends on has changed. */
export function coerceValue(target: object, property: DependencyProperty): void {
  const definition = definitionOf(property);
  const store = storeOf(target);
  const entry = entryOf(store, definition);
  update(store, definition, entry, entry.current, true);
}
