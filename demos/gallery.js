import { observable } from '../dist/xamlet.min.js';

const DEMOS = [
  [
    'order-desk',
    'An order desk',
    'A whole application: menus, shortcuts, 100,000 orders, a validated form, dialogs and two themes.',
  ],
  ['menu', 'One menu, named in six ways', 'Generated buttons and their live test ids, as items come, go and move.'],
  ['todo', 'TodoMVC', 'A keyed list, a live filter, editing in place and saving.'],
  ['order-form', 'An order form', 'Validation, currency and a culture switch.'],
  ['search', 'A search box', 'Typing feeds an RxJS pipeline, and the latest answer wins.'],
  ['range', 'A Lit component', 'A range control whose value is coerced between its bounds.'],
  ['controls', 'The controls', 'List box, tabs, tree, viewbox and a virtual list of 100,000 items.'],
  [
    'grid',
    'A grid, menus and a combo box',
    '100,000 orders to sort, group, edit and copy, with no styles of the page.',
  ],
];

function sourceFile(folder, Kind, Name) {
  let text;
  return {
    Kind,
    Name,
    IsOpen: false,
    // A binding waits for a promise, so a file is fetched only when it is first opened.
    get Text() {
      return this.IsOpen ? (text ??= fetch(`${folder}/${Name}`).then((response) => response.text())) : '';
    },
  };
}

const gallery = observable({
  Demos: DEMOS.map(([Folder, Title, Summary]) => ({
    Folder,
    Title,
    Summary,
    Files: [sourceFile(Folder, 'Markup', 'index.html'), sourceFile(Folder, 'Script', 'main.js')],
  })),
});

document.querySelector('xaml-view').dataContext = gallery;
