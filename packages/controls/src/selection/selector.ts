import { sameItems } from '@xamlet/data';
import { guarded, windowOf } from '@xamlet/dom';
import { focusedBelow, leaveToKeyBindings, offerToKeyBindings } from '@xamlet/features';
import { getValue } from '@xamlet/properties';
import type { ItemGenerator, ItemsOwner } from '@xamlet/templates';
import { setAria } from '../base/aria.js';
import { logicalKey } from '../base/logical-key.js';
import { saysHidden, type Containers } from './containers.js';
import { listenForRowGestures } from './row-gestures.js';
import { scrollWithHeaders } from './scroll-with-headers.js';
import { SelectingControl } from './selecting-control.js';
import { orientation } from './selector-properties.js';
import { TabStop } from './tab-stop.js';
import { TypeAhead } from './type-ahead.js';

/**
 * A control whose items take the focus: it has one tab stop, and gestures that move that and the selection.
 */
export abstract class Selector extends SelectingControl {
  /** @internal */
  protected readonly tabStop: TabStop;
  /** The element that holds the containers. */
  readonly #panel: Element;
  readonly #typeAhead = new TypeAhead();

  /** @internal */
  constructor(itemRole: string, owner?: Partial<ItemsOwner<ItemGenerator>>) {
    super(itemRole, owner);
    this.#panel = owner?.panel ?? this;
    const containers = (): Containers => this.itemContainers;
    this.tabStop = new TabStop({
      control: this,
      panel: this.#panel,
      selection: this.itemSelection,
      containers,
      isSelectable: () => this.isSelectable,
      usabilityChanged: () => this.usabilityChanged?.(),
      containerAround: (element) => this.containerAround(element),
      stopIn: (container) => this.stopIn(container),
    });
    this.addEventListener('keydown', (event) => this.#onKey(event));
    listenForRowGestures(this, {
      containerAround: (element) => (this.disabled ? undefined : this.containerAround(element)),
      clicked: (container, event) => this.#ifUsable(container, (index) => this.clicked(index, event)),
      menuOpening: (container, event) => this.#ifUsable(container, (index) => this.menuOpening(index, event)),
    });
    this.addEventListener('focusin', (event) => this.#onFocus(event));
  }

  /**
   * What the user's click on an item, or key press that has led to it, does.
   * @internal
   */
  protected abstract picked(index: number, event: MouseEvent | KeyboardEvent, isMove: boolean): void;
  /** @internal */
  protected usabilityChanged?(): void;

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.tabStop.connect();
  }

  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.tabStop.disconnect();
  }

  /** Focuses the selected item, else the first. */
  override focus(options?: FocusOptions): void {
    if (!this.isSelectable) return super.focus(options);
    this.tabStop.place();
    // While the focus is in the control, the stop stays with that, whatever code selects meanwhile.
    const [selected] = this.isSingle && this.tabStop.index >= 0 ? this.itemSelection.model.choices : [];
    const index = selected && this.itemContainers.isUsable(selected.index) ? selected.index : this.tabStop.index;
    this.#focusItem(index, !options?.preventScroll, options);
  }

  /** @internal */
  protected get isSelectable(): boolean {
    return true;
  }

  /**
   * The direction in which the arrows move, if there is just one.
   * @internal
   */
  protected get axis(): string | null {
    return this.isSelectable ? getValue(this, orientation).toLowerCase() : null;
  }

  /** @internal */
  protected override itemsChanging(list: ItemGenerator): void {
    this.tabStop.itemsChanging();
    super.itemsChanging(list);
  }

  /** @internal */
  protected settled(): void {
    const panel = this.#panel.role ? this.#panel : this;
    setAria(panel, 'disabled', this.disabled ? 'true' : null);
    setAria(panel, 'orientation', this.axis);
    this.tabStop.settle();
  }

  /**
   * What takes the focus for an item.
   * @internal
   */
  protected stopIn(container: HTMLElement | undefined): HTMLElement | undefined {
    return container;
  }

  #focusItem(index: number, scrolls: boolean, options?: FocusOptions): void {
    const container = this.itemContainers.draw(index);
    guarded(this.stopIn(container))?.focus({ ...options, preventScroll: true });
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
    if (!focusedBelow(container)) guarded(this.stopIn(container))?.focus();
    this.picked(index, event, false);
  }

  /**
   * A context menu acts on the selection, so its item must be in that.
   * @internal
   */
  protected menuOpening(index: number, event: Event): void {
    const { model } = this.itemSelection;
    if (model.isSelected(index)) return;
    const before = model.choices.map(({ item }) => item);
    this.selectForMenu(index);
    const after = model.choices.map(({ item }) => item);
    // The source has refused the item, so the menu's commands would act on another.
    if (before.length && sameItems(before, after)) event.preventDefault();
  }

  /** @internal */
  protected selectForMenu(index: number): void {
    this.itemSelection.choose('select', [index]);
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
    return containers.pageFrom(
      at,
      key === 'PageDown' ? 1 : -1,
      Math.min(this.clientHeight, windowOf(this).innerHeight),
    );
  }

  #ifUsable(container: HTMLElement, act: (index: number) => void): void {
    const index = this.itemContainers.indexOf(container);
    if (this.itemContainers.isUsable(index, saysHidden)) act(index);
  }

  #onFocus(event: FocusEvent): void {
    const container = this.disabled ? undefined : this.containerAround(event.target as Element);
    if (event.target === this && this.isSelectable) this.#focusItem(this.tabStop.index, this.matches(':focus-visible'));
    // A row that is moved may get its focus back while the indexes are still changing.
    else if (container && this.itemSelection.isUpToDate)
      this.#ifUsable(container, (index) => this.tabStop.moveTo(index));
  }

  #onKey(event: KeyboardEvent): void {
    const from = event.composedPath()[0] as HTMLElement;
    if (from === this.containerAround(from)) offerToKeyBindings(this, event);
    // Keys that are pressed in a field inside an item are the field's.
    if (this.disabled || event.defaultPrevented || event.altKey || from !== this.containerAround(from)) return;
    const { itemContainers: containers } = this;
    const at = containers.indexOf(from);
    const key = logicalKey(event, this);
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
