import { isExperimental, replaceMember, type Accessor } from '@xamlet/data';
import { shadowOf } from '@xamlet/dom';
import { findName } from '@xamlet/names';
import { pascalCase } from '@xamlet/templates';
import { onInitialValue, withoutInitialValues } from './initializers.js';

function finderFor(member: string | symbol, name: string | undefined): Accessor {
  const own = String(member).replace('#', '');
  return {
    get(): unknown {
      const scope = shadowOf(this) ?? this;
      return name ? findName(scope, name) : (findName(scope, own) ?? findName(scope, pascalCase(own)));
    },
    set(): void {
      throw new TypeError(`"${own}" is found by its name, and can't be set.`);
    },
  };
}

/** A decorator for either dialect: the standard one, and that of `experimentalDecorators`. */
export interface NamedDecorator {
  /** The form that standard decorators call. */
  <This extends Element, Value extends object | null | undefined>(
    accessor: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): ClassAccessorDecoratorResult<This, Value>;
  /** The form that `experimentalDecorators` calls. */
  <This extends Element, Key extends string>(
    prototype: This & { readonly [Name in Key & keyof This]?: object | null },
    name: Key,
    descriptor?: PropertyDescriptor,
  ): void;
}

/**
 * Makes an accessor or, with `experimentalDecorators`, a field give the element of a name in the component's own scope,
 * or null. By default the name is the member's, as it is or with a capital: `save` finds `Save`.
 */
export function named(name?: string): NamedDecorator {
  return ((target: object, context: ClassAccessorDecoratorContext | string, descriptor?: PropertyDescriptor) => {
    if (!isExperimental(context)) {
      if (context.kind === 'accessor') return finderFor(context.name, name);
      throw new TypeError('@named needs `accessor` before the name, or experimentalDecorators for a plain field.');
    }
    // An initial value, such as null, is there only for the type checker.
    if (!descriptor) onInitialValue(target, context, () => undefined);
    replaceMember('@named', [target, context, descriptor], () =>
      withoutInitialValues(context, finderFor(context, name)),
    );
    return Object.getOwnPropertyDescriptor(target, context);
  }) as never;
}
