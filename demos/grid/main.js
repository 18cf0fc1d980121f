import { batch, CollectionView, observable, ObservableCollection, RelayCommand } from '../../dist/xamlet.min.js';
import '../../dist/xamlet-combo-box.min.js';
import '../../dist/xamlet-data-grid.min.js';
import '../../dist/xamlet-menu.min.js';

const TRADES = ['Bakery', 'Café', 'Dairy', 'Florist', 'Grocer', 'Joinery', 'Pottery', 'Tailor'];
const STREETS = ['Bridge', 'Castle', 'Garden', 'Harbour', 'Market', 'Mill', 'Park', 'River', 'Station', 'Tower'];
const STATUSES = ['Open', 'Packed', 'Shipped'];

const customers = TRADES.flatMap((Trade, row) =>
  STREETS.map((street, at) => ({ Id: row * STREETS.length + at + 1, Trade, Name: `${street} ${Trade}` })),
);

const createOrder = (index) =>
  observable({
    Id: index + 1,
    Customer: customers[(index * 37) % customers.length].Name,
    Status: STATUSES[((index * 7) % 11) % STATUSES.length],
    Due: new Date(2027, 0, 1 + ((index * 13) % 365)),
    Total: ((index * 7919) % 250_000) / 100,
    Paid: index % 4 === 0,
  });

const orders = new ObservableCollection(Array.from({ length: 100_000 }, (_, index) => createOrder(index)));
const selected = new ObservableCollection();

const desk = observable({
  Customer: null,
  ShowsDue: true,
  Statuses: STATUSES,
  Selected: selected,
  Customers: new CollectionView(customers, { groupDescriptions: ['Trade'] }),
  Groupings: [
    { Name: 'Nothing', Path: null, IsOn: true },
    { Name: 'Customer', Path: 'Customer', IsOn: false },
    { Name: 'Status', Path: 'Status', IsOn: false },
  ],
  Orders: new CollectionView(orders),
  Group(path) {
    desk.Orders.groupDescriptions = path ? [path] : [];
  },
  Ship: new RelayCommand(
    (order) => (order.Status = 'Shipped'),
    (order) => order?.Status !== 'Shipped',
  ),
  Delete: new RelayCommand(
    () => batch(() => [...selected].forEach((order) => orders.remove(order))),
    () => selected.length > 0,
  ),
});

desk.propertyChanged$.subscribe((name) => {
  const customer = desk.Customer;
  if (name === 'Customer') desk.Orders.filter = customer ? (order) => order.Customer === customer : null;
});

document.querySelector('xaml-view').dataContext = desk;
