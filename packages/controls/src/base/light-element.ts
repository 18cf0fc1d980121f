import { adoptStyles } from '@xamlet/dom';
import { FrameworkElement } from '@xamlet/lit';
import { BLOCK_STYLE, instanceOf, recoverySlot, TemplateFinder } from '@xamlet/templates';

/**
 * An element that stamps its `<template>` child in light DOM, where page CSS, forms and test tools reach the result.
 */
export abstract class LightElement extends FrameworkElement {
  readonly #finder = new TemplateFinder(this, (template) => this.templateArrived(template));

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
    // A copy's leftovers must not pass for its items meanwhile.
    if (!this.hasUpdated && !instanceOf(this)) recoverySlot.value?.dropCopies(this);
    super.connectedCallback();
    adoptStyles(this, BLOCK_STYLE);
    if (this.hasUpdated) this.requestUpdate();
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    super.update(changed);
    this.#finder.look();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    await this.#finder.settle();
    return result;
  }
}
