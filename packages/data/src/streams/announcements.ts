import { enqueue, untracked, Watch, type Notifier, type Task } from '@xamlet/reactive';
import { Observable } from 'rxjs';

/** Every announcement of a key, in order, as `select` renders it. Those that it renders as undefined are left out. */
export function announcements<T>(
  notifier: Notifier,
  key: unknown,
  select: (key: unknown, detail: unknown) => T | undefined = (_, detail) => detail as T,
): Observable<T> {
  return new Observable<T>((subscriber) => {
    const pending: T[] = [];
    let delivering = false;
    const task: Task = {
      queued: false,
      run() {
        // What the subscriber itself causes waits until it has returned, so it never sees changes out of order.
        delivering = true;
        untracked(() => pending.splice(0).forEach((value) => subscriber.next(value)));
        delivering = false;
        if (pending.length) enqueue(task);
      },
    };
    const watch = new Watch({
      changed(announced, detail): void {
        const value = select(announced, detail);
        if (value === undefined) return;
        pending.push(value);
        if (!delivering) enqueue(task);
      },
    }).start(notifier, key);
    return (): void => watch.stop();
  });
}
