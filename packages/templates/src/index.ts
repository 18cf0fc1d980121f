export { childTemplateOf, isChildTemplate, originalOf } from './compiler/child-template.js';
export { compileAttributes, failingInstruction, parseValue } from './compiler/compile-attributes.js';
export { buildTemplate, compileContent, compileTemplate, forgetPlan, inertCopy } from './compiler/compile-template.js';
export { splitText } from './compiler/compile-text.js';
export {
  FEATURE_TAGS,
  featureOfTag,
  isHierarchical,
  isResources,
  isTemplate,
  isTrigger,
} from './compiler/declaring-tags.js';
export { DesignerProperties } from './compiler/design-mode.js';
export { ValueInstruction } from './compiler/value-instruction.js';
export { configure, type Configuration } from './configure.js';
export {
  optionsOf,
  pascalCase,
  provideRelativeSource,
  typeNamed,
  type MarkupExtensionArguments,
} from './extensions/binding-extensions.js';
export { onlyArgument } from './extensions/built-in-extensions.js';
export {
  parseMarkupExtension,
  type MarkupExtensionNode,
  type MarkupExtensionValue,
} from './extensions/extension-parser.js';
export {
  evaluatorOf,
  isConstant,
  extensionSlots,
  knownExtension,
  registerMarkupExtension,
  type Evaluator,
  type MarkupExtension,
  type MarkupExtensionContext,
} from './extensions/extensions.js';
export { releasing, type Behavior } from './instances/behavior.js';
export { findItem, itemAround, itemAt, templatedParentAt, type FoundItem } from './instances/find-item.js';
export {
  attachBehavior,
  detachBehavior,
  existingHostLifetime,
  HostLifetime,
  hostLifetime,
} from './instances/lifetime.js';
export { ListPresenter, PANEL, panelOf, Presenter } from './instances/presenter.js';
export {
  instanceOf,
  markNodes,
  nodesOf,
  TemplateInstance,
  type Instruction,
  type TemplatePlan,
} from './instances/template-instance.js';
export {
  containerType,
  derivedPlan,
  lastingRootSlot,
  markedPlan,
  withContainer,
  withLastingRoot,
} from './lists/containers.js';
export {
  checkedTemplate,
  implicitTemplates,
  selectTemplate,
  type DataTemplateSelector,
} from './lists/data-templates.js';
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
  listProperty,
  refreshItems,
  setItemsOwner,
} from './lists/item-generator.js';
export { ItemIndexProperty, itemsControlOwner } from './lists/item-index.js';
export type { ItemsOwner } from './lists/items-owner.js';
export { announceRows, RowList } from './lists/row-list.js';
export { longestRise, moveNode, moveRow } from './lists/row-order.js';
export {
  editedRowsSlot,
  hierarchySlot,
  importsSlot,
  keepFocusSlot,
  markupHintsSlot,
  recoverySlot,
  resourcesSlot,
  rowClassSlots,
  rowListenerSlots,
  stylesSlot,
  tagSlots,
  type ListSetting,
  type PlacedRows,
  type RowSettings,
} from './slots.js';
export { CoreView } from './view/core-view.js';
export { BLOCK_STYLE, TemplateFinder } from './view/template-finder.js';
export { stampView, viewNames } from './view/view-presenter.js';
