import {
  announceSelection,
  controlGroups,
  focusedBelow,
  keepsHiddenSelection,
  leaveToKeyBindings,
  offerToKeyBindings,
  selectedIndex,
  selectedItem,
  selectedValue,
  selectedValuePath,
  Selection,
  setGroupLayout,
  type DependencyPropertyDeclarations,
  type SelectionChange,
} from '@xamlet/features';
import { getValue, parentOf, type DependencyProperty } from '@xamlet/properties';
import {
  generatorOf,
  refreshItems,
  setItemsOwner,
  withContainer,
  type ItemGenerator,
  type ItemsOwner,
} from '@xamlet/templates';
import { XamlItemsControl } from '../elements/items-control.js';
import { ListedContainers, RowContainers, saysHidden, type Containers } from './containers.js';
import { listenForRowGestures } from './row-gestures.js';
import { scrollWithHeaders } from './scroll-with-headers.js';
import { SelectedFlags } from './selected-flags.js';
import { hintAtHierarchy } from './selector-hints.js';
import { disabled, orientation, selectorOf } from './selector-properties.js';
import { TabStop } from './tab-stop.js';
import { TypeAhead } from './type-ahead.js';

/**
 * What the controls in which items are selected share: a selection, one tab stop and the gestures that move them.
 *
 * @fires selection-changed - The selected items have changed. `detail` has `addedItems` and `removedItems`.
 * @cssprop --xaml-accent - The colour of the selection.
 * @cssprop --xaml-line - The colour of borders.
 */
export abstract class Selector extends XamlItemsControl {
  static override dependencyProperties: DependencyPropertyDeclarations = {
    selectedItem,
    selectedValue,
    selectedValuePath,
    keepsHiddenSelection,
    disabled,
  };

  /** The property behind `selectedItem`. */
  static readonly SelectedItemProperty: DependencyProperty = selectedItem;
  /** The property behind `selectedValue`. */
  static readonly SelectedValueProperty: DependencyProperty = selectedValue;
  /** The property behind `selectedIndex`. */
  static readonly SelectedIndexProperty: DependencyProperty<number> = selectedIndex;

  /** The first selected item, or null. One that is not among the items is selected when it comes. */
  declare selectedItem: unknown;
  /** What `selectedValuePath` gives for the selected item. */
  declare selectedValue: unknown;
  /** The path from an item to its value. Without one, the value is the item. */
  declare selectedValuePath: string | null;
  /** Whether the items that a view's filter hides stay selected. */
  declare keepsHiddenSelection: boolean;
  /** Shuts out the keyboard and the pointer. */
  declare disabled: boolean;

  /** @internal */
  protected readonly itemSelection: Selection;
  /** @internal */
  protected readonly selectedFlags: SelectedFlags;
  /** @internal */
  protected readonly tabStop: TabStop;
  readonly #itemRole: string;
  /** The element that holds the containers. */
  readonly #panel: Element;
  readonly #typeAhead = new TypeAhead();
  readonly #writtenItems = new MutationObserver(() => refreshItems(this));
  #containers: Containers | undefined;
  #items: readonly unknown[] | undefined;

