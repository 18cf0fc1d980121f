import { asIndex, isSubject, type PathEnd } from '@xamlet/binding';
import { originalOf, toRaw } from '@xamlet/data';
import { elementStateSlot } from '@xamlet/dom';
import { DependencyProperty, setValue } from '@xamlet/properties';
import { required } from '@xamlet/reactive';
import { announceSilent } from './silent-sources.js';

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

/** Another library's proxy hears of the write, and a setter still finds the private fields of its object. */
function assign(object: Record<string, unknown>, name: string, value: unknown): void {
  const original = originalOf(object);
  if (original === object || original !== toRaw(object)) object[name] = value;
  else Reflect.set(object, name, value, original);
}

export function writeAt({ object, member, stream }: PathEnd, value: unknown): void {
  const members = object as Record<PropertyKey, unknown>;
  if (isSubject(stream)) stream.next(value);
  else if (member instanceof DependencyProperty) setValue(members, member, value);
  else if (typeof member === 'string' || typeof members.set !== 'function') {
    const name = String(member);
    if (toRaw(members).nodeType) required(elementStateSlot, 'Writing to a node').writeMember(members, name, value);
    else assign(members, name, value);
    announceSilent(members, name);
  } else if (typeof members.get === 'function') members.set(...member!, value);
  else members.set(asIndex(member![0]), value);
}
