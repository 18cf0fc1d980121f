// Fills the slots that the core's own packages declare. Every public module through which a binding can be made
// imports it.

import { DataContextProperty, pageSlot, type DomSink } from '@xamlet/binding';
import {
  addBuiltIns,
  cultureOf,
  cultures,
  cultureVersion,
  featurePlace,
  findBuiltIn,
  findControlProperty,
  isInPage,
  namesSlot,
  requireFeatureOf,
  trackMember,
  VisibilityProperty,
} from '@xamlet/dom';
import {
  authoredTestId,
  AutomationProperties,
  findElement,
  nameDefinition,
  testIdAttribute,
  testIdAuthored,
} from '@xamlet/names';
import { propertyOf, registerType } from '@xamlet/properties';
import { addBuiltInExtensions } from './extensions/built-in-extensions.js';
import { findRelative } from './instances/find-relative.js';
import {
  DisplayMemberPathProperty,
  ItemKeyProperty,
  ItemNameProperty,
  ItemsSourceProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
} from './lists/item-generator.js';
import { itemsControlOwner } from './lists/item-index.js';

addBuiltIns(
  DataContextProperty,
  VisibilityProperty,
  ItemsSourceProperty,
  ItemKeyProperty,
  ItemNameProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
  DisplayMemberPathProperty,
);
registerType('AutomationProperties', AutomationProperties);
addBuiltInExtensions();
namesSlot.fill({ nameDefinition, testIdAttribute, authoredTestId, testIdAuthored });
pageSlot.fill({
  cultures,
  cultureVersion,
  cultureOf,
  findElement,
  findRelative,
  builtInProperty(element, name, owner) {
    requireFeatureOf(name, owner);
    const property = findControlProperty(element, name) ?? findBuiltIn(name);
    if (property) return property.name === name ? property : undefined;
    const place = featurePlace(element, name);
    const sink: DomSink | undefined = place?.sink;
    return place && (sink?.editor?.name ?? propertyOf(place));
  },
  isPositional: (property) => property.ownerType === itemsControlOwner,
  trackMember,
  isInPage,
});
