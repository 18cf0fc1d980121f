import { AsyncCommand, makeObservable, ObservableCollection, RelayCommand } from '../../dist/xamlet.min.js';

const SHIPPING = { Standard: 0, Express: 12 };

function inDays(count) {
  const now = new Date();
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() + count);
}

class Line {
  constructor(Order, Item, Quantity, Price) {
    this.Order = Order;
    this.Item = Item;
    this.Quantity = Quantity;
    this.Price = Price;
    makeObservable(this, 'Quantity', 'Price');
  }

  get Amount() {
    return this.Quantity * this.Price;
  }
}

class Order {
  Cultures = [
    { Tag: 'en-US', Name: 'English (United States)' },
    { Tag: 'de-DE', Name: 'German (Germany)' },
    { Tag: 'fr-FR', Name: 'French (France)' },
    { Tag: 'en-IN', Name: 'English (India)' },
  ];
  Culture = 'en-US';
  Customer = '';
  Day = inDays(7);
  Shipping = 'Standard';
  Agreed = false;
  Status = '';
  Lines = new ObservableCollection([
    new Line(this, 'Camera', 1, 1249.5),
    new Line(this, 'Lens', 2, 310),
    new Line(this, 'Filter', 4, 19.95),
  ]);

  Remove = new RelayCommand(
    (line) => this.Lines.remove(line),
    () => this.Lines.length > 1,
  );

  Place = new AsyncCommand(
    async () => {
      this.Status = 'Sending…';
      // Stands in for a server.
      await new Promise((resolve) => setTimeout(resolve, 600));
      this.Status = `Thank you, ${this.Customer}.`;
    },
    () => this.Agreed,
  );

  constructor() {
    makeObservable(this);
  }

  get Total() {
    return [...this.Lines].reduce((sum, line) => sum + line.Amount, SHIPPING[this.Shipping]);
  }

  /** A rule that spans two properties belongs to the view model. */
  getErrors(name) {
    if (name !== 'Day') return [];
    if (!this.Day || this.Day < inDays(1)) return ['Choose a day after today.'];
    return this.Shipping === 'Standard' && this.Day < inDays(3) ? ['So early a day needs express shipping.'] : [];
  }
}

/** A rule for the number, which runs once the text has been read. */
const numberRule = (validate) => ({ validationStep: 'ConvertedProposedValue', validate });

const view = document.querySelector('xaml-view');
view.resources.set('Required', (text) => text.trim() !== '' || 'Enter your name.');
view.resources.set(
  'Count',
  numberRule((count) => (Number.isInteger(count) && count >= 1) || 'Enter a whole number from 1.'),
);
view.resources.set(
  'Money',
  numberRule((price) => price > 0 || 'Enter a price above zero.'),
);
view.dataContext = new Order();
