import { expressionOf } from '@xamlet/binding';
import { guarded } from '@xamlet/dom';
import { setChoice, type Selection, type SelectionChange } from '@xamlet/features';
import { definitionOf, getValue } from '@xamlet/properties';
import { batch, change } from '@xamlet/reactive';
import { ariaOf, setAria } from '../base/aria.js';
import type { Containers } from './containers.js';
import { ItemMember } from './item-member.js';
import { IsSelectedProperty, setToggleListener } from './selector-properties.js';

/** Keeps the IsSelected of a control's containers, and the members that those are bound to, true to its selection. */
export class SelectedFlags {
  /** What IsSelected is bound to, as far as the containers have shown. */
  member: ItemMember | undefined;
  readonly #selection: Selection;
  readonly #containers: () => Containers;
  readonly #toggled = new Set<HTMLElement>();
  #shown = new Set<HTMLElement>();

  constructor(control: Element, selection: Selection, containers: () => Containers) {
    this.#selection = selection;
    this.#containers = containers;
    setToggleListener(control, (container) => this.#hear(container));
  }

  #hear(container: HTMLElement): void {
    // On any other element the property means nothing.
    if (!guarded(container).matches('.xaml-item')) return;
    // The selection hears its own writes too.
    if (getValue(container, IsSelectedProperty) === this.#shown.has(container)) return;
    this.#toggled.add(container);
    this.#selection.invalidate();
  }

  /** The containers that have been selected or deselected through their property. */
  takeToggles(): [index: number, isSelected: boolean][] {
    const containers = this.#containers();
    const toggles = [...this.#toggled].map((container): [number, boolean] => {
      const isSelected = getValue(container, IsSelectedProperty);
      return [isSelected === this.#shown.has(container) ? -1 : containers.indexOf(container), isSelected];
    });
    return toggles.filter(([index]) => index >= 0);
  }

  /** Returns the indexes of the items whose sources refuse to be selected. If there are any, nothing is deselected. */
  show(): number[] {
    const containers = this.#containers();
    const selected = new Set(containers.selectedIn(this.#selection.model));
    const others = [...this.#shown, ...this.#toggled].filter(
      (container) => !selected.has(container) && containers.indexOf(container) >= 0,
    );
    const first = containers.at(0) ?? [...selected, ...others][0];
    if (first) this.learnFrom(first);
    this.#toggled.clear();
    this.#shown = new Set([...selected, ...others]);
    const refused = [...selected].filter((container) => !this.#flag(container, true));
    if (refused.length) return refused.map((container) => containers.indexOf(container));
    this.#shown = selected;
    for (const container of others) if (!this.#flag(container, false)) this.#hear(container);
    return [];
  }

  /** Returns whether the container's source has taken it. */
  #flag(container: HTMLElement, isSelected: boolean): boolean {
    if (ariaOf(container, 'selected') !== `${isSelected}`) setAria(container, 'selected', `${isSelected}`);
    if (getValue(container, IsSelectedProperty) !== isSelected)
      setChoice(container, definitionOf(IsSelectedProperty), isSelected);
    return getValue(container, IsSelectedProperty) === isSelected;
  }

  isDeselected(item: unknown): boolean {
    return !!this.member?.writes && this.member.read(item) === false;
  }

  learnFrom(container: HTMLElement): void {
    this.member ??= ItemMember.boundBy(expressionOf(container, definitionOf(IsSelectedProperty)));
  }

  /** Other rows have been drawn, for the same items. */
  rowsRedrawn(container: HTMLElement | undefined): void {
    const knewMember = this.member;
    if (container) this.learnFrom(container);
    if (this.member !== knewMember) this.#selection.invalidate();
    else if (this.#selection.isUpToDate) change(() => this.show());
  }

  /** Tells the items that have no container to do it. One that has left its collection takes its flag along. */
  tellUndrawn({ addedItems, removedItems }: SelectionChange): void {
    const { member } = this;
    if (!member?.writes) return;
    batch(() => {
      for (const item of addedItems) if (!member.read(item)) member.write(item, true);
      for (const item of removedItems)
        if (member.read(item) && !this.#selection.isGone(item)) member.write(item, false);
    });
  }
}