  /** @internal */
  constructor(itemRole: string, owner?: Partial<ItemsOwner<ItemGenerator>>) {
    super();
    this.#itemRole = itemRole;
    this.#panel = owner?.panel ?? this;
    const containers = (): Containers => this.itemContainers;
    this.itemSelection = new Selection(this, {
      items: () => (this.#items ??= this.itemContainers.items()),
      keyOf: (item) => generatorOf(this)?.names.identityOf(item) ?? item,
      isSingle: () => this.isSingle,
      pathOf: this.pathOf?.bind(this),
      unlistedItems: this.unlistedItems?.bind(this),
      isDeselected: (item) => this.selectedFlags.isDeselected(item),
      fallback: this.fallback?.bind(this),
      takeToggles: () => this.takeToggles(),
      show: () => this.selectedFlags.show(),
      settled: (change) => this.#settled(change),
    });
    this.selectedFlags = new SelectedFlags(this, this.itemSelection, containers);
    this.tabStop = new TabStop({
      control: this,
      panel: this.#panel,
      selection: this.itemSelection,
      containers,
      isSelectable: () => this.isSelectable,
      usabilityChanged: () => this.usabilityChanged?.(),
      containerAround: (element) => this.#containerAround(element),
    });
    setGroupLayout(
      this,
      controlGroups(() => 'group'),
    );
    setItemsOwner(this, {
      ...owner,
      planFor: (plan) => {
        if (!owner?.isTree) hintAtHierarchy(this, plan);
        return owner?.planFor?.(plan) ?? withContainer(plan, itemRole, (container) => this.dress(container));
      },
      updating: (list) => this.itemsChanging(list),
      updated: (list) => {
        this.itemsChanged?.(list);
        this.#forgetContainers();
      },
    });
    this.addEventListener('keydown', (event) => this.#onKey(event));
    listenForRowGestures(this, {
      containerAround: (element) => (this.disabled ? undefined : this.#containerAround(element)),
      clicked: (container, event) => this.#ifUsable(container, (index) => this.clicked(index, event)),
      menuOpening: (container) => this.#ifUsable(container, (index) => this.menuOpening(index)),
    });
    this.addEventListener('focusin', (event) => this.#onFocus(event));
  }

  /**
   * What the user's click on an item, or key press that has led to it, does.
   * @internal
   */
  protected abstract picked(index: number, event: MouseEvent | KeyboardEvent, isMove: boolean): void;
  /** @internal */
  protected fallback?(): number;
  /** @internal */
  protected unlistedItems?(withFiltered: boolean): readonly unknown[];
  /** @internal */
  protected pathOf?(item: unknown): unknown;
  /** @internal */
  protected itemsChanged?(list: ItemGenerator): void;
  /** @internal */
  protected usabilityChanged?(): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.tabStop.connect();
    if (!this.itemsSource) refreshItems(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.tabStop.disconnect();
  }

  /** Focuses the selected item, else the first. */
  override focus(options?: FocusOptions): void {
    if (!this.isSelectable) return super.focus(options);
    this.tabStop.place();
    this.#focusItem(this.tabStop.index, !options?.preventScroll, options);
  }

  /** @internal */
  protected get isSingle(): boolean {
    return true;
  }

  /** @internal */
  protected get isSelectable(): boolean {
    return true;
  }

  /** @internal */
  protected get itemContainers(): Containers {
    return (this.#containers ??= this.findContainers());
  }

  /** @internal */
  protected findContainers(): Containers {
    const list = generatorOf(this);
    return list ? new RowContainers(list) : new ListedContainers([]);
  }

  #forgetContainers(): void {
    this.#containers = undefined;
    this.#items = undefined;
  }

  /** @internal */
  protected takeToggles(): [index: number, isSelected: boolean][] {
    return this.selectedFlags.takeToggles();
  }

  /**
   * Makes an element a container.
   * @internal
   */
  protected dress(container: HTMLElement): void {
    Object.assign(container, { role: this.#itemRole, tabIndex: -1, ariaSelected: 'false' }).classList.add('xaml-item');
  }

  /**
   * The items that were written as children. Asking for them makes the control follow them.
   * @internal
   */
  protected writtenItems(): HTMLElement[] {
    this.#writtenItems.disconnect();
    if (this.itemsSource) return [];
    const written = ([...this.children] as HTMLElement[]).filter(
      (child) =>
        !child.matches('template,style,script,xaml-resources,.xaml-tabs,.xaml-content,.xaml-group,.xaml-group-header'),
    );
    this.#writtenItems.observe(this, { childList: true });
    for (const child of written)
      this.#writtenItems.observe(child, { attributeFilter: ['header', 'disabled', 'style'] });
    return written;
  }

  /** @internal */
  protected itemsChanging(list: ItemGenerator): void {
    this.tabStop.itemsChanging();
    this.itemSelection.itemsChanging(list.host);
  }

  #settled(change: SelectionChange): void {
    this.settled();
    this.selectedFlags.tellUndrawn(change);
    announceSelection(this, change);
  }

  /** @internal */
  protected settled(): void {
    const panel = this.#panel.role ? this.#panel : this;
    panel.ariaDisabled = this.disabled ? 'true' : null;
    panel.ariaOrientation = this.isSelectable ? getValue(this, orientation).toLowerCase() : null;
    this.tabStop.settle();
  }

  #focusItem(index: number, scrolls: boolean, options?: FocusOptions): void {
    const container = this.itemContainers.draw(index);
    container?.focus({ ...options, preventScroll: true });
    if (scrolls && container) this.scrollToContainer(index);
  }

  /** @internal */
  protected scrollToContainer(index: number): void {
    scrollWithHeaders(this.itemContainers.at(index)!);
  }

  /** @internal */
  protected clicked(index: number, event: MouseEvent): void {
    this.tabStop.moveTo(index);
    const container = this.itemContainers.at(index)!;
    if (!focusedBelow(container)) container.focus();
    this.picked(index, event, false);
  }

  /**
   * A context menu acts on the selection, so its item must be in that.
   * @internal
   */
  protected menuOpening(index: number): void {
    if (!this.itemSelection.model.isSelected(index)) this.itemSelection.choose('select', [index]);
  }

  /**
   * The index that a key leads to from `at`. Left and right are as in a left-to-right page. True means that the key has
   * been dealt with.
   * @internal
   */
  protected navigate(key: string, at: number, _event: KeyboardEvent): number | boolean {
    const { itemContainers: containers } = this;
    const [back, on] = getValue(this, orientation) === 'Vertical' ? ['Up', 'Down'] : ['Left', 'Right'];
    if (key === 'Home') return containers.reach(0, 1) ?? at;
    if (key === 'End') return containers.reach(containers.count - 1, -1) ?? at;
    if (key === back || key === on) return containers.reach(at + (key === on ? 1 : -1), key === on ? 1 : -1) ?? at;
    if (!/^Page(Up|Down)$/.test(key)) return false;
    return containers.pageFrom(at, key === 'PageDown' ? 1 : -1, Math.min(this.clientHeight, innerHeight));
  }

  #containerAround(element: Element | null): HTMLElement | undefined {
    const isOwn = (node: object): boolean => (node as Element).role === this.#itemRole && selectorOf(node) === this;
    let node: object | null = element;
    while (node && node !== this && !isOwn(node)) node = parentOf(node);
    return node && node !== this ? (node as HTMLElement) : undefined;
  }

  #ifUsable(container: HTMLElement, act: (index: number) => void): void {
    const index = this.itemContainers.indexOf(container);
    if (this.itemContainers.isUsable(index, saysHidden)) act(index);
  }

  #onFocus(event: FocusEvent): void {
    const container = this.disabled ? undefined : this.#containerAround(event.target as Element);
    if (event.target === this && this.isSelectable) this.#focusItem(this.tabStop.index, this.matches(':focus-visible'));
    // A row that is moved may get its focus back while the indexes are still changing.
    else if (container && this.itemSelection.isUpToDate)
      this.#ifUsable(container, (index) => this.tabStop.moveTo(index));
  }

  #onKey(event: KeyboardEvent): void {
    const from = event.composedPath()[0] as HTMLElement;
    if (from === this.#containerAround(from)) offerToKeyBindings(this, event);
    // Keys that are pressed in a field inside an item are the field's.
    if (this.disabled || event.defaultPrevented || event.altKey || from !== this.#containerAround(from)) return;
    const { itemContainers: containers } = this;
    const at = containers.indexOf(from);
    let key = event.key.replace('Arrow', '');
    if (getComputedStyle(this).direction === 'rtl') key = { Left: 'Right', Right: 'Left' }[key] ?? key;
    const to = this.#typeAhead.find(event, containers, at) ?? this.navigate(key, at, event);
    // A container that is a button or a link makes a click of the key itself.
    const picks = key === 'Enter' ? !from.matches('a[href],button') : key === ' ' && !from.matches('button');
    if (to === false && !picks) return;
    event.preventDefault();
    if (key === 'Enter') leaveToKeyBindings(event);
    if (to === true) return;
    const index = to === false ? this.itemContainers.indexOf(from) : to;
    if (to !== false) this.#focusItem(index, true);
    if (!this.itemContainers.isUsable(index)) return;
    this.tabStop.moveTo(index);
    this.picked(index, event, to !== false);
  }
}
