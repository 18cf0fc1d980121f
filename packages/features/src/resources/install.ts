import { featureLoaded } from '@xamlet/reactive';
import { extensionSlots, onlyArgument, resourcesSlot } from '@xamlet/templates';
import { DynamicResource } from './dynamic-resource.js';
import { hasImplicitTemplates } from './resource-dictionary.js';
import { findResource, getResources, implicitTemplate, setResources, tryFindResource } from './resource-lookup.js';
import { declareInstanceResources, declareResources } from './resource-markup.js';
import { provideStatic } from './static-extension.js';
import { templatesByType } from './templates-by-type.js';

resourcesSlot.fill({
  dictionaryOf: getResources,
  setDictionary: setResources,
  tryFind: tryFindResource,
  declare: declareResources,
  declareForInstance: declareInstanceResources,
  hasImplicitTemplates,
  implicitTemplate,
  templatesByType,
});
extensionSlots.fill('StaticResource', {
  isPure: false,
  provide: (args, { target }) => findResource(target, onlyArgument('StaticResource', args, 'resourceKey')),
});
extensionSlots.fill('DynamicResource', {
  isPure: true,
  provide: (args) => new DynamicResource(onlyArgument('DynamicResource', args, 'resourceKey')),
});
extensionSlots.fill('x:Static', { isPure: false, provide: provideStatic });
featureLoaded('resources');
