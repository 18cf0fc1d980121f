import { typeOfValue } from '@xamlet/binding';
import { isCollection, itemsOf } from '@xamlet/data';
import {
  DependencyObject,
  DependencyProperty,
  getValue,
  propertiesOf,
  unbox,
  type Class,
  type PropertyMetadata,
  type PropertyType,
} from '@xamlet/properties';
import { pascalCase } from '@xamlet/templates';
import { giveHint } from '../hints/hint.js';
import { assignProperty } from './assign-property.js';
import { noteAccessor } from './property-accessors.js';

/** A dependency property's metadata, and what its class needs to give it an accessor and an attribute. */
export interface DependencyPropertyDeclaration<T = unknown, Target extends object = object> extends PropertyMetadata<
  T,
  Target
> {
  /** If omitted, it is that of the default: String, Number, Boolean, BigInt or Date, else Object. */
  readonly type?: PropertyType;
  /** The attribute's name, or false for none. By default the property's name, in kebab case or run together. */
  readonly attribute?: string | false;
  /** Returns false for a value that the property must never have. Setting one throws. */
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

/** What the decorators of each class have declared, by its decorator metadata or, if they are experimental, its prototype. */
const decorated = new WeakMap<object, Declared[]>();
/** What each class's `dependencyProperties` has declared. */
const listed = new WeakMap<object, Declared[]>();

const own = (owner: object, key: PropertyKey): unknown =>
  Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;

const staticName = (name: string): string => `${pascalCase(name)}Property`;

function defineStatic(owner: object, key: string, value: unknown): void {
  Object.defineProperty(owner, key, { value, configurable: true, enumerable: true, writable: true });
}

export const givesDefault = ({ defaultValue, createDefault }: DependencyPropertyDeclaration): boolean =>
  defaultValue !== undefined || !!createDefault;

/** An empty collection is there to be filled, and would then be filled for every instance. */
function hintAtSharedDefault(name: string, value: unknown, owner: Class): void {
  const isEmpty = isCollection(value)
    ? !itemsOf(value)!.length
    : (value as object | null)?.constructor === Object && !Object.keys(value as object).length;
  if (!isEmpty || Object.isFrozen(value)) return;
  giveHint(
    'markup-error',
    `All instances share the defaultValue of "${name}". Give it a createDefault function instead, or freeze the value.`,
    owner,
  );
}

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
  hintAtSharedDefault(name, defaultValue, owner);
  entry.property = property;
  defineStatic(owner, staticName(name), property);
}

export function defineAccessor(owner: Class, name: string, property: DependencyProperty): void {
  noteAccessor(owner.prototype as object, name);
  Object.defineProperty(owner.prototype, name, {
    configurable: true,
    get(this: object): unknown {
      return getValue(this, property);
    },
    set(this: object, value: unknown): void {
      assignProperty(this, property, value);
    },
  });
}

/** Gives a class more properties, each with its accessor. `bases` is what it has so far. */
export function declareProperties(
  owner: Class,
  declarations: DependencyPropertyDeclarations,
  bases: readonly Declared[],
): void {
  if (!listed.has(owner)) listed.set(owner, []);
  for (const [name, given] of Object.entries(declarations)) {
    const isRegistered = given instanceof DependencyProperty;
    const entry: Declared = isRegistered ? { name, declaration: {}, property: given } : { name, declaration: given };
    if (!isRegistered) register(owner, entry, bases);
    else if (!propertiesOf(owner).includes(given)) given.addOwner(owner);
    defineAccessor(owner, name, entry.property!);
    listed.get(owner)!.push(entry);
  }
}

/**
 * Registers what a class and its bases have declared, and lists it, bases first. A standard decorator is not told its
 * class, so this has to come later.
 */
export function finalizeClass(owner: Class): Declared[] {
  if (typeof owner !== 'function') return [];
  const bases = finalizeClass(Object.getPrototypeOf(owner) as Class);
  const byDecorator =
    decorated.get(own(owner, Symbol.metadata) as object) ?? decorated.get(owner.prototype as object) ?? [];
  for (const entry of byDecorator) if (!entry.property) register(owner, entry, bases, true);
  const declarations = own(owner, 'dependencyProperties') as DependencyPropertyDeclarations | undefined;
  if (declarations && !listed.has(owner)) declareProperties(owner, declarations, bases);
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

/** Notes what a decorator has declared for the class that has this decorator metadata or prototype. */
export function declareByDecorator(key: object, entry: Declared): void {
  decorated.set(key, [...(decorated.get(key) ?? []), entry]);
  promised.add(staticName(entry.name));
  promiseStatics();
}

// Browsers lack it yet, and without it compiled classes keep no decorator metadata.
(Symbol as { metadata: symbol }).metadata ??= Symbol('metadata');
