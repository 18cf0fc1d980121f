import type { DependencyProperty, PropertyType, UpdateSourceTrigger } from '@xamlet/properties';
import { describe, suggest } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import type { MultiValueConverter, ValueConverter } from '../conversion/converters.js';
import { parsePath, UNSAFE_NAME } from '../paths/path-parser.js';
import type { ValidationRule, ValidationRuleObject } from '../validation.js';
import { checkChoice, RelativeSource, type RelativeSourceMode, type RelativeSourceOptions } from './relative-source.js';
import type { PathOf, UncheckedPath } from './typed-path.js';

/** Which way values flow. `Default` leaves it to the target. */
export type BindingMode = 'Default' | 'OneWay' | 'TwoWay' | 'OneTime' | 'OneWayToSource';

/** What a path gives. The compiler does not know its type, so a callback may declare the one that it expects. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
type Untyped = any;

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
  mode?: BindingMode;
  converterParameter?: unknown;
  /** A language tag, or `''` for the invariant culture. By default the nearest `lang`, else en-US. */
  converterCulture?: string;
  updateSourceTrigger?: UpdateSourceTrigger;
  /** The event by which a third-party element announces a change of the bound property. It implies TwoWay. */
  changeEvent?: string;
  /** Milliseconds to wait after the last change before writing. */
  delay?: number;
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
  path?: PathOf<Source>;
  /** The properties, or inside an indexer the keys, that `(0)`, `(1)` and so on stand for in the path. */
  pathParameters?: readonly unknown[];
  source?: Source;
  elementName?: string;
  relativeSource?: RelativeSourceOptions | RelativeSourceMode;
  converter?: ValueConverter<Untyped, Untyped> | ValueConverter<Untyped>['convert'];
  /** What typed text is converted to. */
  sourceType?: PropertyType;
  /** RxJS operators that the source's values pass through before the converter. */
  pipe?: BindingOperator | readonly BindingOperator[];
}

/** The options of a {@link MultiBinding}. */
export interface MultiBindingOptions extends ConvertingBindingOptions {
  /** Bindings, or their paths. */
  bindings?: readonly (Binding | string)[];
  converter?: MultiValueConverter<Untyped, Untyped> | MultiValueConverter<Untyped>['convert'];
}

/** The options of a {@link PriorityBinding}. */
export interface PriorityBindingOptions extends BindingBaseOptions {
  /** Bindings, or their paths, the most wanted first. */
  bindings?: readonly (Binding | string)[];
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

export const OPTION_NAMES: Record<'Binding' | 'MultiBinding' | 'PriorityBinding', readonly string[]> = {
  Binding: [
    ...CONVERTING_OPTIONS,
    'path',
    'pathParameters',
    'source',
    'elementName',
    'relativeSource',
    'sourceType',
    'pipe',
  ],
  MultiBinding: [...CONVERTING_OPTIONS, 'bindings'],
  PriorityBinding: [...BASE_OPTIONS, 'bindings'],
};

/** Throws for options that contradict each other or make no sense. They can be set until use, so it runs then too. */
export function checkOptions(options: BindingOptions): void {
  const { source, elementName, relativeSource, converter, delay = 0, path = '' } = options;
  checkChoice('Mode', options.mode, MODES);
  checkChoice('UpdateSourceTrigger', options.updateSourceTrigger, TRIGGERS);
  if (+(source !== undefined) + +(elementName !== undefined) + +!!relativeSource > 1) {
    throw new TypeError('A binding takes only one of Source, ElementName and RelativeSource.');
  }
  if (converter && typeof converter !== 'function' && typeof converter.convert !== 'function') {
    throw new TypeError(`A converter is a function or has a convert method, which ${describe(converter)} has not.`);
  }
  if (typeof delay !== 'number' || !(delay >= 0)) throw new RangeError(`Delay can't be ${describe(delay)}.`);
  if (typeof path !== 'string') throw new TypeError(`A path is text, not ${describe(path)}.`);
  parsePath(path);
  const { stringFormat = '', converterCulture = '', validationRules = [], pipe = [], pathParameters = [] } = options;
  const check = (isValid: boolean, rule: string): void => {
    if (!isValid) throw new TypeError(rule);
  };
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  const isRule = (rule: ValidationRule): boolean =>
    isFunction(rule) || isFunction((rule as ValidationRuleObject)?.validate);
  check(typeof stringFormat === 'string', `StringFormat is text, not ${describe(stringFormat)}.`);
  check(typeof converterCulture === 'string', `ConverterCulture is a language tag, not ${describe(converterCulture)}.`);
  check(
    Array.isArray(validationRules) && validationRules.every(isRule),
    'ValidationRules is a list of functions, or of objects with a validate method.',
  );
  check([pipe].flat().every(isFunction), 'A pipe is an RxJS operator, or a list of them.');
  for (const key of pathParameters) {
    // An array would be turned into text when it is used as a key.
    const name: unknown = Array.isArray(key) ? String(key) : key;
    check(typeof name !== 'string' || !UNSAFE_NAME.test(name), `A path may not use ${describe(name)}.`);
  }
}

/** What Binding, MultiBinding and PriorityBinding have in common. A binding is frozen when it is first used. */
export abstract class BindingBase {
  declare stringFormat?: string;
  declare fallbackValue?: unknown;
  declare targetNullValue?: unknown;

