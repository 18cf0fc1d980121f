import { batch, discardEdits, makeObservable } from '../../../dist/xamlet.min.js';
import { PRODUCTS } from '../model/catalogue.js';
import { addDays, TODAY } from '../model/days.js';
import { Order } from '../model/order.js';
import { OrderDraft } from './order-draft.js';

const BLANK = new Order({
  Id: 0,
  Customer: null,
  Email: '',
  Placed: TODAY,
  Due: addDays(TODAY, 14),
  Stage: 'Open',
  Note: '',
  Lines: [{ Id: 1, Product: PRODUCTS[0], Quantity: 1 }],
});

/** The dialog for a new order. Escape only closes it, so what was typed is there when it opens again. */
export class NewOrder {
  IsOpen = false;
  Draft = new OrderDraft(BLANK);
  #created;

  /** @param {(order: Order) => void} created */
  constructor(created) {
    this.#created = created;
    makeObservable(this);
  }

  create() {
    this.Draft.IsSubmitted = true;
    if (!this.Draft.IsValid) return;
    const order = this.Draft.toOrder();
    batch(() => {
      this.discard();
      this.#created(order);
    });
  }

  discard() {
    discardEdits();
    this.IsOpen = false;
    this.Draft = new OrderDraft(BLANK);
  }
}
