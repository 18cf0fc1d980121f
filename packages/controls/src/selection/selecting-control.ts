import { guarded } from '@xamlet/dom';
import {
  announceSelection,
  controlGroups,
  keepsHiddenSelection,
  selectedIndex,
  selectedItem,
  selectedValue,
  selectedValuePath,
  Selection,
  setGroupLayout,
  type DependencyPropertyDeclarations,
  type SelectionChange,
} from '@xamlet/features';
import { parentOf, type DependencyProperty } from '@xamlet/properties';
import {
  generatorOf,
  refreshItems,
  setItemsOwner,
  withContainer,
  type ItemGenerator,
  type ItemsOwner,
} from '@xamlet/templates';
import { setAria } from '../base/aria.js';
import { XamlItemsControl } from '../elements/items-control.js';
import { ListedContainers, RowContainers, type Containers } from './containers.js';
import { SelectedFlags } from './selected-flags.js';
import { hintAtHierarchy } from './selector-hints.js';
import { disabled, selectorOf } from './selector-properties.js';

/** The children of a control that are not its items. */
export const NO_ITEM = 'template,style,script,xaml-resources,.xaml-tabs,.xaml-content,.xaml-group,.xaml-group-header';

/**
 * What the controls in which items are selected share: a selection, and containers that show it.
 *
 * @fires selection-changed - The selected items have changed. `detail` has `addedItems` and `removedItems`.
 * @cssprop --xaml-accent - The colour of the selection.
 * @cssprop --xaml-line - The colour of borders.
 */
export abstract class SelectingControl extends XamlItemsControl {
  /** The properties that this class adds, each with its type and metadata. */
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
  readonly #itemRole: string;
  readonly #writtenItems = new MutationObserver(() => refreshItems(this));
  #containers: Containers | undefined;
  #items: readonly unknown[] | undefined;

  /** @internal */
  constructor(itemRole: string, owner?: Partial<ItemsOwner<ItemGenerator>>) {
    super();
    this.#itemRole = itemRole;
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
    setGroupLayout(
      this,
      controlGroups(() => 'group'),
    );
    setItemsOwner(this, {
      ...owner,
      planFor: (plan, template) => {
        if (!owner?.isTree) hintAtHierarchy(this, template);
        return owner?.planFor?.(plan, template) ?? withContainer(plan, itemRole, (container) => this.dress(container));
      },
      updating: (list) => this.itemsChanging(list),
      updated: (list) => {
        this.itemsChanged?.(list);
        this.#forgetContainers();
      },
    });
  }

  /**
   * The selection stands.
   * @internal
   */
  protected abstract settled(): void;
  /** @internal */
  protected fallback?(): number;
  /** @internal */
  protected unlistedItems?(withFiltered: boolean): readonly unknown[] | undefined;
  /** @internal */
  protected pathOf?(item: unknown): unknown;
  /** @internal */
  protected itemsChanged?(list: ItemGenerator): void;

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.itemsSource) refreshItems(this);
  }

  /** @internal */
  protected get isSingle(): boolean {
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
    Object.assign(guarded(container), { role: this.#itemRole, tabIndex: -1 }).classList.add('xaml-item');
    setAria(container, 'selected', 'false');
  }

  /**
   * The items that were written as children, and that are in the `panel` by now. Asking for them makes the control
   * follow them.
   * @internal
   */
  protected writtenItems(panel: Element = this): HTMLElement[] {
    this.#writtenItems.disconnect();
    if (this.itemsSource) return [];
    const written = ([...panel.children] as HTMLElement[]).filter((child) => !guarded(child).matches(NO_ITEM));
    for (const parent of [this, panel]) this.#writtenItems.observe(parent, { childList: true });
    for (const child of written)
      this.#writtenItems.observe(child, { attributeFilter: ['header', 'disabled', 'style'] });
    return written;
  }

  /** @internal */
  protected itemsChanging(list: ItemGenerator): void {
    this.itemSelection.itemsChanging(list.host);
  }

  #settled(change: SelectionChange): void {
    this.settled();
    this.selectedFlags.tellUndrawn(change);
    announceSelection(this, change);
  }

  /** @internal */
  protected isContainer(element: Element): boolean {
    return guarded(element).role === this.#itemRole;
  }

  /**
   * The control's own container that an element is in.
   * @internal
   */
  protected containerAround(element: Element | null): HTMLElement | undefined {
    const isOwn = (node: object): boolean => this.isContainer(node as Element) && selectorOf(node) === this;
    let node: object | null = element;
    while (node && node !== this && !isOwn(node)) node = parentOf(node);
    return node && node !== this ? (node as HTMLElement) : undefined;
  }
}
