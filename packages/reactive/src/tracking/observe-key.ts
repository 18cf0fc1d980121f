import { Observable } from 'rxjs';
import { UnsetValue } from '../sentinels.js';
import { enqueue, type Task } from '../updates/updates.js';
import { untracked, type Notifier } from './notifier.js';
import { Watch } from './watch.js';

/** What `read` gives now, and whenever it gives something else after the key was announced. */
export function observeKey<T>(notifier: () => Notifier, key: unknown, read: () => T): Observable<T> {
  return new Observable<T>((subscriber) => {
    let last: unknown = UnsetValue;
    const task: Task = {
      queued: false,
      run() {
        untracked(() => {
          const value = read();
          if (Object.is(value, last)) return;
          last = value;
          subscriber.next(value);
        });
      },
    };
    const watch = new Watch({ changed: (): void => enqueue(task) }).start(notifier(), key);
    subscriber.add(() => watch.stop());
    task.run();
  });
}
