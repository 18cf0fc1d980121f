import { namedOwner } from '@xamlet/binding';
import { indexOfItem } from '@xamlet/data';
import { adoptStyles, listenTo } from '@xamlet/dom';
import { controlGroups, focusedBelow, groupHeadersOf, setGroupLayout, type SelectionMode } from '@xamlet/features';
import type { DependencyPropertyDeclarations } from '@xamlet/lit';
import { testIdOn } from '@xamlet/names';
import { registerType } from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import { generatorOf, instanceOf, refreshItems, withContainer, type ItemGenerator } from '@xamlet/templates';
import { css } from 'lit';
import type { Containers } from '../selection/containers.js';
import { MultiSelector } from '../selection/multi-selector.js';
import { hintAtSelectionMode } from '../selection/selector-hints.js';
import { choiceProperty, SELECTION_MODES } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';
import { groupOfName, indexOfName } from './find-by-name.js';
import { Lines } from './lines.js';
import { Placement } from './placement.js';
import { UndrawnFlags } from './undrawn-flags.js';
import { VirtualContainers } from './virtual-containers.js';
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
  :where(xaml-virtual-list > * > *, xaml-virtual-list > * > .xaml-group > *) {
    width: 100%;
  }
  [xaml-parked] {
    position: absolute;
    opacity: 0 !important;
    pointer-events: none;
  }
