import { listenTo, windowOf } from '@xamlet/dom';
import {
  askForMenu,
  CommandTargetProperty,
  contextMenusSlot,
  drawnAround,
  focusedAround,
  focusedBelow,
  menuOwnerIn,
  menuOwnerOf,
  PopupContent,
  setPopoverOpen,
  showAtPoint,
} from '@xamlet/features';
import { getValue, setCurrentValue } from '@xamlet/properties';
import { describe, report } from '@xamlet/reactive';
import { MenuLevel } from './menu-state.js';
import { XamlMenu } from './menu.js';

/** The one context menu that is open, or that has just closed and may still be running its command. */
let current: { readonly element: Element; readonly content: PopupContent; readonly menu: XamlMenu } | undefined;

function close(): void {
  const { menu, content } = current ?? {};
  menu?.state.close();
  content?.remove();
}

/** A key has no point, so its menu opens at the corner of what has the focus. */
function pointOf(event: MouseEvent): [x: number, y: number] {
  const [origin] = event.composedPath() as Element[];
  const { left, right, top, bottom } = origin.getBoundingClientRect();
  if (event.clientX || event.clientY) return [event.clientX, event.clientY];
  return [getComputedStyle(origin).direction === 'rtl' ? right : left, Math.max(0, Math.min(bottom, top + 40))];
}

/** Safari ends the Control-click that has opened a menu with a `click`, which would take the focus out of it. */
function ignoreEndOfPress(popover: Element): void {
  const hear = (event: Event): void => {
    stop();
    if (event.type !== 'click' || !event.isTrusted || event.composedPath().includes(popover)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const stop = listenTo(windowOf(popover), ['click', 'pointerdown', 'keydown'], hear, true);
}

function open(element: HTMLElement, template: Element, event: MouseEvent): void {
  close();
  const returnTo = focusedAround(element);
  const content = new PopupContent(element, template, () => {
    if (current?.content !== content) return;
    if (focusedBelow(content.popover)) returnTo?.focus({ preventScroll: true });
    current = undefined;
  });
  const { popover } = content;
  const menu = popover.querySelector('xaml-menu');
  if (!(menu instanceof XamlMenu) || !new MenuLevel(menu).count) {
    if (!menu) report('markup-error', `${describe(element)} ContextMenu: its template holds no <xaml-menu>.`, element);
    return content.remove();
  }
  event.preventDefault();
  current = { element, content, menu };
  menu.state.returnTo = returnTo;
  menu.state.dismiss = (): void => {
    menu.state.dismiss = undefined;
    popover.hidden = true;
    setPopoverOpen(popover, false);
    // The click that has closed it has yet to run its item's command.
    setTimeout(() => content.remove());
  };
  // As in WPF, a routed command is for the element whose menu this is.
  const target = returnTo && drawnAround(returnTo).includes(element) ? returnTo : element;
  for (const item of menu.querySelectorAll('xaml-menu-item'))
    if (getValue(item, CommandTargetProperty) === null) setCurrentValue(item, CommandTargetProperty, target);
  Object.assign(popover.style, {
    padding: '0',
    border: 'none',
    borderRadius: '0.375em',
    overflow: 'visible',
    background: 'none',
    boxShadow: '0 4px 14px #0003',
  });
  if (event.isTrusted) ignoreEndOfPress(popover);
  showAtPoint(popover, ...pointOf(event));
  menu.focus({ preventScroll: true });
}

/** Not every system has a key for the menu, so this one answers to both that there are. */
function hearKey(event: KeyboardEvent): void {
  const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
  if (!isMenuKey || event.defaultPrevented) return;
  const [origin] = event.composedPath() as Element[];
  const inner = origin.matches('.xaml-item,.xaml-cell') ? menuOwnerIn(origin) : undefined;
  if (!inner && !menuOwnerOf(event)) return;
  event.preventDefault();
  askForMenu(inner ?? origin);
}

/** In milliseconds and pixels: how long a finger rests, and how far it may stray meanwhile. */
const LONG_PRESS = 500;
const STRAY = 10;

/** Safari sends no `contextmenu` for a long press. Where the browser's own comes first, that is used. */
function hearPress(press: PointerEvent): void {
  if (press.pointerType === 'mouse' || !press.isPrimary || !menuOwnerOf(press)) return;
  const [origin] = press.composedPath() as Element[];
  let hasOpened = false;
  const timer = setTimeout(() => {
    askForMenu(origin, press.clientX, press.clientY);
  }, LONG_PRESS);
  const hear = (event: Event): void => {
    const { type, clientX, clientY } = event as PointerEvent;
    if (type === 'pointermove' && Math.hypot(clientX - press.clientX, clientY - press.clientY) < STRAY) return;
    clearTimeout(timer);
    if (type === 'pointerdown' || type === 'keydown') return stop();
    // Lifting the finger is no click on what is under it, and the menu opens once.
    if (hasOpened && current && /^(contextmenu|touchend|mousedown|click)$/.test(type)) {
      if (event.cancelable) event.preventDefault();
      event.stopImmediatePropagation();
    }
    hasOpened ||= type === 'contextmenu';
    if (type === 'pointerup' || type === 'touchend') setTimeout(stop, 100);
  };
  const types = [
    'pointermove',
    'pointerup',
    'pointercancel',
    'pointerdown',
    'keydown',
    'contextmenu',
    'touchend',
    'mousedown',
    'click',
  ];
  const stop = listenTo(windowOf(origin), types, hear, true);
}

function listen(window: Window): void {
  window.addEventListener('keydown', hearKey);
  window.addEventListener('pointerdown', hearPress);
}

/** Lets `ContextMenu` show its menu: for the browser's own gesture, for the keys, and for a long press. */
export function installContextMenus(): void {
  if (typeof window === 'undefined') return;
  contextMenusSlot.fill({ open, close, listen, isStampedFor: (element) => current?.element === element });
  listen(window);
}
