import { DataContextProperty } from '@xamlet/binding';
import { recordIdOf } from '@xamlet/data';
import { guarded } from '@xamlet/dom';
import { addLogicalChild, getValue, removeLogicalChild } from '@xamlet/properties';
import { Effect, untracked } from '@xamlet/reactive';
import { compileTemplate, itemAround } from '@xamlet/templates';
import { Adornment } from '../content/adornment.js';
import { isDisplayed, resizeObserver } from '../platform/layout.js';
import { asPopover } from '../platform/top-layer.js';
import { drawnAround } from '../user-input/drawn-around.js';

/** What a popup must be inside of, so as not to be inert or to close it; or else where it is least in the way. */
const FRAME = 'dialog,[popover],[aria-modal=true],xaml-view,body';

/** Not in the element itself: that may be an input or a table's row, and would hear the popup's events as its own. */
function putInFrame(popover: HTMLElement, element: Element): void {
  const around = drawnAround(element);
  const frame = around.findIndex((node) => guarded(node).matches(FRAME));
  const top = around.slice(0, frame).findLast((node) => guarded(node).getRootNode() === guarded(element).getRootNode());
  if (top && guarded(top).slot) popover.slot = guarded(top).slot;
  (guarded(top)?.parentNode ?? element).append(popover);
}

/** Whether a DataContext is a new object for the record that another one was. */
function isReload(element: Element, old: unknown, next: unknown): boolean {
  const row = itemAround(element);
  if (row?.key !== undefined && row.data === next) return true;
  return (
    Object(old) === old &&
    Object(next) === next &&
    recordIdOf(old) !== undefined &&
    recordIdOf(old) === recordIdOf(next)
  );
}

/** Tells when an element has been hidden, or has gone on to another record. Returns what stops that. */
function whenOutdated(element: Element, end: () => void): () => void {
  let data = untracked(() => getValue(element, DataContextProperty));
  const effect = new Effect(() => {
    const [old, next] = [data, getValue(element, DataContextProperty)];
    data = next;
    if (old !== next && !untracked(() => isReload(element, old, next))) untracked(end);
  });
  // Removing the popup from within the observer might resize something else.
  const observer = resizeObserver(() => isDisplayed(element) || setTimeout(end));
  if (isDisplayed(element)) observer.observe(element);
  return () => {
    effect.stop();
    observer.disconnect();
  };
}

/** A popup does not wait for a view that has left the page. */
class PopupAdornment extends Adornment {
  override suspend(): void {
    this.remove();
  }
}

/** A template in a popover, whose DataContext, resources and names are those of an element's own content. */
export class PopupContent {
  readonly popover: HTMLElement = asPopover(document.createElement('div'));
  readonly #adornment: Adornment;

  /** `released` is called when it ends, as it also does with the template that made its element. */
  constructor(element: Element, template: Element, released?: () => void) {
    const { popover } = this;
    const plan = compileTemplate(template);
    popover.dir = getComputedStyle(element).direction;
    addLogicalChild(element, popover);
    putInFrame(popover, element);
    this.#adornment = new PopupAdornment(element, plan, popover);
    const stopFollowing = whenOutdated(element, () => this.remove());
    this.#adornment.onRelease = (): void => {
      stopFollowing();
      released?.();
      popover.remove();
      removeLogicalChild(element, popover);
    };
  }

  remove(): void {
    this.#adornment.remove();
  }
}
