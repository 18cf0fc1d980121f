import { UnsetValue } from '@xamlet/reactive';
import { inheritedValue, refine } from '../inheritance/inherited-value.js';
import { definitionOf, propertyOf, type DependencyProperty } from '../registration/dependency-property.js';
import {
  EffectiveValue,
  isExpression,
  Rank,
  SOURCES,
  type BaseValueSource,
  type ValueEntry,
} from './effective-value.js';
import { storeOf } from './store.js';

/** Where an effective value comes from, and what was laid over its base. */
export interface ValueSource {
  /** The step of precedence that gives the value, before animation and coercion. */
  readonly baseValueSource: BaseValueSource;
  /** The base value comes from a binding or a dynamic resource. */
  readonly isExpression: boolean;
  /** Whether an animation is laid over the base value. */
  readonly isAnimated: boolean;
  /** Whether the value was set by `setCurrentValue`. */
  readonly isCurrent: boolean;
  /** Whether the `coerce` callback has changed the value. */
  readonly isCoerced: boolean;
}

/** A property that is set locally, with what `readLocalValue` gives for it. */
export interface LocalValueEntry {
  /** The property that has a local value. */
  readonly property: DependencyProperty;
  /** The local value or, if that is a binding, its expression. */
  readonly value: unknown;
}

/** Tells where the effective value comes from. */
export function getValueSource(target: object, property: DependencyProperty): ValueSource {
  const definition = definitionOf(property);
  const stored = storeOf(target).get(definition);
  const effective = stored instanceof EffectiveValue ? stored : undefined;
  let rank = effective?.rank ?? (stored ? Rank.local : Rank.default);
  let isCoerced = !!effective?.coerced;
  if (rank <= Rank.inherited && definition.metadataFor(target).inherits) {
    const inherited = inheritedValue(target, definition);
    rank = inherited === UnsetValue ? Rank.default : Rank.inherited;
    if (!effective) isCoerced = !definition.equals(inherited, refine(target, definition, inherited));
  }
  return {
    baseValueSource: SOURCES[rank],
    isExpression: isExpression(effective?.entries[rank]),
    isAnimated: !!effective && effective.animated !== UnsetValue,
    isCurrent: !!effective && effective.current !== UnsetValue,
    isCoerced,
  };
}

/** A standing current value, else the local value before coercion or its binding expression, else `UnsetValue`. */
export function readLocalValue(target: object, property: DependencyProperty): unknown {
  const stored = storeOf(target).get(definitionOf(property));
  if (stored instanceof EffectiveValue && stored.current !== UnsetValue) return stored.current;
  const entry: ValueEntry | undefined = stored instanceof EffectiveValue ? stored.entries[Rank.local] : stored;
  if (!entry) return UnsetValue;
  return isExpression(entry) ? entry : entry.value;
}

/** A snapshot of the properties that are set locally, so it is safe to change them while going through it. */
export function localValues(target: object): LocalValueEntry[] {
  return storeOf(target)
    .definitions.map(propertyOf)
    .map((property) => ({ property, value: readLocalValue(target, property) }))
    .filter(({ value }) => value !== UnsetValue);
}
