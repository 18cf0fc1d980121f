import type { SelectionModel } from '@xamlet/data';
import { guarded } from '@xamlet/dom';
import { itemAt, type RowList } from '@xamlet/templates';

export const DISABLED = '[aria-disabled="true" i],[disabled]:not([disabled="false" i])';
const HIDDEN = '[hidden],[inert],.xaml-children[hidden] *';

/** A container that was written in markup is its own item. */
export const itemOf = (container: Element): unknown => (itemAt(container) ?? { data: container }).data;

export const hides = ({ display, visibility }: CSSStyleDeclaration): boolean =>
  display === 'none' || /^(hidden|collapse)$/.test(visibility);

/** What a container says of itself. This leaves out the page's CSS, and so costs the browser no work. */
export const saysHidden = (container: HTMLElement): boolean =>
  guarded(container).matches(HIDDEN) || hides(guarded(container).style);

/** Whether a container would be out of sight even if its control were in sight. */
export function isHidden(container: HTMLElement): boolean {
  if (saysHidden(container)) return true;
  const style = getComputedStyle(container);
  return (
    style.display === 'none' || (hides(style) && getComputedStyle(container.parentElement!).visibility === 'visible')
  );
}

/** A control's items by their indexes, with the containers of those that are drawn. */
export abstract class Containers {
  abstract get count(): number;
  abstract items(): readonly unknown[];
  abstract at(index: number): HTMLElement | undefined;
  /** -1 for an element that is no container of these items. */
  abstract indexOf(container: Element): number;

  /** The container at an index, which is made if need be. */
  draw(index: number): HTMLElement | undefined {
    return this.at(index);
  }

  /** The containers of what a model has selected. */
  selectedIn(model: SelectionModel): HTMLElement[] {
    return model.choices.flatMap(({ index }) => this.at(index) ?? []);
  }

  textAt(index: number): string {
    return guarded(this.at(index)!).textContent;
  }

  /** Whether the user can select an item. */
  isUsable(index: number, isOutOfSight = isHidden): boolean {
    const container = this.at(index);
    return !!container && !guarded(container).matches(DISABLED) && !isOutOfSight(container);
  }

  /** The first usable index from `start` on, in steps of 1 or -1; or -1. */
  nextUsable(start: number, step: number, isOutOfSight = isHidden): number {
    for (let index = start; index >= 0 && index < this.count; index += step)
      if (this.isUsable(index, isOutOfSight)) return index;
    return -1;
  }

  /** The usable index that is at `start` or next after it, else the last one before it; or -1. */
  usableNear(start: number, isOutOfSight = isHidden): number {
    const next = this.nextUsable(start, 1, isOutOfSight);
    return next < 0 ? this.nextUsable(Math.min(start, this.count) - 1, -1, isOutOfSight) : next;
  }

  /** As `nextUsable`, but it draws the item, which may only then turn out to be unusable. */
  reach(start: number, step: number): number | undefined {
    for (let index = this.nextUsable(start, step); index >= 0; index = this.nextUsable(index + step, step))
      if (this.draw(index) && this.isUsable(index)) return index;
    return undefined;
  }

  /** The furthest index that fits in a height together with `start`; at least the next one. */
  pageFrom(start: number, step: number, height: number): number {
    let index = start;
    // A row that has been drawn out of range may have no height yet.
    const guess = this.at(start)?.offsetHeight || 1;
    let used = guess;
    for (let next = this.reach(start + step, step); next !== undefined; next = this.reach(next + step, step)) {
      used += this.at(next)!.offsetHeight || guess;
      if (used > height && index !== start) break;
      index = next;
    }
    return index;
  }

  /** The usable indexes from one to another, in that direction. */
  usableBetween(from: number, to: number): number[] {
    const step = to < from ? -1 : 1;
    return Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => from + at * step).filter((index) =>
      this.isUsable(index),
    );
  }
}

/** The rows of a list. */
export class RowContainers extends Containers {
  constructor(readonly list: RowList) {
    super();
  }

  get count(): number {
    return this.list.rows.length;
  }

  items(): readonly unknown[] {
    return this.list.rows.map(({ data }) => data);
  }

  at(index: number): HTMLElement | undefined {
    return this.list.rows[index]?.container as HTMLElement | undefined;
  }

  indexOf(container: Element): number {
    const row = itemAt(container);
    return row?.presenter === this.list ? row.index : -1;
  }
}

/** Containers that are no one list's rows: those written in markup, or those of all levels of a tree. */
export class ListedContainers extends Containers {
  #indexes: Map<Element, number> | undefined;

  constructor(readonly elements: readonly HTMLElement[]) {
    super();
  }

  get count(): number {
    return this.elements.length;
  }

  items(): readonly unknown[] {
    return this.elements.map(itemOf);
  }

  at(index: number): HTMLElement | undefined {
    return this.elements[index];
  }

  indexOf(container: Element): number {
    this.#indexes ??= new Map(this.elements.map((element, index) => [element, index]));
    return this.#indexes.get(container) ?? -1;
  }
}
