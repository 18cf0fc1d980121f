import { beginChange, endChange, isTracking, track, UnsetValue, type Notifier } from '@xamlet/reactive';
import { inheritedValue, refine } from '../inheritance/inherited-value.js';
import { CHANGED, followMoves } from '../inheritance/tree.js';
import {
  definitionOf,
  writableDefinition,
  type DependencyProperty,
  type DependencyPropertyKey,
  type WritableDependencyProperty,
} from '../registration/dependency-property.js';
import type { Boxable } from '../registration/metadata.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { announce } from './announce.js';
import { unbox } from './boolean-boxes.js';
import { cellFor, EffectiveValue, Rank } from './effective-value.js';
import { holdValue, setEntry, update } from './entries.js';
import { defaultValue, effectiveValueOf, enlist, listens } from './evaluation.js';
import { checkTarget, notifierOf, signal, stateOf, Store, storeOf } from './store.js';

/** Makes sure that pushes and moves reach an object for as long as it inherits the property. */
function listen(store: Store, definition: PropertyDefinition): void {
  const effective = effectiveValueOf(store, definition);
  if (effective.rank > Rank.inherited) return;
  enlist(store, definition, effective);
  followMoves(store.target);
}

/** Who to listen to for a property. */
export function notifierFor(target: object, definition: PropertyDefinition): Notifier {
  if (definition.external) return definition.external.notifier(target);
  if (definition.inherits) listen(storeOf(target), definition);
  return notifierOf(target);
}

export function readValue(target: object, definition: PropertyDefinition): unknown {
  if (isTracking()) track(notifierFor(target, definition), definition);
  else if (definition.inherits && CHANGED in target && !listens(definition.metadataFor(target))) {
    // An object that hears of its own changes, as a component does, listens to whatever it has inherited.
    listen(storeOf(target), definition);
  }
  if (definition.external) return definition.external.read(target);
  const state = stateOf(target);
  // A template may have set a sink's value without making a store.
  const store = state instanceof Store ? state : state && definition.sink ? storeOf(target) : undefined;
  const stored = store?.get(definition);
  if (stored && !(definition.inherits && stored instanceof EffectiveValue && stored.rank <= Rank.inherited))
    return stored.value;
  const metadata = definition.metadataFor(target);
  const value = metadata.inherits
    ? refine(target, definition, inheritedValue(target, definition))
    : stored
      ? stored.handedDown
      : UnsetValue;
  return value === UnsetValue ? defaultValue(target, definition, metadata) : value;
}

/** The effective value of a property, on any object. */
export function getValue<T>(target: object, property: DependencyProperty<T>): T {
  if (typeof target !== 'object' || !target) checkTarget(target);
  return readValue(target, definitionOf(property)) as T;
}

function checked(definition: PropertyDefinition, given: unknown): unknown {
  const value = given === undefined && definition.type !== Object ? null : unbox(given);
  if (value !== UnsetValue) definition.check(value);
  return value;
}

/** Offers a value to the winning entry. A writing binding takes it, and updates its source first. */
function offer(store: Store, definition: PropertyDefinition, effective: EffectiveValue, value: unknown): boolean {
  const entry = effective.entries[effective.rank];
  if (!entry?.accept) return false;
  const mark = beginChange();
  try {
    const isTaken = entry.accept(value);
    if (isTaken) update(store, definition, effective, UnsetValue);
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
  const stored = store.get(definition);
  const metadata = definition.metadataFor(target);
  if (stored instanceof EffectiveValue || definition.inherits || metadata.coerce || metadata.createDefault) {
    if (!(stored instanceof EffectiveValue && offer(store, definition, stored, newValue))) {
      setEntry(target, definition, Rank.local, cellFor(newValue));
    }
    return;
  }
  // A plain local value needs no EffectiveValue: a cell will do, and for a boolean a shared one.
  const oldValue = stored ? stored.value : metadata.defaultValue;
  const isSame = definition.equals(oldValue, newValue);
  if (!stored || typeof oldValue === 'boolean' || typeof newValue === 'boolean')
    store.put(definition, cellFor(newValue));
  else if (!isSame) (stored as { value: unknown }).value = newValue;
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
  setEntry(target, writableDefinition(property), Rank.local, undefined);
}

/**
 * Changes the effective value but not its source, so a binding or style lives on. This is how a control sets itself.
 */
export function setCurrentValue<T>(target: object, property: WritableDependencyProperty<T>, value: NoInfer<T>): void {
  const definition = writableDefinition(property);
  const newValue = checked(definition, value);
  const store = storeOf(target);
  const effective = effectiveValueOf(store, definition);
  if (newValue === UnsetValue || !offer(store, definition, effective, newValue))
    update(store, definition, effective, newValue);
}

/** Runs the coercer again on the base value, for when something that it depends on has changed. */
export function coerceValue(target: object, property: DependencyProperty): void {
  const definition = definitionOf(property);
  const store = storeOf(target);
  const effective = effectiveValueOf(store, definition);
  update(store, definition, effective, effective.current, true);
}
