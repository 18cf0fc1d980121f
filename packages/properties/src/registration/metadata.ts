import { isA, type UnsetValue } from '@xamlet/reactive';
import type { BooleanBox } from '../store/boolean-boxes.js';
import type { Class } from './type-registry.js';

/** When a writing binding updates its source. */
export type UpdateSourceTrigger = 'Default' | 'PropertyChanged' | 'LostFocus' | 'Explicit';

/** A constructor that stands for a property's type. `Object` means anything. */
export type PropertyType = Class | BigIntConstructor | SymbolConstructor;

/** The values that a {@link PropertyType} stands for. */
export type ValueOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ObjectConstructor
            ? unknown
            : C extends Class<infer Instance>
              ? Instance
              : never;

/** A value as `setValue` and `defaultValue` take it: a boolean may come in its box. */
export type Boxable<T> = T | (T extends boolean ? BooleanBox : never);

/** A property's metadata, but for its `changed` callback. */
export interface PropertyOptions<T = unknown, Target extends object = object> {
  /** Shared between instances. If omitted, it is the type's zero value: 0, false or null. */
  readonly defaultValue?: Boxable<T>;
  /** Makes a default for each instance, such as a collection, when it is first read. */
  createDefault?(target: Target): T;

  /** Turns the base value into the effective one. `UnsetValue` keeps the previous value. */
  coerce?(target: Target, baseValue: T): T | typeof UnsetValue;
  /** The value flows down the tree. */
  readonly inherits?: boolean;
  /** Whether a binding to it is TwoWay unless it says otherwise. */
  readonly bindsTwoWayByDefault?: boolean;
  /** When a binding to it writes its source, unless it says otherwise. */
  readonly defaultUpdateSourceTrigger?: UpdateSourceTrigger;
  /** Binding the property is an error. */
  readonly notDataBindable?: boolean;
  /** A change makes a FrameworkElement render again. */
  readonly affectsRender?: boolean;
  /** A FrameworkElement mirrors the value to the property's attribute. */
  readonly reflect?: boolean;
  /** Bindings format for this property in the invariant culture, as suits names. */
  readonly invariantCulture?: boolean;
}

type ChangedCallback = (target: never, change: never) => void;

/** Metadata as it is given. Only DependencyProperty knows what its callback is called with. */
export interface OwnMetadata extends PropertyOptions {
  readonly changed?: ChangedCallback;
}

/** Metadata after merging with that of the base types. */
export interface MergedMetadata extends OwnMetadata {
  readonly callbacks: readonly ChangedCallback[];
  /** The metadata that gave the default, or promised it. Without one, it is the type's zero value. */
  readonly defaultFrom?: object;
}

/** Reads metadata as WPF's habits write it too: a bare default, or members such as `DefaultValue`. */
export function inOwnSpelling(given: unknown): OwnMetadata {
  if (Object(given) !== given || Array.isArray(given) || isA(given, Date)) return { defaultValue: given ?? undefined };
  const metadata = given as Record<string, unknown>;
  const foreign = Object.keys(metadata).filter((key) => /^[A-Z]/.test(key));
  const ownKey = (key: string): string => /Changed(?=Callback)|^Coerce/.exec(key)?.[0].toLowerCase() ?? lowerFirst(key);
  return foreign.length
    ? { ...Object.fromEntries(foreign.map((key) => [ownKey(key), metadata[key]])), ...metadata }
    : metadata;
}

/** WPF's `Value` as JavaScript spells a member. */
export const lowerFirst = (name: string): string => name[0].toLowerCase() + name.slice(1);

const STICKY_FLAGS = ['affectsRender', 'bindsTwoWayByDefault', 'notDataBindable'] as const;

export function mergeMetadata(base: MergedMetadata, own: OwnMetadata): MergedMetadata {
  const merged: Record<string, unknown> = { ...base };
  if (own.defaultValue !== undefined || own.createDefault) {
    merged.createDefault = undefined;
    merged.defaultFrom = own;
  }
  for (const [key, value] of Object.entries(own)) {
    // As in WPF, a null callback keeps that of the base.
    if (key === 'defaultValue' ? value !== undefined : value != null) merged[key] = value;
  }
  for (const flag of STICKY_FLAGS) if (base[flag]) merged[flag] = true;
  merged.callbacks = own.changed ? [...base.callbacks, own.changed] : base.callbacks;
  return merged as unknown as MergedMetadata;
}
