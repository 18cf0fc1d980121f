import { definitionOf, type DependencyProperty } from './dependency-property.js';
import { Entry, Rank, SOURCES, type BaseValueSource, type Layer } from './entry.js';
import { inheritedValue, refine } from './inherited-value.js';
import { UnsetValue } from './sentinels.js';
import { storeOf } from './store.js';

/** Where an effective value comes from, and what was laid over its base. */
export interface ValueSource {
  readonly baseValueSource: BaseValueSource;
  /** The base value comes from a binding or a dynamic resource. */
  readonly isExpression: boolean;
  readonly isAnimated: boolean;
  readonly isCurrent: boolean;
  readonly isCoerced: boolean;
}

/** A property that is set locally, with what `readLocalValue` gives for it. */
export interface LocalValueEntry {
  readonly property: DependencyProperty;
  readonly value: unknown;
}

/** Tells where the effective value comes from. */
export function getValueSource(target: object, property: DependencyProperty): ValueSource {
  const definition = definitionOf(property);
  const slot = storeOf(target).get(definition);
  const entry = slot instanceof Entry ? slot : undefined;
  let rank = entry?.rank ?? (slot ? Rank.local : Rank.default);
  let isCoerced = !!entry?.coerced;
  if (rank <= Rank.inherited && definition.metadataFor(target).inherits) {
    const inherited = inheritedValue(target, definition);
    rank = inherited === UnsetValue ? Rank.default : Rank.inherited;
    if (!entry) isCoerced = !definition.equals(inherited, refine(target, definition, inherited));
  }
  return {
    baseValueSource: SOURCES[rank],
    isExpression: !!entry?.layers[rank]?.release,
    isAnimated: !!entry && entry.animated !== UnsetValue,
    isCurrent: !!entry && entry.current !== UnsetValue,
    isCoerced,
  };
}

/** A standing current value, else the local value before coercion or its binding expression, else `UnsetValue`. */
export function readLocalValue(target: object, property: DependencyProperty): unknown {
  const slot = storeOf(target).get(definitionOf(property));
  if (slot instanceof Entry && slot.current !== UnsetValue) return slot.current;
  const layer: Layer | undefined = slot instanceof Entry ? slot.layers[Rank.local] : slot;
  return !layer ? UnsetValue : layer.release ? layer : layer.value;
}

/** A snapshot of the properties that are set locally, so it is safe to change them while going through it. */
export function localValues(target: object): LocalValueEntry[] {
  return storeOf(target)
    .definitions.map(({ property }) => ({ property, value: readLocalValue(target, property) }))
    .filter(({ value }) => value !== UnsetValue);
}
