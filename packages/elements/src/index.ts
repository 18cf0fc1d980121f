export * from './controls/items-control.js';
export * from './controls/light-element.js';
export * from './controls/view.js';
export {
  dependencyProperty,
  type DependencyPropertyDeclaration,
  type DependencyPropertyDeclarations,
} from './declarations.js';
export * from './directives/attach.js';
export * from './directives/bind.js';
export * from './framework-element.js';
export * from './named.js';
