import { Slot } from '@xamlet/reactive';
import { Subscription, type SchedulerLike } from 'rxjs';

let scheduler: SchedulerLike | undefined;

export function setScheduler(value: SchedulerLike | undefined): void {
  scheduler = value;
}

/** RxJS's `asyncScheduler`, whose time a TestScheduler can take over. */
export const defaultSchedulerSlot = /* @__PURE__ */ new Slot<SchedulerLike>('streams');

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Runs an action when a Delay is over, unless the result has been closed by then. */
export function afterDelay(delay: number, action: () => void): Subscription {
  const chosen = scheduler ?? defaultSchedulerSlot.value;
  if (chosen) return chosen.schedule(action, delay);
  const timer = setTimeout(action, delay);
  return new Subscription(() => clearTimeout(timer));
}
