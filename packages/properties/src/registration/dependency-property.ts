import { describe } from '@xamlet/reactive';
import { inOwnSpelling, type Boxable, type PropertyOptions, type PropertyType, type ValueOf } from './metadata.js';
import { PropertyDefinition } from './property-definition.js';
import { rememberType, typeName, type Class, type Owner } from './type-registry.js';

/** Describes a change of a property's effective value. */
export interface DependencyPropertyChange<T = unknown> {
  /** The property that has changed. */
  readonly property: DependencyProperty<T>;
  /** The effective value before the change. */
  readonly oldValue: T;
  /** The effective value after the change. */
  readonly newValue: T;
}

/** How a property behaves on a type. It is plain data, and may be reused. */
export interface PropertyMetadata<T = unknown, Target extends object = object> extends PropertyOptions<T, Target> {
  /** Called synchronously when the effective value changes. Overrides add to it, base first. */
  changed?(target: Target, change: DependencyPropertyChange<T>): void;
}

/** A property that can be read and observed by anyone, but set only through its key. */
export type ReadOnlyDependencyProperty<T = unknown> = DependencyProperty<T> & { readonly requiresKey: true };

/** What `setValue` and its kin accept: any property but a read-only one. */
export type WritableDependencyProperty<T = unknown> = DependencyProperty<T> & { readonly requiresKey?: never };

/** What registering gives: the property or, for a read-only one, its key. */
export type Registered<T, ReadOnly> = ReadOnly extends true ? DependencyPropertyKey<T> : DependencyProperty<T>;

/** The objects that callbacks are called with: the owner's instances or, for an attached property, any. */
export type TargetOf<O, Attached> = Attached extends true
  ? object
  : O extends Class<infer Instance>
    ? Instance
    : object;

/** The type of a property that has no default of its own: all but numbers and booleans start as null. */
export type ValueOrZero<C> = C extends NumberConstructor | BooleanConstructor | BigIntConstructor
  ? ValueOf<C>
  : ValueOf<C> | null;

/** WPF's `(name, type, owner, metadata?, validate?)`. The value type is inferred, or given as a type argument. */
export interface Register<ReadOnly extends boolean, Attached extends boolean> {
  /** Registers a property that has a default of its type, and so is never null. */
  <C extends PropertyType, O extends Owner>(
    name: string,
    type: C,
    owner: O,
    metadata: PropertyMetadata<ValueOf<C>, TargetOf<O, Attached>> &
      ({ defaultValue: Boxable<ValueOf<C>> } | { createDefault: unknown }),
    validate?: (value: ValueOf<C>) => boolean,
  ): Registered<ValueOf<C>, ReadOnly>;
  /** Registers a property whose default is null. */
  <C extends PropertyType, O extends Owner>(
    name: string,
    type: C,
    owner: O,
    metadata: PropertyMetadata<ValueOf<C> | null, TargetOf<O, Attached>> & { defaultValue: null },
    validate?: (value: ValueOf<C> | null) => boolean,
  ): Registered<ValueOf<C> | null, ReadOnly>;
  /** Registers a property whose default is its type's: 0, false or null. */
  <C extends PropertyType, O extends Owner>(
    name: string,
    type: C,
    owner: O,
    metadata?: PropertyMetadata<ValueOrZero<C>, TargetOf<O, Attached>>,
    validate?: (value: ValueOrZero<C>) => boolean,
  ): Registered<ValueOrZero<C>, ReadOnly>;
  /** Registers a property whose values have the type that is given as `T`. */
  <T = never>(
    name: string,
    type: PropertyType,
    owner: Owner,
    metadata?: PropertyMetadata<NoInfer<T>>,
    validate?: (value: NoInfer<T>) => boolean,
  ): Registered<T, ReadOnly>;
}

/** Each owner's own properties, by name. */
const propertiesByOwner = new WeakMap<object, Map<string, DependencyProperty>>();

/** The properties that are listed under this very owner. */
export const ownPropertiesOf = (owner: object): Iterable<DependencyProperty> =>
  propertiesByOwner.get(owner)?.values() ?? [];

/** The public side of a definition. */
export const propertyOf = (definition: PropertyDefinition): DependencyProperty =>
  definition.property as DependencyProperty;

const keys = new WeakSet<object>();

/** The engine's side of a property. Throws if it is given anything else. */
export let definitionOf: (property: DependencyProperty) => PropertyDefinition;

/** Makes a property that no owner lists. */
export let createProperty: (
  name: string,
  type: PropertyType,
  owner: Owner | null,
  metadata: PropertyMetadata,
  validate?: (value: never) => boolean,
  readOnly?: boolean,
) => DependencyProperty;

function checkOwner(owner: Owner, name: string): void {
  if (Object(owner) !== owner) throw new TypeError(`The owner of ${name} must be a class, not ${describe(owner)}.`);
  if (propertiesByOwner.get(owner)?.has(name)) throw new Error(`${typeName(owner)}.${name} is already registered.`);
}

function list(owner: Owner, property: DependencyProperty): void {
  propertiesByOwner.set(owner, (propertiesByOwner.get(owner) ?? new Map()).set(property.name, property));
  if (owner.name) rememberType(owner.name, owner);
}

