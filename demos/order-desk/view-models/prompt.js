import { makeObservable } from '../../../dist/xamlet.min.js';

/** A question in a dialog, whose answer code can await. */
export class Prompt {
  /** @type {((answer: string) => void) | null} */
  resolve = null;

  constructor() {
    makeObservable(this);
  }

  get IsOpen() {
    return this.resolve !== null;
  }

  /** Escape closes the dialog, which then writes false here. */
  set IsOpen(isOpen) {
    if (!isOpen) this.answer('Cancel');
  }

  /** @returns {Promise<string>} The `CommandParameter` of the button that is pressed. */
  ask() {
    return new Promise((resolve) => (this.resolve = resolve));
  }

  answer(answer) {
    this.resolve?.(answer);
    this.resolve = null;
  }
}
