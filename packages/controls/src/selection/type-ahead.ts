/** Letters that follow each other within this many milliseconds make one word. */
const PAUSE = 700;

/** Finds items by the first letters of their text. */
export class TypeAhead {
  #typed = '';
  #time = 0;

  /** The container that a key leads to from the one at index `at`, if it is a letter that leads anywhere. */
  find(event: KeyboardEvent, containers: HTMLElement[], at: number): HTMLElement | undefined {
    const { key, timeStamp } = event;
    const before = timeStamp - this.#time < PAUSE ? this.#typed : '';
    const search = (text: string, start: number): HTMLElement | undefined => {
      this.#typed = text.toLowerCase();
      return [...containers.slice(start), ...containers.slice(0, start)].find((container) =>
        container.textContent.trim().toLowerCase().startsWith(this.#typed),
      );
    };
    this.#time = timeStamp;
    if (key !== 'Shift') this.#typed = '';
    if (key.length > 1 || event.ctrlKey || event.metaKey) return undefined;
    // The same letter again steps through the items that start with it.
    const word = before && before !== key.toLowerCase() ? search(before + key, at) : undefined;
    return word ?? (key === ' ' ? undefined : search(key, at + 1));
  }
}
