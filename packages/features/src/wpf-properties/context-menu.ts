import type { DomSink } from '@xamlet/binding';
import { guarded, isCustom, isElement } from '@xamlet/dom';
import { getValue } from '@xamlet/properties';
import { describe, report, Slot } from '@xamlet/reactive';
import { isTemplate } from '@xamlet/templates';
import { setRevealer, type Revealer } from '../elements/revealers.js';
import { takesText } from '../forms/text-fields.js';
import { isDisplayed } from '../platform/layout.js';
import { PopupContent } from '../popups/popup-content.js';
import { mayHoldTestId } from '../popups/template-names.js';
import { isInteractive } from '../user-input/interactive-content.js';
import { inWindowOf } from '../user-input/windows.js';
import { IsEnabledProperty } from './is-enabled.js';

/** What shows context menus. `xamlet/menu` brings it. */
export interface ContextMenus {
  open(element: HTMLElement, template: Element, event: MouseEvent): void;
  close(): void;
  /** Hears the keys and the long presses that ask for a menu. */
  listen(window: Window): void;
  /** Whether an element's menu is in the page. */
  isStampedFor(element: Element): boolean;
}

export const contextMenusSlot = /* @__PURE__ */ new Slot<ContextMenus>();

const templates = new WeakMap<object, Element>();

/** The element whose menu is the one for an event: the nearest that has one. Text that is typed has the browser's. */
export function menuOwnerOf(event: Event): HTMLElement | undefined {
  const path = event.composedPath().filter(isElement) as HTMLElement[];
  const owner = path.find((element) => templates.has(element));
  const isOwnField = owner === path[0] || (!!owner && isCustom(owner) && isInteractive(owner));
  return owner && (isOwnField || !takesText(path[0])) ? owner : undefined;
}

/** The first element in a row or a cell that has a menu. The keys can't reach it, since it does not take the focus. */
export const menuOwnerIn = (container: Element): Element | undefined =>
  templates.has(container)
    ? undefined
    : [...container.querySelectorAll('*')].find((inner) => templates.has(inner) && isDisplayed(inner));

function hear(event: Event): void {
  const element = event.currentTarget as HTMLElement;
  if (event.defaultPrevented || menuOwnerOf(event) !== element || !getValue(element, IsEnabledProperty)) return;
  if (contextMenusSlot.value) contextMenusSlot.value.open(element, templates.get(element)!, event as MouseEvent);
  else report('missing-feature', `${describe(element)} ContextMenu needs xamlet/menu.`, element);
}

/** Asks for an element's menu as the browser does, so that rows are selected and handlers run as they are then. */
export function askForMenu(element: Element, clientX?: number, clientY?: number): void {
  const button = clientX === undefined ? 0 : 2;
  element.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, composed: true, cancelable: true, button, clientX, clientY }),
  );
}

const revealerOf = (element: Element, template: Element): Revealer => ({
  *search(testId): Generator<Element | undefined> {
    if (!mayHoldTestId(element, template, testId)) return;
    yield element;
    askForMenu(element);
    yield undefined;
    contextMenusSlot.value?.close();
  },
  preview(): () => void {
    const content = contextMenusSlot.value?.isStampedFor(element) ? undefined : new PopupContent(element, template);
    return () => content?.remove();
  },
});

const hearWindow = (window: Window): void => contextMenusSlot.value?.listen(window);

/** Text stays the attribute that HTML once had. */
export const contextMenuSink: DomSink = {
  check(value): void {
    if (value !== null && typeof value === 'object' && !isTemplate(value))
      throw new TypeError(
        `${describe(value)} is no <template>. A ContextMenu is a template that holds an <xaml-menu>.`,
      );
  },
  convert: (value) => value ?? null,
  write(target, value): void {
    const element = target as Element;
    const template = isTemplate(value) ? value : undefined;
    if (template) inWindowOf(element, hearWindow);
    if (template) templates.set(element, template);
    else templates.delete(element);
    setRevealer(element, 'ContextMenu', template && revealerOf(element, template));
    guarded(element)[template ? 'addEventListener' : 'removeEventListener']('contextmenu', hear);
    if (template || value === null || value === undefined) guarded(element).removeAttribute('contextmenu');
    else guarded(element).setAttribute('contextmenu', String(value));
  },
};
