import { reportError, type UnsetValue } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { CHANGED } from '../inheritance/tree.js';
import {
  definitionOf,
  propertyOf,
  type DependencyProperty,
  type DependencyPropertyChange,
  type DependencyPropertyKey,
  type WritableDependencyProperty,
} from '../registration/dependency-property.js';
import type { Boxable } from '../registration/metadata.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import type { Class } from '../registration/type-registry.js';
import { runCallbacks } from './announce.js';
import { observe } from './observe.js';
import { STATE, Store } from './store.js';
import { getValueSource, localValues, readLocalValue, type LocalValueEntry, type ValueSource } from './value-source.js';
import { clearValue, coerceValue, getValue, setCurrentValue, setValue } from './values.js';

/** The property functions, as methods. */
export interface PropertyMethods {
  /** The effective value: the one that wins by precedence. */
  getValue<T>(property: DependencyProperty<T>): T;
  /** Sets the local value. It replaces a one-way binding, and goes through one that writes. */
  setValue<T>(
    property: WritableDependencyProperty<T> | DependencyPropertyKey<T>,
    value: NoInfer<Boxable<T>> | typeof UnsetValue,
  ): void;
  /** Removes the local value, with any local binding. */
  clearValue<T>(property: WritableDependencyProperty<T> | DependencyPropertyKey<T>): void;
  /** Changes the effective value, but leaves a binding or a style in place. A control sets itself so. */
  setCurrentValue<T>(property: WritableDependencyProperty<T>, value: NoInfer<T>): void;
  /** Runs the property's `coerce` callback again, for when something that it depends on has changed. */
  coerceValue(property: DependencyProperty): void;
  /** The local value or binding expression, or `UnsetValue` if there is none. */
  readLocalValue(property: DependencyProperty): unknown;
  /** The properties that have a local value here, with those values. */
  localValues(): LocalValueEntry[];
  /** Where the effective value comes from. */
  getValueSource(property: DependencyProperty): ValueSource;
  /** A stream of the effective value: the present one, then each change. */
  observe<T>(property: DependencyProperty<T>): Observable<T>;
  /** Called for each change of an effective value. The metadata's callbacks follow, unless it has called its base. */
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

/** The changes whose metadata's callbacks are still to run. */
const owed = /* @__PURE__ */ new WeakSet<DependencyPropertyChange>();

/** The base `onPropertyChanged`. As in WPF, it runs the callbacks, so an override says whether they come first. */
function runOwedCallbacks(this: object, change: DependencyPropertyChange): void {
  if (!owed.delete(change)) return;
  const definition = definitionOf(change.property);
  runCallbacks(this, definition, definition.metadataFor(this).callbacks, change.oldValue, change.newValue);
}

/** A subclass of `Base` that has the property functions as methods. */
export function withPropertyMethods<Base extends Class>(Base: Base): Base & (new () => PropertyMethods) {
  class WithMethods extends (Base as unknown as new () => object) {
    [CHANGED](this: PropertyMethods, definition: PropertyDefinition, oldValue: unknown, newValue: unknown): boolean {
      if (!this.onPropertyChanged || this.onPropertyChanged === runOwedCallbacks) return false;
      const change = { property: propertyOf(definition), oldValue, newValue };
      owed.add(change);
      try {
        this.onPropertyChanged(change);
      } catch (error) {
        reportError(error, definition, this);
      }
      return !owed.delete(change);
    }
  }
  addPropertyMethods(WithMethods.prototype);
  if (!('onPropertyChanged' in WithMethods.prototype))
    Object.defineProperty(WithMethods.prototype, 'onPropertyChanged', {
      configurable: true,
      writable: true,
      value: runOwedCallbacks,
    });
  return WithMethods as never;
}

/** A base class that has the methods for dependency properties. */
const Base: new () => PropertyMethods = /* @__PURE__ */ withPropertyMethods(class {});

/** A base class for objects that are no elements but have dependency properties, such as a grid's columns. */
export class DependencyObject extends Base {
  constructor() {
    super();
    Object.defineProperty(this, STATE, { value: new Store(this) });
  }
}
