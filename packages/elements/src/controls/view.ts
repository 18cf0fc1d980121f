import { scopeOf } from '@xamlet/dom';
import { stampView } from '@xamlet/markup';
import { registerType, tableOf } from '@xamlet/properties';
import { LightElement } from './light-element.js';

/**
 * Stamps its `<template>` once, reading the markup extensions in it, and is the name scope of the result. While it is
 * out of the page, its bindings let go of their sources.
 *
 * @element xaml-view
 */
export class XamlView extends LightElement {
  readonly #scope = scopeOf(this);

  /** The view's named elements, by name. It is live. */
  readonly names: Readonly<Record<string, HTMLElement>> = new Proxy(
    {},
    {
      get: (_, name): unknown => (typeof name === 'string' ? (this.findName(name) ?? undefined) : undefined),
      has: (_, name): boolean => this.#scope.has(name as string),
      ownKeys: (): string[] => [...tableOf(this.#scope).objects.keys()],
      getOwnPropertyDescriptor: (_, name): PropertyDescriptor | undefined =>
        this.#scope.has(name as string)
          ? { value: this.names[name as string], enumerable: true, configurable: true }
          : undefined,
      set: (): boolean => false,
    },
  );

  protected templateArrived(template: Element): void {
    stampView(this, template);
  }
}

registerType('XamlView', XamlView);
