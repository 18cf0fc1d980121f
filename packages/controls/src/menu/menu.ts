import { namedOwner } from '@xamlet/binding';
import { adoptStyles, listenTo, windowOf } from '@xamlet/dom';
import { focusedBelow, setRevealer, type DependencyPropertyDeclarations } from '@xamlet/features';
import { registerType } from '@xamlet/properties';
import { Effect } from '@xamlet/reactive';
import { setAria } from '../base/aria.js';
import { make } from '../base/make.js';
import { XamlItemsControl } from '../elements/items-control.js';
import { saysHidden } from '../selection/containers.js';
import { choiceProperty } from '../selection/selector-properties.js';
import type { XamlMenuItem } from './menu-item.js';
import { MenuKeys } from './menu-keys.js';
import { MenuPointer } from './menu-pointer.js';
import { generateMenuItems, itemsIn } from './menu-rows.js';
import { MenuLevel, MenuState } from './menu-state.js';
import { MENU_STYLES } from './menu-styles.js';

const menuOrientation = choiceProperty('Orientation', ['Vertical', 'Horizontal'], namedOwner('Menu'));

/**
 * A menu of `<xaml-menu-item>`s, written or from `itemsSource`. It is a menu bar if it is horizontal, and a context menu
 * if it is in the template of a `ContextMenu`.
 *
 * @element xaml-menu
 * @cssprop --xaml-accent - The colour of the item that the user is at.
 * @cssprop --xaml-line - The colour of borders.
 * @cssprop --xaml-surface - The colour behind the items.
 */
export class XamlMenu extends XamlItemsControl {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = { orientation: menuOrientation };

  /** `Horizontal` makes it a menu bar. */
  declare orientation: 'Vertical' | 'Horizontal';

  /** @internal */
  readonly state: MenuState = new MenuState(this);
  readonly #items = new MutationObserver(() => {
    this.state.keepFocus();
    this.#placeStop();
  });
  #looks: Effect | undefined;
  #stopListening: (() => void) | undefined;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(make('slot', {}));
    generateMenuItems(this);
    setRevealer(this, 'items', {
      show: (descendant) => this.state.openTo(descendant),
      close: (wanted) => (wanted && this.contains(wanted)) || this.state.close(),
    });
    new MenuPointer(this.state);
    this.addEventListener('keydown', new MenuKeys(this.state));
    this.addEventListener('focusin', (event) => {
      this.state.noteFocus(event);
      this.#placeStop();
    });
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !this.contains(relatedTarget as Node))
        queueMicrotask(() => focusedBelow(this) || this.state.close());
    });
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.shadowRoot!, MENU_STYLES);
    this.#looks?.stop();
    this.#looks = new Effect(() => this.#takeRole(), { weak: true, target: this });
    this.#items.observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: ['style', 'hidden', 'class', 'role'],
    });
    this.#placeStop();
    this.#stopListening?.();
    this.#stopListening = listenTo(
      windowOf(this),
      ['pointerdown', 'keydown', 'blur'],
      (event) => this.#hearPage(event),
      true,
    );
  }

  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#items.disconnect();
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  /** Focuses its first item. */
  override focus(options?: FocusOptions): void {
    new MenuLevel(this).elements[0]?.focus(options);
  }

  #takeRole(): void {
    const isBar = this.orientation === 'Horizontal';
    this.role = isBar ? 'menubar' : 'menu';
    setAria(this, 'orientation', isBar ? 'horizontal' : 'vertical');
    for (const item of itemsIn<XamlMenuItem>(this)) item.refresh?.();
  }

  /** A menu is one stop of the Tab key: at the item that the user was last at, else at the first. */
  #placeStop(): void {
    const items = itemsIn(this);
    const shown = items.filter((item) => !saysHidden(item));
    const stop = shown.find(focusedBelow) ?? shown.find(({ tabIndex }) => !tabIndex) ?? shown[0];
    for (const item of items) item.tabIndex = item === stop ? 0 : -1;
  }

  /** Escape is heard here too, since the item that had the focus may have gone. */
  #hearPage(event: Event): void {
    const { state } = this;
    if (!(state.dismiss || state.openItem) || event.composedPath().includes(this)) return;
    const isEscape = (event as KeyboardEvent).key === 'Escape';
    if (isEscape) event.preventDefault();
    if (isEscape || event.type === 'pointerdown' || (event.type === 'blur' && event.target === windowOf(this)))
      state.close();
  }
}

registerType('Menu', XamlMenu);
