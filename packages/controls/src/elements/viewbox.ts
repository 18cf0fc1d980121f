import { adoptStyles } from '@xamlet/dom';
import { resizeObserver, type DependencyPropertyDeclarations } from '@xamlet/features';
import { FrameworkElement } from '@xamlet/lit';
import { registerType } from '@xamlet/properties';
import { css, html, type CSSResult, type CSSResultGroup, type TemplateResult } from 'lit';

const choice = (...words: string[]): DependencyPropertyDeclarations[string] => ({
  defaultValue: words[0],
  affectsRender: true,
  validate: (word) => words.includes(word as string),
});

/**
 * Scales its content to fit. Given no height, it takes the one that the content has at its width.
 *
 * @element xaml-viewbox
 * @slot - The content, laid out at its natural size. It stays in the page's name scope.
 */
export class XamlViewbox extends FrameworkElement {
  /** The styles of its shadow root. */
  static override styles: CSSResultGroup = css`
    :host(:not([hidden])) {
      display: block;
      position: relative;
      overflow: clip;
      min-height: 0;
    }
    slot {
      display: flow-root;
      position: absolute;
      top: 50%;
      left: 50%;
      width: max-content;
      translate: -50% -50%;
    }
  `;

  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    stretch: choice('Uniform', 'UniformToFill', 'Fill', 'None'),
    stretchDirection: choice('Both', 'UpOnly', 'DownOnly'),
  };

  /** `Uniform` shows all of the content, `UniformToFill` crops it, and `Fill` distorts it. */
  declare stretch: 'Uniform' | 'UniformToFill' | 'Fill' | 'None';
  /** Whether the content may grow, shrink or both. */
  declare stretchDirection: 'Both' | 'UpOnly' | 'DownOnly';

  // Fitting can resize the host, which an observer may not do in its own turn.
  readonly #observer = resizeObserver(() => requestAnimationFrame(() => this.requestUpdate()));

  /** Makes the shadow root that scales the content. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit's own adopts this window's sheet, which another window refuses.
    if (this.ownerDocument === document) return super.createRenderRoot();
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.renderRoot, XamlViewbox.styles as CSSResult);
  }

  /** The box around the content. */
  protected override render(): TemplateResult {
    return html`<div></div>
      <slot></slot>`;
  }

  /** Scales the content anew after a property has changed. */
  protected override updated(): void {
    const sizer = this.renderRoot.querySelector('div')!;
    const content = this.renderRoot.querySelector('slot')!;
    const { offsetWidth: width, offsetHeight: height } = content;
    const { stretch, stretchDirection } = this;
    const least = stretch === 'None' || stretchDirection === 'UpOnly' ? 1 : 0;
    const most = stretch === 'None' || stretchDirection === 'DownOnly' ? 1 : 1e4;
    for (const element of [this, content]) this.#observer.observe(element);
    if (!width || !height) return;
    // The sizer gives the host its natural size.
    sizer.style.cssText = `aspect-ratio:${width}/${height};min-width:${width * least}px;max-width:${width * most}px;contain:size;contain-intrinsic-width:${width}px`;
    let scales = [this.clientWidth / width, this.clientHeight / height];
    if (stretch !== 'Fill') scales = [Math[stretch === 'Uniform' ? 'min' : 'max'](...scales)];
    content.style.scale = scales.map((scale) => Math.max(least, Math.min(scale, most))).join(' ');
  }
}

registerType('Viewbox', XamlViewbox);
