import type { Notifier } from '@xamlet/reactive';
import { isObservable } from './protocols.js';
import { StreamNotifier } from './stream-notifier.js';

const foreign = /* @__PURE__ */ new WeakMap<object, Notifier>();

const nameOf = (event: unknown): unknown =>
  typeof event === 'string' ? event : (event as { propertyName?: string } | null | undefined)?.propertyName;

export function foreignNotifier(owner: { propertyChanged$?: unknown }): Notifier | undefined {
  const stream = foreign.has(owner) ? undefined : owner.propertyChanged$;
  if (isObservable(stream)) foreign.set(owner, new StreamNotifier(stream, owner, nameOf));
  return foreign.get(owner);
}
