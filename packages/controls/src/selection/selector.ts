import type { DependencyPropertyDeclarations } from '@xamlet/lit';
import { getValue, type DependencyProperty } from '@xamlet/properties';
import {
  generatorOf,
  refreshItems,
  setItemsOwner,
  withContainer,
  type ItemGenerator,
  type ItemsOwner,
} from '@xamlet/templates';
import { css } from 'lit';
import { XamlItemsControl } from '../elements/items-control.js';
import {
  disabled,
  orientation,
  selectedIndex,
  selectedItem,
  selectedValue,
  selectedValuePath,
  selectorOf,
  setSelection,
} from './selection-properties.js';
import { Selection } from './selection.js';
import { TypeAhead } from './type-ahead.js';

export const DISABLED = '[aria-disabled=true i],[disabled]:not([disabled=false i])';
const UNUSABLE = `${DISABLED},[hidden],.xaml-children[hidden] *`;

export const SELECTOR_STYLES = css`
  :where(xaml-list-box, xaml-tree-view, .xaml-children, .xaml-tabs):where(:not([hidden])) {
    display: flex;
    flex-direction: column;
  }
  :where(xaml-list-box, .xaml-tabs):where([aria-orientation='horizontal']) {
    flex-direction: row;
  }
  :where(xaml-list-box, xaml-tree-view) {
    overflow: auto;
    border: 1px solid var(--xaml-line, #8888);
    border-radius: 0.375em;
  }
  :where(.xaml-item) {
    flex: none;
    padding: 0.25em 0.6em;
    outline-offset: -2px;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  :where(.xaml-item:hover) {
    background: #8882;
  }
  :where(.xaml-item[aria-selected='true']) {
    --xaml-mark: var(--xaml-accent, #3b82f6);
    background: color-mix(in srgb, var(--xaml-mark) 22%, transparent);
    box-shadow: inset 3px 0 var(--xaml-mark);
  }
  :where(.xaml-item[aria-disabled='true' i], [aria-disabled='true'] > .xaml-item) {
    opacity: 0.5;
  }
  @media (forced-colors: active) {
    .xaml-item[aria-selected='true'] {
      forced-color-adjust: none;
      &,
      * {
        background: Highlight !important;
        color: HighlightText !important;
      }
    }
  }
`;

