import { isElement } from '@xamlet/dom';
import { drawnAround, focusedBelow, isFocusLost } from '@xamlet/features';
import { isHidden, ListedContainers } from '../selection/containers.js';
import { XamlMenuItem } from './menu-item.js';
import { itemsIn, ownerOfItem } from './menu-rows.js';

/** The items of one menu that the keys can reach. Those that are disabled can be, so that they are read out. */
export class MenuLevel extends ListedContainers {
  declare readonly elements: readonly XamlMenuItem[];

  constructor(owner: Element) {
    super(itemsIn<XamlMenuItem>(owner).filter((item) => !isHidden(item)));
  }

  override isUsable(index: number): boolean {
    return index in this.elements;
  }

  override textAt(index: number): string {
    return this.elements[index].label;
  }
}

/** Opens and closes the submenus of one menu, and sees to the focus. */
export class MenuState {
  /** Closes the popup that the menu itself is in, if it is in one. */
  dismiss: (() => void) | undefined;
  /** What had the focus before the pointer took it into the menu. */
  returnTo: HTMLElement | undefined;

  /** The item that last had the focus, with its place. */
  #focused: { readonly item: XamlMenuItem; readonly owner: HTMLElement; readonly index: number } | undefined;

  constructor(readonly menu: HTMLElement) {}

  /** The menu's own item that an event has come from. */
  itemOf(event: Event): XamlMenuItem | undefined {
    const item = event.composedPath().find((node) => node instanceof XamlMenuItem);
    return item?.closest('xaml-menu') === this.menu && !item.isSeparator ? item : undefined;
  }

  /** Whether an event has come from an item itself, and not from the edge or a separator of its submenu. */
  isOnRow(event: Event, item: XamlMenuItem): boolean {
    const path = event.composedPath().filter(isElement);
    return !path.slice(0, path.indexOf(item)).some((node) => node.matches('[part=submenu]'));
  }

  get openItem(): XamlMenuItem | undefined {
    return itemsIn<XamlMenuItem>(this.menu).find(({ isSubmenuOpen }) => isSubmenuOpen);
  }

  /** Focuses an item, and closes the submenus beside it. Its own it opens, if `opens` says so. */
  goTo(item: XamlMenuItem | undefined, opens: boolean): void {
    if (!item) return;
    item.focus();
    for (const other of itemsIn<XamlMenuItem>(ownerOfItem(item)!))
      other.setOpen(other === item && opens && item.isUsable && item.hasSubmenu);
    item.refresh();
  }

  noteFocus(event: Event): void {
    const item = this.itemOf(event);
    const owner = item && ownerOfItem(item)!;
    this.#focused = item && { item, owner: owner!, index: new MenuLevel(owner!).indexOf(item) };
  }

  /** The items have changed. If the one with the focus has gone or is hidden, its neighbour gets that. */
  keepFocus(): void {
    if (!this.#focused) return;
    const { item, owner, index } = this.#focused;
    const isOpen = !!this.dismiss || !!this.openItem;
    const hasFocus = focusedBelow(item) === item || (isOpen && isFocusLost(this.menu));
    if (!hasFocus || (item.isConnected && !isHidden(item))) return;
    const { elements: items } = new MenuLevel(owner);
    const next = items[index] ?? items.at(-1) ?? (owner instanceof XamlMenuItem ? owner : undefined);
    if (next?.isConnected) this.goTo(next, false);
    else this.close();
  }

  /** Opens the submenus that an element is in. */
  openTo(element: Element): void {
    const items = drawnAround(element).filter((node) => node instanceof XamlMenuItem);
    for (const item of items.slice(1).reverse()) this.goTo(item, true);
  }

  /** Closes all that is open. Unless the focus has gone elsewhere, it goes back to where it came from. */
  close(): void {
    const hadFocus = !!focusedBelow(this.menu) || (!!this.dismiss && isFocusLost(this.menu));
    for (const item of itemsIn<XamlMenuItem>(this.menu)) item.setOpen(false);
    if (hadFocus) this.returnTo?.focus({ preventScroll: true });
    this.returnTo = undefined;
    this.dismiss?.();
  }
}
