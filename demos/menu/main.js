import {
  DataContextProperty,
  DependencyProperty,
  getValue,
  NameProperty,
  observable,
  ObservableCollection,
  registerType,
  RelayCommand,
  setValue,
} from '../../dist/xamlet.min.js';
import { explain } from './explain.js';

class CodeBehind {
  static nameButton({ target }) {
    const { Id } = getValue(target, DataContextProperty);
    setValue(target, NameProperty, `MenuBtn${Id}`);
  }
}
registerType('CodeBehind', CodeBehind);

class AttachedProperties {
  static NameProperty = DependencyProperty.registerAttached('Name', String, AttachedProperties, {
    changed: (target, { newValue }) => setValue(target, NameProperty, newValue),
  });
}
registerType('AttachedProperties', AttachedProperties);

const MORE_TITLES = ['Lights', 'Sound', 'Focus', 'Filters', 'Timer'];
let added = 0;

const Panels = new ObservableCollection([
  { Id: 7, Title: 'Camera' },
  { Id: 9, Title: 'Stage' },
  { Id: 12, Title: 'Lens' },
]);

/** Sattolo's shuffle, after which no item is where it was. */
function shuffled(items) {
  for (let at = items.length - 1; at > 0; at--) {
    const other = Math.floor(Math.random() * at);
    [items[at], items[other]] = [items[other], items[at]];
  }
  return items;
}

const menu = observable({
  Panels,
  Status: 'Press any menu button.',
  Add: new RelayCommand(() => Panels.add({ Id: 13 + added, Title: MORE_TITLES[added++ % MORE_TITLES.length] })),
  Remove: new RelayCommand(
    () => Panels.removeAt(0),
    () => Panels.length > 0,
  ),
  Shuffle: new RelayCommand(
    () => Panels.reset(shuffled([...Panels])),
    () => Panels.length > 1,
  ),
});

setValue(document.querySelector('main'), DataContextProperty, menu);

document.querySelector('.ways').addEventListener('click', ({ target }) => {
  if (target.localName !== 'button') return;
  menu.Status = `${target.dataset.testid} opened ${getValue(target, DataContextProperty).Title}.`;
});

for (const view of document.querySelectorAll('.ways xaml-view')) explain(view);
