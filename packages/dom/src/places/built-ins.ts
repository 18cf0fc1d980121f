import { looseName, type DependencyProperty } from '@xamlet/properties';
import { hasFeature, MissingFeature, required, SlotTable, type Feature } from '@xamlet/reactive';
import { choicesSlot } from '../slots.js';
import { tagOf } from '../tree/guarded.js';

const builtInSlots = /* @__PURE__ */ new SlotTable<DependencyProperty>();

/** The properties that features bring, by their loose names or their owners, so that a page is told what it lacks. */
const OF_FEATURES: [Feature, RegExp][] = [
  ['commands', /^command(parameter)?$/],
  ['content', /^content(template(selector)?|stringformat)?$/],

  ['element-state', /^(actual(width|height)|is(mouseover|focused|keyboardfocuswithin))$/],
  ['forms', /^validation\./],
  ['styles', /^((itemcontainer)?style|alternationcount|itemscontrol\.alternationindex)$/],
  ['wpf-properties', /^itemstringformat$/],
];

/** Lets markup and paths name these properties on any element, without an owner. */
export function addBuiltIns(...properties: DependencyProperty[]): void {
  for (const property of properties) builtInSlots.fill(looseName(property.name), property);
}

export const findBuiltIn = (name: string): DependencyProperty | undefined => builtInSlots.get(looseName(name));

export const builtInNames = (): string[] => [...builtInSlots.values()].map(({ name }) => name);

const absentFeatureOf = (name: string): Feature | undefined =>
  OF_FEATURES.find(([feature, pattern]) => !hasFeature(feature) && pattern.test(looseName(name)))?.[0];

/** Whether the name is that of a built-in property, even one whose feature is absent. */
export const isBuiltIn = (name: string): boolean => !!(findBuiltIn(name) ?? absentFeatureOf(name));

/** Throws if the property belongs to a feature that is absent. */
export function requireFeatureOf(name: string, owner?: string): void {
  const feature = absentFeatureOf(name) ?? (owner && absentFeatureOf(`${owner}.${name}`));
  if (feature) throw new MissingFeature(feature, 'This property');
}

const OF_CONTROLS =
  /^(select (selected(items?|index|value(path)?)|issynchronizedwithcurrentitem|keepshiddenselection)|input (selectedvalue|groupname|isthreestate))$/;

/** Whether the name is that of a dependency property which only a select or an input has. */
export const isControlProperty = (target: object, name: string): boolean =>
  OF_CONTROLS.test(`${tagOf(target)} ${looseName(name)}`);

export const findControlProperty = (target: object, name: string): DependencyProperty | undefined =>
  isControlProperty(target, name)
    ? required(choicesSlot, 'This property').propertyOf(target as Element, name)
    : undefined;

/** The feature that brings a built-in property, whether or not it is loaded. */
export const featureOfBuiltIn = (name: string): Feature | undefined =>
  OF_FEATURES.find(([, pattern]) => pattern.test(looseName(name)))?.[0];
