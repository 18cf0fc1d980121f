import { MissingFeature, type Feature } from './features.js';

/**
 * A place that a lower package declares and a higher one fills, which is the only way in which the lower can call the
 * higher. docs/architecture.md lists every slot.
 */
export class Slot<T> {
  /** Undefined until it is filled. */
  value: T | undefined;

  /** Without a `feature`, it is the core that fills it. */
  constructor(readonly feature?: Feature) {}

  fill(value: T): void {
    this.value = value;
  }
}

/** What a feature has put in a slot. Throws if the feature is absent; `what` says who needs it. */
export function required<T>(slot: Slot<T>, what: string): T {
  if (slot.value === undefined) throw new MissingFeature(slot.feature!, what);
  return slot.value;
}

/** A slot that takes many values, each under a name. */
export class SlotTable<T> {
  readonly #values = new Map<string, T>();
  /** Some tables are walked for each write to the DOM. */
  #list: readonly T[] = [];

  fill(name: string, value: T): void {
    this.#values.set(name, value);
    this.#list = [...this.#values.values()];
  }

  get(name: string): T | undefined {
    return this.#values.get(name);
  }

  names(): Iterable<string> {
    return this.#values.keys();
  }

  values(): readonly T[] {
    return this.#list;
  }
}

/** What a feature has put in a table under its own name. Throws if the feature is absent. */
export function requiredOf<T>(table: SlotTable<T>, feature: Feature, what: string): T {
  const value = table.get(feature);
  if (value === undefined) throw new MissingFeature(feature, what);
  return value;
}
