import { originalOf } from './data-notifier.js';

type Member = (this: object, ...args: unknown[]) => unknown;

const forwarding = (member: Member): Member =>
  function (...args) {
    return member.apply(originalOf(this), args);
  };

/**
 * Makes the methods and accessors of an observable class work when they are called on another library's proxy of an
 * instance, such as Vue's. A proxy has neither the private fields of its target nor its identity.
 */
export function runOnOriginal({ prototype }: { prototype: object }): void {
  for (const key of Reflect.ownKeys(prototype)) {
    if (key === 'constructor') continue;
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key)!;
    for (const part of ['value', 'get', 'set'] as const) descriptor[part] &&= forwarding(descriptor[part] as Member);
    Object.defineProperty(prototype, key, descriptor);
  }
}
