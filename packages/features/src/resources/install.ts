import { featureLoaded } from '@xamlet/reactive';
import {
  declareInstanceResources,
  declareResources,
  DynamicResource,
  extensionSlots,
  findResource,
  getResources,
  hasImplicitTemplates,
  implicitTemplate,
  onlyArgument,
  provideStatic,
  resourcesSlot,
  setResources,
  tryFindResource,
} from '@xamlet/templates';

resourcesSlot.fill({
  dictionaryOf: getResources,
  setDictionary: setResources,
  tryFind: tryFindResource,
  declare: declareResources,
  declareForInstance: declareInstanceResources,
  hasImplicitTemplates,
  implicitTemplate,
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
