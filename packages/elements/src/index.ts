export { adoptStyles } from './controls/adopt-styles.js';
export { XamlContentControl } from './controls/content-control.js';
export { XamlItemsControl } from './controls/items-control.js';
export { defineTag } from './controls/light-element.js';
export { XamlListBox } from './controls/list-box.js';
export { IsSelectedProperty } from './controls/selection-properties.js';
export type { SelectionChange } from './controls/selection.js';
export { XamlTabControl } from './controls/tab-control.js';
export { IsExpandedProperty, XamlTreeView } from './controls/tree-view.js';
export { XamlView } from './controls/view.js';
export { XamlViewbox } from './controls/viewbox.js';
export {
  dependencyProperty,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
} from './declarations.js';
export { attach, xName } from './directives/attach.js';
export { bind } from './directives/bind.js';
export type { FrameworkElementClass, FrameworkElementMembers } from './framework-element-members.js';
export { FrameworkElement, FrameworkElementMixin } from './framework-element.js';
export { named } from './named.js';
