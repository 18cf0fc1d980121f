import { dataProperty, namedOwner, type PathEnd } from '@xamlet/binding';
import {
  collectionNotifier,
  dataNotifierOf,
  isCollection,
  ItemFinder,
  itemsOf,
  refill,
  sameItems,
  toRaw,
} from '@xamlet/data';
import { bindingAt } from '@xamlet/dom';
import { DependencyProperty, getValue, stateOf, Store } from '@xamlet/properties';
import { change, isA, untracked } from '@xamlet/reactive';
import { itemAround } from '@xamlet/templates';
import { keysAround } from '../forms/item-keys.js';
import type { Membership } from '../forms/membership-slot.js';
import { isWritable, writeAt } from '../forms/path-writing.js';
import { announceSilent } from '../forms/silent-sources.js';
import { valueFor, valueOfInput } from './choice-values.js';

/** Has an input's `checked` look at its source again. */
export function checkAgain(input: object): void {
  const expression = bindingAt(input as Element, 'checked');
  if (expression && !expression.isIdle) change(() => expression.evaluate(true));
}

/** Whether null shows as indeterminate. */
export const isThreeState: DependencyProperty<boolean> = dataProperty(
  'IsThreeState',
  Boolean,
  namedOwner('ToggleButton'),
  {
    changed(box): void {
      (box as HTMLInputElement).indeterminate = false;
      checkAgain(box);
    },
  },
);

/** Every box over a collection looks at it after each change, so they share one finder. */
const finders = new WeakMap<object, { members: readonly unknown[]; list: object | undefined; finder: ItemFinder }>();

/** A member that each box has seen, which tells of what type the members are when there are none. */
const samples = new WeakMap<object, unknown>();

function isMember(box: HTMLInputElement, collection: Iterable<unknown>): boolean {
  const raw = toRaw(collection);
  const members = Array.isArray(raw) ? raw : itemsOf(collection)!;
  const list = itemAround(box)?.presenter;
  let known = finders.get(raw);
  if (!known || known.list !== list || !sameItems(known.members, members)) {
    const copy = members.slice();
    known = { members: copy, list, finder: new ItemFinder(copy, keysAround(box)) };
    finders.set(raw, known);
    // The list must not live as long as the collection does.
    queueMicrotask(() => finders.delete(raw));
  }
  if (members.length) samples.set(box, members[0]);
  return known.finder.has(valueOfInput(box));
}

/** Whether a value checks an input, or `undefined` if it is a plain flag. */
export function isChecked(input: HTMLInputElement, value: unknown): boolean | undefined {
  if (stateOf(input) instanceof Store && untracked(() => getValue(input, isThreeState)))
    input.indeterminate = value === null || value === undefined;
  return isCollection(value) ? untracked(() => isMember(input, value)) : undefined;
}

/** Whether a collection is changed where it is. One that a setter or a Subject gives out may be a copy, or immutable. */
function isEditedInPlace(collection: unknown, end: PathEnd): boolean {
  const isKept = toRaw(valueAt(end) ?? collection) === toRaw(collection);
  if ((isKept && collectionNotifier(collection)) || !isWritable(end)) return true;
  const own = typeof end.member === 'string' && Object.getOwnPropertyDescriptor(toRaw(end.object), end.member);
  return !!own && 'value' in own && !Object.isFrozen(collection) && !end.stream;
}

/** Tells the other bindings of a change inside an array or Set that announces nothing. */
function announceInside({ object, member }: PathEnd): void {
  if (typeof member !== 'string') return;
  dataNotifierOf(object)?.notify(member);
  announceSilent(object as object, member);
}

const asCollection = (value: unknown): Iterable<unknown> | undefined => (isCollection(value) ? value : undefined);

function valueAt({ object, member, stream }: PathEnd): unknown {
  if (stream) return (stream as { value?: unknown }).value;
  if (member instanceof DependencyProperty) return getValue(object as object, member);
  return typeof member === 'string' ? (object as Record<string, unknown>)[member] : undefined;
}

/** A check box's value as a member of a collection. The others stay, whether or not they have a box. */
export function membershipOf(box: HTMLInputElement, end: PathEnd, source: unknown): Membership {
  const keyOf = keysAround(box);
  const value = valueFor(box, samples.get(box));
  return {
    isMember: isCollection(source) && isMember(box, source),
    write(isWanted): void {
      // In a batch, another box may have replaced the collection without this one's binding having heard.
      const collection = asCollection(valueAt(end) ?? source);
      const members = itemsOf(collection) ?? [];
      const finder = new ItemFinder([value], keyOf);
      const others = members.filter((member) => !finder.has(member));
      if (others.length < members.length === !!isWanted) return;
      const next = isWanted ? [...others, value] : others;
      if (!collection || !isEditedInPlace(collection, end))
        return writeAt(end, isA(collection, Set) ? new Set(next) : next);
      refill(collection, next);
      if (!collectionNotifier(collection)) announceInside(end);
    },
  };
}
