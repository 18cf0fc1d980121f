import type { PropertyType, UpdateSourceTrigger } from '@xamlet/properties';
import { describe, Slot } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import type { ValueConverter } from '../conversion/converters.js';
import { parsePath, UNSAFE_NAME } from '../paths/path-parser.js';
import { checkChoice, type RelativeSourceMode, type RelativeSourceOptions } from './relative-source.js';
import type { PathOf } from './typed-path.js';
import type { ValidationRule } from './validation-rule.js';

/** Which way values flow. `Default` leaves it to the target. */
export type BindingMode = 'Default' | 'OneWay' | 'TwoWay' | 'OneTime' | 'OneWayToSource';

/** One of .NET's integer types. */
export type WholeNumberType = 'Byte' | 'Int16' | 'Int32' | 'Int64' | 'UInt16' | 'UInt32' | 'UInt64';

/** What a path gives. The compiler does not know its type, so a callback may declare the one that it expects. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Untyped = any;

/** An RxJS operator, whatever its types. */
export type BindingOperator = (source: Observable<Untyped>) => Observable<unknown>;

/** What every kind of binding takes. */
export interface BindingBaseOptions {
  /** A .NET composite format, or the bare format of a single value, such as `F2`. */
  stringFormat?: string;
  /** The value when the binding has none. */
  fallbackValue?: unknown;
  /** The value that stands for null. */
  targetNullValue?: unknown;
}

/** What Binding and MultiBinding share. */
export interface ConvertingBindingOptions extends BindingBaseOptions {
  /** Which way values flow. By default, the target decides. */
  mode?: BindingMode;
  /** What the converter gets as its third argument. */
  converterParameter?: unknown;
  /** A language tag, or `''` for the invariant culture. By default the nearest `lang`, else en-US. */
  converterCulture?: string;
  /** When an edit is written to the source. By default, the target decides. */
  updateSourceTrigger?: UpdateSourceTrigger;
  /** The event by which a third-party element announces a change of the bound property. It implies TwoWay. */
  changeEvent?: string;
  /** Milliseconds to wait after the last change before writing. */
  delay?: number;
  /** Checks that an edit must pass, in order. The first refusal becomes a validation error. */
  validationRules?: readonly ValidationRule<Untyped>[];
  /** Makes what a source's setter throws a validation error. */
  validatesOnExceptions?: boolean;
  /** Asks the source's `getError(propertyName)`. */
  validatesOnDataErrors?: boolean;
  /** Asks the source's `getErrors(propertyName)`. On by default. */
  validatesOnNotifyDataErrors?: boolean;
}

/** The options of a {@link Binding}. Given a source type, the path is checked at compile time. */
export interface BindingOptions<Source = unknown> extends ConvertingBindingOptions {
  /** The path from the source to the value, such as `Customer.Name`. */
  path?: PathOf<Source>;
  /** The properties, or inside an indexer the keys, that `(0)`, `(1)` and so on stand for in the path. */
  pathParameters?: readonly unknown[];
  /** The object to read from, in place of the DataContext. */
  source?: Source;
  /** Takes the element that has this `x:Name` as the source. */
  elementName?: string;
  /** Finds the source from the target: itself, an ancestor, or the item before. */
  relativeSource?: RelativeSourceOptions | RelativeSourceMode;
  /** Changes the value on its way to the target and, with `convertBack`, on its way back. */
  converter?: ValueConverter<Untyped, Untyped> | ValueConverter<Untyped>['convert'];
  /**
   * What typed text is converted to. `Number` or `Date` also lets a format apply to text or a number that stands for
   * one.
   */
  sourceType?: PropertyType;
  /** Limits a source of numbers to whole ones in a range. Markup's `SourceType=Int32` sets it. */
  wholeNumberType?: WholeNumberType;
  /** RxJS operators that the source's values pass through before the converter. */
  pipe?: BindingOperator | readonly BindingOperator[];
}

export const MODES: readonly BindingMode[] = ['Default', 'OneWay', 'TwoWay', 'OneTime', 'OneWayToSource'];

export const TRIGGERS: readonly UpdateSourceTrigger[] = ['Default', 'PropertyChanged', 'LostFocus', 'Explicit'];

const BASE_OPTIONS = ['stringFormat', 'fallbackValue', 'targetNullValue'];

const CONVERTING_OPTIONS = [
  ...BASE_OPTIONS,
  'mode',
  'converter',
  'converterParameter',
  'converterCulture',
  'updateSourceTrigger',
  'changeEvent',
  'delay',
  'validationRules',
  'validatesOnExceptions',
  'validatesOnDataErrors',
  'validatesOnNotifyDataErrors',
];

export type BindingKind = 'Binding' | 'MultiBinding' | 'PriorityBinding';

export const OPTION_NAMES: Record<BindingKind, readonly string[]> = {
  Binding: [
    ...CONVERTING_OPTIONS,
    'path',
    'pathParameters',
    'source',
    'elementName',
    'relativeSource',
    'sourceType',
    'wholeNumberType',
    'pipe',
  ],
  MultiBinding: [...CONVERTING_OPTIONS, 'bindings'],
  PriorityBinding: [...BASE_OPTIONS, 'bindings'],
};

/** A path without the `!` that may stand before it. */
export const withoutNegation = (path: string): string => path.replace(/^!+/, '');

/** Throws for an option of the wrong type. */
export const optionHintSlot = /* @__PURE__ */ new Slot<(options: BindingOptions) => void>('hints');

/** Throws for options that contradict each other or make no sense. They can be set until use, so it runs then too. */
export function checkOptions(options: BindingOptions): void {
  const { source, elementName, relativeSource, path = '' } = options;
  checkChoice('Mode', options.mode, MODES);
  checkChoice('UpdateSourceTrigger', options.updateSourceTrigger, TRIGGERS);
  if ([source !== undefined, elementName !== undefined, relativeSource].filter(Boolean).length > 1) {
    throw new TypeError('A binding takes only one of Source, ElementName and RelativeSource.');
  }
  optionHintSlot.value?.(options);
  parsePath(withoutNegation(path));
  for (const key of options.pathParameters ?? []) {
    // An array would be turned into text when it is used as a key.
    const name: unknown = Array.isArray(key) ? String(key) : key;
    if (typeof name === 'string' && UNSAFE_NAME.test(name))
      throw new TypeError(`A path may not use ${describe(name)}.`);
  }
}
