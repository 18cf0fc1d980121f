import {
  CollectionView,
  observable,
  ObservableCollection,
  RelayCommand,
  ResourceDictionary,
} from '../../dist/xamlet.min.js';

const PRICES = { Camera: 1249.5, Lens: 310, Filter: 19.95, Stage: 780 };

function createOrder(Id, Customer, Status, quantities) {
  const order = observable({
    Id,
    Customer,
    Status,
    Email: `orders@${Customer.split(' ')[0].toLowerCase()}.example`,
    Lines: Object.entries(quantities).map(([Item, Quantity]) => ({
      Item,
      Quantity,
      get Amount() {
        return this.Quantity * PRICES[this.Item];
      },
    })),
    get Total() {
      return this.Lines.reduce((sum, line) => sum + line.Amount, 0);
    },
    Ship: new RelayCommand(
      () => (order.Status = 'Shipped'),
      () => order.Status !== 'Shipped',
    ),
  });
  return order;
}

const all = new ObservableCollection([
  createOrder(41, 'Harbour Optics', 'Open', { Camera: 1, Lens: 2 }),
  createOrder(42, 'Alder Laboratory', 'Late', { Stage: 1, Filter: 4 }),
  createOrder(43, 'Quarry Survey', 'Shipped', { Lens: 1 }),
  createOrder(44, 'Meadow Clinic', 'Open', { Camera: 2, Stage: 2 }),
  createOrder(45, 'Delta Observatory', 'Late', { Filter: 12 }),
]);

const sorts = [
  { Name: 'Customer', by: ['Customer'] },
  { Name: 'Total', by: [{ propertyName: 'Total', direction: 'Descending' }] },
  { Name: 'Status', by: ['Status', 'Customer'] },
];

const themes = {
  Light: new ResourceDictionary({ Scheme: 'light', Warning: '#8c1d18' }),
  Dark: new ResourceDictionary({ Scheme: 'dark', Warning: '#ffd0c9' }),
};

const view = document.querySelector('xaml-view');
const desk = observable({
  All: all,
  Search: '',
  Sorts: sorts,
  Sort: sorts[0],
  Themes: Object.keys(themes),
  Theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'Dark' : 'Light',
});

// The view is live: it filters again as Search is typed, and moves an order whose name or total is edited.
desk.Orders = new CollectionView(all, {
  filter: (order) => order.Customer.toLowerCase().includes(desk.Search.trim().toLowerCase()),
  sortDescriptions: desk.Sort.by,
});

view.resources.mergedDictionaries.add(themes[desk.Theme]);
desk.propertyChanged$.subscribe((name) => {
  if (name === 'Sort') desk.Orders.sortDescriptions = desk.Sort.by;
  if (name === 'Theme') view.resources.mergedDictionaries.set(0, themes[desk.Theme]);
});

view.resources.set('Required', (text) => text.trim() !== '' || 'Enter a name.');
view.resources.set('Address', (text) => /^\S+@\S+$/.test(text) || 'Enter an email address.');
view.resources.set('Count', (text) => /^[1-9]\d*$/.test(text) || 'Enter a whole number from 1.');
view.dataContext = desk;
