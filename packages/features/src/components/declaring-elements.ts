import { isCustom, PlainElement } from '@xamlet/dom';
import { change } from '@xamlet/reactive';
import { countAsLoading, whenLoaded } from '../imports/files.js';
import { countAsImporting, whenFilesOf } from '../imports/resource-files.js';
import { declareResources } from '../resources/resource-markup.js';
import { importFile } from './component-files.js';
import { declareComponent } from './component-markup.js';

/** The parser may still be inside a tag, and the module that has defined it may have more features to import. */
const whenParsed = (page: Document): Promise<unknown> =>
  page.readyState === 'loading'
    ? new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }))
    : Promise.resolve();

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
    this.style.display = 'none';
    countAsLoading(whenParsed(this.ownerDocument).then(() => declareComponent(this)));
  }
}

/**
 * `<xaml-resources>` in a plain element of the page, such as `<body>`. A view, a control or a template reads its own.
 */
export class ResourcesTag extends PlainElement {
  connectedCallback(): void {
    const parent = this.parentElement;
    if (!parent || isCustom(parent)) return;
    const declare = (): void => {
      if (this.parentElement !== parent) return;
      this.remove();
      change(() => declareResources(parent, [this], false));
    };
    // A view that uses them must wait for their file too.
    const declared = whenParsed(this.ownerDocument).then(declare);
    countAsImporting(declared.then(() => whenFilesOf(parent)));
  }
}
