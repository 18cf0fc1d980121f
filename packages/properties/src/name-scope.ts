import { describe, observeKey } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { refreshTree } from './inheritance/pushes.js';
import { NameTable } from './name-table.js';
import { checkTarget } from './store/store.js';

const VALID_NAME = /^[_\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Nl}][-_\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}]*$/u;

export const isValidName = (name: unknown): boolean => typeof name === 'string' && VALID_NAME.test(name);

export const invalidNameMessage = (name: unknown): string =>
  `${describe(name)} is not a valid name: it must start with a letter or _, and hold only letters, digits, _ and -.`;

/** The scopes that were given to objects, or made for them. */
export const ownedScopes = new WeakMap<object, NameScope>();

/** What a higher layer knows of scopes: which objects have one by nature, and that names may be waiting to move. */
export const scopeHost: { scopeAt?(owner: object): NameScope | null; catchUp?(): void } = {};

export let tableOf: (scope: NameScope) => NameTable;

/** A set of unique names, each standing for an object. */
export class NameScope implements Iterable<[name: string, object: object]> {
  readonly #table = new NameTable();

  static {
    tableOf = (scope): NameTable => scope.#table;
  }

  /** The scope that this very object owns, or null. An item's root element owns that of its template instance. */
  static getNameScope(owner: object): NameScope | null {
    checkTarget(owner);
    scopeHost.catchUp?.();
    return ownedScopes.get(owner) ?? scopeHost.scopeAt?.(owner) ?? null;
  }

  /** Gives an object a scope, which the names below it then belong to; null takes it away. */
  static setNameScope(owner: object, scope: NameScope | null): void {
    checkTarget(owner);
    if (scope instanceof NameScope) ownedScopes.set(owner, scope);
    else if (scope === null) ownedScopes.delete(owner);
    else throw new TypeError(`${describe(scope)} is not a NameScope.`);
    refreshTree(owner);
  }

  /** Throws if the name is invalid, or stands for another object. */
  registerName(name: string, object: object): void {
    const bearer = this.#objects.get(name);
    if (bearer && bearer !== object)
      throw new Error(`The name "${name}" is taken in this scope, by ${describe(bearer)}.`);
    this.setName(name, object);
  }

  /** Registers the name, in place of whatever it stood for. */
  setName(name: string, object: object): void {
    if (!isValidName(name)) throw new TypeError(invalidNameMessage(name));
    if (Object(object) !== object) throw new TypeError(`The name "${name}" needs an object, not ${describe(object)}.`);
    this.#table.put(name, object);
  }

  /** Throws if the name is not registered. */
  unregisterName(name: string): void {
    if (!this.has(name)) throw new Error(`The name ${describe(name)} is not registered in this scope.`);
    this.#table.put(name, undefined);
  }

  /** The object of this name, or null. */
  findName<T extends object = object>(name: string | null): T | null {
    scopeHost.catchUp?.();
    return (this.#table.find(name!) as T | undefined) ?? null;
  }

  /** Whether the name is registered. */
  has(name: string): boolean {
    return this.#objects.has(name);
  }

  /** What the name stands for now, or null, and then each change. */
  observe<T extends object = object>(name: string): Observable<T | null> {
    return observeKey(
      () => this.#table,
      name,
      () => this.findName<T>(name),
    );
  }

  /** Each name with its object. */
  [Symbol.iterator](): Iterator<[name: string, object: object]> {
    return this.#objects.entries();
  }

  get #objects(): Map<string, object> {
    scopeHost.catchUp?.();
    return this.#table.objects;
  }
}
