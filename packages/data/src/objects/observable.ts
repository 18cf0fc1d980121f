import { batch, change, describe, Slot, track, untracked } from '@xamlet/reactive';
import {
  changeAt,
  ITEMS,
  notifyChange,
  resetOf,
  sameItems,
  spliceAll,
  type ListNotifier,
} from '../collections/collection-change.js';
import { DataNotifier, dataNotifierOf, NOTIFIER, toRaw } from './data-notifier.js';
import { ProxyLink } from './proxy-link.js';

type Data = Record<PropertyKey, unknown>;

/** Hears of what `observable` is given, which it may have to return as it is. */
export const observedHintSlot = /* @__PURE__ */ new Slot<(data: object) => void>('hints');

/** Announced when a key is added or deleted. */
const KEYS = Symbol('keys');

/** Whether a value is an object or array literal, of any realm, that can change. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const isLiteral = Array.isArray(value) ? Array.isArray(prototype) : !prototype || !Object.getPrototypeOf(prototype);
  return isLiteral && !Object.isFrozen(value);
}

/** A value as a reader of observable data sees it. */
export function wrap<T>(value: T): T {
  if (typeof value !== 'object' || !value) return value;
  const proxy = ProxyLink.get(value);
  if (proxy || dataNotifierOf(value) || !isPlain(value)) return (proxy as T | undefined) ?? value;
  return new (Array.isArray(value) ? ArrayHandler : Handler)(value as Data).owner as T;
}

/** A value as it is stored. New data may be built from proxies, as the result of `filter` is: they are taken out. */
function unwrap(value: unknown): unknown {
  const isNew = (node: unknown): node is Data =>
    typeof node === 'object' && !!node && !ProxyLink.get(node) && isPlain(node);
  const raw = toRaw(value);
  if (!isNew(raw)) return raw;
  const nodes = new Set([raw]);
  for (const node of nodes) {
    for (const key of Object.keys(node)) {
      const member: unknown = Reflect.getOwnPropertyDescriptor(node, key)!.value;
      if (toRaw(member) !== member && dataNotifierOf(member)) Reflect.set(node, key, toRaw(member));
      else if (isNew(member)) nodes.add(member);
    }
  }
  return raw;
}

/** The traps of one proxy, and its notifier. */
class Handler extends DataNotifier implements ProxyHandler<Data> {
  /** The proxy. */
  override readonly owner: Data;

  constructor(override readonly raw: Data) {
    super();
    this.owner = new Proxy(raw, this);
    ProxyLink.set(raw, this.owner);
  }

  /** The key that a reader of this one listens to. */
  keyFor(key: string | symbol): unknown {
    return key;
  }

  get(raw: Data, key: string | symbol, receiver: unknown): unknown {
    if (typeof key === 'symbol') {
      if (key !== NOTIFIER) return Reflect.get(raw, key, receiver);
      // Another library's proxy of this one stands for the same data. An object that inherits from it does not.
      const isSame = receiver === this.owner || Object.getPrototypeOf(receiver) === Object.getPrototypeOf(raw);
      return isSame ? this : undefined;
    }
    track(this, this.keyFor(key));
    const value = Reflect.get(raw, key, receiver);
    if (typeof value !== 'object' || !value) {
      return value === undefined && key === 'propertyChanged$' && !(key in raw) ? this.propertyChanged$ : value;
    }
    // A proxy must report a fixed property exactly as it is. All that plain data inherits is its prototype.
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    return own && (own.configurable || own.writable !== false) ? wrap(value) : value;
  }

  set(raw: Data, key: string | symbol, value: unknown, receiver: Data): boolean {
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    if (own?.writable && receiver === this.owner && typeof key === 'string') {
      if (typeof value === 'object') value = unwrap(value);
      if (!Object.is(value, toRaw(own.value))) this.write(key, value);
      return true;
    }
    // A new key comes back through `defineProperty`. A setter may keep its value where nothing else would announce it.
    return edit(() => {
      const old = own?.set && receiver[key];
      const done = Reflect.set(raw, key, value, receiver);
      if (own?.set && typeof key === 'string' && !Object.is(old, receiver[key])) this.signal(this.keyFor(key));
      return done;
    });
  }

  write(key: string, value: unknown): void {
    this.raw[key] = value;
    this.notify(key);
  }

  defineProperty(raw: Data, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    if (typeof key === 'symbol') return Reflect.defineProperty(raw, key, descriptor);
    if ('value' in descriptor && (descriptor.writable || descriptor.configurable)) {
      descriptor.value = unwrap(descriptor.value);
    }
    return this.reshape(key, () => Reflect.defineProperty(raw, key, descriptor));
  }

  deleteProperty(raw: Data, key: string | symbol): boolean {
    const remove = (): boolean => Reflect.deleteProperty(raw, key);
    return typeof key === 'symbol' ? remove() : this.reshape(key, remove);
  }

  /** Defines or deletes a key, and announces whatever came of it. */
  reshape(key: string, action: () => boolean): boolean {
    const old = Reflect.getOwnPropertyDescriptor(this.raw, key);
    const done = action();
    const own = Reflect.getOwnPropertyDescriptor(this.raw, key);
    change(() => {
      if (!old !== !own || !Object.is(old?.value, own?.value) || old?.get !== own?.get) this.signal(key);
      if (old?.enumerable !== own?.enumerable) this.signal(KEYS);
    });
    return done;
  }

  has(raw: Data, key: string | symbol): boolean {
    if (typeof key === 'string') track(this, this.keyFor(key));
    return key in raw;
  }

