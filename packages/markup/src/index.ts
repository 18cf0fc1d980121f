export {
  parseMarkupExtension,
  readMarkupExtension,
  type MarkupExtensionNode,
  type MarkupExtensionValue,
} from './extension-parser.js';
export type { MarkupExtensionArguments } from './binding-extensions.js';
export * from './child-template.js';
export * from './compile-template.js';
export { AlternationIndexProperty } from './container-settings.js';
export * from './containers.js';
export * from './content-presenter.js';
export * from './data-templates.js';
export * from './dynamic-resource.js';
export * from './extensions.js';
export * from './item-generator.js';
export type { ItemsOwner } from './items-owner.js';
export type { TemplatePlan } from './template-plan.js';
export * from './lifetime.js';
export * from './resource-dictionary.js';
export * from './setters.js';
export * from './storyboard.js';
export * from './style.js';
export * from './template-instance.js';
export * from './template-triggers.js';
export * from './view-site.js';
