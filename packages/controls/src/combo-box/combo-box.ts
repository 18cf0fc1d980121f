import { parsePath } from '@xamlet/binding';
import type { ObservableCollection } from '@xamlet/data';
import { adoptStyles, guarded, idOf, isDataBound, isElement, listenTo, windowOf } from '@xamlet/dom';
import {
  asWritten,
  controlGroups,
  focusedBelow,
  isCommandKey,
  isSynchronized,
  selectedIndex,
  selectedItems,
  setGroupLayout,
  setRevealer,
  type DependencyPropertyDeclarations,
} from '@xamlet/features';
import { findProperty, registerType, setCurrentValue } from '@xamlet/properties';
import { batch, change, isA } from '@xamlet/reactive';
import { childTemplateOf, generatorOf, ItemsSourceProperty, refreshItems, type ItemGenerator } from '@xamlet/templates';
import { ListedContainers, saysHidden, type Containers } from '../selection/containers.js';
import { listenForRowGestures } from '../selection/row-gestures.js';
import { NO_ITEM, SelectingControl } from '../selection/selecting-control.js';
import { selectableType } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';
import { PARKED_STYLE } from '../virtual/drawn-lines.js';
import { UndrawnFlags } from '../virtual/undrawn-flags.js';
import { VirtualContainers } from '../virtual/virtual-containers.js';
import { VirtualGenerator } from '../virtual/virtual-generator.js';
import { virtualRevealer } from '../virtual/virtual-revealer.js';
import { ComboField } from './combo-field.js';
import { ComboKeys } from './combo-keys.js';
import { COMBO_STYLES } from './combo-styles.js';
import { ComboText } from './combo-text.js';
import { DropDown } from './drop-down.js';
import { tellForm } from './form-value.js';
import { internalsOf } from './internals.js';
import { ItemSearch } from './item-search.js';

/** What each combo box does when a property that it shows has changed. */
const updaters = new WeakMap<object, () => void>();
const changed = (combo: object): void => updaters.get(combo)?.();

/**
 * A field with a list to choose one item from, which draws only the items in view. If it is editable, typing filters
 * that list.
 *
 * @element xaml-combo-box
 * @fires change - The user has changed the selection.
 * @cssprop --xaml-surface - The colour behind the list.
 * @cssprop --xaml-error - The colour of a value that is refused.
 */
