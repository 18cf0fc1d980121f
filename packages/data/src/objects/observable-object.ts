import { ANY_KEY, describe, isTracking, required, track, type Notifier } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { isExperimental, replaceMember, type Accessor } from '../decorators/experimental-member.js';
import { addNotifier, changeStreamsSlot, DataNotifier, dataNotifierOf, NOTIFIER } from './data-notifier.js';
import { runOnOriginal } from './run-on-original.js';

/** A base for view models: WPF's `INotifyPropertyChanged`. */
export class ObservableObject {
  static {
    runOnOriginal(this);
  }

  /** @internal */
  declare readonly [NOTIFIER]: DataNotifier;

  constructor() {
    addNotifier(this);
  }

  /** The name of each property that changes. An empty name means all of them. */
  get propertyChanged$(): Observable<string> {
    return this[NOTIFIER].propertyChanged$;
  }

  /** Announces that a property has changed or, with no name, that any may have. `Item[]` stands for indexers. */
  notifyPropertyChanged(name?: string | null): void {
    this[NOTIFIER].notify(name ?? ANY_KEY);
  }
}

/** The notifiers of observed properties on other classes. */
const borrowed = /* @__PURE__ */ new WeakMap<object, Notifier>();

function trackProperty(object: object, name: string | symbol): void {
  if (!isTracking()) return;
  if (!dataNotifierOf(object) && !borrowed.has(object)) borrowed.set(object, new DataNotifier());
  track(dataNotifierOf(object) ?? borrowed.get(object)!, name);
}

function observedAccessor({ get, set }: Accessor, name: string | symbol): Accessor {
  return {
    get(): unknown {
      trackProperty(this, name);
      return get.call(this);
    },
    set(value): void {
      if (Object.is(value, get.call(this))) return;
      set.call(this, value);
      (dataNotifierOf(this) ?? borrowed.get(this))?.notify(name);
    },
  };
}

/** With `experimentalDecorators`, makes a field or an accessor of any class observable: `@observed title = ''`. */
export function observed(prototype: object, name: string | symbol, descriptor?: PropertyDescriptor): void;
/** Makes an accessor of any class observable: `@observed accessor title = ''`. */
export function observed<This extends object, Value>(
  accessor: ClassAccessorDecoratorTarget<This, Value> | undefined,
  context: Pick<ClassAccessorDecoratorContext<This, Value>, 'kind' | 'name'>,
): ClassAccessorDecoratorResult<This, Value>;
export function observed(
  target: object | undefined,
  context: Pick<ClassAccessorDecoratorContext, 'kind' | 'name'> | string | symbol,
  descriptor?: PropertyDescriptor,
): PropertyDescriptor | undefined {
  if (isExperimental(context)) {
    return replaceMember('@observed', [target!, context, descriptor], (storage) => observedAccessor(storage, context));
  }
  if (context?.kind === 'accessor') return observedAccessor(target as Accessor, context.name);
  throw new TypeError('Write "@observed accessor name", or turn experimentalDecorators on for a plain field.');
}

/**
 * `@observed` without decorators: makes the named fields of an instance observable or, with no names, all the public
 * fields that it has so far. Call it in the constructor.
 */
export function makeObservable<T extends object>(object: T, ...names: (keyof T & string)[]): T {
  for (const name of names.length ? names : Object.keys(object)) {
    const field = Object.getOwnPropertyDescriptor(object, name);
    if (!field) throw new TypeError(`${describe(object)} has no field ${describe(name)} to observe.`);
    if (!field.writable) continue;
    let value: unknown = field.value;
    const storage = { get: (): unknown => value, set: (next: unknown): unknown => (value = next) };
    const { get, set } = observedAccessor(storage, name);
    // Those who reach the field through a proxy must hear of the same changes.
    Object.defineProperty(object, name, { get: get.bind(object), set: set.bind(object) });
  }
  return object;
}

/** The notifier of an object that may announce changes by hand. A proxy has none: it tracks its own reads. */
export function manualNotifier(object: unknown): Notifier | undefined {
  const own = dataNotifierOf(object);
  if (own) return own.raw ? undefined : own;
  const owner = object as { propertyChanged$?: unknown };
  if (Object(owner) !== owner || !('propertyChanged$' in owner)) return undefined;
  return required(changeStreamsSlot, 'A source with a propertyChanged$').foreignNotifier(owner);
}
