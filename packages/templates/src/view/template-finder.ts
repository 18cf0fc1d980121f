import { childTemplateOf } from '../compiler/child-template.js';
import { importsSlot, recoverySlot } from '../slots.js';

let blockSheet: CSSStyleSheet | undefined;

/** The default look of the elements that stamp in light DOM. */
export const BLOCK_STYLE = {
  get styleSheet(): CSSStyleSheet {
    if (!blockSheet) {
      blockSheet = new CSSStyleSheet();
      blockSheet.replaceSync(
        ':where(xaml-view, xaml-items-control, xaml-content-control):where(:not([hidden])) { display: block }',
      );
    }
    return blockSheet;
  },
};

/** Waits until an element is in the page and its `<template>` child is complete, and then hands that over, once. */
export class TemplateFinder {
  readonly #host: Element;
  readonly #found: (template: Element) => void;
  #template: Element | undefined;
  #observer: MutationObserver | undefined;

  constructor(host: Element, found: (template: Element) => void) {
    this.#host = host;
    this.#found = found;
  }

  /** Takes up what a framework or a server has made. Call it as the host enters the page, before its children do. */
  prepare(): void {
    if (!this.#template) recoverySlot.value?.prepare(this.#host);
  }

  /** Hands the template over if it is there, and else keeps looking. */
  look(): void {
    const host = this.#host;
    if (this.#template || !host.isConnected) return;
    if (importsSlot.value?.awaitsFiles(host) || this.#isBeingParsed()) return void this.settle();
    this.prepare();
    recoverySlot.value?.dropCopies(host);
    this.#template = childTemplateOf(host)?.template;
    this.#observer?.disconnect();
    if (this.#template) this.#found(this.#template);
    else (this.#observer ??= new MutationObserver(() => this.look())).observe(host, { childList: true });
  }

  /** Looks once the parser has left the element, and no file is loading. */
  async settle(): Promise<void> {
    if (!this.#template && this.#isBeingParsed()) {
      await new Promise((resolve) =>
        this.#host.ownerDocument.addEventListener('readystatechange', resolve, { once: true }),
      );
    }
    if (!importsSlot.value?.whenLoaded()) this.look();
    // What is stamped may ask for more files.
    for (let loading; (loading = importsSlot.value?.whenLoaded()); this.look()) await loading;
  }

  /** While the parser is inside the element, its template may be only partly there. */
  #isBeingParsed(): boolean {
    const host = this.#host;
    const isLast = (node: Node | null): boolean => !node || (!node.nextSibling && isLast(node.parentNode));
    return host.ownerDocument.readyState === 'loading' && isLast(childTemplateOf(host)?.anchor ?? host);
  }
}
