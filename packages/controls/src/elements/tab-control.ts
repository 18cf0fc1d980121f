import { adoptStyles } from '@xamlet/dom';
import {
  ContentProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  setContentPanel,
} from '@xamlet/features';
import type { DependencyPropertyDeclarations } from '@xamlet/lit';
import { registerType, setCurrentValue } from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import type { DataTemplateSelector } from '@xamlet/templates';
import { css } from 'lit';
import { idOf } from '../base/element-id.js';
import { isSynchronized, orientation, selectableType, selectedIndex } from '../selection/selection-properties.js';
import { itemOf } from '../selection/selection.js';
import { DISABLED, Selector, SELECTOR_STYLES } from '../selection/selector.js';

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
  Object.assign(document.createElement('div'), { className, role });

/**
 * Tabs, of which one shows its content. With an `itemsSource`, its `<template>` gives each header and its
 * `<template slot="content">` the content. Without, each child is a page, whose `header` attribute is its tab's text.
 *
 * @element xaml-tab-control
 */
export class XamlTabControl extends Selector {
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
  #lastIndex = 0;

  constructor() {
    const panel = part('xaml-tabs', 'tablist');
    super('tab', { panel, ownItems: () => this.writtenItems() });
    this.#tabs = panel;
    setContentPanel(this, this.#content);
    // Something on a closed page needs to be seen, such as the field that stops a form from being submitted.
    this.addEventListener('beforematch', ({ target }) => {
      const tab = this.containers().find((candidate) => itemOf(candidate) === target);
      if (tab) change(() => this.picked(tab));
    });
  }

  /** @internal */
  protected override itemsChanging(): void {
    if (this.#tabs.parentNode !== this) this.prepend(this.#tabs, this.#content);
    super.itemsChanging();
  }

  /** @internal */
  protected override itemsChanged(): void {
    for (const tab of this.itemsSource ? [] : this.containers()) {
      const page = itemOf(tab) as HTMLElement;
      tab.textContent = page.getAttribute('header');
      tab.ariaDisabled = page.matches(DISABLED) ? 'true' : null;
    }
  }

  /** @internal */
  protected override fallback(): HTMLElement | undefined {
    const usable = new Set(this.usable());
    const all = this.containers();
    return all.slice(this.#lastIndex).find((tab) => usable.has(tab)) ?? [...usable].at(-1);
  }

  /** @internal */
  protected override settled(): void {
    const { itemsSource } = this;
    const [selected] = this.selected;
    const content = this.#content;
    const link = (tab: HTMLElement, page: HTMLElement): void => {
      tab.setAttribute('aria-controls', idOf(page));
      page.setAttribute('aria-labelledby', idOf(tab));
      page.role = 'tabpanel';
      if (!page.hasAttribute('tabindex')) page.tabIndex = 0;
    };
    if (selected) this.#lastIndex = this.selectedIndex;
    if (itemsSource) {
      const template = this.querySelector<HTMLTemplateElement>(':scope>template[slot=content]');
      if (template && !this.contentTemplate) setCurrentValue(this, ContentTemplateProperty, template);
      if (selected) link(selected, content);
    } else {
      for (const tab of this.containers()) {
        const page = itemOf(tab) as HTMLElement;
        page.hidden = tab !== selected;
        link(tab, page);
      }
    }
    content.hidden = !(itemsSource && selected);
    setCurrentValue(this, ContentProperty, content.hidden ? null : itemOf(selected));
    this.#tabs.ariaLabel = this.ariaLabel;
    super.settled();
  }

  override connectedCallback(): void {
    this.role ??= 'group';
    adoptStyles(this, SELECTOR_STYLES, STYLES);
    super.connectedCallback();
  }

  /** @internal */
  protected override navigate(
    key: string,
    all: HTMLElement[],
    at: number,
    event: KeyboardEvent,
  ): HTMLElement | boolean {
    const to = !key.startsWith('Page') && super.navigate(key, all, at, event);
    // An arrow that leads no further wraps round.
    return to === all[at] && key !== event.key ? all.at(at ? 0 : -1)! : to;
  }

  /** @internal */
  protected picked(tab: HTMLElement): void {
    this.select([tab]);
  }
}

orientation.overrideMetadata(XamlTabControl, { defaultValue: 'Horizontal' });
registerType('TabControl', XamlTabControl);
selectableType('TabItem', 'tab');
