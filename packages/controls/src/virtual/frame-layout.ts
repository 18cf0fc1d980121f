import { FlowLayout } from '@lit-labs/virtualizer/layouts/flow.js';
import { resizeObserver } from '@xamlet/features';

/**
 * Makes a flow layout that waits for the next frame when it is run by a resize observer. What it resized there would
 * raise a "ResizeObserver loop" error on the window. Call this before the virtualizer is made, to hear of resizes
 * first.
 */
export function frameLayout(host: Element, panel: Element): typeof FlowLayout {
  let isHeld = false;
  let resume: (() => void) | undefined;
  const hold = (): void => {
    if (isHeld) return;
    isHeld = true;
    requestAnimationFrame(() => {
      isHeld = false;
      resume?.();
    });
  };
  const observer = resizeObserver(hold);
  observer.observe(host);
  observer.observe(panel);

  return class extends FlowLayout {
    /** The pixels to fill beyond each edge of the view. The default, 1000, would be several screenfuls. */
    protected override _overhang = 120;
    #offset: object | undefined;

    override updateItemSizes(...sizes: Parameters<FlowLayout['updateItemSizes']>): void {
      hold();
      super.updateItemSizes(...sizes);
    }

    override reflowIfNeeded(force?: boolean): void {
      const offset = this.offsetWithinScroller;
      // The virtualizer measures this without what has been scrolled, and would then scroll to the wrong place.
      if (offset !== this.#offset) offset.top += host.scrollTop;
      this.#offset = offset;
      if (isHeld) resume = (): void => super.reflowIfNeeded(force);
      else super.reflowIfNeeded(force);
    }
  };
}
