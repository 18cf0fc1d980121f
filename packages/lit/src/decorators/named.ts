import { shadowOf } from '@xamlet/dom';
import { findName } from '@xamlet/names';

/**
 * Makes an accessor give the element of a name in the component's own scope, or null. By default the name is the
 * accessor's, as it is or with a capital: `save` finds `Save`.
 */
export function named(
  name?: string,
): <This extends Element, Value extends object | null | undefined>(
  accessor: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
) => ClassAccessorDecoratorResult<This, Value> {
  return (_accessor, context) => {
    const own = String(context.name).replace('#', '');
    return {
      get(): never {
        const scope = shadowOf(this) ?? this;
        return (
          name ? findName(scope, name) : (findName(scope, own) ?? findName(scope, own[0].toUpperCase() + own.slice(1)))
        ) as never;
      },
      set(): void {
        throw new TypeError(`"${own}" is found by its name, and can't be set.`);
      },
    };
  };
}