export class XamlComboBox extends SelectingControl {
  /** It takes part in its form: it has labels, a value and a validity. */
  static formAssociated = true;

  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    selectedIndex,
    selectedItems,
    isSynchronizedWithCurrentItem: isSynchronized,
    isEditable: { defaultValue: false, changed },
    isReadOnly: { defaultValue: false, changed },
    isDropDownOpen: { defaultValue: false, bindsTwoWayByDefault: true, changed },
    text: { defaultValue: '', bindsTwoWayByDefault: true, changed },
    textPath: { type: String, changed, validate: (path) => !path || !!parsePath(path as string) },
    filtersItems: { defaultValue: true, changed },
    placeholder: { defaultValue: '', changed },
    required: { defaultValue: false, changed },
  };

  /** The index of the selected item, or -1. */
  declare selectedIndex: number;
  /** The selected item, as a collection. */
  declare selectedItems: ObservableCollection<unknown>;
  /** Whether selection and current item follow each other. If null they do over a view of your own. */
  declare isSynchronizedWithCurrentItem: boolean | null;
  /** Whether the user can type, to filter the items or to give other text. */
  declare isEditable: boolean;
  /** Keeps the user from typing, but not from choosing. */
  declare isReadOnly: boolean;
  /** Whether its list is open. */
  declare isDropDownOpen: boolean;
  /** What has been typed, or the text of the selected item. */
  declare text: string;
  /** The path to an item's text. Without one, that is all the text that its row shows. */
  declare textPath: string | null;
  /** Whether typing narrows the list. Turn it off when a server does that. */
  declare filtersItems: boolean;
  /** What shows while there is no text. */
  declare placeholder: string;
  /** Whether its form needs it to have a value. */
  declare required: boolean;

  readonly #internals = internalsOf(this);
  readonly #search = new ItemSearch(this, () => this.itemContainers);
  readonly #undrawnFlags = new UndrawnFlags(() => this.itemSelection.invalidate());
  readonly #panel: HTMLElement;
  readonly #dropDown: DropDown;
  readonly #field: ComboField;
  readonly #text: ComboText;
  readonly #writtenTexts = new MutationObserver(() => change(() => this.#text.reread()));
  #written: HTMLElement[] = [];
  #wasOpen = false;
  #customError = '';
  #stopListening: (() => void) | undefined;

  constructor() {
    const panel = document.createElement('div');
    super('option', {
      panel,
      create: () => new VirtualGenerator(this),
      shown: (_, items) => this.#dropDown.viewport.load(items),
    });
    this.#panel = panel;
    this.#dropDown = new DropDown(this, panel, {
      items: this.itemSelection.model.source,
      containers: () => this.itemContainers,
      redrawn: () => this.selectedFlags.rowsRedrawn(generatorOf(this)!.rows[0]?.container as HTMLElement | undefined),
      activeShown: (option) => this.#showActive(option),
    });
    this.#field = new ComboField(this, this.#dropDown.element, this.#internals);
    this.#text = new ComboText(this, this.itemSelection, this.#search, () =>
      this.dispatchEvent(new Event('change', { bubbles: true })),
    );
    setGroupLayout(this, { ...controlGroups(() => 'group'), regrouped: () => refreshItems(this) });
    setRevealer(
      this,
      'items',
      virtualRevealer(this, (index) => this.#revealItem(index)),
    );
    setRevealer(this, 'list', {
      close: (wanted) => (wanted && this.contains(wanted)) || this.#setOpen(false),
      show: (descendant) => this.#written.some((item) => item.contains(descendant)) && this.#setOpen(true),
    });
    updaters.set(this, () => this.itemSelection.invalidate());
    this.#listen();
  }

  /** The form that it is in. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The selected item's element, if that is drawn, as a `<select>` lists it. */
  get selectedOptions(): HTMLElement[] {
    return this.itemContainers.selectedIn(this.itemSelection.model);
  }

  /** As a native control's. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** As a native control's. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** As a native control's. A binding's validation errors come this way. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    tellForm(this.#internals, this, this.#customError, this.#field.element);
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    adoptStyles(this, SELECTOR_STYLES, PARKED_STYLE, COMBO_STYLES);
    this.#dropDown.viewport.connect();
    super.connectedCallback();
    refreshItems(this);
    this.#stopListening?.();
    this.#stopListening = listenTo(windowOf(this), ['pointerdown', 'keydown'], (event) => this.#hearPage(event), true);
  }

  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dropDown.show(false);
    if (this.isConnected) return;
    this.#text.leaveBehind();
    this.#dropDown.viewport.disconnect();
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  /** @internal */
  formDisabledCallback(): void {
    this.itemSelection.invalidate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#text.reset();
  }

  /** Focuses its field. */
  override focus(options?: FocusOptions): void {
    this.#field.element?.focus(options);
  }

  #listen(): void {
    const keys = new ComboKeys({
      dropDown: this.#dropDown,
      search: this.#search,
      isEditable: () => this.isEditable && !this.isReadOnly,
      isOpen: () => this.isDropDownOpen,
      containers: () => this.itemContainers,
      setOpen: (isOpen) => this.#setOpen(isOpen),
      choose: (index) => this.#choose(index),
      commitText: () => this.#text.commit(),
      discardText: () => this.#text.discard(),
    });
    this.addEventListener('keydown', (event) => {
      const isOwn = event.target === this.#field.element && event.key && !event.isComposing && !event.defaultPrevented;
      if (isOwn && keys.hear(event)) event.preventDefault();
    });
    this.addEventListener('input', ({ target }) => target === this.#field.input && this.#typed());
    // The field's own says only that it was left.
    this.addEventListener(
      'change',
      (event) => event.target === this.#field.input && event.stopImmediatePropagation(),
      true,
    );
    // The focus stays in the field.
    this.addEventListener('mousedown', (event) => event.target !== this.#field.input && event.preventDefault());
    this.addEventListener('click', (event) => this.#clicked(event));
    listenForRowGestures(this, {
      containerAround: (element) => this.containerAround(element),
      clicked: (container) => this.#choose(this.itemContainers.indexOf(container)),
      menuOpening: () => undefined,
    });
    this.addEventListener('focusout', () => queueMicrotask(() => focusedBelow(this) || this.#leave()));
  }

  /** What is typed has its say before the user sets off anything else. */
  #hearPage(event: Event): void {
    if (event.type === 'pointerdown' && !event.composedPath().includes(this)) this.#leave();
    else if (isA(event, KeyboardEvent) && event.key !== 'Enter' && event.key !== 'F4' && isCommandKey(event))
      this.#text.commit();
  }

  #leave(): void {
    this.#text.commit();
    this.#setOpen(false);
  }

  #clicked(event: MouseEvent): void {
    if (this.matches(':disabled')) return;
    // A label around it would send the click again.
    event.preventDefault();
    // happy-dom works out the path anew each time, and the option that was clicked may have gone by now.
    const path = event.composedPath();
    if (path.includes(this.#dropDown.element) || !path.includes(this)) return;
    this.focus({ preventScroll: true });
    if (event.target === this) return;
    if (event.target !== this.#field.input || this.isReadOnly) this.#setOpen(!this.isDropDownOpen);
  }

  #typed(): void {
    batch(() => {
      this.#text.type(this.#field.input!.value);
      this.#setOpen(true);
    });
    this.#dropDown.activate(-1);
  }

  #choose(index: number): void {
    if (!this.itemContainers.isUsable(index, saysHidden)) return;
    this.#setOpen(false);
    this.#text.choose(index);
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen !== this.isDropDownOpen) setCurrentValue(this, findProperty(XamlComboBox, 'isDropDownOpen')!, isOpen);
  }

  #revealItem(index: number): void {
    this.#text.commit();
    this.#setOpen(true);
    this.#dropDown.activate(index);
  }

  /** @internal */
  protected override findContainers(): Containers {
    const list = generatorOf(this) as VirtualGenerator | undefined;
    if (!list || !this.itemsSource) return new ListedContainers(this.#written);
    return new VirtualContainers(list, (index) => this.#dropDown.viewport.draw(index));
  }

  /** @internal */
  protected override unlistedItems(): readonly unknown[] | undefined {
    const { kept } = this.#text;
    return kept === undefined ? undefined : [kept];
  }

  /** @internal */
  protected override takeToggles(): [index: number, isSelected: boolean][] {
    return [
      ...this.#undrawnFlags.takeToggles(this.selectedFlags.member, this.itemContainers.items()),
      ...super.takeToggles(),
    ];
  }

  /** @internal */
  protected override itemsChanging(list: ItemGenerator): void {
    super.itemsChanging(list);
    this.#dropDown.filter = undefined;
    // They stay none if the ItemsSource turns out to be no collection.
    (list as VirtualGenerator).items = [];
  }

  /** @internal */
  protected override itemsChanged(): void {
    // A comment marks the place of what `x:Load` has not loaded.
    const isWritten = (node: Node): boolean =>
      isElement(node) ? !node.matches(NO_ITEM) && !this.#field.isPart(node) : node instanceof Comment;
    if (this.isConnected && !this.itemsSource && !isDataBound(this, ItemsSourceProperty)) {
      this.#field.stamp(this.isEditable);
      this.#panel.append(...[...this.childNodes].filter(isWritten));
    }
    this.#written = this.writtenItems(this.#panel);
    this.#writtenTexts.disconnect();
    if (this.#written.length)
      this.#writtenTexts.observe(this.#panel, { subtree: true, characterData: true, childList: true });
    for (const item of this.#written) {
      if (!item.matches('.xaml-item')) this.dress(item);
      asWritten(item);
    }
  }

  /** @internal */
  protected override dress(container: HTMLElement): void {
    super.dress(container);
    guarded(container).removeAttribute('tabindex');
  }

  /** @internal */
  protected settled(): void {
    if (!this.isConnected || !generatorOf(this)) return;
    const { isReadOnly, required: isRequired, placeholder } = this;
    const isDisabled = this.disabled || this.matches(':disabled');
    const isOpening = this.isDropDownOpen && !this.#wasOpen;
    this.#wasOpen = this.isDropDownOpen;
    if (isDisabled) this.#setOpen(false);
    if (isOpening) this.#search.forget();
    this.#field.stamp(this.isEditable);
    this.#field.setState({ isDisabled, isReadOnly, isRequired, placeholder });
    this.#field.label();
    this.#text.follow();
    this.#show();
    this.#dropDown.setFilter(this.#text.matches);
    this.#dropDown.show(this.isDropDownOpen);
    if (isOpening && !this.#text.isTyping) this.#dropDown.activate(this.selectedIndex);
  }

  #showActive(option: HTMLElement | undefined): void {
    const { element } = this.#field;
    if (element) this.#field.setExpanded(this.#dropDown.isShown);
    if (option) element?.setAttribute('aria-activedescendant', idOf(option));
    else element?.removeAttribute('aria-activedescendant');
  }

  #show(): void {
    const [choice] = this.itemSelection.model.choices;
    const template = this.itemsSource ? (this.itemTemplate ?? childTemplateOf(this)?.template) : undefined;
    this.#field.show(this.text ?? '', choice ? choice.item : null, template);
    tellForm(this.#internals, this, this.#customError, this.#field.element);
  }
}

registerType('ComboBox', XamlComboBox);
selectableType('ComboBoxItem', 'option');
