import { typeOfValue } from '@xamlet/binding';
import {
  definitionOf,
  DependencyProperty,
  getValue,
  propertiesOf,
  setValue,
  type Class,
  type PropertyMetadata,
  type PropertyType,
} from '@xamlet/properties';

/** A dependency property's metadata, and what its class needs to give it an accessor and an attribute. */
export interface DependencyPropertyDeclaration<T = unknown, Target extends object = object> extends PropertyMetadata<
  T,
  Target
> {
  /** If omitted, it is that of the default: String, Number, Boolean, else Object. */
  readonly type?: PropertyType;
  /** The attribute's name, or false for none. By default the property's name, in kebab case or run together. */
  readonly attribute?: string | false;
  validate?(value: T): boolean;
}

/** What `static dependencyProperties` holds: for each accessor to make, a declaration or a registered property. */
export type DependencyPropertyDeclarations = Record<string, DependencyPropertyDeclaration | DependencyProperty>;

interface Decorated {
  readonly name: string;
  readonly declaration: DependencyPropertyDeclaration;
  property?: DependencyProperty;
}

/** What the decorators of each class have declared, by the class's decorator metadata. */
const decorated = new WeakMap<object, Decorated[]>();
const finalized = new WeakSet<object>();

/** Attributes that are not named after their property. */
export const attributeNames = new WeakMap<DependencyProperty, string | false>();

function register(owner: Class, name: string, declaration: DependencyPropertyDeclaration): DependencyProperty {
  const { type = typeOfValue(declaration.defaultValue), attribute, validate, ...metadata } = declaration;
  const property = DependencyProperty.register<unknown>(name, type, owner, metadata, validate);
  if (attribute !== undefined) attributeNames.set(property, attribute);
  // A field that TypeScript's `declare static` was left off is there, but empty.
  (owner as unknown as Record<string, unknown>)[`${name[0].toUpperCase()}${name.slice(1)}Property`] = property;
  return property;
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

/** Registers what a class and its bases have declared. A decorator is not told its class, so this has to come later. */
export function finalizeClass(owner: Class): void {
  if (typeof owner !== 'function' || finalized.has(owner)) return;
  finalized.add(owner);
  finalizeClass(Object.getPrototypeOf(owner) as Class);
  const own = (key: PropertyKey): unknown => (Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined);
  for (const entry of decorated.get(own(Symbol.metadata) as object) ?? []) {
    // Until an instance shows the accessor's initial value, there is no default to validate.
    const { declaration } = entry;
    entry.property = register(owner, entry.name, {
      ...declaration,
      validate: declaration.validate && ((value): boolean => !entry.property || declaration.validate!(value)),
    });
  }
  for (const [name, given] of Object.entries((own('dependencyProperties') ?? {}) as DependencyPropertyDeclarations)) {
    if (given instanceof DependencyProperty && !propertiesOf(owner).includes(given)) given.addOwner(owner);
    defineAccessor(owner, name, given instanceof DependencyProperty ? given : register(owner, name, given));
  }
}

/**
 * Registers a dependency property behind an accessor. The initial value is its default, not a local value, so styles
 * and inheritance still apply. The class gets the property as a static, such as `ValueProperty` for `value`.
 */
export function dependencyProperty<T = unknown, Target extends object = object>(
  declaration: DependencyPropertyDeclaration<T, Target> = {},
): <This extends Target, Value extends T>(
  accessor: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
) => ClassAccessorDecoratorResult<This, Value> {
  return (accessor, { kind, name, metadata }) => {
    if (kind !== 'accessor' || typeof name !== 'string' || !metadata) {
      throw new TypeError(
        '@dependencyProperty is a standard decorator for a named accessor: write `accessor value = 0`.',
      );
    }
    const entry: Decorated = { name, declaration: declaration };
    decorated.set(metadata, [...(decorated.get(metadata) ?? []), entry]);
    let isComplete = false;
    return {
      get(): never {
        return getValue(this, entry.property!) as never;
      },
      set(value): void {
        setValue(this, entry.property!, value);
      },
      init(initial): typeof initial {
        finalizeClass(this.constructor as Class);
        if (isComplete || initial === undefined) return initial;
        isComplete = true;
        const definition = definitionOf(entry.property!);
        if (!definition.metadata.hasDefault) definition.setType(declaration.type ?? typeOfValue(initial), initial);
        // Each instance has run the initializer, so each has an object of its own.
        const createDefault = (target: object): unknown => {
          try {
            return accessor.get.call(target as never);
          } catch {
            // It is another type, or one whose fields are not initialised yet.
            return initial;
          }
        };
        definition.completeDefault(Object(initial) === initial ? { createDefault } : { defaultValue: initial });
        return initial;
      },
    };
  };
}

// Browsers lack it yet, and without it compiled classes keep no decorator metadata.
(Symbol as { metadata: symbol }).metadata ??= Symbol('metadata');
