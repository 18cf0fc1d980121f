import { assertInChange, beginChange, endChange, reportError, UnsetValue } from '@xamlet/reactive';
import { inheritedValue } from '../inheritance/inherited-value.js';
import { canBeHeld, MOVED, parentOf, setHolder, takesCallbacks, type Movable } from '../inheritance/tree.js';
import type { MergedMetadata } from '../registration/metadata.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { announce } from './announce.js';
import { EffectiveValue, Rank } from './effective-value.js';
import { existingStore, signal, storeOf, type Store } from './store.js';

export function defaultValue(target: object, definition: PropertyDefinition, metadata: MergedMetadata): unknown {
  if (!metadata.createDefault) return metadata.defaultValue;
  const store = storeOf(target);
  let effective = store.effectiveValue(definition);
  if (!effective || effective.ownDefault === UnsetValue) {
    const created = metadata.createDefault(target);
    definition.check(created, 'default');
    effective = blankEffectiveValue(store, definition, created);
    effective.ownDefault = created;
    if (definition.holdsValues && canBeHeld(created) && !parentOf(created)) {
      setHolder(created, target);
      (created as Movable)[MOVED]?.();
    }
  }
  return effective.ownDefault;
}

/** Whether a type must be told of each value that it inherits. */
export const listens = (metadata: MergedMetadata): boolean => !!(metadata.changed ?? metadata.reflect);

/** An EffectiveValue that has seen nothing but `value`. Making a default may have made it already. */
export function blankEffectiveValue(store: Store, definition: PropertyDefinition, value: unknown): EffectiveValue {
  const effective = store.effectiveValue(definition) ?? new EffectiveValue(value);
  store.put(definition, effective);
  return effective;
}

/** The EffectiveValue of a property, made if need be from what the property reads as now. */
export function effectiveValueOf(store: Store, definition: PropertyDefinition): EffectiveValue {
  const stored = store.get(definition);
  if (stored instanceof EffectiveValue) return stored;
  const { target } = store;
  const metadata = definition.metadataFor(target);
  const effective = blankEffectiveValue(
    store,
    definition,
    stored ? stored.value : defaultValue(target, definition, metadata),
  );
  if (stored) {
    effective.rank = Rank.local;
    effective.entries[Rank.local] = stored;
  } else if (metadata.inherits) {
    // It may have moved unannounced, or a push may be on its way: callbacks must not miss the value that it has now.
    const mark = beginChange();
    takeInherited(store, definition, effective, inheritedValue(target, definition), !listens(metadata));
    endChange(mark);
  }
  return effective;
}

/** Gives an EffectiveValue what its ancestors now hand down. */
export function takeInherited(
  store: Store,
  definition: PropertyDefinition,
  effective: EffectiveValue,
  inherited: unknown,
  isSilent?: boolean,
): void {
  assertInChange();
  if (effective.rank > Rank.inherited || Object.is(effective.inherited, inherited)) return;
  const oldValue = effective.value;
  effective.current = UnsetValue;
  try {
    evaluate(store, definition, effective, inherited);
  } catch (error) {
    enlist(store, definition, effective);
    reportError(error, definition, store.target);
  }
  if (isSilent || definition.equals(oldValue, effective.value)) return;
  announce(store, definition, oldValue, effective.value);
  signal(store, definition);
}

/** Lists an object among those that a push must reach. The list is swept whenever it has doubled. */
export function enlist(store: Store, definition: PropertyDefinition, effective: EffectiveValue): void {
  if (effective.listed) return;
  if (definition.inheritors.length > definition.inheritorLimit) liveInheritors(definition);
  effective.listed = true;
  definition.inheritors.push(new WeakRef(store.target));
}

/** The objects that still inherit the property. Drops the others from the list. */
export function liveInheritors(definition: PropertyDefinition): object[] {
  const live: object[] = [];
  definition.inheritors = definition.inheritors.filter((ref) => {
    const target = ref.deref();
    const effective = target && existingStore(target)?.effectiveValue(definition);
    if (!effective) return false;
    effective.listed = effective.rank <= Rank.inherited;
    if (effective.listed) live.push(target);
    return effective.listed;
  });
  definition.inheritorLimit = 2 * live.length + 64;
  return live;
}

/**
 * Works out the effective value: the base, then animation, the current value and coercion. If the coercer throws or
 * gives an invalid value, the EffectiveValue stays as it was.
 */
export function evaluate(
  store: Store,
  definition: PropertyDefinition,
  effective: EffectiveValue,
  inherited: unknown,
  coerceDefault?: boolean,
): void {
  const { target } = store;
  const metadata = definition.metadataFor(target);
  let rank = effective.entries.length - 1;
  while (rank > Rank.inherited && !effective.entries[rank]) rank--;
  let value = inherited;
  if (rank > Rank.inherited) value = effective.entries[rank]!.value;
  else rank = inherited === UnsetValue ? Rank.default : Rank.inherited;
  if (value === UnsetValue) value = defaultValue(target, definition, metadata);
  const modifier = effective.current === UnsetValue ? effective.animated : effective.current;
  if (modifier !== UnsetValue) value = modifier;
  const base = value;
  const isTouched = rank > Rank.default || modifier !== UnsetValue || coerceDefault;
  if (metadata.coerce && isTouched && takesCallbacks(target)) {
    value = metadata.coerce(target, base);
    if (value === UnsetValue) value = effective.value;
    else definition.check(value, 'coerced value');
  }
  effective.coerced = !definition.equals(value, base);
  effective.rank = rank;
  effective.inherited = inherited;
  if (!definition.equals(effective.value, value)) effective.value = value;
  if (metadata.inherits && rank <= Rank.inherited) enlist(store, definition, effective);
  // A lone object that sets its own value leaves the list at once, so that its later changes have no push to make.
  else if (effective.listed && definition.inheritors.length === 1) liveInheritors(definition);
}
