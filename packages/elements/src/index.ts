export * from './controls/adopt-styles.js';
export * from './controls/content-control.js';
export * from './controls/items-control.js';
export * from './controls/light-element.js';
export * from './controls/list-box.js';
export { IsSelectedProperty } from './controls/selection-properties.js';
export type { SelectionChange } from './controls/selection.js';
export * from './controls/tab-control.js';
export * from './controls/tree-view.js';
export * from './controls/view.js';
export * from './controls/viewbox.js';
export {
  dependencyProperty,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
} from './declarations.js';
export * from './directives/attach.js';
export * from './directives/bind.js';
export type * from './framework-element-members.js';
export * from './framework-element.js';
export * from './named.js';
