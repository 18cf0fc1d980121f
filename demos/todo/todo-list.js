import { batch, CollectionView, makeObservable, ObservableCollection, RelayCommand } from '../../dist/xamlet.min.js';
import { currentFilter, FILTERS } from './filters.js';
import { TodoStorage } from './todo-storage.js';
import { Todo } from './todo.js';

/** The page's DataContext. Its getters, its view's filter and its command all follow the observable state that they read. */
export class TodoList {
  Draft = '';
  Filters = FILTERS;
  Storage = new TodoStorage();
  /** @type {ObservableCollection<Todo>} */
  Todos = new ObservableCollection();
  Shown = new CollectionView(this.Todos, { filter: (todo) => currentFilter().accepts(todo) });

  ClearCompleted = new RelayCommand(
    () => this.#save(this.#records.filter(({ completed }) => !completed)),
    () => this.HasCompleted,
  );

  constructor() {
    makeObservable(this, 'Draft');
    this.sync();
  }

  get Left() {
    return this.#records.filter(({ completed }) => !completed).length;
  }

  get Unit() {
    return this.Left === 1 ? 'item' : 'items';
  }

  get HasCompleted() {
    return this.Left < this.Todos.length;
  }

  get AllDone() {
    return this.Todos.length > 0 && this.Left === 0;
  }

  set AllDone(completed) {
    this.#save(this.#records.map((record) => ({ ...record, completed })));
  }

  add() {
    const title = this.Draft.trim();
    this.Draft = '';
    if (title) this.#save([...this.#records, { id: this.Storage.newId(), title, completed: false }]);
  }

  update(id, changes) {
    this.#save(this.#records.map((record) => (record.id === id ? { ...record, ...changes } : record)));
  }

  remove(id) {
    this.#save(this.#records.filter((record) => record.id !== id));
  }

  /** Takes up what other tabs have stored. */
  sync() {
    this.#save(this.#records);
  }

  get #records() {
    return this.Todos.toArray().map((todo) => todo.Record);
  }

  #save(records) {
    const known = new Map(this.Todos.toArray().map((todo) => [todo.Id, todo]));
    batch(() => {
      // A todo that stays is the same object, so it keeps its row and its open editor.
      const todos = this.Storage.save(records).map((record) => {
        const todo = known.get(record.id) ?? new Todo(record, this);
        todo.Record = record;
        return todo;
      });
      this.Todos.reset(todos);
    });
  }
}
