import { adoptStyles } from '@xamlet/dom';
import { BLOCK_STYLE, instanceOf, recoverySlot, TemplateFinder } from '@xamlet/templates';
import { RootlessElement } from './rootless-element.js';

/**
 * An element that stamps its `<template>` child in light DOM, where page CSS, forms and test tools reach the result.
 */
export abstract class LightElement extends RootlessElement {
  readonly #finder = new TemplateFinder(this, (template) => this.templateArrived(template));

  /**
   * Called once the element is in the page and its template is complete.
   * @internal
   */
  protected abstract templateArrived(template: Element): void;

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    this.#finder.prepare();
    // A copy's leftovers must not pass for its items meanwhile.
    if (!this.hasUpdated && !instanceOf(this)) recoverySlot.value?.dropCopies(this);
    super.connectedCallback();
    adoptStyles(this, BLOCK_STYLE);
    if (this.hasUpdated) this.requestUpdate();
  }

  /** Takes up changed properties. It renders nothing with Lit. */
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
