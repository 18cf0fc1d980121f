import { isTracking, Notifier, track } from '@xamlet/reactive';

/** Who has read the members of each object that announces nothing. */
const notifiers = new WeakMap<object, Notifier>();

/** Tracks a member of such an object, so that what one binding writes there shows in the others. */
export function trackSilent(object: object, name: string): void {
  if (!isTracking() || Object.isFrozen(object)) return;
  if (!notifiers.has(object)) notifiers.set(object, new Notifier());
  track(notifiers.get(object)!, name);
}

export function announceSilent(object: object, name: string): void {
  notifiers.get(object)?.notify(name);
}
