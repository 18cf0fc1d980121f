import { observable, ObservableCollection, RelayCommand } from '../../dist/xamlet.min.js';

const PRICES = { Camera: 1249.5, Lens: 310, Filter: 19.95, Stage: 780 };

function createOrder(Id, Customer, Status, quantities) {
  const order = observable({
    Id,
    Customer,
    Status,
    Email: `orders@${Customer.split(' ')[0].toLowerCase()}.example`,
    Note: '',
    IsEditingNote: false,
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
    get IsShipped() {
      return this.Status === 'Shipped';
    },
    Ship: new RelayCommand(
      () => (order.Status = 'Shipped'),
      () => !order.IsShipped,
    ),
    EditNote: new RelayCommand(() => (order.IsEditingNote = true)),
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
  { Name: 'Customer', By: 'Customer' },
  { Name: 'Total', By: 'Total desc' },
  { Name: 'Status', By: 'Status, Customer' },
];

const view = document.querySelector('xaml-view');
const desk = observable({
  All: all,
  Current: all.at(1),
  Search: '',
  IsSearching: false,
  Sorts: sorts,
  Sort: sorts[0],
  Themes: ['Light', 'Dark'],
  Theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'Dark' : 'Light',
  Find() {
    this.IsSearching = true;
  },
  // The list's view is live: it filters again as Search is typed, and moves an order whose name or total is edited.
  Matches(order) {
    return order.Customer.toLowerCase().includes(this.Search.trim().toLowerCase());
  },
});

view.resources.set('Required', (text) => text.trim() !== '' || 'Enter a name.');
view.resources.set('Address', (text) => /^\S+@\S+$/.test(text) || 'Enter an email address.');
view.resources.set('Count', (text) => /^[1-9]\d*$/.test(text) || 'Enter a whole number from 1.');
view.resources.set('Short', (text) => text.length <= 60 || 'Keep it to 60 characters.');
view.dataContext = desk;
