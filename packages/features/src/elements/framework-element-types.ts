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
  /** The element's own resources, which its descendants find too. */
  get resources(): ResourceDictionary;
  set resources(value: ResourceDictionary | ConstructorParameters<typeof ResourceDictionary>[0]);
  /** True between `loaded` and `unloaded`. */
  readonly isLoaded: boolean;
  /** The object of this name in the element's shadow root, else in its nearest scope; or null. */
  findName<T extends object = HTMLElement>(name: string | null): T | null;
  /** The resource with this key, from here or an ancestor. Throws if there is none. */
  findResource(key: unknown): unknown;
  /** As `findResource`, but it does not throw for a missing key. */
  tryFindResource(key: unknown): unknown;
  /** Binds a property. Text is a path from the DataContext. */
  setBinding(property: BindingTarget, binding: BindingBase | string): BindingExpression;
  /** The binding that is at work on a property, or null. */
  getBindingExpression(property: BindingTarget): BindingExpression | null;
  /** Removes the binding of a property, if it has one. */
  clearBinding(property: BindingTarget): void;
  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  connectedCallback(): void;
  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  disconnectedCallback(): void;
  /** Sets the property that an attribute stands for. An override must call its base. */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void;
}

/** The class that `FrameworkElementMixin` adds to a base. */
export interface FrameworkElementClass {
  /** Makes an element. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands this of a mixin
  new (...args: any[]): FrameworkElementMembers;
  /** Declares dependency properties without decorators. Each gets an accessor, an attribute and a static. */
  dependencyProperties?: DependencyPropertyDeclarations;
  /** Makes a property, such as `name`, an alias of `x:Name`. */
  runtimeNameProperty?: string;
}
