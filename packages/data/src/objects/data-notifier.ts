import { ANY_KEY, enqueue, Notifier, untracked, Watch, type Task } from '@xamlet/reactive';
import { Observable } from 'rxjs';

/** The key under which the sources of this layer, proxies included, hand out their notifier. */
export const NOTIFIER = Symbol('source');

/** The notifier of an observable object or collection. Its optional members take no room until they are set. */
export class DataNotifier extends Notifier {
  /** The data behind a proxy. */
  declare readonly raw?: object;
  declare private stream?: Observable<string>;

  get propertyChanged$(): Observable<string> {
    return (this.stream ??= announcements(this, ANY_KEY, (key) => (typeof key === 'string' ? key : undefined)));
  }
}

export const dataNotifierOf = (value: unknown): DataNotifier | undefined =>
  typeof value === 'object' ? (value as { [NOTIFIER]?: DataNotifier } | null)?.[NOTIFIER] : undefined;

/** The data behind an `observable` proxy. Any other value is returned as it is. */
export const toRaw = <T,>(value: T): T => (dataNotifierOf(value)?.raw as T | undefined) ?? value;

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
        if (value !== undefined && pending.push(value) && !delivering) enqueue(task);
      },
    }).start(notifier, key);
    return (): void => watch.stop();
  });
}
