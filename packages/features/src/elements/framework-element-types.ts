import type { BindingBase, BindingExpression } from '@xamlet/binding';
import type { BindingTarget } from '@xamlet/dom';
import type { PropertyMethods } from '@xamlet/properties';
import type { ResourceDictionary } from '../resources/resource-dictionary.js';
import type { DependencyPropertyDeclarations } from './declarations.js';

/** What `FrameworkElementMixin` adds to an element. It sends `loaded` and `unloaded` events, always in turn. */
export interface FrameworkElementMembers extends PropertyMethods {
  /** The source of bindings on and below the element. It is inherited. */
  dataContext: unknown;
  /** The element's `x:Name`. */
  xName: string | null;
  get resources(): ResourceDictionary;
  set resources(value: ResourceDictionary | ConstructorParameters<typeof ResourceDictionary>[0]);
  /** True between `loaded` and `unloaded`. */
  readonly isLoaded: boolean;
  /** The object of this name in the element's shadow root, else in its nearest scope; or null. */
  findName<T extends object = HTMLElement>(name: string | null): T | null;
  findResource(key: unknown): unknown;
  tryFindResource(key: unknown): unknown;
  setBinding(property: BindingTarget, binding: BindingBase | string): BindingExpression;
  getBindingExpression(property: BindingTarget): BindingExpression | null;
  clearBinding(property: BindingTarget): void;
  connectedCallback(): void;
  disconnectedCallback(): void;
  attributeChangedCallback(name: string, old: string | null, value: string | null): void;
}

/** The class that `FrameworkElementMixin` adds to a base. */
export interface FrameworkElementClass {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands this of a mixin
  new (...args: any[]): FrameworkElementMembers;
  /** Declares dependency properties without decorators. Each gets an accessor, an attribute and a static. */
  dependencyProperties?: DependencyPropertyDeclarations;
  /** Makes a property, such as `name`, an alias of `x:Name`. */
  runtimeNameProperty?: string;
}
