import { describe } from '@xamlet/reactive';
import type { Class } from './type-registry.js';

/** Throws unless `given` is a list of instances of `type`, whose own name a minifier may have changed. */
export function checkedList<T extends object>(given: Iterable<T> = [], type: Class<T>, name: string): T[] {
  return [...given].map((member) => {
    if (member instanceof type) return member;
    throw new TypeError(`${describe(member)} is no ${name}.`);
  });
}
