import { makeObservable } from '../../dist/xamlet.min.js';
import { mergeRecords, parseRecords } from './records.js';

const KEY = 'todos-xamlet';

/** Copies a text to a key that holds nothing else, and returns that key. */
function backUp(text) {
  for (let number = 1; ; number++) {
    const key = `${KEY}-backup-${number}`;
    if (localStorage.getItem(key) === null) localStorage.setItem(key, text);
    if (localStorage.getItem(key) === text) return key;
  }
}

const causeOf = (error) =>
  error.name === 'QuotaExceededError' ? 'this browser’s storage is full' : 'this browser refuses access to its storage';

/** Keeps the todos in localStorage, which other tabs share, and which may be damaged, full or refused. */
export class TodoStorage {
  HasUnsaved = false;
  Damage = '';
  Failure = '';
  /** What was stored when this tab last looked. What its todos differ in is its own work. */
  #base = [];
  #lastId = 0;

  constructor() {
    makeObservable(this);
  }

  get Problem() {
    return `${this.Damage} ${this.Failure}`.trim();
  }

  newId() {
    return ++this.#lastId;
  }

  /**
   * Stores this tab's changes along with those of others. If that fails, the next call tries again.
   *
   * @param {import('./records.js').TodoRecord[]} mine
   * @returns {import('./records.js').TodoRecord[]} The todos to show.
   */
  save(mine) {
    let merged = mine;
    try {
      const text = localStorage.getItem(KEY);
      const { records: theirs, damage } = parseRecords(text);
      merged = this.#merge(mine, theirs, !!damage);
      if (damage) {
        this.Damage = `The stored todos could not all be read: ${damage}.`;
        // This throws unless the copy is made, so what could not be read is never just overwritten.
        this.Damage += ` They are kept as they were in localStorage, under “${backUp(text)}”.`;
      }
      if (this.#differs(merged)) localStorage.setItem(KEY, JSON.stringify(merged));
      this.#base = merged;
      this.Failure = '';
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      this.Failure = `Changes are not being saved, because ${causeOf(error)}. They stay here while this tab is open.`;
    }
    this.HasUnsaved = this.#differs(merged);
    return merged;
  }

  #differs(records) {
    return JSON.stringify(records) !== JSON.stringify(this.#base);
  }

  #merge(mine, theirs, isDamaged) {
    // A todo that damage has swallowed was not deleted by anyone.
    const base = isDamaged ? this.#base.filter(({ id }) => theirs.some((their) => their.id === id)) : this.#base;
    for (const { id } of theirs) if (/^\d{1,15}$/.test(id)) this.#lastId = Math.max(this.#lastId, Number(id));
    this.#base = theirs;
    return mergeRecords({ base, mine, theirs }, () => this.newId());
  }
}
