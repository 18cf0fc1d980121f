import { makeObservable } from '../../dist/xamlet.min.js';

/** A row of the list: a stored record, and the state of its editor, which is not stored. */
export class Todo {
  Draft = '';
  IsEditing = false;
  HasFocus = false;
  #list;

  /**
   * @param {import('./records.js').TodoRecord} record
   * @param {import('./todo-list.js').TodoList} list
   */
  constructor(record, list) {
    this.Record = record;
    this.#list = list;
    makeObservable(this);
  }

  get Id() {
    return this.Record.id;
  }

  get Title() {
    return this.Record.title;
  }

  get IsDone() {
    return this.Record.completed;
  }

  set IsDone(completed) {
    this.#list.update(this.Id, { completed });
  }

  remove() {
    this.#list.remove(this.Id);
  }

  edit() {
    this.Draft = this.Title;
    this.IsEditing = true;
  }

  commit() {
    // The editor also loses the focus when it closes.
    if (!this.IsEditing) return;
    this.IsEditing = false;
    const title = this.Draft.trim();
    if (title) this.#list.update(this.Id, { title });
    else this.remove();
  }

  finish() {
    this.commit();
    this.HasFocus = true;
  }

  cancel() {
    this.IsEditing = false;
    this.HasFocus = true;
  }
}
