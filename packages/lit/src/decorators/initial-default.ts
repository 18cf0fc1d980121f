import { typeOfValue } from '@xamlet/binding';
import { givesDefault, type Declared } from '@xamlet/features';
import { definitionOf, unbox, type MergedMetadata, type PropertyMetadata } from '@xamlet/properties';

/** Makes the initial value of a decorated member the default of its property, and finds the type from it. */
export class InitialDefault {
  readonly #entry: Declared;
  readonly #initialOf: (this: never) => unknown;
  /** The default that all instances share, until one differs; then each has its own. */
  #shared: unknown;
  #isSettled: boolean;

  /** `initialOf` reads the initial value of an instance. */
  constructor(entry: Declared, initialOf: (this: never) => unknown) {
    this.#entry = entry;
    this.#initialOf = initialOf;
    this.#isSettled = givesDefault(entry.declaration);
  }

  /** Takes the initial value of each instance in turn. */
  take(initial: unknown): void {
    if (this.#isSettled || initial === undefined || Object.is(initial, this.#shared)) return;
    const value = this.#checked(initial);
    // Each instance has run the initializer, so each has an object of its own.
    this.#isSettled = this.#shared !== undefined || Object(value) === value;
    this.#shared = initial;
    this.#give(this.#isSettled ? this.#perInstance(value) : { defaultValue: value });
  }

  /** Takes that of one instance, where the others will not be shown. Returns false if it has none yet. */
  takeOnce(target: object): boolean {
    const initial = this.#read(target);
    if (initial === undefined) return false;
    const value = this.#checked(initial);
    this.#give({ ...this.#perInstance(value), ...(Object(value) !== value && { defaultValue: value }) });
    return true;
  }

  #read(target: object): unknown {
    try {
      return this.#initialOf.call(target as never);
    } catch {
      // It is another type, or one whose fields are not initialised yet.
      return undefined;
    }
  }

  #perInstance(fallback: unknown): PropertyMetadata {
    return {
      createDefault: (target): unknown => {
        const initial = this.#read(target);
        return initial === undefined ? fallback : unbox(initial);
      },
    };
  }

  #checked(initial: unknown): unknown {
    const { property, isOverride, declaration } = this.#entry;
    const definition = definitionOf(property!);
    const value = unbox(initial);
    if (this.#shared === undefined && !isOverride) definition.setType(declaration.type ?? typeOfValue(value), value);
    definition.check(value, 'default');
    return value;
  }

  /** Gives a default to each type whose metadata has been waiting for this one. */
  #give(given: PropertyMetadata): void {
    const entry = this.#entry;
    const definition = definitionOf(entry.property!);
    const complete = (metadata: MergedMetadata): MergedMetadata =>
      (metadata.defaultFrom ?? (entry.isOverride || entry)) === entry
        ? Object.freeze({ ...metadata, createDefault: undefined, ...given })
        : metadata;
    definition.metadata = complete(definition.metadata);
    definition.overrides!.forEach((metadata, prototype, all) => all.set(prototype, complete(metadata)));
    definition.lastPrototype = undefined;
  }
}
