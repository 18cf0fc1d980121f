// Under experimental decorators, a field's initializer is an assignment in the constructor, and reaches the setter as
// any other does. So the first assignments to an instance are counted off against those in its constructors.
import { compiledFields, type Accessor } from '@xamlet/data';

/** Takes the initial value that a class gives to a field of one instance. */
type Initialize = (target: object, value: unknown) => void;

/** For each prototype, its decorated fields. */
const fields = new WeakMap<object, Map<string | symbol, Initialize>>();

export function onInitialValue(prototype: object, name: string | symbol, initialize: Initialize): void {
  fields.set(prototype, (fields.get(prototype) ?? new Map<string | symbol, Initialize>()).set(name, initialize));
}

/** The assignments that constructors make, bases first. One that is no initializer is undefined. */
function assignmentsTo(target: object, name: string | symbol): (Initialize | undefined)[] {
  const prototype = Object.getPrototypeOf(target) as object;
  if (!(name in prototype)) return [];
  const own = compiledFields(prototype.constructor)
    .assigned.filter((other) => other === name)
    .map((_, index) => (index ? undefined : fields.get(prototype)?.get(name)));
  return [...assignmentsTo(prototype, name), ...own];
}

/** Keeps initial values from an accessor, and hands each to the class that gave it. */
export function withoutInitialValues(name: string | symbol, { get, set }: Accessor): Accessor {
  const progress = new WeakMap<object, { readonly awaited: (Initialize | undefined)[]; latest?: unknown }>();
  const progressOf = (target: object): NonNullable<ReturnType<typeof progress.get>> => {
    if (!progress.has(target)) progress.set(target, { awaited: assignmentsTo(target, name) });
    return progress.get(target)!;
  };
  return {
    get(): unknown {
      const { awaited, latest } = progressOf(this);
      // To read the property now would settle its default too early.
      return awaited.some(Boolean) ? latest : get.call(this);
    },
    set(value): void {
      const own = progressOf(this);
      const initialize = own.awaited.shift();
      if (own.awaited.length) own.latest = value;
      if (initialize) initialize(this, value);
      else set.call(this, value);
    },
  };
}
