import { defineEventPlace } from '@xamlet/dom';
import { setEntry, storeOf, type PropertyDefinition } from '@xamlet/properties';
import { reportOnce } from '@xamlet/reactive';
import { releasing, type TemplateInstance } from '@xamlet/templates';
import { eventsNamed } from '../elements/event-names.js';
import { attributeInstruction, declaredFor } from '../elements/tag-attributes.js';

const places = new WeakMap<Element, PropertyDefinition[]>();

/** Acts on the empty text that stands for an `<xaml-event-setter>`. */
export function applyEventSetter(anchor: Node, instance: TemplateInstance, tag: Element): void {
  const element = declaredFor(anchor, instance);
  const written = tag.getAttribute('event');
  if (!written) return reportOnce(tag, new TypeError('it needs an Event.'), '<xaml-event-setter>', element);
  if (!places.has(tag)) places.set(tag, eventsNamed(written).map(defineEventPlace));
  const { rank } = instance;
  // The element may be the template's host, which outlives the instance and needs a store to be told so.
  storeOf(element);
  const count = instance.behaviors.length;
  for (const place of places.get(tag)!) attributeInstruction(tag, 'Handler', place).apply(element, instance);
  const added = instance.behaviors.slice(count);
  instance.addBehavior(
    releasing(anchor, () => {
      for (const place of places.get(tag)!) setEntry(element, place, rank, undefined);
      if (instance.presenter) for (const behavior of added) instance.removeBehavior(behavior);
    }),
  );
}
