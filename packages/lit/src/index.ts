export {
  dependencyProperty,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
} from './decorators/declarations.js';
export { named } from './decorators/named.js';
export { attach, xName } from './directives/attach.js';
export { bind } from './directives/bind.js';
export { addElementMembers } from './framework-element/element-members.js';
export type { FrameworkElementClass, FrameworkElementMembers } from './framework-element/framework-element-types.js';
export { FrameworkElement, FrameworkElementMixin } from './framework-element/framework-element.js';
