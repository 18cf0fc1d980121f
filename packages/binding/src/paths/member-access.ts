import { collectionNotifier, defaultViewOf, isCollection, ITEMS, itemsOf, manualNotifier, toRaw } from '@xamlet/data';
import {
  DependencyProperty,
  findAttachedProperty,
  findTypes,
  getValue,
  propertiesOf,
  setValue,
} from '@xamlet/properties';
import { CodedError, describe, suggest, track, UnsetValue } from '@xamlet/reactive';
import { parseBoolean } from '../conversion/conversion.js';
import type { Environment } from '../environment.js';
import { isSubject, type Stream } from '../stream-source.js';
import type { IndexArgument, PathStep } from './path-parser.js';

type Members = Record<PropertyKey, unknown>;

/** The place that a path's last step read. */
export class PathEnd {
  object: unknown;
  /** A property's name, a DependencyProperty, or an indexer's arguments. */
  member: string | DependencyProperty | unknown[] | undefined;
  /** The Observable or Promise that stood there. */
  stream: Stream | undefined;
  /** The index of the step that comes next, and whether a stream must be unwrapped before it. */
  step = 0;
  metStream = false;

  clear(): this {
    this.object = this.member = this.stream = undefined;
    this.metStream = false;
    return this;
  }
}

/** Thrown for a member that may yet appear. Its message is what is waited for. */
export class NotYet extends Error {}

const missing = (message: string): Error => new CodedError('path-error', message);

function memberNames(object: object): string[] {
  const names = propertiesOf(object.constructor).map(({ name }) => name);
  for (let at: unknown = object; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    names.push(...Object.getOwnPropertyNames(at));
  }
  return names;
}

/** WPF names a dependency property `Value` where its accessor is `value`; a path may use either. */
const sameWord = (a: string, b: string): boolean =>
  a.slice(1) === b.slice(1) && a[0].toLowerCase() === b[0].toLowerCase();

/** What a path may ask a collection's view for in WPF's spelling too. */
const VIEW_STATE = /^(current(Item|Position)|is(Empty|Current\w+)|groups|sourceCollection)$/;

/** Reads and tracks a named member. `isFirst` lets a collection stand for its current item. */
export function readMember(
  object: unknown,
  name: string,
  environment: Environment,
  end: PathEnd,
  isFirst?: boolean,
): unknown {
  const raw = Object(toRaw(object)) as Members;
  end.object = object;
  end.member = name;
  let isEarly = false;
  // What observable() wraps tracks its own reads.
  if (raw === object) {
    const notifier = manualNotifier(raw);
    if (notifier) track(notifier, name);
    else if (raw.nodeType) isEarly = environment.trackMember(raw, name);
  }
  const value = (object as Members)[name];
  if (value !== undefined || name in raw) return value;

  const property =
    propertiesOf(raw.constructor).find((candidate) => sameWord(candidate.name, name)) ??
    (raw.nodeType || name === 'DataContext' ? environment.builtInProperty(name) : undefined);
  if (property) return getValue(raw, (end.member = property));
  if (isEarly) throw new NotYet(`the definition of ${describe(raw)}`);
  if (name === 'Count' || name === 'Length') {
    const size = (object as Members).length ?? raw.size;
    if (typeof size === 'number') return size;
  }
  if (isCollection(object)) {
    const view = defaultViewOf(object as never);
    const own = name[0].toLowerCase() + name.slice(1);
    const viewName = VIEW_STATE.test(own) ? own : name;
    if (viewName in view) return readMember(view, viewName, environment, end);
    if (isFirst) {
      const item: unknown = view.currentItem;
      return item === null || item === undefined ? UnsetValue : readMember(item, name, environment, end);
    }
  }
  const hint = suggest(name, memberNames(raw));
  throw missing(`${describe(toRaw(object))} has no "${name}".${hint}`);
}

/** What `(Owner.Name)` or `(Name)` means: a dependency property, else the member of that name. */
export function attachedMember(
  object: unknown,
  owner: string | null,
  name: string,
  environment: Environment,
): DependencyProperty | string {
  if (owner === null) return name;
  const types = findTypes(owner);
  const property = types.length ? findAttachedProperty(owner, name) : environment.builtInProperty(name);
  if (property || name in Object(object)) return property ?? name;
  if (!types.length)
    throw missing(`no type "${owner}" is known. Register its properties first, or name it with registerType.`);
  const names = types.flatMap(propertiesOf).map((other) => other.name);
  throw missing(`${owner} has no property "${name}".${suggest(name, names)}`);
}

function indexArgument({ type, value }: IndexArgument, parameters?: readonly unknown[]): unknown {
  if (parameters && /^\(\d+\)$/.test(value)) return parameters[+value.slice(1, -1)];
  if (!type || /^(string|char)$/i.test(type)) return value;
  if (/^bool/i.test(type)) return parseBoolean(value);
  // Any other type is a number's, or an enumeration's whose members are words here.
  return Number.isNaN(+value) ? value : +value;
}

const asIndex = (key: unknown): number =>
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
  if (keys.length > 1) throw missing(`${describe(raw)} has no get method to take ${keys.length} indexes.`);
  if (typeof object === 'string' || isCollection(object)) {
    if (Number.isNaN(asIndex(key))) throw missing(`${describe(key)} is no index into ${describe(raw)}.`);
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

export function isWritable({ object, member, stream }: PathEnd): boolean {
  if (stream) return isSubject(stream);
  if (member instanceof DependencyProperty) return !member.readOnly;
  if (typeof member !== 'string') return !!member && typeof object === 'object';
  for (let at: unknown = toRaw(object); at; at = Object.getPrototypeOf(at)) {
    const descriptor = Object.getOwnPropertyDescriptor(at, member);
    if (descriptor) return !!(descriptor.writable || descriptor.set);
  }
  return false;
}

export function writeAt({ object, member, stream }: PathEnd, value: unknown, environment: Environment): void {
  const members = object as Members;
  if (isSubject(stream)) stream.next(value);
  else if (member instanceof DependencyProperty) setValue(members, member, value);
  else if (typeof member === 'string' || typeof members.set !== 'function') {
    const name = String(member);
    if (toRaw(members).nodeType) environment.writeMember(members, name, value);
    else members[name] = value;
  } else if (typeof members.get === 'function') members.set(...member!, value);
  else members.set(asIndex(member![0]), value);
}

/** The value at the end of a path of members and indexers, read once; undefined if there is none. */
export function readPath(source: unknown, steps: readonly PathStep[], environment: Environment): unknown {
  const end = new PathEnd();
  let value = source;
  try {
    for (const step of steps) {
      if (step.kind === 'index') value = readIndex(value, step.args, end);
      else if (step.kind === 'property') value = readMember(value, step.name, environment, end);
      else return undefined;
    }
  } catch {
    return undefined;
  }
  return value === UnsetValue ? undefined : value;
}
