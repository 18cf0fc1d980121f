import { ANY_KEY, Dependent, Notifier, track, UnsetValue, type Listener } from '@xamlet/reactive';
import { PathEnd } from '../paths/path-end.js';

/** One read of a path, for the bindings of many rows. It passes on each change of what it has read. */
class SharedPath extends Notifier implements Listener {
  readonly end = new PathEnd();
  /** `UnsetValue` once it is out of date, or if it has no value that rows could share. */
  value: unknown = UnsetValue;
  readonly #dependent: Dependent;

  constructor(isWeak: boolean) {
    super();
    this.#dependent = new Dependent(isWeak, this);
  }

  read(walk: (end: PathEnd) => unknown): this {
    this.#dependent.collect(() => (this.value = walk(this.end)));
    // Each binding reports its own failure, and follows its own stream.
    if (this.value === UnsetValue || this.end.metStream) this.sleep();
    return this;
  }

  changed(key: unknown, detail: unknown): void {
    this.value = UnsetValue;
    this.signal(key, detail);
  }

  protected override sleep(): void {
    this.value = UnsetValue;
    this.#dependent.stop();
  }
}

/** What one binding of a template has found outside its row. */
export class OuterSource {
  /** Whether two rows have found it, which shows that it is inside neither. */
  isShared = false;
  #path: SharedPath | undefined;

  constructor(
    readonly source: unknown,
    readonly firstRow: object,
  ) {}

  /** The path from the source, if rows can share it. The first to ask reads it, and the tracker hears when it changes. */
  pathFrom(isWeak: boolean, walk: (end: PathEnd) => unknown): SharedPath | undefined {
    this.#path ??= new SharedPath(isWeak).read(walk);
    if (this.#path.value === UnsetValue) return undefined;
    track(this.#path, ANY_KEY);
    return this.#path;
  }
}

/**
 * What the rows that a list makes in one go have in common, found once for all of them. It serves only a row's first
 * read: after a change or a move, each binding reads for itself.
 */
export class SharedReads {
  /** The culture at the host, once a row has asked. */
  culture: string | undefined;
  readonly #sources = new Map<object, OuterSource>();

  constructor(readonly host: object) {}

  /** The source that earlier rows have shared for a binding plan. */
  sourceFor(plan: object): OuterSource | undefined {
    const found = this.#sources.get(plan);
    return found?.isShared ? found : undefined;
  }

  /** Notes the source that a row has found for a binding plan, and returns it if that is shared. */
  note(plan: object, row: object, source: unknown): OuterSource | undefined {
    const found = this.#sources.get(plan);
    if (!found) this.#sources.set(plan, new OuterSource(source, row));
    if (!found || found.source !== source || found.firstRow === row) return undefined;
    found.isShared = true;
    return found;
  }
}

export const SHARING_CLASSES = [SharedPath, OuterSource, SharedReads];
