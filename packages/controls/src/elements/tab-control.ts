import { Binding } from '@xamlet/binding';
import { adoptStyles, getBindingExpression, guarded, idOf, setBinding } from '@xamlet/dom';
import {
  asPart,
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  controlGroups,
  isSynchronized,
  selectedIndex,
  setContentPanel,
  setGroupLayout,
  setRevealer,
  type DependencyPropertyDeclarations,
} from '@xamlet/features';
import { findProperty, registerType, setCurrentValue } from '@xamlet/properties';
import { generatorOf, type DataTemplateSelector, type ItemGenerator } from '@xamlet/templates';
import { css } from 'lit';
import { ariaOf, setAria } from '../base/aria.js';
import { DISABLED, hides, isHidden } from '../selection/containers.js';
import { orientation, selectableType } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';
import { Selector } from '../selection/selector.js';

const STYLES = css`
  :where(xaml-tab-control:not([hidden])) {
    display: flex;
    flex-direction: column;
  }
  :where(xaml-tab-control:not([hidden]):has(> [aria-orientation='vertical'].xaml-tabs)) {
    flex-direction: row;
  }
  :where(.xaml-tabs[aria-orientation='horizontal']) {
    flex-wrap: wrap;
    box-shadow: inset 0 -1px var(--xaml-line, #8888);
  }
  :where(.xaml-tabs[aria-orientation='horizontal'] > [aria-selected='true']) {
    box-shadow: inset 0 -3px var(--xaml-mark);
  }
  :where(xaml-tab-control > [role='tabpanel']) {
    flex: auto;
    padding: 0.6em;
  }
  xaml-tab-control > [role='tabpanel'][hidden] {
    display: none !important;
  }
`;

const part = (className: string, role: string): HTMLElement =>
  asPart(Object.assign(document.createElement('div'), { className, role }));

/**
 * Tabs, of which one shows its content. With an `itemsSource`, its `<template>` gives each header and its
 * `<template slot="content">` the content. Without, each child is a page, whose `header` attribute is its tab's text.
 *
 * @element xaml-tab-control
 */
