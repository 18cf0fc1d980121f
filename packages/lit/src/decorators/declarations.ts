import { typeOfValue } from '@xamlet/binding';
import {
  definitionOf,
  DependencyObject,
  DependencyProperty,
  getValue,
  propertiesOf,
  setValue,
  unbox,
  type Class,
  type MergedMetadata,
  type PropertyDefinition,
  type PropertyMetadata,
  type PropertyType,
} from '@xamlet/properties';

/** A dependency property's metadata, and what its class needs to give it an accessor and an attribute. */
export interface DependencyPropertyDeclaration<T = unknown, Target extends object = object> extends PropertyMetadata<
  T,
  Target
> {
  /** If omitted, it is that of the default: String, Number, Boolean, BigInt or Date, else Object. */
  readonly type?: PropertyType;
  /** The attribute's name, or false for none. By default the property's name, in kebab case or run together. */
  readonly attribute?: string | false;
  validate?(value: T): boolean;
}

/** What `static dependencyProperties` holds: for each accessor to make, a declaration or a registered property. */
export type DependencyPropertyDeclarations = Record<string, DependencyPropertyDeclaration | DependencyProperty>;

/** A property that a class has declared, with its accessor's name. */
export interface Declared {
  readonly name: string;
  readonly declaration: DependencyPropertyDeclaration;
  property?: DependencyProperty;
  /** Whether it changes the metadata of a base class's property. */
  isOverride?: boolean;
}

/** What the decorators of each class have declared, by the class's decorator metadata. */
const decorated = new WeakMap<object, Declared[]>();
/** What each class's `dependencyProperties` has declared. */
const listed = new WeakMap<object, Declared[]>();

const own = (owner: object, key: PropertyKey): unknown =>
  Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;

const staticName = (name: string): string => `${name[0].toUpperCase()}${name.slice(1)}Property`;

function defineStatic(owner: object, key: string, value: unknown): void {
  Object.defineProperty(owner, key, { value, configurable: true, enumerable: true, writable: true });
}

const givesDefault = ({ defaultValue, createDefault }: DependencyPropertyDeclaration): boolean =>
  defaultValue !== undefined || !!createDefault;

/** Registers a declared property, or overrides the metadata of the one that a base class has by that name. */
function register(owner: Class, entry: Declared, bases: readonly Declared[], isDecorated?: boolean): void {
  const { name, declaration } = entry;
  const { type = typeOfValue(unbox(declaration.defaultValue)), validate } = declaration;
  // An accessor's initial value is the default, but only an instance can show it.
  const isPromised = isDecorated && !givesDefault(declaration);
  const metadata = isPromised ? { ...declaration, defaultFrom: entry } : declaration;
  const { defaultValue, createDefault, inherits } = declaration;
  let property = bases.findLast((base) => base.name === name)?.property;
  entry.isOverride = !!property;
  if (property && validate) throw new TypeError(`${property} keeps its validation: ${owner.name} can't give another.`);
  // Any element can carry or read an inheriting value. The rest of the metadata is for the owner alone.
  property ??= DependencyProperty.registerAttached<unknown>(
    name,
    type,
    owner,
    { defaultValue, createDefault, inherits },
    validate && ((value): boolean => (isPromised && !entry.property) || validate(value)),
  );
  property.overrideMetadata(owner, metadata);
  entry.property = property;
  defineStatic(owner, staticName(name), property);
}

export function defineAccessor(owner: Class, name: string, property: DependencyProperty): void {
  Object.defineProperty(owner.prototype, name, {
    configurable: true,
    get(this: object): unknown {
      return getValue(this, property);
    },
    set(this: object, value: unknown): void {
      setValue(this, property, value);
    },
  });
}

/**
 * Registers what a class and its bases have declared, and lists it, bases first. A decorator is not told its class, so
 * this has to come later.
 */
