import { addLogicalChild, removeLogicalChild } from '@xamlet/properties';
import { compileTemplate } from '@xamlet/templates';
import { Adornment } from '../content/adornment.js';
import { drawnAround } from '../user-input/drawn-around.js';

/** What a popup must be inside of, so as not to be inert or to close it; or else where it is least in the way. */
const FRAME = 'dialog,[popover],[aria-modal=true],xaml-view,body';

/** Not in the element itself: that may be an input or a table's row, and would hear the popup's events as its own. */
function putInFrame(popover: HTMLElement, element: Element): void {
  const around = drawnAround(element);
  const frame = around.findIndex((node) => node.matches(FRAME));
  const top = around.slice(0, frame).findLast((node) => node.getRootNode() === element.getRootNode());
  if (top?.slot) popover.slot = top.slot;
  (top?.parentNode ?? element).append(popover);
}

/** A popup does not wait for a view that has left the page. */
class PopupAdornment extends Adornment {
  override suspend(): void {
    this.remove();
  }
}

/** A template in a popover, whose DataContext, resources and names are those of an element's own content. */
export class PopupContent {
  readonly popover: HTMLElement = Object.assign(document.createElement('div'), { popover: 'manual' });
  readonly #adornment: Adornment;

  /** `released` is called when it ends, as it also does with the template that made its element. */
  constructor(element: Element, template: Element, released?: () => void) {
    const { popover } = this;
    const plan = compileTemplate(template);
    popover.dir = getComputedStyle(element).direction;
    addLogicalChild(element, popover);
    putInFrame(popover, element);
    this.#adornment = new PopupAdornment(element, plan, popover);
    this.#adornment.onRelease = (): void => {
      popover.remove();
      removeLogicalChild(element, popover);
      released?.();
    };
  }

  remove(): void {
    this.#adornment.remove();
  }
}
