import type { Containers } from './containers.js';
import { folded } from './folded.js';

/** Letters that follow each other within this many milliseconds make one word. */
const PAUSE = 700;

/** Items that have texts. */
export type Labelled = Pick<Containers, 'count' | 'textAt' | 'isUsable'>;

/** Finds items by the first letters of their text. */
export class TypeAhead {
  #typed = '';
  #time = 0;

  /** The index that a key leads to from `at`, if it is a letter that leads anywhere. */
  find(event: KeyboardEvent, containers: Labelled, at: number): number | undefined {
    const { key, timeStamp } = event;
    const { count } = containers;
    const before = timeStamp - this.#time < PAUSE ? this.#typed : '';
    const search = (text: string, start: number): number | undefined => {
      this.#typed = text.toLowerCase();
      const wanted = folded(text) + (text.endsWith(' ') ? ' ' : '');
      for (let step = 0; step < count; step++) {
        const index = (Math.max(start, 0) + step) % count;
        if (folded(containers.textAt(index)).startsWith(wanted) && containers.isUsable(index)) return index;
      }
      return undefined;
    };
    this.#time = timeStamp;
    if (key !== 'Shift') this.#typed = '';
    if (key.length > 1 || event.ctrlKey || event.metaKey) return undefined;
    // The same letter again steps through the items that start with it.
    const word = before && before !== key.toLowerCase() ? search(before + key, at) : undefined;
    return word ?? (key === ' ' ? undefined : search(key, at + 1));
  }
}
