import type { SchedulerLike } from 'rxjs';

let scheduler: SchedulerLike | undefined;

/** What `configure` has chosen to time `Delay`. */
export const chosenScheduler = (): SchedulerLike | undefined => scheduler;

export function setScheduler(value: SchedulerLike | undefined): void {
  scheduler = value;
}