`;

const virtualMode = choiceProperty('SelectionMode', ['None', ...SELECTION_MODES], namedOwner('VirtualList'));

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
export class XamlVirtualList extends MultiSelector {
  static override dependencyProperties: DependencyPropertyDeclarations = { selectionMode: virtualMode };

  /** With any mode but `None`, its items are selected as a list box's are, drawn or not. */
  declare selectionMode: SelectionMode | 'None';

  /** The virtualizer sizes and lays out the element that holds the rows, so that is not the one that scrolls. */
  readonly #panel: HTMLElement;
  readonly #placement: Placement;
  readonly #undrawnFlags = new UndrawnFlags(() => this.itemSelection.invalidate());
  #lines = new Lines(0, []);
  /** The lines that are in or near the view. */
  #range = { first: -1, last: -1 };
  /** Whether the rows were made to be selected. */
  #hasOptions = false;
  /** The role that it has given itself. Any other is the page's. */
  #ownRole: string | null = null;
  /** Counts scrolls, since a later one takes over from an earlier. */
  #scrolls = 0;

  constructor() {
    const panel = document.createElement('div');
    super('option', {
      panel,
      create: () => new VirtualGenerator(this),
      planFor: (plan) =>
        this.isSelectable
          ? withContainer(plan, 'option', (container) => this.dress(container))
          : withContainer(plan, 'listitem', (container) => (container.role = 'listitem')),
      shown: (_, items) => this.#load(items),
    });
    this.#panel = panel;
    this.#placement = new Placement(this, panel, () => this.#elementsInRange());
    setGroupLayout(this, {
      ...controlGroups(() => (this.isSelectable ? 'group' : 'list')),
      regrouped: () => refreshItems(this),
    });
    panel.addEventListener('rangeChanged', ({ first, last }) => {
      this.#range = { first, last };
      this.#list.showRange(...this.#itemRange());
      this.#rowsChanged();
    });
    // What the user does in a row that has been scrolled away brings it back.
    listenTo(this, ['keydown', 'input'], (event) => {
      const container = (event.target as Element).closest('[xaml-parked]');
      const isModifier = /^(Shift|Control|Alt|Meta|Tab)$/.test((event as KeyboardEvent).key);
      if (container && focusedBelow(container) && !isModifier)
        void this.#scroll(this.itemContainers.indexOf(container), 'nearest');
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, SELECTOR_STYLES, STYLES);
    this.#takeRole();
    if (this.#panel.parentNode !== this) this.prepend(this.#panel);
    this.#placement.connect();
    refreshItems(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#placement.disconnect();
  }

  /** Scrolls to the item at an index. Resolves to its root element, or to null if there is no such item. */
  async scrollToIndex(index: number, block: ScrollLogicalPosition = 'nearest'): Promise<HTMLElement | null> {
    await this.#reveal();
    return index in this.#list.items ? this.#scroll(index, block) : null;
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
    const group = groupOfName(this, name);
    const row = await this.scrollToIndex(group?.start ?? indexOfName(this.#list, name), block);
    const container = group ? (groupHeadersOf(this)!.headers.get(group.label)?.container as HTMLElement) : row;
    if (!container) return null;
    if (group) container.scrollIntoView({ block: 'nearest' });
    const isNamed = (element: Element): boolean => `.${testIdOn(element)}`.endsWith(`.${name}`);
    const instance = instanceOf(container)!;
    const isItem = (): boolean => `.${name}`.endsWith(`.${instance.presenter!.labelOf(instance)}`);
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

  /** Scrolls until the row has come to rest, since measuring the rows around it moves it. */
  async #scroll(index: number, block: ScrollLogicalPosition): Promise<HTMLElement | null> {
    const scroll = ++this.#scrolls;
    for (let frame = 0, top = NaN; frame < FRAME_LIMIT && this.isConnected && scroll === this.#scrolls; frame++) {
      const isInRange = this.itemContainers.at(index)?.hasAttribute('xaml-parked') === false;
      if (isInRange) this.#placement.release();
      if (isInRange && block === 'nearest') super.scrollToContainer(index);
      else this.#placement.scrollTo(this.#lines.lineOf(index), block);
      await nextFrame();
      const container = this.itemContainers.at(index);
      const lastTop = top;
      top = container && !container.hasAttribute('xaml-parked') ? container.getBoundingClientRect().top : NaN;
      if (top === lastTop && isInRange) break;
    }
    return this.itemContainers.at(index) ?? null;
  }

  /** @internal */
  protected get activeMode(): SelectionMode | 'None' {
    return this.selectionMode;
  }

  /** @internal */
  protected override get isSelectable(): boolean {
    return this.activeMode !== 'None';
  }

  /** @internal */
  protected override findContainers(): Containers {
    const list = generatorOf(this) as VirtualGenerator | undefined;
    if (!list) return super.findContainers();
    return new VirtualContainers(list, (index) => {
      list.draw(index);
      this.#rowsChanged();
    });
  }

  /** @internal */
  protected override takeToggles(): [index: number, isSelected: boolean][] {
    return [
      ...this.#undrawnFlags.takeToggles(this.selectedFlags.member, this.itemContainers.items()),
      ...super.takeToggles(),
    ];
  }

  /** @internal */
  protected override scrollToContainer(index: number): void {
    void this.#scroll(index, 'nearest');
  }

  /** @internal */
  protected override itemsChanging(list: ItemGenerator): void {
    super.itemsChanging(list);
    if (this.#panel.parentNode !== this) this.prepend(this.#panel);
    this.#hasOptions = this.isSelectable;
    // They stay none if the ItemsSource turns out to be no collection.
    this.#list.items = [];
    this.#lines = new Lines(0, []);
  }

  /** @internal */
  protected override itemsChanged(): void {
    this.#placement.update(this.#lines.count);
  }

  /** @internal */
  protected override settled(): void {
    if (this.#hasOptions !== this.isSelectable) refreshItems(this);
    if (!this.isSelectable) hintAtSelectionMode(this);
    this.#takeRole();
    this.#describeRows();
    super.settled();
  }

  #load(items: readonly unknown[]): readonly unknown[] {
    this.#lines = new Lines(items.length, groupHeadersOf(this)?.runs ?? []);
    return this.#list.load(items, ...this.#itemRange());
  }

  /** The first and the last item that the range needs. A header needs its group's first item. */
  #itemRange(): [first: number, last: number] {
    const { first, last } = this.#range;
    return first < 0 ? [0, -1] : [this.#lines.at(first).index, this.#lines.at(last).index];
  }

  #elementsInRange(): Element[] {
    const { first, last } = this.#range;
    const headers = groupHeadersOf(this)?.headers;
    const elements: Element[] = [];
    for (let line = first; line >= 0 && line <= last; line++) {
      const { index, label } = this.#lines.at(line);
      const instance = label ? headers!.get(label) : this.#list.rowAt(index);
      if (!instance) break;
      elements.push(instance.container as Element);
    }
    return elements;
  }

  /** Other rows are drawn, for the same items. */
  #rowsChanged(): void {
    const { selectedFlags: flags, itemSelection: selection } = this;
    const container = this.#list.rows[0]?.container as HTMLElement | undefined;
    const knewMember = flags.member;
    this.#describeRows();
    if (!this.isSelectable) return;
    if (container) flags.learnFrom(container);
    if (flags.member !== knewMember) selection.invalidate();
    else if (selection.isUpToDate) change(() => flags.show());
    this.tabStop.show();
  }

  /** Tells each row its place, and parks the rows and headers that are kept although they are out of range. */
  #describeRows(): void {
    const { items = [], rows = [] } = this.#list ?? {};
    const inRange = new Set<Node>(this.#elementsInRange());
    for (const { container, index } of rows)
      Object.assign(container, { ariaPosInSet: index + 1, ariaSetSize: items.length });
    for (const { container } of [...rows, ...(groupHeadersOf(this)?.headers.values() ?? [])])
      (container as Element).toggleAttribute('xaml-parked', !inRange.has(container));
  }

  /** A list can hold only its items, so one with groups is a group of lists. */
  #takeRole(): void {
    if (this.role !== this.#ownRole) return;
    this.#ownRole = this.isSelectable ? 'listbox' : groupHeadersOf(this)?.runs.length ? 'group' : 'list';
    this.role = this.#ownRole;
  }
}

registerType('VirtualList', XamlVirtualList);
