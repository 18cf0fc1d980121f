import { FrameworkElement } from '@xamlet/lit';

/** An element that has Lit's updates, but for which Lit renders nothing, in the browser or on a server. */
export abstract class RootlessElement extends FrameworkElement {
  /**
   * @internal Lit's server renderer goes by this mark. Without it, that writes the tag and its children as they are:
   * it makes no instance, which would need a DOM, and no shadow root, which would hide the children.
   */
  static override ['_$litElement$'] = false;

  /** Gives Lit a root that is not in the page, so the element has no shadow root. */
  protected override createRenderRoot(): DocumentFragment {
    // Lit's marker is kept out of the page.
    return document.createDocumentFragment();
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    // With nothing to hydrate, it need not wait to be.
    this.removeAttribute('defer-hydration');
    super.connectedCallback();
  }
}
