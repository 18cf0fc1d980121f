export { compileAttributes } from './compiler/compile-attributes.js';
export { buildTemplate, compileTemplate } from './compiler/compile-template.js';
export { DesignerProperties } from './compiler/design-mode.js';
export { configure, type Configuration } from './configure.js';
export {
  AlternationCountProperty,
  AlternationIndexProperty,
  configureRows,
  ItemContainerStyleProperty,
} from './container-settings.js';
export {
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  refreshContent,
  setContentPanel,
} from './content-presenter.js';
export { DynamicResource } from './dynamic-resource.js';
export { optionsOf, type MarkupExtensionArguments } from './extensions/binding-extensions.js';
export { onlyArgument } from './extensions/built-in-extensions.js';
export { parseMarkupExtension, type MarkupExtensionNode } from './extensions/extension-parser.js';
export {
  extensionSlots,
  registerMarkupExtension,
  type MarkupExtension,
  type MarkupExtensionContext,
} from './extensions/extensions.js';
export { resourcesChanged, styleStamped } from './implicit-styles.js';
export type { Behavior } from './instances/behavior.js';
export { findItem, itemAt, type FoundItem } from './instances/find-item.js';
export { existingHostLifetime } from './instances/lifetime.js';
export { ListPresenter } from './instances/presenter.js';
export { instanceOf, TemplateInstance, type Instruction, type TemplatePlan } from './instances/template-instance.js';
export { containerType, derivedPlan, markedPlan, withContainer } from './lists/containers.js';
export type { DataTemplateSelector } from './lists/data-templates.js';
export {
  DisplayMemberPathProperty,
  generateChildren,
  generatorOf,
  ItemGenerator,
  ItemKeyProperty,
  ItemNameProperty,
  ItemsSourceProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
  refreshItems,
  setItemsOwner,
} from './lists/item-generator.js';
export { ItemIndexProperty } from './lists/item-index.js';
export type { ItemsOwner } from './lists/items-owner.js';
export { hasImplicitTemplates, ResourceDictionary, resourceListenerSlot } from './resource-dictionary.js';
export {
  applicationResources,
  findResource,
  getResources,
  implicitTemplate,
  setResources,
  tryFindResource,
} from './resource-lookup.js';
export { declareInstanceResources, declareResources, styleReaderSlot } from './resource-markup.js';
export {
  DataTrigger,
  EventSetter,
  MultiDataTrigger,
  MultiTrigger,
  Setter,
  Trigger,
  type Condition,
} from './setters.js';
export { hierarchySlot, markupHintsSlot, resourcesSlot, stylesSlot } from './slots.js';
export { provideStatic } from './static-extension.js';
export { Storyboard, type StoryboardAnimation } from './storyboard.js';
export { beginStyle } from './style-markup.js';
export { Style, StyleProperty, type StyleOptions } from './style.js';
export { applyTemplateTriggers, setTemplateTriggers } from './template-triggers.js';
export { CoreView } from './view/core-view.js';
export { BLOCK_STYLE, TemplateFinder } from './view/template-finder.js';
export { stampView, viewNames } from './view/view-presenter.js';
