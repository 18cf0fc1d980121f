import { typeOfValue } from '@xamlet/binding';
import {
  declareByDecorator,
  finalizeClass,
  givesDefault,
  type Declared,
  type DependencyPropertyDeclaration,
} from '@xamlet/features';
import {
  definitionOf,
  getValue,
  setValue,
  unbox,
  type Class,
  type MergedMetadata,
  type PropertyDefinition,
  type PropertyMetadata,
} from '@xamlet/properties';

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
    declareByDecorator(metadata, entry);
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
