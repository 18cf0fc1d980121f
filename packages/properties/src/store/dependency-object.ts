import type { UnsetValue } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { CHANGED } from '../inheritance/tree.js';
import {
  propertyOf,
  type DependencyProperty,
  type DependencyPropertyChange,
  type DependencyPropertyKey,
  type WritableDependencyProperty,
} from '../registration/dependency-property.js';
import type { Boxable } from '../registration/metadata.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import type { Class } from '../registration/type-registry.js';
import { observe } from './observe.js';
import { STATE, Store } from './store.js';
import { getValueSource, localValues, readLocalValue, type LocalValueEntry, type ValueSource } from './value-source.js';
import { clearValue, coerceValue, getValue, setCurrentValue, setValue } from './values.js';

/** The property functions, as methods. */
export interface PropertyMethods {
  getValue<T>(property: DependencyProperty<T>): T;
  setValue<T>(
    property: WritableDependencyProperty<T> | DependencyPropertyKey<T>,
    value: NoInfer<Boxable<T>> | typeof UnsetValue,
  ): void;
  clearValue<T>(property: WritableDependencyProperty<T> | DependencyPropertyKey<T>): void;
  setCurrentValue<T>(property: WritableDependencyProperty<T>, value: NoInfer<T>): void;
  coerceValue(property: DependencyProperty): void;
  readLocalValue(property: DependencyProperty): unknown;
  localValues(): LocalValueEntry[];
  getValueSource(property: DependencyProperty): ValueSource;
  observe<T>(property: DependencyProperty<T>): Observable<T>;
  /** If a subclass defines it, it is called for each change of an effective value. */
  onPropertyChanged?(change: DependencyPropertyChange): void;
}

/** Gives a prototype the property functions as methods. */
export function addPropertyMethods(prototype: object): void {
  const functions = {
    getValue,
    setValue,
    clearValue,
    setCurrentValue,
    coerceValue,
    readLocalValue,
    localValues,
    getValueSource,
    observe,
  };
  for (const [name, call] of Object.entries<(target: object, property: never, value: never) => unknown>(functions)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      writable: true,
      value(this: object, property: never, value: never): unknown {
        return call(this, property, value);
      },
    });
  }
}

/** A subclass of `Base` that has the property functions as methods. */
export function withPropertyMethods<Base extends Class>(Base: Base): Base & (new () => PropertyMethods) {
  class WithMethods extends (Base as unknown as new () => object) {
    [CHANGED](this: PropertyMethods, definition: PropertyDefinition, oldValue: unknown, newValue: unknown): void {
      this.onPropertyChanged?.({ property: propertyOf(definition), oldValue, newValue });
    }
  }
  addPropertyMethods(WithMethods.prototype);
  return WithMethods as never;
}

const Base: new () => PropertyMethods = /* @__PURE__ */ withPropertyMethods(class {});

/** A base class for objects that are no elements but have dependency properties, such as a grid's columns. */
export class DependencyObject extends Base {
  constructor() {
    super();
    Object.defineProperty(this, STATE, { value: new Store(this) });
  }
}
