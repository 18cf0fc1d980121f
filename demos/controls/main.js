import { CollectionView, observable, ObservableCollection, RelayCommand } from '../../dist/xamlet.min.js';
import '../../dist/xamlet-virtual.min.js';

const view = document.querySelector('xaml-view');

const dishes = [
  { Name: 'Borscht', Course: 'Starters', Price: 6.5 },
  { Name: 'Bruschetta', Course: 'Starters', Price: 5 },
  { Name: 'Lasagne', Course: 'Mains', Price: 13 },
  { Name: 'Paella', Course: 'Mains', Price: 16.5 },
  { Name: 'Risotto', Course: 'Mains', Price: 12 },
];

/** @typedef {{ Name: string, Children: Entry[], IsOpen: boolean }} Entry */

/** @type {(name: string, ...children: Entry[]) => Entry} */
const file = (Name, ...Children) => ({ Name, Children, IsOpen: Name === 'Recipes' });

const orders = new ObservableCollection(
  Array.from({ length: 100_000 }, (_, index) => ({ Id: index + 1, Total: 5 + ((index * 7919) % 9000) / 100 })),
);

const model = observable({
  Dishes: dishes,
  Dish: dishes[2],
  Courses: new CollectionView(dishes, { groupDescriptions: ['Course'] }),
  Toppings: ['Basil', 'Capers', 'Chilli', 'Olives', 'Rocket'],
  Chosen: new ObservableCollection(['Capers', 'Olives']),
  Files: [file('Recipes', file('Soups', file('Borscht'), file('Miso')), file('Bread')), file('Menus', file('Summer'))],
  /** @type {Entry | null} */
  File: null,
  Notes: [
    { Title: 'Monday', Text: 'Order flour.' },
    { Title: 'Tuesday', Text: 'Sharpen the knives.' },
  ],
  Stretches: ['Uniform', 'UniformToFill', 'Fill', 'None'],
  Stretch: 'Uniform',
  Orders: orders,
  Wanted: 'Order77777',
  Delete: new RelayCommand((order) => orders.remove(order)),
  Go: new RelayCommand(() => {
    view.names.Orders.scrollToName(model.Wanted, 'start');
  }),
});

view.dataContext = model;
