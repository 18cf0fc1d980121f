import { isExperimental, replaceMember, type Accessor } from '@xamlet/data';
import {
  assignProperty,
  declareByDecorator,
  finalizeClass,
  givesDefault,
  type Declared,
  type DependencyPropertyDeclaration,
} from '@xamlet/features';
import { definitionOf, getValue, type Class } from '@xamlet/properties';
import { beforeFirstUse } from './first-use.js';
import { InitialDefault } from './initial-default.js';
import { onInitialValue, withoutInitialValues } from './initializers.js';

const MISPLACED =
  '@dependencyProperty is for a named member of instances: write `accessor value = 0`, or turn experimentalDecorators on for a plain field.';

const accessorFor = (entry: Declared): Accessor => ({
  get(): unknown {
    return getValue(this, entry.property!);
  },
  set(value): void {
    assignProperty(this, entry.property!, value);
  },
});

function decorateStandard(
  declaration: DependencyPropertyDeclaration,
  storage: Accessor,
  context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<object, unknown> {
  const { kind, name, metadata } = context;
  if (kind !== 'accessor' || context.static || typeof name !== 'string' || !metadata) throw new TypeError(MISPLACED);
  const entry: Declared = { name, declaration };
  declareByDecorator(metadata, entry);
  const initialDefault = new InitialDefault(entry, storage.get);
  return {
    ...accessorFor(entry),
    init(initial): unknown {
      if (!entry.property) finalizeClass(this.constructor as Class);
      initialDefault.take(initial);
      return initial;
    },
  };
}

function decorateExperimental(
  declaration: DependencyPropertyDeclaration,
  prototype: object,
  name: string | symbol,
  descriptor: PropertyDescriptor | undefined,
): PropertyDescriptor | undefined {
  if (typeof prototype === 'function' || typeof name !== 'string') throw new TypeError(MISPLACED);
  return replaceMember('@dependencyProperty', [prototype, name, descriptor], (storage) => {
    const entry: Declared = { name, declaration };
    declareByDecorator(prototype, entry);
    finalizeClass(prototype.constructor as Class);
    const initialDefault = new InitialDefault(entry, storage.get);
    if (!descriptor) {
      onInitialValue(prototype, name, (target, initial) => {
        initialDefault.take(initial);
        storage.set.call(target, initial);
      });
    } else if (!givesDefault(declaration)) {
      beforeFirstUse(prototype, definitionOf(entry.property!), (target) => initialDefault.takeOnce(target));
    }
    const { get, set } = accessorFor(entry);
    return withoutInitialValues(name, {
      get,
      set(value): void {
        // This lets the initial value give the type that the new value is checked against.
        definitionOf(entry.property!).metadataFor(this);
        set.call(this, value);
      },
    });
  });
}

/** A decorator for either dialect: a standard one finds `T` and `Target`, an experimental one `Owner` and `Key`. */
export interface DependencyPropertyDecorator<T, Target, Owner, Key> {
  /** The form that standard decorators call. */
  (
    accessor: ClassAccessorDecoratorTarget<Target, T>,
    context: ClassAccessorDecoratorContext<Target, T>,
  ): ClassAccessorDecoratorResult<Target, T>;
  /** The form that `experimentalDecorators` calls. */
  (prototype: Owner, name: Key, descriptor?: PropertyDescriptor): void;
}

/** The declaration for whichever of the two has been found. A private field's type can't be read from its class. */
export type DeclarationFor<T, Target extends object, Owner extends object, Key> = string extends Key
  ? DependencyPropertyDeclaration<T, Target>
  : DependencyPropertyDeclaration<Key extends keyof Owner ? Owner[Key] : T, Owner>;

/**
 * Registers a dependency property behind an accessor or, with `experimentalDecorators`, a field too. The initial value is
 * its default, not a local value, so styles and inheritance still apply. The class gets the property as a static, such
 * as `ValueProperty` for `value`.
 */
export function dependencyProperty<
  T = unknown,
  Target extends object = object,
  Owner extends object = Target,
  Key extends string = string,
>(declaration?: NoInfer<DeclarationFor<T, Target, Owner, Key>>): DependencyPropertyDecorator<T, Target, Owner, Key> {
  const given = (declaration ?? {}) as DependencyPropertyDeclaration;
  return ((target: object, context: ClassAccessorDecoratorContext | string, descriptor?: PropertyDescriptor) =>
    isExperimental(context)
      ? decorateExperimental(given, target, context, descriptor)
      : decorateStandard(given, target as Accessor, context)) as never;
}
