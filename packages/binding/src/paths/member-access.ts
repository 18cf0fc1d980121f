import { collectionNotifier, isCollection, ITEMS, itemsOf, manualNotifier, originalOf, toRaw } from '@xamlet/data';
import {
  findAttachedProperty,
  findTypes,
  getValue,
  lowerFirst,
  propertiesOf,
  type DependencyProperty,
} from '@xamlet/properties';
import { CodedError, describe, required, Slot, suggest, track, UnsetValue } from '@xamlet/reactive';
import { parseBoolean } from '../conversion/conversion.js';
import { thePage } from '../page.js';
import { PathEnd } from './path-end.js';
import type { IndexArgument, PathStep } from './path-parser.js';

type Members = Record<PropertyKey, unknown>;

/** A path names a member that its object lacks. */
export class MissingMember extends CodedError {
  /** `step` is the object that was asked, and the name. */
  constructor(
    message: string,
    readonly step?: readonly [object: object, name: string],
  ) {
    super('path-error', message);
  }
}

/** Gives a sentence that names the member which a path may have meant, or nothing. */
export const memberHintSlot = /* @__PURE__ */ new Slot<(object: object, name: string) => string>('hints');

/** Gives a collection's default view. */
export const defaultViewSlot = /* @__PURE__ */ new Slot<(collection: unknown) => { readonly currentItem: unknown }>(
  'collection-views',
);

/** Tracks a member of an object that announces nothing, for when a binding writes to it. */
export const silentSourcesSlot = /* @__PURE__ */ new Slot<(object: object, name: string) => void>('forms');

/** Thrown for a member that may yet appear. Its message is what is waited for. */
export class NotYet extends Error {}

/** WPF names a dependency property `Value` where its accessor is `value`; a path may use either. */
const sameWord = (a: string, b: string): boolean => lowerFirst(a) === lowerFirst(b);

/** What a path may ask a collection's view for in WPF's spelling too. */
export const VIEW_STATE = /^(current(Item|Position)|is(Empty|Current\w+)|groups|sourceCollection)$/;

/** Reads and tracks a named member. `isFirst` lets a collection stand for its current item. */
export function readMember(object: unknown, name: string, end: PathEnd, isFirst?: boolean): unknown {
  const raw = Object(toRaw(object)) as Members;
  end.object = object;
  end.member = name;
  let isEarly = false;
  // What observable() wraps tracks its own reads.
  const isWrapped = raw !== object && raw !== originalOf(object);
  if (!isWrapped) {
    const notifier = manualNotifier(raw);
    if (notifier) track(notifier, name);
    else if (raw.nodeType) isEarly = thePage().trackMember(raw, name);
    else silentSourcesSlot.value?.(raw, name);
  }
  // An accessor may have private fields, which another library's proxy of its object lacks.
  const value: unknown = isWrapped || raw === object ? (object as Members)[name] : Reflect.get(object!, name, raw);
  if (value !== undefined || name in raw) return value;

  const property =
    propertiesOf(raw.constructor).find((candidate) => sameWord(candidate.name, name)) ??
    (raw.nodeType || name === 'DataContext' ? thePage().builtInProperty(raw, name) : undefined);
  if (typeof property === 'string') return readMember(object, property, end);
  if (property) {
    end.member = property;
    return getValue(raw, property);
  }
  if (isEarly) throw new NotYet(`the definition of ${describe(raw)}`);
  if (name === 'Count' || name === 'Length') {
    const size = (object as Members).length ?? raw.size;
    if (typeof size === 'number') return size;
  }
  // A form and a select list their children, but are not lists of data.
  if (isCollection(object) && !raw.nodeType) {
    const own = lowerFirst(name);
    const viewName = VIEW_STATE.test(own) ? own : name;
    if (isFirst || VIEW_STATE.test(own)) required(defaultViewSlot, `Reading "${name}" from a collection`);
    const view = defaultViewSlot.value?.(object);
    if (view && viewName in view) return readMember(view, viewName, end);
    if (view && isFirst) {
      const item = view.currentItem;
      return item === null || item === undefined ? UnsetValue : readMember(item, name, end);
    }
  }
  throw new MissingMember(`${describe(toRaw(object))} has no "${name}".${memberHintSlot.value?.(raw, name) ?? ''}`, [
    raw,
    name,
  ]);
}