/**
 * What the list box, the tab control and the tree view share: a selection, one tab stop and the keys that move it.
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
  /** Shuts out the keyboard and the pointer. */
  declare disabled: boolean;

  readonly #itemRole: string;
  /** The element that holds the containers. */
  readonly #panel: Element;
  readonly #typeAhead = new TypeAhead();
  readonly #selection = new Selection(this, {
    containers: (): HTMLElement[] => this.containers(),
    fallback: (): HTMLElement | undefined => this.fallback?.(),
    settled: (): void => this.settled(),
  });
  readonly #observer = new MutationObserver(() => refreshItems(this));
  /** The container that is the tab stop. */
  #active: HTMLElement | undefined;
  /** The tab stop's neighbours, while it has the focus and the items are changing. */
  #neighbours: (Element | null)[] | undefined;

  /** @internal */
  constructor(itemRole: string, owner?: Partial<ItemsOwner<ItemGenerator>>) {
    super();
    this.#itemRole = itemRole;
    this.#panel = owner?.panel ?? this;
    setSelection(this, this.#selection);
    setItemsOwner(this, {
      planFor: (plan) => withContainer(plan, itemRole, (container) => this.dress(container)),
      updating: () => this.itemsChanging(),
      updated: (list) => this.itemsChanged?.(list),
      ...owner,
    });
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('click', (event) => {
      const container = this.#containerOf(event);
      if (container) this.clicked(container, event);
    });
    this.addEventListener('focusin', (event) => {
      const container = this.#containerOf(event);
      if (event.target === this) this.focus({ preventScroll: true });
      else if (container) this.#activate(container);
    });
  }

  /**
   * What the user's click on a container, or key press that has led to it, does.
   * @internal
   */
  protected abstract picked(container: HTMLElement, event: MouseEvent | KeyboardEvent, isMove: boolean): void;
  /** @internal */
  protected fallback?(): HTMLElement | undefined;
  /** @internal */
  protected itemsChanged?(list: ItemGenerator): void;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) this.tabIndex = -1;
    if (!this.itemsSource) refreshItems(this);
  }

  /** Focuses the selected item, else the first. */
  override focus(options?: FocusOptions): void {
    this.#active?.focus(options);
  }

  /** @internal */
  protected get selected(): HTMLElement[] {
    return this.#selection.containers;
  }

  /** @internal */
  protected select(containers: HTMLElement[]): void {
    this.#selection.choose(containers);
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
    this.#observer.disconnect();
    if (this.itemsSource) return [];
    const written = ([...this.children] as HTMLElement[]).filter(
      (child) => !child.matches('template,style,script,xaml-resources,.xaml-tabs,.xaml-content'),
    );
    this.#observer.observe(this, { childList: true });
    for (const child of written) this.#observer.observe(child, { attributeFilter: ['header', 'disabled'] });
    return written;
  }

  /** @internal */
  protected containers(): HTMLElement[] {
    return generatorOf(this)?.rows.map((row) => row.container as HTMLElement) ?? [];
  }

  /**
   * The containers that the user can reach.
   * @internal
   */
  protected usable(): HTMLElement[] {
    return this.containers().filter((container) => !container.matches(UNUSABLE));
  }

  /** The control's own container that an event came from, unless that is disabled. */
  #containerOf(event: Event): HTMLElement | undefined {
    const container = (event.composedPath() as HTMLElement[]).find(
      (node) => node.role === this.#itemRole && selectorOf(node) === this,
    );
    return this.disabled || container?.matches(UNUSABLE) ? undefined : container;
  }

  /** @internal */
  protected itemsChanging(): void {
    const active = this.#active;
    if (this.#hasFocus()) this.#neighbours ??= [active!.nextElementSibling, active!.previousElementSibling];
    this.#selection.hasNewItems = true;
    this.#selection.changed();
  }

  /** @internal */
  protected settled(): void {
    const panel = this.#panel;
    const neighbours = this.#neighbours;
    const stops = [...(neighbours || this.#hasFocus() ? [this.#active] : []), ...this.selected, ...(neighbours ?? [])];
    const canStop = (container?: Element | null): boolean =>
      container?.role === this.#itemRole && this.contains(container) && !container.matches(UNUSABLE);
    this.#neighbours = undefined;
    panel.ariaDisabled = this.disabled ? 'true' : null;
    panel.ariaOrientation = getValue(this, orientation).toLowerCase();
    this.#activate(
      this.disabled ? undefined : (([...stops, this.#active].find(canStop) as HTMLElement) ?? this.usable()[0]),
    );
    if (neighbours && !this.#hasFocus() && document.activeElement === document.body) this.focus();
  }

  /** @internal */
  protected clicked(container: HTMLElement, event: MouseEvent): void {
    this.#activate(container);
    if (!this.#hasFocus()) container.focus();
    this.picked(container, event, false);
  }

  /**
   * Where a key leads from the container at index `at`. Left and right are as in a left-to-right page. True means that
   * the key has been dealt with.
   * @internal
   */
  protected navigate(key: string, all: HTMLElement[], at: number, _event: KeyboardEvent): HTMLElement | boolean {
    const [back, on] = getValue(this, orientation) === 'Vertical' ? ['Up', 'Down'] : ['Left', 'Right'];
    const page = Math.floor(Math.min(this.clientHeight, innerHeight) / all[at].offsetHeight) - 1 || 1;
    const step = { [back]: -1, [on]: 1, Home: -at, End: all.length, PageUp: -page, PageDown: page }[key];
    return step !== undefined && all[Math.max(0, Math.min(at + step, all.length - 1))];
  }

  #onKey(event: KeyboardEvent): void {
    const from = event.composedPath()[0] as HTMLElement;
    // Keys that are pressed in a field inside an item are the field's.
    if (this.disabled || event.defaultPrevented || event.altKey || from !== this.#active) return;
    const all = this.containers().filter(
      (container) => container === from || (!container.matches(UNUSABLE) && container.getClientRects().length),
    );
    const at = all.indexOf(from);
    let key = event.key.replace('Arrow', '');
    if (getComputedStyle(this).direction === 'rtl') key = { Left: 'Right', Right: 'Left' }[key] ?? key;
    const to = this.#typeAhead.find(event, all, at) ?? this.navigate(key, all, at, event);
    // A container that is a button or a link makes a click of the key itself.
    const picks = key === 'Enter' ? !from.matches('a[href],button') : key === ' ' && !from.matches('button');
    if (!to && !picks) return;
    event.preventDefault();
    if (to === true) return;
    if (to) {
      this.#activate(to);
      to.focus({ preventScroll: true });
      to.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    if (!(to || from).matches(UNUSABLE)) this.picked(to || from, event, !!to);
  }

  #hasFocus(): boolean {
    return !!this.#active?.contains((this.getRootNode() as Document).activeElement ?? null);
  }

  #activate(container: HTMLElement | undefined): void {
    if (container === this.#active) return;
    if (this.#active) this.#active.tabIndex = -1;
    this.#active = container;
    if (container) container.tabIndex = 0;
  }
}
