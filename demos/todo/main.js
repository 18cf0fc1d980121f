import { TodoList } from './todo-list.js';

const list = new TodoList();
document.querySelector('xaml-view').dataContext = list;

// Another tab has changed the todos, or may have while this one was in the browser's history.
addEventListener('storage', () => list.sync());
addEventListener('pageshow', () => list.sync());

addEventListener('beforeunload', (event) => {
  // One last try: there may be room by now.
  if (list.Storage.HasUnsaved) list.sync();
  if (list.Storage.HasUnsaved) event.preventDefault();
});
