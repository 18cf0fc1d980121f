import { compiledFields } from './compiled-fields.js';

/** The getter and the setter of a property. */
export interface Accessor {
  get(this: object): unknown;
  set(this: object, value: unknown): void;
}

/** Whether a decorator's second argument is a member's name, as under `experimentalDecorators`, and no context. */
export const isExperimental = (second: unknown): second is string | symbol =>
  typeof second === 'string' || typeof second === 'symbol';

/** Keeps a field's value for each instance. A static field has its value already. */
function fieldStorage(initial: unknown): Accessor {
  const values = new WeakMap<object, unknown>();
  return {
    get(): unknown {
      return values.has(this) ? values.get(this) : initial;
    },
    set(value): void {
      values.set(this, value);
    },
  };
}

/**
 * Replaces a field or an accessor for an experimental decorator, which passes on its own three arguments as `member`.
 * `replace` is given what has held the value so far. Returns what the decorator must return.
 */
export function replaceMember(
  decorator: string,
  [home, name, descriptor]: [home: object, name: string | symbol, descriptor?: PropertyDescriptor],
  replace: (storage: Accessor) => Accessor,
): PropertyDescriptor | undefined {
  const isStatic = typeof home === 'function';
  const where = `${decorator} on ${(isStatic ? home : home.constructor).name}.${String(name)}`;
  if (descriptor && !(descriptor.get && descriptor.set)) {
    throw new TypeError(`${where} needs a field or an accessor that can be set.`);
  }
  if (!descriptor && !isStatic) {
    if (typeof name === 'symbol') throw new TypeError(`${where}: write "accessor" before a field that a symbol names.`);
    if (compiledFields(home.constructor).defined.includes(name)) {
      throw new TypeError(
        `${where} would be hidden by the class field. Set "useDefineForClassFields": false in tsconfig.json, or write "accessor ${name}".`,
      );
    }
  }
  // Another decorator may have given a field an accessor.
  const present = descriptor ?? Object.getOwnPropertyDescriptor(home, name);
  const replaced = {
    ...replace(present?.get ? (present as Accessor) : fieldStorage(present?.value)),
    configurable: true,
  };
  Object.defineProperty(home, name, replaced);
  // The compiler defines what is returned last of all, which on a field would undo the decorators that follow.
  return descriptor && replaced;
}
