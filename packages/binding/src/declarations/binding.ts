import type { DependencyProperty } from '@xamlet/properties';
import { describe, suggest } from '@xamlet/reactive';
import type { MultiValueConverter } from '../conversion/converters.js';
import {
  checkOptions,
  OPTION_NAMES,
  type BindingBaseOptions,
  type BindingKind,
  type BindingOptions,
  type ConvertingBindingOptions,
  type Untyped,
} from './binding-options.js';
import { DeferredResource } from './deferred.js';
import { RelativeSource } from './relative-source.js';
import type { PathOf, UncheckedPath } from './typed-path.js';

/** The options of a {@link MultiBinding}. */
export interface MultiBindingOptions extends ConvertingBindingOptions {
  /** Bindings, or their paths. */
  bindings?: readonly (Binding | string)[];
  /** Makes one value of those of the bindings. Without one, `stringFormat` does. */
  converter?: MultiValueConverter<Untyped, Untyped> | MultiValueConverter<Untyped>['convert'];
}

/** The options of a {@link PriorityBinding}. */
export interface PriorityBindingOptions extends BindingBaseOptions {
  /** Bindings, or their paths, the most wanted first. */
  bindings?: readonly (Binding | string)[];
}

/** What Binding, MultiBinding and PriorityBinding have in common. A binding is frozen when it is first used. */
export abstract class BindingBase {
  /** A .NET format for the value, such as `C` or `Total: {0:N2}`. */
  declare stringFormat?: string;
  /** What the target gets while the binding has no value. */
  declare fallbackValue?: unknown;
  /** What the target gets for null or undefined. */
  declare targetNullValue?: unknown;

  /** @internal */
  protected constructor(options: object) {
    const kind = this.bindingKind;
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

  /** @internal */
  get bindingKind(): BindingKind {
    return 'Binding';
  }
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The base constructor copies the options, so each is a property. */

/** A binding has its options as properties, which can be changed until it is first used. */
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
  /** The path from the source to the value. Empty means the source itself. */
  declare path: string;
  /** A source that is found from the target, such as an ancestor. */
  declare relativeSource?: RelativeSource;

  constructor(
    pathOrOptions:
      | PathOf<NoInfer<Source>>
      | (Omit<BindingOptions<Source>, 'path'> & { path?: PathOf<NoInfer<Source>> | UncheckedPath<Source, Path> }) = {},
  ) {
    super(typeof pathOrOptions === 'string' ? { path: pathOrOptions } : pathOrOptions);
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

/** A handler's bare name. It is found on the nearest DataContext that has it, and then on the component. */
export class NameBinding extends Binding {}

export function childBindings(children: readonly (Binding | string)[] = []): Binding[] {
  return children.map((child) => {
    if (typeof child === 'string') return new Binding(child);
    if (child instanceof Binding) return child;
    throw new TypeError(
      `The children of a MultiBinding or PriorityBinding are plain Bindings, not ${describe(child)}.`,
    );
  });
}

/** A MultiBinding has its options as properties, which can be changed until it is first used. */
export interface MultiBinding extends Omit<MultiBindingOptions, 'bindings'> {}

/** Combines several bindings through a converter or a StringFormat. */
export class MultiBinding extends BindingBase {
  /** The bindings whose values it combines, in order. */
  declare bindings: Binding[];

  constructor(options: MultiBindingOptions = {}) {
    super(options);
    this.bindings = childBindings(options.bindings);
  }

  /** @internal */
  override get bindingKind(): BindingKind {
    return 'MultiBinding';
  }
}

/** Takes its value from the first child binding that has one. */
export class PriorityBinding extends BindingBase {
  /** The bindings to try, best first. */
  declare bindings: Binding[];

  constructor(options: PriorityBindingOptions = {}) {
    super(options);
    this.bindings = childBindings(options.bindings);
  }

  /** @internal */
  override get bindingKind(): BindingKind {
    return 'PriorityBinding';
  }
}

/** A DynamicResource works through a binding but, as in WPF, does not count as one. */
export const isDynamicResource = (value: unknown): boolean =>
  value instanceof Binding && value.source instanceof DeferredResource;