/** What `(Owner.Name)` or `(Name)` means: a dependency property, else the member of that name. */
export function attachedMember(object: unknown, owner: string | null, name: string): DependencyProperty | string {
  if (owner === null) return name;
  const types = findTypes(owner);
  const attached = findAttachedProperty(owner, name);
  const builtIn = attached ? undefined : thePage().builtInProperty(Object(object), name, owner);
  const property = types.length ? attached : builtIn;
  if (property || name in Object(object)) return property ?? name;
  if (!types.length)
    throw new MissingMember(
      `no type "${owner}" is known. Register its properties first, or name it with registerType.`,
    );
  const names = types.flatMap(propertiesOf).map((other) => other.name);
  throw new MissingMember(`${owner} has no property "${name}".${suggest(name, names)}`);
}

function indexArgument({ type, value }: IndexArgument, parameters?: readonly unknown[]): unknown {
  if (parameters && /^\(\d+\)$/.test(value)) return parameters[+value.slice(1, -1)];
  if (!type || /^(string|char)$/i.test(type)) return value;
  if (/^bool/i.test(type)) return parseBoolean(value);
  // Any other type is a number's, or an enumeration's whose members are words here.
  return Number.isNaN(+value) ? value : +value;
}

export const asIndex = (key: unknown): number =>
  typeof key === 'number' ? key : /^\d+$/.test(key as string) ? +(key as string) : NaN;

/** Reads and tracks an indexer. An index out of range or a missing key gives `UnsetValue`. */
export function readIndex(
  object: unknown,
  args: readonly IndexArgument[],
  end: PathEnd,
  parameters?: readonly unknown[],
): unknown {
  const raw = Object(toRaw(object)) as Members;
  const keys = args.map((arg) => indexArgument(arg, parameters));
  const [key] = keys;
  end.object = object;
  end.member = keys;
  const notifier = manualNotifier(raw);
  if (notifier) track(notifier, 'Item[]');
  if (typeof raw.get === 'function') {
    if (typeof raw.has !== 'function') return raw.get.apply(object, keys);
    // A path has only text, and a Map's keys may be numbers.
    if (!raw.has(key) && !args[0].type && raw.has(Number(key))) keys[0] = Number(key);
    return raw.has(...keys) ? raw.get(...keys) : UnsetValue;
  }
  if (keys.length > 1) throw new MissingMember(`${describe(raw)} has no get method to take ${keys.length} indexes.`);
  if (typeof object === 'string' || isCollection(object)) {
    if (Number.isNaN(asIndex(key))) throw new MissingMember(`${describe(key)} is no index into ${describe(raw)}.`);
    const items = collectionNotifier(object);
    if (items) track(items, ITEMS);
    const list = typeof object === 'string' || Array.isArray(object) ? object : itemsOf(object)!;
    return asIndex(key) < list.length ? list[asIndex(key)] : UnsetValue;
  }
  const value = (object as Members)[key as string];
  return Object.hasOwn(raw, key as string) || !((key as string) in Object.prototype || value === undefined)
    ? value
    : UnsetValue;
}

/** The value at the end of a path of members and indexers, read once; undefined if there is none. */
export function readPath(source: unknown, steps: readonly PathStep[]): unknown {
  const end = new PathEnd();
  let value = source;
  try {
    for (const step of steps) {
      if (step.kind === 'index') value = readIndex(value, step.args, end);
      else if (step.kind === 'property') value = readMember(value, step.name, end);
      else return undefined;
    }
  } catch {
    return undefined;
  }
  return value === UnsetValue ? undefined : value;
}
