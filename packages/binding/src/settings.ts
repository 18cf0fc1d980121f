import { Slot } from '@xamlet/reactive';
import type { SchedulerLike } from 'rxjs';

let scheduler: SchedulerLike | undefined;

export function setScheduler(value: SchedulerLike | undefined): void {
  scheduler = value;
}

/** RxJS's `asyncScheduler`, whose time a TestScheduler can take over. */
export const defaultSchedulerSlot = /* @__PURE__ */ new Slot<SchedulerLike>('streams');

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Runs an action when a Delay is over, and returns what cancels that. */
export function afterDelay(delay: number, action: () => void): () => void {
  const scheduled = (scheduler ?? defaultSchedulerSlot.value)?.schedule(action, delay);
  if (scheduled) return () => scheduled.unsubscribe();
  const timer = setTimeout(action, delay);
  return () => clearTimeout(timer);
}
