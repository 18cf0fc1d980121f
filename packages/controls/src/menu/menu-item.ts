import type { Command } from '@xamlet/data';
import { adoptStyles } from '@xamlet/dom';
import {
  asPart,
  asPopover,
  CommandParameterProperty,
  CommandProperty,
  focusedBelow,
  setChoice,
  showAnchored,
  type DependencyPropertyDeclarations,
} from '@xamlet/features';
import { definitionOf, findProperty, registerType, setCurrentValue } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
import { ariaOf, setAria } from '../base/aria.js';
import { make } from '../base/make.js';
import { XamlItemsControl } from '../elements/items-control.js';
import { generateMenuItems, itemsIn, ownerOfItem } from './menu-rows.js';
import { MENU_ITEM_STYLES } from './menu-styles.js';

const SUBMENU_CONTENT = 'xaml-menu-item,hr,[role=separator]';

/** What each item does when a property that it shows has changed. */
const updaters = new WeakMap<object, () => void>();
const changed = (item: object): void => updaters.get(item)?.();

/** `Ctrl+S` as `aria-keyshortcuts` spells it. */
const asShortcut = (text: string): string =>
  text
    .replace(/\s/g, '')
    .replace(/\bctrl\b/i, 'Control')
    .replace(/\bcmd\b/i, 'Meta');

/**
 * An item of a menu. The items in it, written or from its `itemsSource`, are its submenu.
 *
 * @element xaml-menu-item
 * @slot icon - Stands before the header.
 * @csspart row - The item itself.
 * @csspart submenu - The popup that holds its items.
 */
