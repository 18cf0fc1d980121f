export { dependencyProperty } from './decorators/dependency-property.js';
export { named } from './decorators/named.js';
export { attach, xName } from './directives/attach.js';
export { bind } from './directives/bind.js';
export { FrameworkElement, FrameworkElementMixin } from './framework-element/framework-element.js';
