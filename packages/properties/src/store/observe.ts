import { observeKey } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { definitionOf, type DependencyProperty } from '../registration/dependency-property.js';
import { checkTarget } from './store.js';
import { notifierFor, readValue } from './values.js';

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
