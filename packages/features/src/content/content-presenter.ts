import { asComposite, convertTo, dataProperty, namedOwner } from '@xamlet/binding';
import { cultureOf, cultures, guarded, isElement, textListenerSlot } from '@xamlet/dom';
import { compileFormat } from '@xamlet/format';
import { definitionOf, getValue, refreshTree, type DependencyProperty } from '@xamlet/properties';
import {
  ANY_KEY,
  CodedError,
  Effect,
  isA,
  reportError,
  reportOnce,
  retryIfMissingFeature,
  track,
  untracked,
} from '@xamlet/reactive';
import {
  attachBehavior,
  childTemplateOf,
  compileTemplate,
  panelOf,
  Presenter,
  recoverySlot,
  resourcesSlot,
  selectTemplate,
  TemplateInstance,
  type Behavior,
  type DataTemplateSelector,
} from '@xamlet/templates';
import { ownText } from './own-text.js';
import { nodeToShow } from '../resources/element-resources.js';
import { contentListenerSlot } from './content-listener-slot.js';

/** For a host that shows its Content in another element, that element. Such a host's `<template>` is not for it. */
const contentPanels = new WeakMap<object, Element>();

export function setContentPanel(host: Element, panel: Element): void {
  contentPanels.set(host, panel);
}

/** Shows an element's Content: through a template, as the node that it is, or as text. */
class ContentPresenter extends Presenter implements Behavior {
  #instance: TemplateInstance | undefined;
  #text: Text | undefined;
  #node: Node | undefined;
  /** `#node`, or a copy of it. */
  #shown: Node | undefined;
  #effect: Effect | undefined;

  constructor(host: Element) {
    super(host);
    this.lifetime = attachBehavior(host, this);
  }

  get target(): Element {
    return this.host;
  }

  /** Shows what the host's properties now call for, and follows what that depended on. */
  refresh(): void {
    this.#effect?.stop();
    if (!this.lifetime.isPaused)
      this.#effect = new Effect(() => this.#present(), { weak: this.lifetime.isWeak, target: this.host });
  }

  #present(): void {
    const { host } = this;
    const content = untracked(() => getValue(host, ContentProperty)) ?? null;
    const panel = contentPanels.get(host) ?? panelOf(host);
    const child = contentPanels.has(host) ? undefined : childTemplateOf(host);
    const node = isA(content, Node) ? content : undefined;
    const explicit = untracked(() => getValue(host, ContentTemplateProperty)) ?? child?.template;
    const selector = untracked(() => getValue(host, ContentTemplateSelectorProperty));
    let template: Element | undefined;
    try {
      if (!node && content !== null) template = selectTemplate(host, content, explicit, selector);
    } catch (error) {
      untracked(() => reportError(error, explicit ? 'ContentTemplate' : 'ContentTemplateSelector', host));
    }
    const plan = template && compileTemplate(template);
    const culture = (): string => {
      track(cultures, ANY_KEY);
      return cultureOf(host);
    };
    const text = plan || node ? null : this.#textOf(content, culture);
    const anchor = child?.anchor?.parentNode === panel ? child.anchor : null;
    untracked(() => {
      if (content !== null) recoverySlot.value?.keep(host, panel, () => this.#remake(panel));
      if (this.#text) textListenerSlot.value?.(this.#text);
      if (this.#instance && this.#instance.plan !== plan) this.#discard(panel);
      this.#showNode(node, panel, anchor);
      if (text === null) this.#text?.remove();
      else guarded(panel).insertBefore(Object.assign((this.#text ??= ownText()), { data: text }), anchor);
      if (this.#instance) this.#instance.setData(content);
      else if (plan) {
        this.#instance = new TemplateInstance(plan, this, content, 0);
        this.#instance.bindInto(panel, anchor);
      }
    });
  }

  #discard(panel: Element): void {
    contentListenerSlot.value?.(panel);
    this.#instance?.remove();
    this.#instance?.release();
    this.#instance = undefined;
  }

  #remake(panel: Element): void {
    this.#discard(panel);
    this.#node = undefined;
    this.refresh();
  }

  #textOf(content: unknown, culture: () => string): string | null {
    const format = untracked(() => getValue(this.host, ContentStringFormatProperty));
    try {
      if (format && content !== null) return compileFormat(asComposite(format)).formatOne(content, culture());
    } catch (error) {
      reportOnce(this, error, `ContentStringFormat="${format}"`, this.host, 'format-error');
      retryIfMissingFeature(error, this, () => this.refresh());
    }
    return convertTo(content, String, culture) as string | null;
  }

  #showNode(node: Node | undefined, panel: Element, anchor: Node | null): void {
    if (this.#node === node) return;
    if (this.#shown?.parentNode === panel) refreshTree(guarded(panel).removeChild(this.#shown));
    this.#node = node;
    this.#shown = node && nodeToShow(node, panel);
    if (this.#shown) refreshTree(guarded(panel).insertBefore(this.#shown, anchor));
  }

  moved(): void {
    if (this.#text?.parentNode || resourcesSlot.value?.hasImplicitTemplates()) this.refresh();
  }

  suspend(): void {
    this.#effect?.stop();
    this.#instance?.suspend();
  }

  resume(): void {
    this.refresh();
    this.#instance?.resume();
  }

  release(): void {
    this.#effect?.stop();
    this.#instance?.release();
  }
}

const presenters = new WeakMap<object, ContentPresenter>();

/** Has an element look at its Content and its template again. */
export function refreshContent(host: object): void {
  if (!isElement(host)) return;
  if (host.localName === 'script') throw new CodedError('unsafe-value', 'a script takes no Content.');
  if (!presenters.has(host)) presenters.set(host, new ContentPresenter(host));
  presenters.get(host)!.refresh();
}

const owner = namedOwner('ContentControl');

/** What an element shows: a node, text, or data for its template, whose DataContext it becomes. */
export const ContentProperty: DependencyProperty = dataProperty('Content', Object, owner, { changed: refreshContent });
definitionOf(ContentProperty).takesFormat = true;

/** The template for Content, in place of a `<template>` child. */
export const ContentTemplateProperty: DependencyProperty<HTMLTemplateElement | null> = dataProperty(
  'ContentTemplate',
  Object,
  owner,
  {
    changed: refreshContent,
  },
);

/** Picks the template for Content when none is given. */
export const ContentTemplateSelectorProperty: DependencyProperty<DataTemplateSelector | null> = dataProperty(
  'ContentTemplateSelector',
  Function,
  owner,
  { changed: refreshContent },
);

/** The format of Content that shows as text, such as `C` or `Due {0:d}`. */
export const ContentStringFormatProperty: DependencyProperty<string | null> = dataProperty(
  'ContentStringFormat',
  String,
  owner,
  { changed: refreshContent },
);
