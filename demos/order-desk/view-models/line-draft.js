import { makeObservable } from '../../../dist/xamlet.min.js';
import { PRODUCTS } from '../model/catalogue.js';

const LARGEST_QUANTITY = 999;

/** A line of an order that is being edited. */
export class LineDraft {
  Products = PRODUCTS;
  HasFocus = false;
  #siblings;

  /**
   * @param {import('../model/order.js').Line} line
   * @param {Iterable<LineDraft>} siblings All the lines of the order.
   */
  constructor(line, siblings) {
    this.Id = line.Id;
    this.Product = line.Product;
    this.Quantity = line.Quantity;
    this.#siblings = siblings;
    makeObservable(this, 'Product', 'Quantity', 'HasFocus');
  }

  get Amount() {
    return this.#quantityError() ? null : this.Product.Price * this.Quantity;
  }

  get IsValid() {
    return !this.#productError() && !this.#quantityError();
  }

  getErrors(name) {
    if (name === 'Product') return this.#productError();
    return name === 'Quantity' ? this.#quantityError() : null;
  }

  toLine() {
    return { Id: this.Id, Product: this.Product, Quantity: this.Quantity };
  }

  #productError() {
    const first = [...this.#siblings].find((line) => line.Product === this.Product);
    return first && first !== this ? 'This product is on another line.' : null;
  }

  #quantityError() {
    const isCount = Number.isInteger(this.Quantity) && this.Quantity >= 1 && this.Quantity <= LARGEST_QUANTITY;
    return isCount ? null : `Enter a whole number from 1 to ${LARGEST_QUANTITY}.`;
  }
}
