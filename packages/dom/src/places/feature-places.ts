import type { PropertyDefinition } from '@xamlet/properties';
import { requiredOf, SlotTable, type Feature } from '@xamlet/reactive';
import { isUndefined, observes } from '../elements/custom-elements.js';
import { isElement } from '../tree/element-tree.js';
import { findDomProperty } from './custom-property.js';

/** For each feature that adds places, the one that a name means on an element, if any. */
export const placeSlots = /* @__PURE__ */ new SlotTable<
  (element: Element, name: string) => PropertyDefinition | undefined
>();

const PLACES: [Feature, RegExp][] = [
  ['attributes', /^flag\./i],
  ['focus', /^hasfocus$/i],
  ['keys', /^key\./i],
  ['popups', /^ismodal$/i],
  ['wpf-properties', /^(is(enabled|checked|readonly)|text|tooltip|contextmenu)$/i],
];

/** The feature that would give a name a meaning, if the element has none of its own for it. */
export const featureOfPlace = (element: Element, name: string): Feature | undefined =>
  name === 'open' && element.hasAttribute('popover') ? 'popups' : PLACES.find(([, names]) => names.test(name))?.[0];

/** Whether the element has a property of that name for others to set. Some keep a `hasFocus` as private state. */
function hasPublicProperty(element: Element, name: string): boolean {
  const property = findDomProperty(element, name);
  const { elementProperties } = element.constructor as { elementProperties?: Map<unknown, { state?: boolean }> };
  return !!property && !(property === 'hasFocus' && elementProperties?.get(property)?.state);
}

/** The place that a feature makes of a name. Throws if that feature is absent. */
export function featurePlace(target: object, name: string): PropertyDefinition | undefined {
  const element = target as Element;
  const feature = isElement(target) && featureOfPlace(element, name);
  if (!feature || hasPublicProperty(element, name) || observes(element, name)) return undefined;
  // Its class may yet bring a property of that name.
  if (isUndefined(element) && !name.includes('.')) return undefined;
  return requiredOf(placeSlots, feature, 'This property')(element, name);
}
