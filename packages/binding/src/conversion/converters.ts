import { indexOfItem, isCollection, toRaw } from '@xamlet/data';
import type { PropertyType } from '@xamlet/properties';
import { DoNothing, isA, UnsetValue } from '@xamlet/reactive';

/** Turns a source's value into a target's and, for writing bindings, back. */
export interface ValueConverter<From = unknown, To = unknown> {
  /** Makes the target's value from the source's. */
  convert(value: From, targetType: PropertyType, parameter: unknown, culture: string): unknown;
  /** Makes the source's value from the target's. A binding that writes needs it. */
  convertBack?(value: To, sourceType: PropertyType, parameter: unknown, culture: string): unknown;
}

/** Turns several values into one. `convertBack` returns one entry for each child binding. */
export interface MultiValueConverter<From extends readonly unknown[] = unknown[], To = unknown> {
  /** Makes the target's value from those of the bindings. */
  convert(values: From, targetType: PropertyType, parameter: unknown, culture: string): unknown;
  /** Splits the target's value into one for each binding. */
  convertBack?(
    value: To,
    sourceTypes: PropertyType[],
    parameter: unknown,
    culture: string,
  ): readonly unknown[] | null | typeof DoNothing;
}

/**
 * Where an item first stands in a collection, or -1. A MultiBinding gives it the item and the collection; a Binding
 * gives it the item, with the collection as ConverterParameter.
 */
export const IndexOfConverter: Pick<ValueConverter, 'convert'> = {
  convert(value, _type, parameter) {
    const [item, collection] = isCollection(parameter) ? [value, parameter] : (value as unknown[]);
    if (isCollection(collection)) return indexOfItem(collection as never, item);
    return isCollection(item) ? indexOfItem(item as never, collection) : UnsetValue;
  },
};

/** `Visible` for a truthy value, else `Collapsed`. */
export const BooleanToVisibilityConverter: ValueConverter = {
  convert: (value) => (value ? 'Visible' : 'Collapsed'),
  convertBack: (value) => value === 'Visible',
};

/** Negates, in both directions. */
export const NotConverter: ValueConverter = { convert: (value) => !value, convertBack: (value) => !value };

/** Markup gives text, so text equals a number or boolean that is spelled so. */
export function equalsLoosely(value: unknown, other: unknown): boolean {
  if (typeof other === 'string' && typeof value !== 'string' && typeof value !== 'object' && other.trim()) {
    return typeof value === 'number' ? value === +other : String(value).toLowerCase() === other.trim().toLowerCase();
  }
  if (isA(value, Date) && isA(other, Date)) return +value === +other;
  return toRaw(value ?? null) === toRaw(other ?? null);
}

/**
 * Whether the value equals the ConverterParameter or, in a MultiBinding without one, whether all values are equal.
 * Going back, true writes the parameter and false writes nothing, as a group of radio buttons needs.
 */
export const EqualsConverter = {
  convert: (value, _type, parameter) =>
    parameter === undefined && Array.isArray(value)
      ? value.every((other) => other !== UnsetValue && equalsLoosely(value[0], other))
      : equalsLoosely(value, parameter),
  convertBack: (value, _type, parameter) => (value ? parameter : DoNothing),
} satisfies ValueConverter as unknown as ValueConverter & MultiValueConverter;

const isTrue = (value: unknown): boolean => !!value && value !== UnsetValue;

/** Whether every value of a MultiBinding is truthy. */
export const AllConverter: MultiValueConverter = { convert: (values) => values.every(isTrue) };

/** Whether some value of a MultiBinding is truthy. */
export const AnyConverter: MultiValueConverter = { convert: (values) => values.some(isTrue) };
