import { ANY_KEY, Notifier, required, Slot } from '@xamlet/reactive';
import type { Observable } from 'rxjs';

/** The key under which the sources of this package, proxies included, hand out their notifier. */
export const NOTIFIER = Symbol('source');

/** Between notifiers and RxJS, in both directions. */
export interface ChangeStreams {
  /** Every announcement of a key, in order, as `select` renders it. Those that it renders as undefined are left out. */
  announcements<T>(
    notifier: Notifier,
    key: unknown,
    select?: (key: unknown, detail: unknown) => T | undefined,
  ): Observable<T>;
  /** What a function of observable state gives: now, and whenever that changes. */
  answers<T>(ask: () => T, target: object): Observable<T>;
  /** Announces what an object's own `propertyChanged$` emits, if that is a stream. */
  foreignNotifier(owner: { propertyChanged$?: unknown }): Notifier | undefined;
}

export const changeStreamsSlot = /* @__PURE__ */ new Slot<ChangeStreams>('streams');

/** The notifier of an observable object or collection. Its optional members take no room until they are set. */
export class DataNotifier extends Notifier {
  /** The data behind a proxy. */
  declare readonly raw?: object;
  declare private stream?: Observable<string>;

  get propertyChanged$(): Observable<string> {
    return (this.stream ??= required(changeStreamsSlot, 'propertyChanged$').announcements(this, ANY_KEY, (key) =>
      typeof key === 'string' ? key : undefined,
    ));
  }
}

export const dataNotifierOf = (value: unknown): DataNotifier | undefined =>
  typeof value === 'object' ? (value as { [NOTIFIER]?: DataNotifier } | null)?.[NOTIFIER] : undefined;

/** The data behind an `observable` proxy. Any other value is returned as it is. */
export const toRaw = <T>(value: T): T => (dataNotifierOf(value)?.raw as T | undefined) ?? value;