  ownKeys(raw: Data): (string | symbol)[] {
    track(this, this.keyFor(KEYS));
    return Reflect.ownKeys(raw);
  }

  getOwnPropertyDescriptor(raw: Data, key: string | symbol): PropertyDescriptor | undefined {
    if (typeof key === 'string') track(this, this.keyFor(KEYS));
    return Reflect.getOwnPropertyDescriptor(raw, key);
  }
}

/** Whatever a setter writes is one change, and what it reads is its own business. */
const edit = <T>(action: () => T): T => batch(() => untracked(action));

const isIndex = (key: string | symbol): boolean => typeof key === 'string' && key === String(+key >>> 0);

class ArrayHandler extends Handler implements ListNotifier {
  declare positions: ListNotifier['positions'];

  get items(): unknown[] {
    return this.raw as unknown as unknown[];
  }

  override keyFor(key: string | symbol): unknown {
    return key === KEYS || key === 'length' || isIndex(key) ? ITEMS : key;
  }

  override get(raw: Data, key: string | symbol, receiver: unknown): unknown {
    // Looking up a method is no read: whoever only pushes must not come to depend on the array.
    if (typeof raw[key] !== 'function' || Object.hasOwn(raw, key)) return super.get(raw, key, receiver);
    return (methods ??= arrayMethods()).get(key) ?? raw[key];
  }

  override write(key: string, value: unknown): void {
    this.reshape(key, () => Reflect.set(this.raw, key, value));
  }

  override reshape(key: string, action: () => boolean): boolean {
    const { items } = this;
    const { length } = items;
    if (key !== 'length' && !isIndex(key)) return super.reshape(key, action);
    const before = key === 'length' ? items.slice() : items.slice(+key, +key + 1);
    const done = action();
    if (items.length !== length) {
      const index = Math.min(length, items.length);
      this.announce(index, before.slice(key === 'length' ? index : 1), items.slice(index));
    } else if (key !== 'length') this.announce(+key, before, items.slice(+key, +key + 1));
    return done;
  }

  /** Announces a splice or, with a negative index, a reset. */
  announce(index: number, removed: unknown[], added: unknown[]): void {
    const [oldItems, newItems] = [removed, added].map((items) => Array.from(items, this.isWatched ? wrap : toRaw));
    if (sameItems(oldItems, newItems)) return;
    notifyChange(this, index < 0 ? resetOf(oldItems, newItems) : changeAt(index, oldItems, newItems));
  }

  /** Returns what it removed. */
  splice(index: number, count: number, added: unknown[]): unknown[] {
    unwrap(added);
    const removed = spliceAll(this.items, index, count, added);
    this.announce(index, removed, added);
    return removed.map(wrap);
  }
}

type Method = (this: unknown[], ...args: unknown[]) => unknown;

let methods: Map<string | symbol, Method> | undefined;

/** Stand-ins for the mutators, which would else be one change for each index, and for the searches. */
function arrayMethods(): Map<string | symbol, Method> {
  const table = new Map<string | symbol, Method>();
  const define = (names: string, body: (list: ArrayHandler, args: unknown[], native: Method) => unknown): void => {
    for (const name of names.split(' ')) {
      const native = Array.prototype[name as 'push'] as Method;
      table.set(name, function (...args) {
        const list = dataNotifierOf(this);
        if (list instanceof ArrayHandler && list.owner === (this as object)) return body(list, args, native);
        // Another library's proxy must see each step, to follow the change too.
        return batch(() => native.apply(this, args));
      });
    }
  };
  const insert = (list: ArrayHandler, index: number, items: unknown[]): number => {
    list.splice(index, 0, items);
    return list.items.length;
  };
  define('push', (list, args) => insert(list, list.items.length, args));
  define('unshift', (list, args) => insert(list, 0, args));
  define('pop', (list) => list.splice(Math.max(0, list.items.length - 1), 1, [])[0]);
  define('shift', (list) => list.splice(0, 1, [])[0]);
  define('splice', (list, args) => {
    const { length } = list.items;
    const start = Math.trunc(args[0] as number) || 0;
    const index = start < 0 ? Math.max(0, length + start) : Math.min(start, length);
    const count = args.length === 1 ? length : Math.max(0, Math.trunc(args[1] as number) || 0);
    return list.splice(index, count, args.slice(2));
  });
  define('sort reverse fill copyWithin', (list, args, native) => {
    // Working on a copy, a comparer sees proxies, and loses nothing if it throws.
    const next = Array.from(list.items, wrap);
    untracked(() => native.apply(next, args));
    unwrap(next);
    list.announce(-1, spliceAll(list.items, 0, Infinity, next), next);
    return list.owner;
  });
  define('indexOf lastIndexOf includes', (list, [item, ...rest], native) => {
    track(list, ITEMS);
    const raw = toRaw(item);
    // Only data that held proxies before it was made observable needs the slow way.
    const proxy = Object(raw) === raw && ProxyLink.get(raw as object);
    return native.call(proxy && list.items.includes(proxy) ? list.items.map(toRaw) : list.items, raw, ...rest);
  });
  return table;
}

/**
 * Makes plain data observable, with the plain objects and arrays inside it. Change it through the result: bindings
 * don't see writes to the original. Class instances, dates, Maps and frozen objects are left as they are.
 */
export function observable<T extends object>(data: T): T {
  if (Object(data) !== data) throw new TypeError(`observable needs an object or an array, not ${describe(data)}.`);
  observedHintSlot.value?.(data);
  return wrap(data);
}
