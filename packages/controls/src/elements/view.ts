import { instanceOf, scopeOf } from '@xamlet/dom';
import { registerType } from '@xamlet/properties';
import { stampView } from '@xamlet/templates';
import { LightElement } from '../base/light-element.js';

/**
 * Stamps its `<template>` once, reading the markup extensions in it, and is the name scope of the result. While it is
 * out of the page, its bindings let go of their sources.
 *
 * @element xaml-view
 */
export class XamlView extends LightElement {
  /** The view's named elements, by name. It is live. */
  readonly names: Readonly<Record<string, HTMLElement>> = new Proxy(
    {},
    {
      get: (_, name): unknown => (typeof name === 'string' ? (this.findName(name) ?? undefined) : undefined),
      has: (_, name): boolean => scopeOf(this).has(name as string),
      ownKeys: (): string[] => Array.from(scopeOf(this), ([name]) => name),
      getOwnPropertyDescriptor: (_, name): PropertyDescriptor | undefined =>
        scopeOf(this).has(name as string)
          ? { value: this.names[name as string], enumerable: true, configurable: true }
          : undefined,
      defineProperty: (): boolean => false,
      deleteProperty: (): boolean => false,
    },
  );

  constructor() {
    super();
    scopeOf(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A view inside a template is complete, and its names are due when the change that made it returns.
    if (instanceOf(this) && !this.hasUpdated) this.performUpdate();
  }

  /** @internal */
  protected templateArrived(template: Element): void {
    stampView(this, template);
  }
}

registerType('XamlView', XamlView);
