import { namedOwner } from '@xamlet/binding';
import { indexOfItem } from '@xamlet/data';
import { adoptStyles } from '@xamlet/dom';
import {
  asPart,
  controlGroups,
  groupHeadersOf,
  hasLayout,
  setGroupLayout,
  setRevealer,
  type DependencyPropertyDeclarations,
  type SelectionMode,
} from '@xamlet/features';
import { testIdOn } from '@xamlet/names';
import { registerType } from '@xamlet/properties';
import { generatorOf, instanceOf, refreshItems, withContainer, type ItemGenerator } from '@xamlet/templates';
import { css } from 'lit';
import type { Containers } from '../selection/containers.js';
import { MultiSelector } from '../selection/multi-selector.js';
import { hintAtSelectionMode } from '../selection/selector-hints.js';
import { choiceProperty, SELECTION_MODES } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';
import { PARKED_STYLE } from './drawn-lines.js';
import { groupOfName, indexOfName } from './find-by-name.js';
import { UndrawnFlags } from './undrawn-flags.js';
import { nextFrame, Viewport } from './viewport.js';
import { VirtualContainers } from './virtual-containers.js';
import { VirtualGenerator } from './virtual-generator.js';
import { virtualRevealer } from './virtual-revealer.js';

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
  xaml-virtual-list > * > [xaml-parked],
  xaml-virtual-list > * > .xaml-group > [xaml-parked] {
    position: absolute;
  }
`;

const virtualMode = choiceProperty('SelectionMode', ['None', ...SELECTION_MODES], namedOwner('VirtualList'));

/**
 * A scrolling list that stamps only the items in and near its view. Names and indexes are those of the data.
 *
 * @element xaml-virtual-list
 */
export class XamlVirtualList extends MultiSelector {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = { selectionMode: virtualMode };

  /** With any mode but `None`, its items are selected as a list box's are, drawn or not. */
  declare selectionMode: SelectionMode | 'None';

  /** The virtualizer sizes and lays out the element that holds the rows, so that is not the one that scrolls. */
  readonly #panel: HTMLElement;
  readonly #viewport: Viewport;
  readonly #undrawnFlags = new UndrawnFlags(() => this.itemSelection.invalidate());
  /** Whether the rows were made to be selected. */
  #hasOptions = false;
  /** The role that it has given itself. Any other is the page's. */
  #ownRole: string | null = null;

  constructor() {
    const panel = asPart(document.createElement('div'));
    super('option', {
      panel,
      create: () => new VirtualGenerator(this),
      planFor: (plan) =>
        this.isSelectable
          ? withContainer(plan, 'option', (container) => this.dress(container))
          : withContainer(plan, 'listitem', (container) => (container.role = 'listitem')),
      shown: (_, items) => this.#viewport.load(items),
    });
    this.#panel = panel;
    this.#viewport = new Viewport(this, panel, () => this.#rowsChanged());
    setRevealer(
      this,
      'items',
      virtualRevealer(this, (index) => this.scrollToIndex(index)),
    );
    setGroupLayout(this, {
      ...controlGroups(() => (this.isSelectable ? 'group' : 'list')),
      regrouped: () => refreshItems(this),
    });
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, SELECTOR_STYLES, PARKED_STYLE, STYLES);
    this.#takeRole();
    if (this.#panel.parentNode !== this) this.prepend(this.#panel);
    this.#viewport.placement.connect();
    refreshItems(this);
  }

  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#viewport.placement.disconnect();
  }

  /** Scrolls to the item at an index. Resolves to its root element, or to null if there is no such item. */
  async scrollToIndex(index: number, block: ScrollLogicalPosition = 'nearest'): Promise<HTMLElement | null> {
    await this.#reveal();
    if (index in this.#list.items) await this.#viewport.scrollTo(index, block);
    return this.itemContainers.at(index) ?? null;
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
    if (group) container.scrollIntoView?.({ block: 'nearest' });
    const isNamed = (element: Element): boolean => `.${testIdOn(element)}`.endsWith(`.${name}`);
    const instance = instanceOf(container)!;
    const isItem = (): boolean => `.${name}`.endsWith(`.${instance.presenter!.labelOf(instance)}`);
    return [container, ...container.querySelectorAll<HTMLElement>('*')].find(isNamed) ?? (isItem() ? container : null);
  }

  /** Rows are measured, and then placed in the next frame. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    if (!hasLayout()) return result;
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
    this.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
    for (let frame = 0; hasLayout() && frame < 3 && !this.#list.rows.length; frame++) await nextFrame();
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
    this.#viewport.reveal(index);
  }

  /** @internal */
  protected override itemsChanging(list: ItemGenerator): void {
    super.itemsChanging(list);
    if (this.#panel.parentNode !== this) this.prepend(this.#panel);
    this.#hasOptions = this.isSelectable;
    // They stay none if the ItemsSource turns out to be no collection.
    this.#list.items = [];
  }

  /** @internal */
  protected override itemsChanged(): void {
    this.#viewport.loaded();
  }

  /** @internal */
  protected override settled(): void {
    if (this.#hasOptions !== this.isSelectable) refreshItems(this);
    if (!this.isSelectable) hintAtSelectionMode(this);
    this.#takeRole();
    this.#viewport.describeRows();
    super.settled();
  }

  /** Other rows are drawn, for the same items. */
  #rowsChanged(): void {
    this.#viewport.describeRows();
    if (!this.isSelectable) return;
    this.selectedFlags.rowsRedrawn(this.#list.rows[0]?.container as HTMLElement | undefined);
    this.tabStop.show();
  }

  /** A list can hold only its items, so one with groups is a group of lists. */
  #takeRole(): void {
    if (this.role !== this.#ownRole) return;
    this.#ownRole = this.isSelectable ? 'listbox' : groupHeadersOf(this)?.runs.length ? 'group' : 'list';
    this.role = this.#ownRole;
  }
}

registerType('VirtualList', XamlVirtualList);