  /** @internal */
  protected constructor(kind: 'Binding' | 'MultiBinding' | 'PriorityBinding', options: object) {
    if (typeof options !== 'object' || !options)
      throw new TypeError(`A ${kind} can't be made of ${describe(options)}.`);
    for (const [key, value] of Object.entries(options)) {
      if (!OPTION_NAMES[kind].includes(key)) {
        throw new TypeError(`A ${kind} has no option "${key}".${suggest(key, OPTION_NAMES[kind])}`);
      }
      if (value !== undefined) (this as Record<string, unknown>)[key] = value;
    }
    checkOptions(options);
  }
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The base constructor copies the options, so each is a property. */

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must match the class
export interface Binding<Source = unknown, Path extends string = never> extends Omit<
  BindingOptions<Source>,
  'path' | 'relativeSource'
> {}

/**
 * Connects a target property to a path from a source, which by default is the DataContext. The compiler checks the path
 * against `Source`, which is given or inferred from `source`. `Path` is always inferred.
 */
export class Binding<Source = unknown, Path extends string = never> extends BindingBase {
  declare path: string;
  declare relativeSource?: RelativeSource;

  constructor(
    pathOrOptions:
      | PathOf<NoInfer<Source>>
      | (Omit<BindingOptions<Source>, 'path'> & { path?: PathOf<NoInfer<Source>> | UncheckedPath<Source, Path> }) = {},
  ) {
    super('Binding', typeof pathOrOptions === 'string' ? { path: pathOrOptions } : pathOrOptions);
    this.path ??= '';
    if (this.relativeSource) this.relativeSource = new RelativeSource(this.relativeSource);
  }
}

/** A one-way binding to a property of the templated parent, with no implicit conversion. */
export class TemplateBinding extends Binding {
  constructor(
    property: DependencyProperty | string,
    options?: Pick<BindingOptions, 'converter' | 'converterParameter'>,
  ) {
    const isName = typeof property === 'string';
    super({
      ...options,
      path: isName ? (property.includes('.') ? `(${property})` : property) : '(0)',
      pathParameters: isName ? undefined : [property],
      relativeSource: 'TemplatedParent',
      mode: 'OneWay',
    });
  }
}

export function childBindings(children: readonly (Binding | string)[] = []): Binding[] {
  return children.map((child) => {
    if (typeof child === 'string') return new Binding(child);
    if (child instanceof Binding) return child;
    throw new TypeError(
      `The children of a MultiBinding or PriorityBinding are plain Bindings, not ${describe(child)}.`,
    );
  });
}

export interface MultiBinding extends Omit<MultiBindingOptions, 'bindings'> {}

/** Combines several bindings through a converter or a StringFormat. */
export class MultiBinding extends BindingBase {
  declare bindings: Binding[];

  constructor(options: MultiBindingOptions = {}) {
    super('MultiBinding', options);
    this.bindings = childBindings(options.bindings);
  }
}

/** Takes its value from the first child binding that has one. */
export class PriorityBinding extends BindingBase {
  declare bindings: Binding[];

  constructor(options: PriorityBindingOptions = {}) {
    super('PriorityBinding', options);
    this.bindings = childBindings(options.bindings);
  }
}
