import type { DomSink } from '@xamlet/binding';
import { createProperty, definitionOf, type PropertyDefinition, type PropertyType } from '@xamlet/properties';
import { isA } from '@xamlet/reactive';
import { tagOf } from '../tree/guarded.js';
import { eventSink } from './event-sink.js';
import { isProseProperty, propertySink } from './property-sinks.js';
import { attributeSink, classListSink, textSink } from './sinks.js';
import { styleListSink } from './style-sinks.js';

/**
 * Makes a place in the DOM a property, so that bindings, styles and animations reach it through the one value store.
 */
export function definePlace(
  name: string,
  type: PropertyType,
  sink: DomSink,
  invariantCulture?: boolean,
): PropertyDefinition {
  const definition = definitionOf(createProperty(name, type, null, {}));
  // Undefined is what tells a sink that nothing sets the property, where null is a value.
  definition.metadata = { callbacks: [], invariantCulture };
  definition.sink = sink;
  definition.takesFormat = type !== Boolean;
  definition.holdsValues = false;
  return definition;
}

const places = new Map<string, PropertyDefinition>();

/** The place with this key, which all elements share. */
export function sharedPlace(key: string, define: () => PropertyDefinition): PropertyDefinition {
  let definition = places.get(key);
  if (!definition) {
    definition = define();
    places.set(key, definition);
  }
  return definition;
}

export const textPlace = (): PropertyDefinition => sharedPlace('#text', () => definePlace('text', String, textSink));

const tagKey = (element: Element): string => `${isA(element, HTMLElement) ? '' : 'svg:'}${tagOf(element)}`;

export function attributePlace(element: Element, name: string): PropertyDefinition {
  if (name === 'class') return sharedPlace(name, () => definePlace(name, String, classListSink, true));
  if (name === 'style') return sharedPlace(name, () => definePlace(name, String, styleListSink, true));
  // Geometry is written with a point in every culture.
  const isInvariant = !isA(element, HTMLElement) && !name.startsWith('aria-');
  return sharedPlace(`${tagKey(element)} attr.${name}`, () =>
    definePlace(name, String, attributeSink(tagOf(element), name), isInvariant),
  );
}

export function domPropertyPlace(element: Element, name: string): PropertyDefinition {
  return sharedPlace(`${tagKey(element)} ${name}`, () => {
    const sink = propertySink(element, name);
    return definePlace(name, sink.type, sink, !isProseProperty(element, name));
  });
}

/** A place for a handler of an event. Each call makes another, so that one handler hides no other. */
export function defineEventPlace(type: string): PropertyDefinition {
  const definition: PropertyDefinition = definePlace(
    `on.${type}`,
    Object,
    eventSink(type, () => definition),
  );
  return definition;
}
