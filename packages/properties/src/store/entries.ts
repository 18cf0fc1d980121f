import { beginChange, endChange, UnsetValue } from '@xamlet/reactive';
import { inUse, takesShortcuts } from '../in-use.js';
import { inheritedValue } from '../inheritance/inherited-value.js';
import { replaceHeld } from '../inheritance/logical-tree.js';
import { inheritedWithCallbacks, pushInherited } from '../inheritance/pushes.js';
import { tree } from '../inheritance/tree.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { cellFor, EffectiveValue, Rank, type ValueEntry } from './effective-value.js';
import { announce, defaultValue, effectiveValueOf, evaluate } from './evaluation.js';
import { instanceOf, signal, storeOf, type Store } from './store.js';

/** Templates mark a node at least every this many levels, so a short walk finds the instance that a node is in. */
export const MARK_SPACING = 4;

function tellInstance(node: object | null | undefined, definition: PropertyDefinition): void {
  for (let steps = 0; node && steps <= MARK_SPACING; steps++, node = tree.host?.parentOf(node)) {
    const instance = instanceOf(node);
    if (instance) return instance.overridden(definition);
  }
}

/**
 * Gives an EffectiveValue a current value, or none, and evaluates it again. Then it tells callbacks, triggers, descendants and
 * bindings, in that order. If the coercer throws, the EffectiveValue stays as it was.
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
      if (takesShortcuts() && (matters !== effective.matters || effective.rank <= Rank.inherited))
        definition.shortcuts = undefined;
      if (inUse.stamps) tellInstance(target, definition);
      if (definition.hasCallbacks) inheritedWithCallbacks.add(definition);
      if (definition.hasCallbacks || (inUse.listeners && mayInherit && store.notifier?.isWatched))
        tree.host?.follow(target, !!definition.metadata.changed);
    }
    if (isChanged) announce(store, definition, oldValue, effective.value);
    if (flows || (inherits && isChanged)) pushInherited(target, definition);
    if (isChanged) signal(store, definition);
  } finally {
    endChange(mark);
  }
}

const plainValue = (entry: ValueEntry | undefined): unknown => (entry?.release ? null : entry?.value);

/** Puts an entry at a rank, or removes the one there. If the coercer throws, nothing changes. */
export function setEntry(
  target: object,
  definition: PropertyDefinition,
  rank: number,
  entry: ValueEntry | undefined,
): void {
  const store = storeOf(target);
  const isNew = !store.get(definition);
  if (isNew && !entry) return;
  const mark = beginChange();
  try {
    const effective = effectiveValueOf(store, definition);
    const { entries } = effective;
    const authored = rank < Rank.parentTemplate && isNew ? definition.sink?.authored?.(target) : undefined;
    if (authored !== undefined) entries[(effective.rank = Rank.local)] = cellFor((effective.value = authored));
    const old = entries[rank];
    entries[rank] = entry;
    if (inUse.logicalChildren && (entry?.moved || definition.sink)) tree.interest++;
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

/** Enters an entry whose value is in effect already, without telling anyone. */
export function seedEntry(target: object, definition: PropertyDefinition, rank: number, entry: ValueEntry): void {
  const effective = new EffectiveValue(entry.value === UnsetValue ? definition.metadata.defaultValue : entry.value);
  effective.entries[(effective.rank = rank)] = entry;
  storeOf(target).put(definition, effective);
}

/** Lays an animated value over the base value; `UnsetValue` takes it off. */
export function setAnimatedValue(target: object, definition: PropertyDefinition, value: unknown): void {
  if (value !== UnsetValue) definition.check(value);
  const store = storeOf(target);
  const isNew = !store.get(definition);
  const authored = isNew ? definition.sink?.authored?.(target) : undefined;
  if (authored !== undefined) seedEntry(target, definition, Rank.local, cellFor(authored));
  const effective = effectiveValueOf(store, definition);
  effective.animated = value;
  update(store, definition, effective, UnsetValue);
}

/**
 * An element has been upgraded from a `formerPrototype`. What was set on it before meets the new class's default,
 * coercer and callbacks. Call it inside a change.
 */
export function retype(target: object, definition: PropertyDefinition, formerPrototype: object): void {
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
    announce(store, definition, initial, value, former.callbacks.length);
  }
}
