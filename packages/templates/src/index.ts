export { childTemplateOf } from './compiler/child-template.js';
export { buildTemplate, compileTemplate } from './compiler/compile-template.js';
export { AlternationIndexProperty } from './container-settings.js';
export { containerType, withContainer } from './containers.js';
export {
  contentPanels,
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  refreshContent,
} from './content-presenter.js';
export { DynamicResource } from './dynamic-resource.js';
export type { MarkupExtensionArguments } from './extensions/binding-extensions.js';
export { parseMarkupExtension, type MarkupExtensionNode } from './extensions/extension-parser.js';
export { registerMarkupExtension, type MarkupExtension, type MarkupExtensionContext } from './extensions/extensions.js';
export { hostLifetimes } from './instances/lifetime.js';
export { TemplateInstance } from './instances/template-instance.js';
export type { DataTemplateSelector } from './lists/data-templates.js';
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
} from './lists/item-generator.js';
export type { ItemsOwner } from './lists/items-owner.js';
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
export { setTemplateTriggers } from './template-triggers.js';
export { stampView } from './view/view-presenter.js';
