import { guarded, listenTo, windowOf } from '@xamlet/dom';
import { giveFocusBack, holdsFocus, isFocusLost, lendFocus, type Selection } from '@xamlet/features';
import { Bookmark } from './bookmark.js';
import { isHidden, saysHidden, type Containers } from './containers.js';

/** What a tab stop needs of its control. */
export interface StopHost {
  readonly control: HTMLElement & { readonly disabled: boolean };
  readonly panel: Element;
  readonly selection: Selection;
  containers(): Containers;
  isSelectable(): boolean;
  /** An item may have been hidden or disabled, or no longer be so. */
  usabilityChanged(): void;
  /** The control's own container that an element is in. */
  containerAround(element: Element | null): HTMLElement | undefined;
  /** What takes the focus for an item. */
  stopIn(container: HTMLElement | undefined): HTMLElement | undefined;
}

const WATCHED = { subtree: true, attributeFilter: ['style', 'class', 'hidden', 'inert', 'disabled', 'aria-disabled'] };

/** Makes a control one stop of the Tab key, at an item that the user can reach, and keeps the focus in it. */
export class TabStop {
  readonly #host: StopHost;
  /** The item that the user was last at. */
  readonly #cursor: Bookmark;
  readonly #observer = new MutationObserver(() => {
    this.#host.usabilityChanged();
    this.place();
  });
  #index = -1;
  #stop: HTMLElement | undefined;
  /** Where the focus was when the items began to change. */
  #focusedAt: number | undefined;
  #isCheckDue = false;
  #stopListening: (() => void) | undefined;
  /** Whether the control's own `tabindex` is not the page's. */
  #ownsTabIndex: boolean | undefined;

  constructor(host: StopHost) {
    this.#host = host;
    this.#cursor = new Bookmark(host.selection.model.source);
    host.control.addEventListener('focusout', (event) => this.#hearBlur(event));
  }

  /** A browser may take the focus from an item as soon as that is hidden. */
  #hearBlur({ target, relatedTarget }: FocusEvent): void {
    const container = relatedTarget ? undefined : this.#host.containerAround(target as Element);
    queueMicrotask(() => {
      const index = container ? this.#host.containers().indexOf(container) : -1;
      if (index < 0 || !isHidden(container!)) return;
      this.#focusedAt = index;
      this.place();
    });
  }

  /** The index of the item at which the stop is, or -1. */
  get index(): number {
    return this.#index;
  }

  /** Nothing announces that the page's CSS has hidden an item, so the stop is checked just before it is needed. */
  #hearKey(event: Event): void {
    if ((event as KeyboardEvent).key === 'Tab') this.place();
  }

  connect(): void {
    const { control, panel } = this.#host;
    this.#ownsTabIndex ??= !control.hasAttribute('tabindex');
    this.#observer.observe(panel, WATCHED);
    this.#stopListening?.();
    this.#stopListening = listenTo(windowOf(control), ['keydown'], (event) => this.#hearKey(event), true);
    this.show();
  }

  disconnect(): void {
    this.#observer.disconnect();
    this.#stopListening?.();
  }

  /** The user has gone to an item. */
  moveTo(index: number): void {
    this.#cursor.index = index;
    this.#index = index;
    this.show();
  }

  itemsChanging(): void {
    const container = this.#host.containerAround(this.#stop ?? null);
    if (container && holdsFocus(container)) this.#focusedAt ??= this.#index;
  }

  /** The selection stands. What the page's CSS hides is looked at later, since asking makes the browser work it out. */
  settle(): void {
    this.place(saysHidden);
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    queueMicrotask(() => {
      this.#isCheckDue = false;
      this.place();
    });
  }

  place(isOutOfSight = isHidden): void {
    const { control } = this.#host;
    const containers = this.#host.containers();
    const active = (): Element | null => (control.getRootNode() as Document).activeElement;
    const isFree = (): boolean => active() === control || isFocusLost(control);
    const isEnabled = !control.disabled && this.#host.isSelectable();
    const lostAt = this.#focusedAt ?? (active() === control ? 0 : undefined);
    this.#focusedAt = undefined;
    if (lostAt !== undefined && isFree()) {
      containers.draw(this.#cursor.index);
      giveFocusBack();
    }
    const focused = this.#host.containerAround(active());
    this.#index = isEnabled ? this.#choose(focused, lostAt, isOutOfSight) : -1;
    this.show();
    if (!isEnabled || !(focused ? isOutOfSight(focused) : lostAt !== undefined && isFree())) return;
    // With no item to take it, the control holds the focus for those that may come.
    const stop = this.#host.stopIn(containers.draw(this.#index));
    lendFocus(stop ?? control, this.#index < 0 || this.#host.selection.isLoading);
  }

  #choose(focused: HTMLElement | undefined, lostAt: number | undefined, isOutOfSight: typeof isHidden): number {
    const containers = this.#host.containers();
    const isUsable = (index: number): boolean => containers.isUsable(index, isOutOfSight);
    // The children of a closed item give way to it.
    if (focused && guarded(focused).matches('.xaml-children[hidden] *'))
      return containers.nextUsable(containers.indexOf(focused), -1, isOutOfSight);
    if (focused) return containers.usableNear(containers.indexOf(focused), isOutOfSight);
    const selected = this.#host.selection.model.choices.find(({ index }) => isUsable(index))?.index ?? -1;
    const preferred = lostAt === undefined ? [selected, this.#cursor.index] : [this.#cursor.index, selected];
    return preferred.find(isUsable) ?? containers.usableNear(lostAt ?? 0, isOutOfSight);
  }

  /** Gives the stop to its item's container or, while that is not drawn, to the control. */
  show(): void {
    const { control } = this.#host;
    const stop = this.#host.stopIn(this.#host.containers().at(this.#index));
    if (stop !== this.#stop) {
      if (this.#stop) this.#stop.tabIndex = -1;
      if (stop) stop.tabIndex = 0;
      this.#stop = stop;
    }
    const tabIndex = `${!stop && (this.#index >= 0 || !this.#host.isSelectable()) ? 0 : -1}`;
    if (this.#ownsTabIndex && control.getAttribute('tabindex') !== tabIndex) control.setAttribute('tabindex', tabIndex);
  }
}