export function finalizeClass(owner: Class): Declared[] {
  if (typeof owner !== 'function') return [];
  const bases = finalizeClass(Object.getPrototypeOf(owner) as Class);
  const byDecorator = decorated.get(own(owner, Symbol.metadata) as object) ?? [];
  for (const entry of byDecorator) if (!entry.property) register(owner, entry, bases, true);
  const declarations = own(owner, 'dependencyProperties') as DependencyPropertyDeclarations | undefined;
  if (declarations && !listed.has(owner)) {
    listed.set(owner, []);
    for (const [name, given] of Object.entries(declarations)) {
      const isRegistered = given instanceof DependencyProperty;
      const entry: Declared = isRegistered ? { name, declaration: {}, property: given } : { name, declaration: given };
      if (!isRegistered) register(owner, entry, bases);
      else if (!propertiesOf(owner).includes(given)) given.addOwner(owner);
      defineAccessor(owner, name, entry.property!);
      listed.get(owner)!.push(entry);
    }
  }
  return [...bases, ...byDecorator, ...(listed.get(owner) ?? [])];
}

/** The classes that decorated classes stem from, and the statics that decorators have promised. */
const roots: object[] = [];
const promised = new Set<string>();

/** Reading a static such as `ValueProperty` finalizes the class, so that it is there before any tag or instance is. */
function promiseStatics(): void {
  for (const root of [DependencyObject, ...roots]) {
    for (const key of promised) {
      if (key in root) continue;
      Object.defineProperty(root, key, {
        configurable: true,
        get(this: Class): unknown {
          return finalizeClass(this).find(({ name }) => staticName(name) === key)?.property;
        },
        set(this: Class, value: unknown): void {
          defineStatic(this, key, value);
        },
      });
    }
  }
}

export function addRootClass(root: Class): void {
  roots.push(root);
  promiseStatics();
}

/** Gives a default to each type whose metadata has been waiting for that of `entry`. */
function keepPromise(definition: PropertyDefinition, entry: Declared, given: PropertyMetadata): void {
  const complete = (metadata: MergedMetadata): MergedMetadata =>
    (metadata.defaultFrom ?? (entry.isOverride || entry)) === entry
      ? Object.freeze({ ...metadata, createDefault: undefined, ...given })
      : metadata;
  definition.metadata = complete(definition.metadata);
  definition.overrides!.forEach((metadata, prototype, all) => all.set(prototype, complete(metadata)));
  definition.lastPrototype = undefined;
}

/**
 * Registers a dependency property behind an accessor. The initial value is its default, not a local value, so styles
 * and inheritance still apply. The class gets the property as a static, such as `ValueProperty` for `value`.
 */
export function dependencyProperty<T = unknown, Target extends object = object>(
  declaration: NoInfer<DependencyPropertyDeclaration<T, Target>> = {},
): (
  accessor: ClassAccessorDecoratorTarget<Target, T>,
  context: ClassAccessorDecoratorContext<Target, T>,
) => ClassAccessorDecoratorResult<Target, T> {
  return (accessor, context) => {
    const { kind, name, metadata } = context;
    if (kind !== 'accessor' || context.static || typeof name !== 'string' || !metadata) {
      throw new TypeError(
        '@dependencyProperty is a standard decorator for a named accessor: write `accessor value = 0`.',
      );
    }
    const entry: Declared = { name, declaration };
    decorated.set(metadata, [...(decorated.get(metadata) ?? []), entry]);
    promised.add(staticName(name));
    promiseStatics();
    /** The default that all instances share, until one differs; then each has its own. */
    let shared: unknown;
    let isSettled = givesDefault(declaration);
    return {
      get(): never {
        return getValue(this, entry.property!) as never;
      },
      set(value): void {
        setValue(this, entry.property!, value);
      },
      init(initial): typeof initial {
        if (!entry.property) finalizeClass(this.constructor as Class);
        if (isSettled || initial === undefined || Object.is(initial, shared)) return initial;
        const definition = definitionOf(entry.property!);
        const value = unbox(initial);
        const isFirst = shared === undefined;
        if (isFirst && !entry.isOverride) definition.setType(declaration.type ?? typeOfValue(value), value);
        definition.check(value, 'default');
        // Each instance has run the initializer, so each has an object of its own.
        const createDefault = (target: object): unknown => {
          try {
            return unbox(accessor.get.call(target as never));
          } catch {
            // It is another type, or one whose fields are not initialised yet.
            return value;
          }
        };
        shared = initial;
        isSettled = !isFirst || Object(value) === value;
        keepPromise(definition, entry, isSettled ? { createDefault } : { defaultValue: value });
        return initial;
      },
    };
  };
}

// Browsers lack it yet, and without it compiled classes keep no decorator metadata.
(Symbol as { metadata: symbol }).metadata ??= Symbol('metadata');
