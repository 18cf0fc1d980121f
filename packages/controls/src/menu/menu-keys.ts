import { ariaOf } from '../base/aria.js';
import { logicalKey } from '../base/logical-key.js';
import { TypeAhead } from '../selection/type-ahead.js';
import { XamlMenuItem } from './menu-item.js';
import { keepOpenFor } from './menu-pointer.js';
import { ownerOfItem } from './menu-rows.js';
import { MenuLevel, type MenuState } from './menu-state.js';

const isLetter = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean => /^\S$/u.test(key) && !ctrlKey && !metaKey;

/** The keys of the ARIA menu and menu bar patterns. */
export class MenuKeys {
  readonly #state: MenuState;
  readonly #typeAhead = new TypeAhead();

  constructor(state: MenuState) {
    this.#state = state;
  }

  handleEvent(event: Event): void {
    const key = event as KeyboardEvent;
    const item = this.#state.itemOf(event);
    if (event.defaultPrevented || !key.key) return;
    if (this.#leave(key, item) || (item === event.target && !key.altKey && this.#hear(key, item)))
      event.preventDefault();
  }

  #leave({ key }: KeyboardEvent, item: XamlMenuItem | undefined): boolean {
    const state = this.#state;
    const isPopup = !!state.dismiss;
    if (key === 'Tab') {
      // From a bar, Tab goes on from the bar's own item.
      if (!isPopup) state.returnTo = undefined;
      state.close();
      return isPopup;
    }
    if (key !== 'Escape') return false;
    const open = item?.isSubmenuOpen ? item : item && ownerOfItem(item);
    if (open instanceof XamlMenuItem) state.goTo(open, false);
    else if (isPopup || state.returnTo) state.close();
    else return false;
    return true;
  }

  #hear(event: KeyboardEvent, item: XamlMenuItem): boolean {
    const state = this.#state;
    // After a click on a bar's item, letters are for the menu that it has opened.
    const owner = item.isSubmenuOpen && isLetter(event) ? item : ownerOfItem(item)!;
    const level = new MenuLevel(owner);
    const { elements: items, count } = level;
    const at = items.indexOf(item);
    const isBar = owner.role === 'menubar';
    const key = logicalKey(event, state.menu);
    const [back, on] = isBar ? ['Left', 'Right'] : ['Up', 'Down'];
    const to =
      this.#typeAhead.find(event, level, at) ?? { [back]: at + count - 1, [on]: at + 1, Home: 0, End: count - 1 }[key];
    if (to !== undefined) state.goTo(items[to % count], isBar && item.isSubmenuOpen);
    else if (item.hasSubmenu && (/^(Enter| )$/.test(key) || (isBar ? /^(Up|Down)$/ : /^Right$/).test(key)))
      this.#enter(item, key === 'Up');
    else if (key === 'Enter' || key === ' ') this.#press(item, key);
    else if (key === 'Left' && owner instanceof XamlMenuItem && ownerOfItem(owner)!.role !== 'menubar')
      state.goTo(owner, false);
    else if (key === 'Left' || key === 'Right') this.#stepAlongBar(key === 'Left' ? -1 : 1);
    else return /^(Page)?(Up|Down)$/.test(key) || (!isBar && isLetter(event));
    return true;
  }

  #enter(item: XamlMenuItem, atEnd: boolean): void {
    this.#state.goTo(item, true);
    if (item.isSubmenuOpen) this.#state.goTo(new MenuLevel(item).elements.at(atEnd ? -1 : 0), false);
  }

  /** Space checks an item and leaves the menu open. */
  #press(item: XamlMenuItem, key: string): void {
    const click = new MouseEvent('click', { bubbles: true, composed: true, cancelable: true });
    if (key === ' ' && ariaOf(item, 'checked')) keepOpenFor(click);
    item.dispatchEvent(click);
  }

  #stepAlongBar(step: number): void {
    const { menu, openItem } = this.#state;
    if (menu.role !== 'menubar' || !openItem) return;
    const { elements: items, count } = new MenuLevel(menu);
    this.#state.goTo(items[(items.indexOf(openItem) + step + count) % count], true);
  }
}
