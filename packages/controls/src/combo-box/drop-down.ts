import type { Selectable } from '@xamlet/data';
import { guarded } from '@xamlet/dom';
import { asPopover, lastUpTo, showAnchored } from '@xamlet/features';
import { setAria } from '../base/aria.js';
import { make } from '../base/make.js';
import { Bookmark } from '../selection/bookmark.js';
import { ListedContainers, type Containers } from '../selection/containers.js';
import { scrollWithHeaders } from '../selection/scroll-with-headers.js';
import { ScaledViewport } from '../virtual/scaled-viewport.js';

/** How many items Page Up and Page Down pass. */
const PAGE = 10;

/** A combo box's list: which items it shows, and which of them the keys are at. The focus stays in the field. */
export class DropDown {
  readonly element: HTMLElement = asPopover(make('div', { class: 'xaml-drop-down', role: 'listbox', tabindex: '-1' }));
  readonly viewport: ScaledViewport;
  /** The indexes of the items that are shown, unless all are. */
  filter: readonly number[] | undefined;
  readonly #combo: HTMLElement;
  readonly #containers: () => Containers;
  readonly #active: Bookmark;
  readonly #activeShown: (option: HTMLElement | undefined) => void;
  #marked: HTMLElement | undefined;
  #hide: (() => void) | undefined;

  constructor(
    combo: HTMLElement,
    panel: HTMLElement,
    host: {
      readonly items: Selectable;
      containers(): Containers;
      redrawn(): void;
      activeShown(option: HTMLElement | undefined): void;
    },
  ) {
    this.#combo = combo;
    this.#containers = host.containers;
    this.#active = new Bookmark(host.items);
    this.#activeShown = host.activeShown;
    this.viewport = new ScaledViewport({
      control: combo,
      scroller: this.element,
      panel,
      linesOutOfSight: 1,
      describe: (element) => this.#describe(element),
      redrawn: () => {
        host.redrawn();
        this.#markActive();
      },
    });
    this.element.append(this.viewport.body);
  }

  get isShown(): boolean {
    return !!this.#hide;
  }

  get count(): number {
    return this.filter?.length ?? this.#containers().count;
  }

  /** The index of the item that Enter would choose, or -1. */
  get active(): number {
    const { index } = this.#active;
    return !this.filter || this.filter[this.#placeOf(index)] === index ? index : -1;
  }

  #placeOf(index: number): number {
    const { filter } = this;
    return filter ? lastUpTo(index, filter.length, (at) => filter[at]) : index;
  }

  #describe(element: HTMLElement): void {
    const index = this.#containers().indexOf(element);
    if (index < 0) return;
    setAria(element, 'posinset', this.#placeOf(index) + 1);
    setAria(element, 'setsize', this.count);
  }

  /** A list with nothing in it is not shown, though the combo box counts as open. */
  show(isOpen: boolean): void {
    const isWanted = isOpen && this.count > 0 && this.#combo.isConnected;
    if (isWanted === this.isShown) return;
    this.#hide?.();
    this.#hide = isWanted ? showAnchored(this.element, this.#combo, 'below') : undefined;
    // The first pass finds how high a line is, and the second how many fit.
    if (isWanted) for (let pass = 0; pass < 2; pass++) this.viewport.refresh();
    this.#markActive();
  }

  setFilter(indexes: readonly number[] | undefined): void {
    const containers = this.#containers();
    if (indexes === this.filter) return;
    this.filter = indexes;
    if (!(containers instanceof ListedContainers)) return this.viewport.filter(indexes);
    containers.elements.forEach((element, index) =>
      element.toggleAttribute('xaml-filtered', !!indexes && !indexes.includes(index)),
    );
  }

  /** Makes an item the active one, and scrolls to it. With -1, none is. */
  activate(index: number): void {
    const containers = this.#containers();
    this.#active.index = index;
    if (index >= 0 && this.isShown && containers instanceof ListedContainers) scrollWithHeaders(containers.at(index)!);
    else if (index >= 0 && this.isShown) this.viewport.reveal(index);
    this.#markActive();
  }

  /** The usable item that a key leads to from the active one, if the key leads anywhere. */
  destinationOf(key: string): number | undefined {
    const { count, active, filter } = this;
    const at = active < 0 ? (key.endsWith('Up') ? count : -1) : this.#placeOf(active);
    const wanted = { Down: at + 1, Up: at - 1, PageDown: at + PAGE, PageUp: at - PAGE, Home: 0, End: count - 1 }[key];
    if (wanted === undefined) return undefined;
    const step = /Up|End/.test(key) ? -1 : 1;
    const start = Math.max(0, Math.min(wanted, count - 1));
    for (const way of [step, -step])
      for (let place = start; place >= 0 && place < count; place += way)
        if (this.#containers().isUsable(filter?.[place] ?? place)) return filter?.[place] ?? place;
    return -1;
  }

  #markActive(): void {
    const option = this.isShown ? this.#containers().at(this.active) : undefined;
    if (option !== this.#marked) guarded(this.#marked)?.classList.remove('xaml-active');
    guarded(option)?.classList.add('xaml-active');
    this.#marked = option;
    this.#activeShown(option);
  }
}
