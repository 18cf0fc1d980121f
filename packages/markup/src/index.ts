export type { MarkupExtensionArguments } from './binding-extensions.js';
export { childTemplateOf } from './child-template.js';
export { buildTemplate, compileTemplate } from './compile-template.js';
export { AlternationIndexProperty } from './container-settings.js';
export { containerType, withContainer } from './containers.js';
export {
  contentPanels,
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  refreshContent,
} from './content-presenter.js';
export type { DataTemplateSelector } from './data-templates.js';
export { DynamicResource } from './dynamic-resource.js';
export { parseMarkupExtension, type MarkupExtensionNode } from './extension-parser.js';
export { registerMarkupExtension, type MarkupExtension, type MarkupExtensionContext } from './extensions.js';
export {
  AlternationCountProperty,
  DisplayMemberPathProperty,
  generatorOf,
  ItemContainerStyleProperty,
  ItemGenerator,
  ItemKeyProperty,
  ItemNameProperty,
  itemsOwners,
  ItemsSourceProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
  refreshItems,
} from './item-generator.js';
export type { ItemsOwner } from './items-owner.js';
export { hostLifetimes } from './lifetime.js';
export {
  applicationResources,
  findResource,
  getResources,
  ResourceDictionary,
  setResources,
  tryFindResource,
} from './resource-dictionary.js';
export {
  DataTrigger,
  EventSetter,
  MultiDataTrigger,
  MultiTrigger,
  Setter,
  Trigger,
  type Condition,
} from './setters.js';
export { Storyboard, type StoryboardAnimation } from './storyboard.js';
export { Style, StyleProperty, type StyleOptions } from './style.js';
export { TemplateInstance } from './template-instance.js';
export { setTemplateTriggers } from './template-triggers.js';
export { stampView } from './view-site.js';
