import { checkTarget, refreshTree } from '@xamlet/properties';
import { describe, observeKey } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { invalidNameMessage, isValidName } from '../claims/name-syntax.js';
import { NameTable } from './name-table.js';
import { catchUpNames, ownsScope, setOwnTable, tableFor } from './scopes.js';
import { scopedInstanceAt } from './template-instance.js';

/** The public face of each table that has been given one. */
const scopes = new WeakMap<NameTable, NameScope>();

/** A set of unique names, each standing for an object. */
export class NameScope implements Iterable<[name: string, object: object]> {
  #table = new NameTable();

  /** The scope that this very object owns, or null. An item's root element owns that of its template instance. */
  static getNameScope(owner: object): NameScope | null {
    checkTarget(owner);
    catchUpNames();
    const scopeOwner = ownsScope(owner) ? owner : scopedInstanceAt(owner);
    if (!scopeOwner) return null;
    const table = tableFor(scopeOwner);
    const scope = scopes.get(table) ?? new NameScope();
    scope.#table = table;
    scopes.set(table, scope);
    return scope;
  }

  /** Gives an object a scope, which the names below it then belong to; null takes it away. */
  static setNameScope(owner: object, scope: NameScope | null): void {
    checkTarget(owner);
    if (scope !== null && !(scope instanceof NameScope)) throw new TypeError(`${describe(scope)} is not a NameScope.`);
    if (scope) scopes.set(scope.#table, scope);
    setOwnTable(owner, scope ? scope.#table : undefined);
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
    catchUpNames();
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
    catchUpNames();
    return this.#table.objects;
  }
}
