import { FrameworkElement } from '@xamlet/lit';
import { childTemplateOf } from '@xamlet/templates';
import { css } from 'lit';
import { adoptStyles } from './adopt-styles.js';

const BLOCK = css`
  :where(xaml-view, xaml-items-control, xaml-content-control):where(:not([hidden])) {
    display: block;
  }
`;

/** Defines a tag, unless this or another copy of the library has. */
export function defineTag(tag: string, type: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, type);
}

/** An element that stamps its `<template>` child in light DOM, where page CSS, forms and test tools reach the result. */
export abstract class LightElement extends FrameworkElement {
  #observer: MutationObserver | undefined;
  #template: Element | undefined;

  /**
   * Called once the element is in the page and its template is complete.
   * @internal
   */
  protected abstract templateArrived(template: Element): void;

  protected override createRenderRoot(): DocumentFragment {
    // Lit renders nothing here, and its marker is kept out of the page.
    return document.createDocumentFragment();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, BLOCK);
    if (this.hasUpdated) this.requestUpdate();
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    super.update(changed);
    this.#lookForTemplate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    if (!this.#template && this.#isBeingParsed()) await this.#parsed();
    this.#lookForTemplate();
    return result;
  }

  #parsed(): Promise<unknown> {
    return new Promise((resolve) => this.ownerDocument.addEventListener('readystatechange', resolve, { once: true }));
  }

  /** While the parser is inside the element, its template may be only partly there. */
  #isBeingParsed(): boolean {
    const isLast = (node: Node | null): boolean => !node || (!node.nextSibling && isLast(node.parentNode));
    return this.ownerDocument.readyState === 'loading' && isLast(childTemplateOf(this)?.anchor ?? this);
  }

  #lookForTemplate(): void {
    if (this.#template || !this.isConnected) return;
    if (this.#isBeingParsed()) return void this.#parsed().then(() => this.requestUpdate());
    this.#template = childTemplateOf(this)?.template;
    this.#observer?.disconnect();
    if (this.#template) this.templateArrived(this.#template);
    else (this.#observer ??= new MutationObserver(() => this.#lookForTemplate())).observe(this, { childList: true });
  }
}
