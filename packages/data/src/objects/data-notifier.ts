import { ANY_KEY, Notifier, required, Slot } from '@xamlet/reactive';
import type { Observable } from 'rxjs';

/** The key under which the sources of this package, proxies included, hand out their notifier. */
export const NOTIFIER = Symbol('source');

interface Announcer {
  readonly [NOTIFIER]?: DataNotifier;
}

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
  /** The object that it announces for, as against another library's proxy of that. */
  declare readonly owner?: object;
  #stream: Observable<string> | undefined;

  /** The notifier of a value, or of what another library's proxy stands for. */
  static of(value: unknown): DataNotifier | undefined {
    const found = typeof value === 'object' ? (value as Announcer | null)?.[NOTIFIER] : undefined;
    if (!found || #stream in found) return found;
    // A deep proxy wraps whatever is read through it, but not what a descriptor holds.
    return (Object.getOwnPropertyDescriptor(found, 'owner')!.value as Announcer)[NOTIFIER];
  }

  get propertyChanged$(): Observable<string> {
    return (this.#stream ??= required(changeStreamsSlot, 'propertyChanged$').announcements(this, ANY_KEY, (key) =>
      typeof key === 'string' ? key : undefined,
    ));
  }
}

export const dataNotifierOf = (value: unknown): DataNotifier | undefined => DataNotifier.of(value);

/** Gives an instance its notifier. That is no private field, since it must be found through a proxy too. */
export function addNotifier(owner: object): DataNotifier {
  const notifier = Object.assign(new DataNotifier(), { owner });
  Object.defineProperty(owner, NOTIFIER, { value: notifier, configurable: true });
  return notifier;
}

/** The observable object that another library's proxy stands for. Any other value is returned as it is. */
export const originalOf = <T>(value: T): T => (dataNotifierOf(value)?.owner as T | undefined) ?? value;

/** What is behind an `observable` proxy, or behind any proxy of an observable object. Other values stay as they are. */
export function toRaw<T>(value: T): T {
  const notifier = dataNotifierOf(value);
  return (notifier?.raw ?? notifier?.owner ?? value) as T;
}
