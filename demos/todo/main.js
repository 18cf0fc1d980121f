import {
  batch,
  CollectionView,
  findName,
  observable,
  ObservableCollection,
  RelayCommand,
} from '../../dist/xamlet.min.js';

/** @type {ObservableCollection<ReturnType<typeof createTodo>>} */
const todos = new ObservableCollection();
const route = observable({ hash: '' });
const filters = [
  { Name: 'All', Hash: '#/', accepts: () => true },
  { Name: 'Active', Hash: '#/active', accepts: (todo) => !todo.IsDone },
  { Name: 'Completed', Hash: '#/completed', accepts: (todo) => todo.IsDone },
];
const currentFilter = () => filters.find(({ Hash }) => Hash === route.hash) ?? filters[0];
const completed = () => [...todos].filter((todo) => todo.IsDone);
let nextId = 1;

function createTodo(Title) {
  const todo = observable({
    Id: nextId++,
    Title,
    Draft: '',
    IsDone: false,
    IsEditing: false,
    Remove: () => todos.remove(todo),
    Edit({ currentTarget }) {
      this.Draft = this.Title;
      this.IsEditing = true;
      // Each row is a name scope, so this finds the row's own editor.
      findName(currentTarget, 'Editor').focus();
    },
    EditOnEnter(event) {
      if (event.key === 'Enter') this.Edit(event);
    },
    EndOnKey({ key, isComposing, currentTarget }) {
      if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
      const title = findName(currentTarget, 'Title');
      if (key === 'Escape') this.Draft = this.Title;
      this.Commit();
      title.focus();
    },
    Commit() {
      if (!this.IsEditing) return;
      this.IsEditing = false;
      this.Title = this.Draft.trim();
      if (!this.Title) todos.remove(todo);
    },
  });
  return todo;
}

// A getter, a filter and a command's test all follow the observable state that they read.
const app = observable({
  Draft: '',
  Todos: todos,
  Shown: new CollectionView(todos, { filter: (todo) => currentFilter().accepts(todo) }),
  Filters: filters.map((filter) => ({
    ...filter,
    get IsCurrent() {
      return currentFilter() === filter;
    },
  })),
  get Left() {
    return todos.length - completed().length;
  },
  get AllDone() {
    return todos.length > 0 && this.Left === 0;
  },
  set AllDone(isDone) {
    batch(() => [...todos].forEach((todo) => (todo.IsDone = isDone)));
  },
  Add() {
    if (app.Draft.trim()) todos.add(createTodo(app.Draft.trim()));
    app.Draft = '';
  },
  ClearCompleted: new RelayCommand(
    () => todos.reset([...todos].filter((todo) => !todo.IsDone)),
    () => completed().length > 0,
  ),
});

const followHash = () => (route.hash = location.hash);
addEventListener('hashchange', followHash);
followHash();

const view = document.querySelector('xaml-view');
view.resources.set('ItemsLeft', (count) => `${count} ${count === 1 ? 'item' : 'items'} left`);
view.dataContext = app;
