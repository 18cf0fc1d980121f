import { Observable } from 'rxjs';
import { definitionOf, type DependencyProperty } from './dependency-property.js';
import { diagnosticListeners, type Diagnostic } from './diagnostics.js';
import { untracked, type Notifier } from './notifier.js';
import { UnsetValue } from './sentinels.js';
import { checkTarget } from './store.js';
import { enqueue, type Task } from './updates.js';
import { notifierFor, readValue } from './values.js';
import { Watch } from './watch.js';

/** Every problem in markup or data, as it is found. */
export const diagnostics$: Observable<Diagnostic> = /* @__PURE__ */ new Observable<Diagnostic>((subscriber) => {
  const listener = (diagnostic: Diagnostic): void => subscriber.next(diagnostic);
  diagnosticListeners.add(listener);
  return (): void => void diagnosticListeners.delete(listener);
});

/** What `read` gives now, and whenever it gives something else after the key was announced. */
export function observeKey<T>(notifier: () => Notifier, key: unknown, read: () => T): Observable<T> {
  return new Observable<T>((subscriber) => {
    let last: unknown = UnsetValue;
    const task: Task = {
      queued: false,
      run() {
        untracked(() => {
          const value = read();
          if (!Object.is(value, last)) subscriber.next((last = value));
        });
      },
    };
    const watch = new Watch({ changed: (): void => enqueue(task) }).start(notifier(), key);
    subscriber.add(() => watch.stop());
    task.run();
  });
}

/** The current effective value of a property, then each later one. */
export function observe<T>(target: object, property: DependencyProperty<T>): Observable<T> {
  const definition = definitionOf(property);
  checkTarget(target);
  return observeKey(
    () => notifierFor(target, definition),
    definition,
    () => readValue(target, definition) as T,
  );
}
