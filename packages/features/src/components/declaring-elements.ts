import { countAsLoading, whenLoaded } from '../imports/files.js';
import { importFile } from './component-files.js';
import { declareComponent } from './component-markup.js';

// This module also loads where there is no DOM.
const PlainElement: typeof HTMLElement = globalThis.HTMLElement ?? (class {} as never);

/** A tag that acts once, when it is first in the page. */
abstract class DeclaringElement extends PlainElement {
  #hasActed = false;

  protected abstract act(): void;

  /** Resolves once no file is loading, and so the components of all imports are defined. */
  get updateComplete(): Promise<boolean> {
    return Promise.resolve(whenLoaded()).then(() => true);
  }

  connectedCallback(): void {
    // HTML ignores `/>`, so all that follows such a tag may be inside it.
    this.style.display = 'contents';
    if (!this.#hasActed) this.act();
    this.#hasActed = true;
  }
}

/** `<xaml-import>`. */
export class ImportTag extends DeclaringElement {
  protected act(): void {
    importFile(this);
  }
}

/** `<xaml-component>`. */
export class ComponentTag extends DeclaringElement {
  protected act(): void {
    const page = this.ownerDocument;
    this.style.display = 'none';
    // The parser may still be inside it, and the module that has defined it may have more features to import.
    const parsed =
      page.readyState === 'loading'
        ? new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }))
        : Promise.resolve();
    countAsLoading(parsed.then(() => declareComponent(this)));
  }
}
