import { listenTo } from '@xamlet/dom';
import { focusedAround, focusedBelow, inWindowOf, markUsed } from '@xamlet/features';
import type { XamlMenuItem } from './menu-item.js';
import { ownerOfItem } from './menu-rows.js';
import type { MenuState } from './menu-state.js';

/** Milliseconds that the pointer rests on an item before submenus change, so that it can cross others on its way. */
const HOVER_DELAY = 250;

const keepingOpen = new WeakSet<Event>();

/** Has a click leave the menu open. */
export function keepOpenFor(click: Event): void {
  keepingOpen.add(click);
}

let lastPoint = '';

const pointOf = ({ clientX, clientY }: PointerEvent): string => `${clientX} ${clientY}`;

function notePoint(event: PointerEvent): void {
  lastPoint = pointOf(event);
}

const followPointer = (window: Window): void => window.addEventListener('pointermove', notePoint);

/** WebKit sends a move when a menu opens under a pointer at rest, which must not take the focus from the keys. */
const isRealMove = (event: PointerEvent): boolean => event.pointerType !== 'touch' && pointOf(event) !== lastPoint;

/** What clicking and hovering do in a menu. */
export class MenuPointer {
  readonly #state: MenuState;
  #hovered: XamlMenuItem | undefined;
  /** The item that hovering has opened. The click that follows must not close it. */
  #hoverOpened: XamlMenuItem | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(state: MenuState) {
    const { menu } = state;
    this.#state = state;
    // This comes first, so that a command finds the item checked, the menu closed and the focus back.
    menu.addEventListener('click', (event) => this.#click(event), true);
    menu.addEventListener('mousedown', () => {
      if (!focusedBelow(menu)) state.returnTo = focusedAround(menu);
    });
    menu.addEventListener('pointermove', (event) => isRealMove(event) && this.#hover(event));
    inWindowOf(menu, followPointer);
    listenTo(menu, ['pointerleave', 'keydown', 'pointerdown'], (event) => {
      clearTimeout(this.#timer);
      if (event.type === 'pointerleave') this.#hovered = undefined;
    });
    menu.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  #click(event: MouseEvent): void {
    const state = this.#state;
    const item = state.itemOf(event);
    if (!item) return;
    const link = item.querySelector<HTMLElement>(':scope > a[href]');
    const counts = item.isUsable && state.isOnRow(event, item);
    if (!counts || (link && !event.composedPath().includes(link))) {
      event.preventDefault();
      event.stopImmediatePropagation();
      // All of an item's row stands for a link in it.
      if (counts) link!.click();
    } else if (item.hasSubmenu) {
      const closes =
        item.isSubmenuOpen && ownerOfItem(item) === state.menu && item !== this.#hoverOpened && !state.dismiss;
      markUsed(event);
      if (closes) state.close();
      else state.goTo(item, true);
    } else {
      item.toggle();
      if (!item.staysOpenOnClick && !keepingOpen.has(event)) state.close();
    }
    this.#hoverOpened = undefined;
  }

  #hover(event: PointerEvent): void {
    const state = this.#state;
    const item = state.itemOf(event);
    if (!item || item === this.#hovered) return;
    clearTimeout(this.#timer);
    this.#hovered = state.isOnRow(event, item) ? item : undefined;
    if (!this.#hovered) return;
    const open = (): void => {
      if (!item.isSubmenuOpen) this.#hoverOpened = item;
      if (focusedBelow(state.menu)) state.goTo(item, true);
    };
    const isAtRest = ownerOfItem(item) === state.menu && !state.dismiss && !state.openItem;
    if (isAtRest) return;
    if (ownerOfItem(item)!.role === 'menubar') return open();
    item.focus({ preventScroll: true });
    this.#timer = setTimeout(() => focusedBelow(item) && open(), HOVER_DELAY);
  }
}