export class XamlTabControl extends Selector {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    selectedIndex,
    orientation,
    isSynchronizedWithCurrentItem: isSynchronized,
    contentTemplate: ContentTemplateProperty,
    contentTemplateSelector: ContentTemplateSelectorProperty,
  };

  /** The index of the selected tab, or -1. */
  declare selectedIndex: number;
  /** How the tabs are laid out, and so which arrow keys move through them. */
  declare orientation: 'Vertical' | 'Horizontal';
  /** Whether selection and current item follow each other. If null they do over a view of your own. */
  declare isSynchronizedWithCurrentItem: boolean | null;
  /** The template for the selected item's content, in place of a `<template slot="content">` child. */
  declare contentTemplate: HTMLTemplateElement | null;
  /** Picks the template for the selected item's content, if there is no other. */
  declare contentTemplateSelector: DataTemplateSelector | null;

  readonly #tabs: HTMLElement;
  readonly #content = part('xaml-content', 'tabpanel');
  readonly #labelling = new MutationObserver(() => this.#label());
  #lastIndex = 0;
  /** The tab that is open only because one must be. */
  #opened: HTMLElement | undefined;

  constructor() {
    const panel = part('xaml-tabs', 'tablist');
    super('tab', { panel, ownItems: () => this.writtenItems() });
    this.#tabs = panel;
    setContentPanel(this, this.#content);
    // A tab list can hold only tabs.
    setGroupLayout(
      this,
      controlGroups(() => undefined),
    );
    this.#labelling.observe(this, { attributeFilter: ['aria-label', 'aria-labelledby'] });
    // Something on a closed page needs to be seen, such as the field that stops a form from being submitted.
    this.addEventListener('beforematch', ({ target }) => {
      const index = this.itemSelection.model.items.indexOf(target);
      if (index >= 0) this.picked(index);
    });
    setRevealer(this, 'items', { isBlind: true, search: () => this.#tryTabs() });
  }

  /** Only the open tab of an ItemsSource has content, so there is no telling which has a name but to open each. */
  *#tryTabs(): Generator<Element> {
    const { itemsSource, selectedIndex: open, itemContainers: containers } = this;
    if (!itemsSource) return;
    for (const index of containers.usableBetween(0, containers.count - 1).filter((other) => other !== open)) {
      this.picked(index);
      yield this;
    }
    if (this.selectedIndex !== open) this.picked(open);
  }

  /** @internal */
  protected override itemsChanging(list: ItemGenerator): void {
    if (this.#tabs.parentNode !== this) this.prepend(this.#tabs, this.#content);
    super.itemsChanging(list);
  }

  /** @internal */
  protected override itemsChanged(): void {
    for (const [tab, page] of this.#writtenPages()) {
      tab.hidden = hides(guarded(page).style);
      this.#showHeader(tab, page);
      setAria(tab, 'disabled', guarded(page).matches(DISABLED) ? 'true' : null);
    }
  }

  /** A component that has a Header of its own is given that, and no attribute. */
  #showHeader(tab: HTMLElement, page: Element): void {
    const own = findProperty(page.constructor, 'header');
    if (!own) tab.textContent = guarded(page).getAttribute('header');
    else if (!getBindingExpression(tab, 'textContent'))
      setBinding(tab, 'textContent', new Binding({ source: page, path: '(0)', pathParameters: [own] }));
  }

  /** @internal */
  protected override fallback(): number {
    const index = this.itemContainers.usableNear(this.#lastIndex);
    this.#opened = this.itemContainers.at(index);
    return index;
  }

  /** @internal */
  protected override usabilityChanged(): void {
    const opened = this.#opened;
    if (!opened && !this.itemSelection.model.choices.length) this.itemSelection.itemsChanging();
    else if (opened && isHidden(opened) && this.itemContainers.usableNear(0) >= 0)
      this.itemSelection.choose('select', [this.fallback()]);
  }

  /** @internal */
  protected override settled(): void {
    const { itemsSource } = this;
    const selected = this.#selectedTab;
    const content = this.#content;
    const link = (tab: HTMLElement, page: HTMLElement): void => {
      guarded(tab).setAttribute('aria-controls', idOf(page));
      guarded(page).setAttribute('aria-labelledby', idOf(tab));
      page.role = 'tabpanel';
      if (!guarded(page).hasAttribute('tabindex')) page.tabIndex = 0;
    };
    if (selected) this.#lastIndex = this.itemContainers.indexOf(selected);
    if (selected !== this.#opened) this.#opened = undefined;
    if (itemsSource) {
      const template = this.querySelector<HTMLTemplateElement>(':scope>template[slot=content]');
      if (template && !this.contentTemplate) setCurrentValue(this, ContentTemplateProperty, template);
      if (selected) link(selected, content);
    } else {
      for (const [tab, page] of this.#writtenPages()) {
        page.hidden = tab !== selected;
        link(tab, page);
      }
    }
    // A tab whose items are loading, or that a filter hides, keeps its content.
    const [choice] = this.itemSelection.model.choices;
    content.hidden = !choice || (!!selected && !itemsSource);
    setCurrentValue(this, ContentProperty, content.hidden ? null : choice.item);
    this.#label();
    super.settled();
  }

  get #selectedTab(): HTMLElement | undefined {
    return this.itemContainers.selectedIn(this.itemSelection.model)[0];
  }

  #writtenPages(): [tab: HTMLElement, page: HTMLElement][] {
    const rows = this.itemsSource ? [] : (generatorOf(this)?.rows ?? []);
    return rows.map(({ container, data }) => [container as HTMLElement, data as HTMLElement]);
  }

  #label(): void {
    const tabs = this.#tabs;
    const labelledBy = this.getAttribute('aria-labelledby');
    setAria(tabs, 'label', ariaOf(this, 'label'));
    if (labelledBy) tabs.setAttribute('aria-labelledby', labelledBy);
    else tabs.removeAttribute('aria-labelledby');
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    this.role ??= 'group';
    adoptStyles(this, SELECTOR_STYLES, STYLES);
    super.connectedCallback();
  }

  /** @internal */
  protected override navigate(key: string, at: number, event: KeyboardEvent): number | boolean {
    const to = !key.startsWith('Page') && super.navigate(key, at, event);
    // An arrow that leads no further wraps round.
    return to === at && key !== event.key ? super.navigate(/Right|Down/.test(key) ? 'Home' : 'End', at, event) : to;
  }

  /** @internal */
  protected override menuOpening(): void {
    // A tab's menu is for that tab, which need not be opened for it.
  }

  /** @internal */
  protected picked(index: number): void {
    this.#opened = undefined;
    this.itemSelection.choose('select', [index]);
  }
}

orientation.overrideMetadata(XamlTabControl, { defaultValue: 'Horizontal' });
registerType('TabControl', XamlTabControl);
selectableType('TabItem', 'tab');
