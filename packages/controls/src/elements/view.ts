import { addElementMembers, hintAtEmptyView, UserControl } from '@xamlet/features';
import { FrameworkElement } from '@xamlet/lit';
import { addPropertyMethods, registerType, type Class } from '@xamlet/properties';
import { CoreView, instanceOf, stampView, viewNames } from '@xamlet/templates';
import { LightElement } from '../base/light-element.js';

/**
 * Stamps its `<template>` once, reading the markup extensions in it, and is the name scope of the result. While it is
 * out of the page, its bindings let go of their sources.
 *
 * @element xaml-view
 */
export class XamlView extends LightElement {
  /** The view's named elements, by name. It is live. */
  readonly names: Readonly<Record<string, HTMLElement>> = viewNames(this);

  constructor() {
    // An element can be made only of the class that its tag was defined with.
    if (new.target === XamlView && customElements.get('xaml-view') === CoreView)
      return new CoreView() as unknown as XamlView;
    super();
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    // A view inside a template is complete, and its names are due when the change that made it returns.
    if (instanceOf(this) && !this.hasUpdated) this.performUpdate();
    if (!this.hasUpdated)
      void this.updateComplete.then(
        () => this.isConnected && hintAtEmptyView(this),
        () => undefined,
      );
  }

  /** @internal */
  protected templateArrived(template: Element): void {
    stampView(this, template);
  }
}

registerType('XamlView', XamlView);

// Where `xamlet/core` came first, the tag is its class's for good. That class then passes for this one.
addPropertyMethods(CoreView.prototype);
addElementMembers(CoreView.prototype);
Object.defineProperty(Object.getPrototypeOf(FrameworkElement), Symbol.hasInstance, {
  value(this: Class, object: unknown): boolean {
    const standsFor: unknown = object instanceof CoreView ? Object.create(XamlView.prototype) : object;
    // A UserControl has all that a FrameworkElement adds to Lit.
    if (this === FrameworkElement && object instanceof UserControl) return true;
    return Function.prototype[Symbol.hasInstance].call(this, standsFor);
  },
});