function registrar<R extends boolean, A extends boolean>(readOnly: R, attached: A): Register<R, A> {
  return ((name: string, type: PropertyType, owner: Owner, given?: PropertyMetadata, validate?: () => boolean) => {
    if (!name || typeof name !== 'string') throw new TypeError(`${describe(name)} is not a property name.`);
    checkOwner(owner, name);
    if (typeof type !== 'function') {
      throw new TypeError(`The type of ${typeName(owner)}.${name} must be a constructor, not ${describe(type)}.`);
    }
    const metadata = inOwnSpelling(given);
    // Other types see only the default of a property that is not attached.
    const shared = attached ? metadata : { defaultValue: metadata.defaultValue, createDefault: metadata.createDefault };
    const property = createProperty(name, type, owner, shared, validate, readOnly);
    if (!attached && given) definitionOf(property).override(owner, metadata);
    list(owner, property);
    if (!readOnly) return property;
    const key = Object.freeze({
      property,
      overrideMetadata: (forType: Class, own: PropertyMetadata) => definitionOf(property).override(forType, own),
    });
    keys.add(key);
    return key;
  }) as Register<R, A>;
}

/** The right to set a read-only property. Keep it private, and publish `property`. */
export interface DependencyPropertyKey<T = unknown> {
  /** The property that this key lets its holder set. */
  readonly property: ReadOnlyDependencyProperty<T>;
  /** Gives the read-only property other metadata on a class and its subclasses. */
  overrideMetadata<Target extends object>(type: Class<Target>, metadata: PropertyMetadata<T, Target>): void;
}

/** The definition behind a key, or behind a property that needs none. */
export function writableDefinition(property: DependencyProperty | DependencyPropertyKey): PropertyDefinition {
  if (!(property instanceof DependencyProperty))
    return definitionOf(keys.has(property) ? property.property : (property as never));
  if (property.readOnly) throw new TypeError(`${property} is read-only: only its key can change it.`);
  return definitionOf(property);
}

/** Identifies a property whose values the store keeps, for any object. */
export class DependencyProperty<T = unknown> {
  /** Registers a property whose metadata applies to the owner and its subclasses. */
  static readonly register: Register<false, false> = registrar(false, false);
  /** Registers a property whose metadata applies to every object. */
  static readonly registerAttached: Register<false, true> = registrar(false, true);
  /** As `register`, but returns the key that alone can set the property. */
  static readonly registerReadOnly: Register<true, false> = registrar(true, false);
  /** As `registerAttached`, but returns the key that alone can set the property. */
  static readonly registerAttachedReadOnly: Register<true, true> = registrar(true, true);
  /** WPF's spelling of `register`. */
  static readonly Register: Register<false, false> = this.register;
  /** WPF's spelling of `registerAttached`. */
  static readonly RegisterAttached: Register<false, true> = this.registerAttached;
  /** WPF's spelling of `registerReadOnly`. */
  static readonly RegisterReadOnly: Register<true, false> = this.registerReadOnly;
  /** WPF's spelling of `registerAttachedReadOnly`. */
  static readonly RegisterAttachedReadOnly: Register<true, true> = this.registerAttachedReadOnly;

  /** Only a type: it makes an inheriting property a typed key for `@lit/context`. */
  declare readonly __context__: T;

  #definition!: PropertyDefinition;

  static {
    createProperty = (name, type, owner, metadata, validate, readOnly = false): DependencyProperty => {
      const property = new DependencyProperty(name, type, owner, readOnly);
      property.#definition = new PropertyDefinition(property, type, metadata, validate);
      return property;
    };
    definitionOf = (property): PropertyDefinition => {
      if (property instanceof DependencyProperty) return property.#definition;
      throw new TypeError(`${describe(property)} is not a DependencyProperty.`);
    };
  }

  private constructor(
    /** The name that it was registered with. */
    readonly name: string,
    /** The type of its values. */
    readonly propertyType: PropertyType,
    /** Null for a place in the DOM, such as `value` or `class.on`. */
    readonly ownerType: Owner | null,
    /** Whether setting it takes a key. */
    readonly readOnly: boolean,
  ) {}

  /** Changes the metadata for a type and its subclasses. It is merged now with that of the nearest base type. */
  overrideMetadata<Target extends object>(
    type: Class<Target>,
    metadata: PropertyMetadata<T, Target>,
    key?: DependencyPropertyKey<T>,
  ): void {
    writableDefinition(key?.property === (this as object) ? key : this).override(type, metadata);
  }

  /** Lists this same property under another class too, optionally with metadata for that class. */
  addOwner<Target extends object>(type: Class<Target>, metadata?: PropertyMetadata<T, Target>): this {
    checkOwner(type, this.name);
    if (metadata) this.overrideMetadata(type, metadata);
    list(type, this);
    return this;
  }

  /** The merged metadata for a class or an instance; with neither, that of all other types. */
  getMetadata(typeOrInstance?: object): PropertyMetadata<T> & { readonly defaultValue: T } {
    const start = typeof typeOrInstance === 'function' ? (typeOrInstance.prototype as object) : typeOrInstance;
    return this.#definition.metadataAt(start ?? null) as never;
  }

  /** Its owner and its name, as in `Grid.Row`. */
  toString(): string {
    return this.ownerType ? `${typeName(this.ownerType)}.${this.name}` : this.name;
  }
}
