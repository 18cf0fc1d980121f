import { virtualize, virtualizerRef, type VirtualizerHostElement } from '@lit-labs/virtualizer/virtualize.js';
import { indexOfItem } from '@xamlet/data';
import { adoptStyles } from '@xamlet/dom';
import { testIdOn } from '@xamlet/names';
import { registerType } from '@xamlet/properties';
import { generatorOf, instanceOf, refreshItems, setItemsOwner, withContainer } from '@xamlet/templates';
import { css, nothing, render, type RootPart } from 'lit';
import { XamlItemsControl } from '../elements/items-control.js';
import { indexOfName } from './find-by-name.js';
import { frameLayout } from './frame-layout.js';
import { VirtualGenerator } from './virtual-generator.js';

const STYLES = css`
  :where(xaml-virtual-list:not([hidden])) {
    display: block;
    height: 20em;
    overflow: auto;
  }
  :where(xaml-virtual-list > div) {
    min-height: 100%;
  }
  :where(xaml-virtual-list > * > *) {
    width: 100%;
  }
`;

/** How many frames a scroll may take to come to rest while rows are measured. */
const FRAME_LIMIT = 60;

/** Resolves after the next frame has been laid out. A page that is hidden has no frames, and must not wait for ever. */
const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => (document.hidden ? setTimeout(resolve) : requestAnimationFrame(() => setTimeout(resolve))));

/**
 * A scrolling list that stamps only the items in and near its view. Names and indexes are those of the data.
 *
 * @element xaml-virtual-list
 */
export class XamlVirtualList extends XamlItemsControl {
  /** The virtualizer takes all the children of an element for rows, so the template must stay outside. */
  readonly #panel: VirtualizerHostElement = document.createElement('div');
  #part: RootPart | undefined;
  #length = 0;

  constructor() {
    super();
    const panel = this.#panel;
    setItemsOwner(this, {
      panel,
      create: () => new VirtualGenerator(this),
      planFor: (plan) => withContainer(plan, 'listitem', (container) => (container.role = 'listitem')),
      updating: () => {
        if (panel.parentNode !== this) this.prepend(panel);
        // They stay none if the ItemsSource turns out to be no collection.
        this.#list.items = [];
      },
      shown: (_, items) => this.#list.inRange(items),
      updated: () => this.#synchronize(),
    });
    panel.addEventListener('rangeChanged', (event) => {
      const { first, last } = event;
      this.#list.showRange(first, last);
      this.#synchronize();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, STYLES);
    this.role ??= 'list';
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
    const panel = this.#panel;
    if (panel.parentNode !== this) this.prepend(panel);
    // The directive renders nothing: it is here to make, connect and disconnect the virtualizer.
    this.#part ??= render(
      virtualize({
        layout: { type: frameLayout(this, panel) },
        renderItem: () => nothing as never,
        keyFunction: (_, index) => index,
      }),
      panel,
      {
        renderBefore: panel.insertBefore(new Comment(), panel.firstChild),
      },
    );
    this.#part.setConnected(true);
    refreshItems(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#part?.setConnected(false);
  }

  /** Scrolls to the item at an index. Resolves to its root element, or to null if there is no such item. */
  async scrollToIndex(index: number, block: ScrollLogicalPosition = 'nearest'): Promise<HTMLElement | null> {
    await this.#reveal();
    if (!(index in this.#list.items)) return null;
    let container: HTMLElement | undefined;
    for (let frame = 0, top = NaN; frame < FRAME_LIMIT && this.isConnected; frame++) {
      this.#panel[virtualizerRef]?.element(index)?.scrollIntoView({ block });
      await nextFrame();
      container = this.#list.rowAt(index)?.container as HTMLElement | undefined;
      const lastTop = top;
      top = container?.getBoundingClientRect().top ?? NaN;
      if (top === lastTop) break;
    }
    return container ?? null;
  }

  /** Scrolls to an item. Resolves to its root element, or to null if it is not in the list. */
  async scrollToItem(item: unknown, block?: ScrollLogicalPosition): Promise<HTMLElement | null> {
    await this.updateComplete;
    return this.scrollToIndex(indexOfItem(this.#list.items, item), block);
  }

  /**
   * Scrolls to the item that has a name, such as `Order42`, or that a test id is in, such as `Order42.Delete`. Resolves
   * to the element of that name, or to null if there is none.
   */
  async scrollToName(name: string, block?: ScrollLogicalPosition): Promise<HTMLElement | null> {
    await this.#reveal();
    const container = await this.scrollToIndex(indexOfName(this.#list, name), block);
    if (!container) return null;
    const isNamed = (element: Element): boolean => `.${testIdOn(element)}`.endsWith(`.${name}`);
    const isItem = (): boolean => `.${name}`.endsWith(`.${this.#list.labelOf(instanceOf(container)!)}`);
    return [container, ...container.querySelectorAll<HTMLElement>('*')].find(isNamed) ?? (isItem() ? container : null);
  }

  /** Rows are measured, and then placed in the next frame. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    await nextFrame();
    await nextFrame();
    return result;
  }

  get #list(): VirtualGenerator {
    return generatorOf(this) as VirtualGenerator;
  }

  /** A list that is out of sight has no rows. */
  async #reveal(): Promise<void> {
    await this.updateComplete;
    this.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    for (let frame = 0; frame < 3 && !this.#list.rows.length; frame++) await nextFrame();
  }

  #synchronize(): void {
    const { items, rows } = this.#list;
    const virtualizer = this.#panel[virtualizerRef];
    for (const { container, index } of rows)
      Object.assign(container, { ariaPosInSet: index + 1, ariaSetSize: items.length });
    // All that it needs of the items is their number.
    if (!virtualizer || this.#length === items.length) return;
    this.#length = items.length;
    virtualizer.items = new Array<number>(items.length).fill(0);
  }
}

registerType('VirtualList', XamlVirtualList);