export class XamlMenuItem extends XamlItemsControl {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    header: { type: String, changed },
    inputGestureText: { type: String, changed },
    isCheckable: { defaultValue: false, changed },
    isChecked: { defaultValue: false, bindsTwoWayByDefault: true, changed },
    groupName: { type: String, changed },
    isSeparator: { defaultValue: false, changed },
    isSubmenuOpen: { defaultValue: false, bindsTwoWayByDefault: true, changed },
    staysOpenOnClick: { defaultValue: false },
    disabled: { defaultValue: false, reflect: true, changed },
    command: CommandProperty,
    commandParameter: CommandParameterProperty,
  };

  /** Its text, in place of any other content. */
  declare header: string | null;
  /** The shortcut to show beside it. It is only text: bind the key with `key.…`. */
  declare inputGestureText: string | null;
  /** Whether a click toggles `isChecked`. */
  declare isCheckable: boolean;
  /** Whether it has a check mark. */
  declare isChecked: boolean;
  /** Makes it a radio item: of those in one menu that have this name, one is checked. */
  declare groupName: string | null;
  /** Makes it a line between items, as `<hr>` is. */
  declare isSeparator: boolean;
  /** Whether its submenu is showing. */
  declare isSubmenuOpen: boolean;
  /** Whether the menu stays open after a click on it. */
  declare staysOpenOnClick: boolean;
  /** Keeps it from being used. It can still take the focus. */
  declare disabled: boolean;
  /** What a click runs. */
  declare command: Command | ((parameter: never) => unknown) | null;
  /** What the command is called with. */
  declare commandParameter: unknown;

  // Its texts are its children, where the page's CSS and test tools reach them. The shadow root only arranges those.
  readonly #header = asPart(make('span', { slot: 'header' }));
  readonly #gesture = asPart(make('span', { slot: 'gesture', 'aria-hidden': 'true', dir: 'ltr' }));
  readonly #content = make('slot', {}) as HTMLSlotElement;
  readonly #mark = make('span', { class: 'mark' }, make('slot', { name: 'icon' }));
  readonly #row = make(
    'div',
    { part: 'row' },
    this.#mark,
    make('span', { class: 'label' }, make('slot', { name: 'header' }), this.#content),
    make('slot', { name: 'gesture' }),
    make('span', { class: 'arrow' }),
  );
  readonly #submenu = asPopover(
    make('div', { part: 'submenu', role: 'menu', tabindex: '-1' }, make('slot', { name: 'items' })),
  );
  #hideSubmenu: (() => void) | undefined;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(this.#row, this.#submenu);
    generateMenuItems(this);
    updaters.set(this, () => this.refresh());
    new MutationObserver(() => this.refresh()).observe(this, { childList: true });
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.shadowRoot!, MENU_ITEM_STYLES);
    this.refresh();
  }

  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.setOpen(false);
  }

  /**
   * @internal
   */
  get hasSubmenu(): boolean {
    return itemsIn(this).length > 0;
  }

  /** @internal */
  get label(): string {
    return (
      this.header ??
      this.#content
        .assignedNodes()
        .map(({ textContent }) => textContent)
        .join('')
    ).trim();
  }

  /** @internal */
  get isUsable(): boolean {
    return !this.disabled && !this.closest('[aria-disabled=true],xaml-menu-item[disabled]');
  }

  /** @internal */
  setOpen(isOpen: boolean): void {
    if (isOpen !== this.isSubmenuOpen) setCurrentValue(this, findProperty(XamlMenuItem, 'isSubmenuOpen')!, isOpen);
  }

  /**
   * What a click does to its check mark.
   * @internal
   */
  toggle(): void {
    if (this.groupName) this.#setChecked(true);
    else if (this.isCheckable) this.#setChecked(!this.isChecked);
  }

  #setChecked(isChecked: boolean): void {
    setChoice(this, definitionOf(findProperty(XamlMenuItem, 'isChecked')!), isChecked);
  }

  /** @internal */
  refresh(): void {
    if (!this.isConnected) return;
    untracked(() => {
      this.#arrange();
      this.#describe();
      this.#showSubmenu();
    });
  }

  #arrange(): void {
    for (const child of this.children)
      if (!child.slot && (child.matches(SUBMENU_CONTENT) || child.querySelector(SUBMENU_CONTENT))) child.slot = 'items';
    // Before the items, so that its own text comes first.
    for (const [part, text] of [
      [this.#gesture, this.inputGestureText],
      [this.#header, this.header],
    ] as const) {
      if (part.textContent !== (text ?? '')) part.textContent = text;
      if (text === null) part.remove();
      else if (part.parentNode !== this)
        this.insertBefore(
          part,
          part === this.#gesture && this.#header.parentNode === this ? this.#header.nextSibling : this.firstChild,
        );
    }
    this.#content.hidden = this.header !== null;
    this.#row.classList.toggle('in-bar', ownerOfItem(this)?.role === 'menubar');
    this.#mark.classList.toggle('checked', this.isChecked);
    this.#mark.classList.toggle('with-icon', !!this.querySelector(':scope > [slot=icon]'));
  }

  #describe(): void {
    const { hasSubmenu, isChecked, groupName, inputGestureText } = this;
    const isToggle = !hasSubmenu && (this.isCheckable || isChecked || !!groupName);
    const wasChecked = ariaOf(this, 'checked') === 'true';
    this.role = this.isSeparator
      ? 'separator'
      : !isToggle
        ? 'menuitem'
        : groupName
          ? 'menuitemradio'
          : 'menuitemcheckbox';
    if (this.isSeparator) this.removeAttribute('tabindex');
    else if (!this.hasAttribute('tabindex')) this.tabIndex = -1;
    setAria(this, 'checked', isToggle ? `${isChecked}` : null);
    setAria(this, 'haspopup', hasSubmenu ? 'menu' : null);
    setAria(this, 'expanded', hasSubmenu ? `${this.isSubmenuOpen}` : null);
    setAria(this, 'keyshortcuts', inputGestureText ? asShortcut(inputGestureText) : null);
    setAria(this, 'disabled', this.disabled ? 'true' : null);
    setAria(this.#submenu, 'label', hasSubmenu ? (ariaOf(this, 'label') ?? this.label) : null);
    if (!groupName || !isChecked || wasChecked) return;
    for (const other of itemsIn<XamlMenuItem>(ownerOfItem(this) ?? this))
      if (other !== this && other.groupName === groupName && other.isChecked) other.#setChecked(false);
  }

  #showSubmenu(): void {
    const isShown = this.isSubmenuOpen && this.hasSubmenu;
    if (isShown === !!this.#hideSubmenu) return;
    if (isShown) {
      for (const other of itemsIn<XamlMenuItem>(ownerOfItem(this) ?? this)) if (other !== this) other.setOpen?.(false);
      for (const item of itemsIn<XamlMenuItem>(this)) item.refresh?.();
      this.#hideSubmenu = showAnchored(this.#submenu, this.#row, this.#row.matches('.in-bar') ? 'below' : 'beside');
      return;
    }
    if (focusedBelow(this)) this.focus({ preventScroll: true });
    for (const item of itemsIn<XamlMenuItem>(this)) item.setOpen(false);
    this.#hideSubmenu!();
    this.#hideSubmenu = undefined;
  }
}

registerType('MenuItem', XamlMenuItem);
