import { describe, isA, messageOf, type Notifier } from '@xamlet/reactive';
import { unbox } from '../store/boolean-boxes.js';
import { inOwnSpelling, mergeMetadata, type MergedMetadata, type OwnMetadata, type PropertyType } from './metadata.js';
import { typeName, type Class, type Owner } from './type-registry.js';

/** Carries a property's value to where it shows, such as an attribute. `undefined` means that nothing sets it. */
export interface Sink {
  write(target: object, value: unknown): void;
  /** What the page's author wrote there, which outranks styles; `undefined` if nothing. */
  authored?(target: object): unknown;
  /** Throws if a value is not fit to be written. It takes the place of the type check. */
  check?(value: unknown): void;
}

/** What a definition knows of its DependencyProperty. `propertyOf` gives the whole. */
export interface PropertyIdentity {
  readonly name: string;
  readonly propertyType: PropertyType;
  readonly ownerType: Owner | null;
  readonly readOnly: boolean;
}

const TYPES_WITH_ZERO: unknown[] = [Number, Boolean, BigInt];
const PRIMITIVES: unknown[] = [Number, Boolean, BigInt, String, Symbol];

/** The engine's side of a {@link DependencyProperty}. */
export class PropertyDefinition {
  /** Whether it inherits on any type. */
  inherits = false;
  /** Whether some type has a callback, so that an inherited change must visit every descendant. */
  hasCallbacks = false;
  coerces = false;
  /** Whether objects that it holds get its target as their parent. Data, such as a DataContext, does not. */
  holdsValues = true;
  /** Whether a StringFormat applies although the type is not String. */
  takesFormat = false;
  /** Whether it wants what an object emits, and never the object, although its type is Object. */
  takesStreams = false;
  sink: Sink | undefined;
  /** For a value that the platform keeps, such as a size: how to read it, and who announces it under any key. */
  external: { read(target: object): unknown; notifier(target: object): Notifier } | undefined;
  /** The objects that keep the last value they inherited, because someone listens. */
  inheritors: WeakRef<object>[] = [];
  /** The length at which `inheritors` is next swept. */
  inheritorLimit = 0;
  /**
   * From a node to a far ancestor, with nothing that matters in between: one map for reads, and one for probes, which
   * pass over coercers. Good while `shortcutsVersion` is the tree's.
   */
  shortcuts: { reads: WeakMap<object, object>; probes: WeakMap<object, object> } | undefined;
  shortcutsVersion = 0;
  /** Counts changes at the origin, so that a push notices when a callback has made its values stale. */
  version = 0;
  /** The key under which triggers listen: they hear before descendants and bindings do. */
  triggerKey: object | undefined;
  metadata: MergedMetadata;
  overrides: Map<object, MergedMetadata> | undefined;

  /** Whose metadata was last asked for. Clear it after changing `overrides`. */
  lastPrototype: unknown;

  type!: PropertyType;
  #kind: string | undefined;
  #nullable = false;
  #lastMetadata: MergedMetadata | undefined;

  constructor(
    readonly property: PropertyIdentity,
    type: PropertyType,
    metadata: OwnMetadata,
    readonly validate?: (value: never) => boolean,
  ) {
    const zero = this.setType(type, metadata.defaultValue);
    this.metadata = this.#merge({ defaultValue: zero, callbacks: [] }, metadata, true);
  }

  /** Returns the type's zero value. A default of null makes a number or boolean nullable. */
  setType(type: PropertyType, defaultValue: unknown): unknown {
    const zero = TYPES_WITH_ZERO.includes(type) ? (type as NumberConstructor)(0) : null;
    this.type = type;
    Object.assign(this.property, { propertyType: type });
    this.#kind = PRIMITIVES.includes(type) ? type.name.toLowerCase() : undefined;
    this.#nullable = zero === null || defaultValue === null;
    return zero;
  }

  #merge(base: MergedMetadata, own: OwnMetadata, isFirst?: boolean): MergedMetadata {
    const merged = mergeMetadata(base, { ...own, defaultValue: unbox(own.defaultValue) });
    if (!merged.createDefault && (isFirst || own.defaultValue !== undefined))
      this.check(merged.defaultValue, 'default');
    this.inherits ||= !!merged.inherits;
    this.coerces ||= !!merged.coerce;
    this.hasCallbacks ||= !!(merged.changed || merged.coerce || merged.reflect);
    return Object.freeze(merged);
  }

  override(type: Owner, own: OwnMetadata): void {
    const { prototype } = type as Class;
    if (!prototype) throw new TypeError(`${this} needs a class to take metadata, not ${describe(type)}.`);
    if (this.overrides?.has(prototype)) throw new Error(`${this} already has metadata for ${typeName(type)}.`);
    const merged = this.#merge(this.metadataAt(prototype), inOwnSpelling(own));
    (this.overrides ??= new Map()).set(prototype, merged);
    this.lastPrototype = undefined;
    this.shortcuts = undefined;
  }

  metadataAt(prototype: object | null): MergedMetadata {
    for (; prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
      const found = this.overrides?.get(prototype);
      if (found) return found;
    }
    return this.metadata;
  }

  metadataFor(target: object): MergedMetadata {
    if (!this.overrides) return this.metadata;
    const prototype = Object.getPrototypeOf(target) as object | null;
    if (prototype !== this.lastPrototype) {
      this.lastPrototype = prototype;
      this.#lastMetadata = this.metadataAt(prototype);
    }
    return this.#lastMetadata!;
  }

  fitsType(value: unknown): boolean {
    if (this.type === Object) return true;
    if (value === null) return this.#nullable;
    return this.#kind ? typeof value === this.#kind : isA(value, this.type as Class);
  }

  /** Throws unless the value has the right type and passes validation. */
  check(value: unknown, role = 'value'): void {
    if (this.sink?.check) return this.sink.check(value);
    const fits = this.fitsType(value);
    let reason = fits ? 'it fails validation' : `it is no ${this.type.name}`;
    try {
      if (fits && (!this.validate || this.validate(value as never))) return;
    } catch (error) {
      reason += ` (${messageOf(error)})`;
    }
    throw new (fits ? RangeError : TypeError)(`${describe(value)} is not a valid ${role} for ${this}: ${reason}.`);
  }

  equals(a: unknown, b: unknown): boolean {
    if (a === b || (Number.isNaN(a) && Number.isNaN(b))) return true;
    return this.type === Date && isA(a, Date) && isA(b, Date) && +a === +b;
  }

  toString(): string {
    return String(this.property);
  }
}
