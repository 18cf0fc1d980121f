import { listenTo, windowOf } from '@xamlet/dom';
import { gestureIn } from '@xamlet/features';
import { generatorOf } from '@xamlet/templates';
import type { VirtualGenerator } from '../virtual/virtual-generator.js';

/** Milliseconds after a press has ended in which its click may still come. */
const CLICK_DELAY = 300;

/**
 * Keeps a grid's rows in their places until the gesture that has committed an edit is over. Were they sorted or filtered
 * anew at once, its click would land on another row, and its Enter go on from elsewhere.
 */
export class RowHold {
  readonly #grid: HTMLElement;
  readonly #isEditing: () => boolean;
  #stopWaiting: (() => void) | undefined;

  constructor(grid: HTMLElement, isEditing: () => boolean) {
    this.#grid = grid;
    this.#isEditing = isEditing;
  }

  /** The list asks when its items have changed. */
  isHeld(): boolean {
    const gesture = !this.#stopWaiting && this.#isEditing() && gestureIn(this.#grid);
    if (gesture && (gesture.type === 'pointerdown' || /^(Enter|Tab)$/.test((gesture as KeyboardEvent).key)))
      this.#wait(gesture.type === 'pointerdown');
    return !!this.#stopWaiting;
  }

  #wait(isPress: boolean): void {
    let timer = isPress ? undefined : setTimeout(() => this.release());
    const hear = ({ type }: Event): void => {
      clearTimeout(timer);
      timer = setTimeout(() => this.release(), type === 'pointerup' ? CLICK_DELAY : 0);
    };
    const stop = listenTo(windowOf(this.#grid), ['pointerup', 'pointercancel', 'click', 'contextmenu'], hear, true);
    this.#stopWaiting = (): void => {
      clearTimeout(timer);
      stop();
    };
  }

  /** Lets the rows catch up. Returns whether they had to. */
  release(): boolean {
    if (!this.#stopWaiting) return false;
    const list = generatorOf(this.#grid) as VirtualGenerator;
    const { isHeld } = list;
    this.#stopWaiting();
    this.#stopWaiting = undefined;
    // The gesture may still be running.
    list.isHeld = undefined;
    list.invalidate();
    list.isHeld = isHeld;
    return true;
  }
}
