import { TODAY } from './days.js';

/** @typedef {{ Id: number, Product: import('./catalogue.js').Product, Quantity: number }} Line */

/** @param {readonly Line[]} lines */
export const totalOf = (lines) => lines.reduce((sum, line) => sum + line.Product.Price * line.Quantity, 0);

/**
 * A saved order. It never changes: a new one with the same `Id` takes its place. So it need not be observable, which
 * keeps 100,000 of them cheap.
 */
export class Order {
  constructor({ Id, Customer, Email, Placed, Due, Stage, Note, Lines }) {
    /** @type {number} */
    this.Id = Id;
    /** @type {import('./catalogue.js').Customer} */
    this.Customer = Customer;
    /** @type {string} */
    this.Email = Email;
    /** @type {Date} */
    this.Placed = Placed;
    /** @type {Date} */
    this.Due = Due;
    /** @type {'Open' | 'Packed' | 'Shipped'} */
    this.Stage = Stage;
    /** @type {string} */
    this.Note = Note;
    /** @type {readonly Line[]} */
    this.Lines = Lines;
    this.Total = totalOf(Lines);
  }

  get IsShipped() {
    return this.Stage === 'Shipped';
  }

  get Status() {
    return !this.IsShipped && this.Due < TODAY ? 'Late' : this.Stage;
  }

  with(changes) {
    return new Order({ ...this, ...changes });
  }
}
