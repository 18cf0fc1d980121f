import { storeOf, type PropertyDefinition } from '@xamlet/properties';
import { Expression } from './expression.js';

/** The binding that gives a property its base value, at whatever rank. */
export function expressionOf(target: object, definition: PropertyDefinition): Expression | undefined {
  const effective = storeOf(target).effectiveValue(definition);
  const entry = effective?.entries[effective.rank];
  return entry instanceof Expression ? entry : undefined;
}

/** Every binding on an object, at every rank. */
export function expressionsOn(target: object): Expression[] {
  const store = storeOf(target);
  return store.definitions
    .flatMap((definition) => store.effectiveValue(definition)?.entries ?? [])
    .filter((entry) => entry instanceof Expression);
}
