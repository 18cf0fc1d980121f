import { assertInChange, beginChange, endChange, UnsetValue } from '@xamlet/reactive';
import { inheritedValue } from '../inheritance/inherited-value.js';
import { replaceHeld } from '../inheritance/logical-tree.js';
import { pushInherited, rememberForNewDescendants } from '../inheritance/pushes.js';
import { dependentAdded, followMoves, parentOf, treeSlot } from '../inheritance/tree.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { announce, runCallbacks } from './announce.js';
import { cellFor, EffectiveValue, isExpression, Rank, type ValueEntry } from './effective-value.js';
import { defaultValue, effectiveValueOf, evaluate } from './evaluation.js';
import { instanceOf, signal, storeOf, type Store } from './store.js';

/** Templates mark a node at least every this many levels, so a short walk finds the instance that a node is in. */
export const MARK_SPACING = 4;

function tellInstance(node: object | null | undefined, definition: PropertyDefinition): void {
  for (let steps = 0; node && steps <= MARK_SPACING; steps++) {
    const instance = instanceOf(node);
    if (instance) return instance.overridden(definition);
    node = parentOf(node);
  }
}

/**
 * Gives an EffectiveValue a current value, or none, and evaluates it again. Then it tells callbacks, triggers,
 * descendants and bindings, in that order. If the coercer throws, the EffectiveValue stays as it was.
 */
export function update(
  store: Store,
  definition: PropertyDefinition,
  effective: EffectiveValue,
  current: unknown,
  coerceDefault?: boolean,
): void {
  const { target } = store;
  const { value: oldValue, current: oldCurrent, handedDown, matters } = effective;
  const { inherits } = definition.metadataFor(target);
  const mayInherit = inherits && !effective.entries.some(Boolean);
  effective.current = current;
  try {
    evaluate(store, definition, effective, mayInherit ? inheritedValue(target, definition) : UnsetValue, coerceDefault);
  } catch (error) {
    effective.current = oldCurrent;
    throw error;
  }
  const isChanged = !definition.equals(oldValue, effective.value);
  const flows = inherits && !Object.is(handedDown, effective.handedDown);
  const mark = beginChange();
  try {
    if (inherits) {
      definition.version++;
      // The caller may have changed the animated value already, so any modifier counts as a change of the route.
      if (matters !== effective.matters || effective.rank <= Rank.inherited) definition.shortcuts = undefined;
      tellInstance(target, definition);
      if (definition.hasCallbacks) rememberForNewDescendants(definition);
      if (definition.hasCallbacks || (mayInherit && store.notifier?.isWatched))
        followMoves(target, !!definition.metadata.changed);
    }
    if (isChanged) announce(store, definition, oldValue, effective.value);
    if (flows || (inherits && isChanged)) pushInherited(target, definition);
    if (isChanged) signal(store, definition);
  } finally {
    endChange(mark);
  }
}

const plainValue = (entry: ValueEntry | undefined): unknown => (isExpression(entry) ? null : entry?.value);

/** Before anything is first laid under or over what the page's author wrote in a place, enters that as a value. */
function seedAuthored(store: Store, definition: PropertyDefinition): void {
  const { target } = store;
  const authored = store.get(definition) ? undefined : definition.sink?.authored?.(target);
  if (authored !== undefined) seedEntry(target, definition, treeSlot.value!.authoredRank(target), cellFor(authored));
}

/** Puts an entry at a rank, or removes the one there. If the coercer throws, nothing changes. */
export function setEntry(
  target: object,
  definition: PropertyDefinition,
  rank: number,
  entry: ValueEntry | undefined,
): void {
  const store = storeOf(target);
  if (!entry && !store.get(definition)) return;
  // At these ranks the author speaks again, and the entry takes the place of what was written.
  if (rank !== Rank.local && rank !== Rank.parentTemplate) seedAuthored(store, definition);
  const mark = beginChange();
  try {
    const effective = effectiveValueOf(store, definition);
    const { entries } = effective;

    const old = entries[rank];
    entries[rank] = entry;
    if (isExpression(entry) || definition.sink) dependentAdded();
    try {
      if (rank >= effective.rank) update(store, definition, effective, UnsetValue);
    } catch (error) {
      entries[rank] = old;
      throw error;
    }
    if (old !== entry) old?.release?.();
    if (definition.holdsValues && rank >= Rank.parentTemplate) holdValue(target, plainValue(old), plainValue(entry));
  } finally {
    endChange(mark);
  }
}

export function holdValue(target: object, oldValue: unknown, newValue: unknown): void {
  if ((typeof oldValue === 'object' && oldValue) || (typeof newValue === 'object' && newValue)) {
    replaceHeld(target, oldValue, newValue);
  }
}

/** The entry at a rank has delivered a value. That ends a current value, unless a higher source stands. */
export function entryChanged(target: object, definition: PropertyDefinition, rank: number): void {
  const store = storeOf(target);
  const effective = effectiveValueOf(store, definition);
  if (rank >= effective.rank) update(store, definition, effective, UnsetValue);
}

/** Puts in an entry whose value is in effect already, without telling anyone. */
export function seedEntry(target: object, definition: PropertyDefinition, rank: number, entry: ValueEntry): void {
  const effective = new EffectiveValue(entry.value === UnsetValue ? definition.metadata.defaultValue : entry.value);
  effective.rank = rank;
  effective.entries[rank] = entry;
  storeOf(target).put(definition, effective);
}

/** Lays an animated value over the base value; `UnsetValue` takes it off. */
export function setAnimatedValue(target: object, definition: PropertyDefinition, value: unknown): void {
  if (value !== UnsetValue) definition.check(value);
  const store = storeOf(target);
  seedAuthored(store, definition);
  const effective = effectiveValueOf(store, definition);
  effective.animated = value;
  update(store, definition, effective, UnsetValue);
}

/**
 * An element has been upgraded from a `formerPrototype`. What was set on it before meets the new class's default,
 * coercer and callbacks.
 */
export function retype(target: object, definition: PropertyDefinition, formerPrototype: object): void {
  assertInChange();
  const former = definition.metadataAt(formerPrototype);
  const metadata = definition.metadataFor(target);
  if (metadata === former) return;
  const store = storeOf(target);
  const effective = effectiveValueOf(store, definition);
  const { value, rank } = effective;
  const initial = defaultValue(target, definition, metadata);
  // The class's callbacks hear of one change, from its default. Those of the former class have heard already.
  const startsOver = !former.callbacks.length && !definition.sink;
  if (startsOver) effective.value = initial;
  update(store, definition, effective, effective.current);
  if (startsOver) signal(store, definition);
  else if (rank > Rank.default && definition.equals(value, effective.value) && !definition.equals(value, initial)) {
    runCallbacks(target, definition, metadata.callbacks.slice(former.callbacks.length), initial, value);
    if (definition.triggerKey) store.notifier?.notify(definition.triggerKey);
  }
}
