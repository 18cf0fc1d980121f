import { makeObservable, ObservableCollection, RelayCommand } from '../../../dist/xamlet.min.js';
import { CUSTOMERS, PRODUCTS } from '../model/catalogue.js';
import { LineDraft } from './line-draft.js';

const LONGEST_NOTE = 200;

/** For each field, what is wrong with it, if anything. */
const RULES = {
  Customer: ({ Customer }) => !Customer && 'Choose a customer from the list.',
  Email: ({ Email }) => !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(Email) && 'Enter a whole email address.',
  Due: ({ Due, Original }) => !(Due && Due >= Original.Placed) && 'Enter the order’s date or a later one.',
  Note: ({ Note }) => Note.length > LONGEST_NOTE && `Keep the note to ${LONGEST_NOTE} characters.`,
};

/** A copy of an order for a form to edit. It takes any value, and says which are wrong. */
export class OrderDraft {
  Customers = CUSTOMERS;
  /** Until then, a field that is as it was shows no error, so that a new order does not open with complaints. */
  IsSubmitted = false;
  /** Text that is no value yet, such as half a date, does not reach the draft, but is a change all the same. */
  IsTypedIn = false;
  /** @type {ObservableCollection<LineDraft>} */
  Lines = new ObservableCollection();

  AddLine = new RelayCommand(
    () => this.#addLine(),
    () => this.Lines.length < PRODUCTS.length,
  );

  RemoveLine = new RelayCommand(
    (line) => this.#removeLine(line),
    () => this.Lines.length > 1,
  );

  /** @param {import('../model/order.js').Order} order */
  constructor(order) {
    this.Original = order;
    this.Customer = order.Customer;
    this.Email = order.Email;
    this.Due = order.Due;
    this.Note = order.Note;
    this.Lines.addRange(order.Lines.map((line) => new LineDraft(line, this.Lines)));
    makeObservable(this, 'IsSubmitted', 'IsTypedIn', ...Object.keys(RULES));
  }

  get Total() {
    return this.Lines.toArray().reduce((sum, line) => sum + (line.Amount ?? 0), 0);
  }

  get IsChanged() {
    const lines = this.Lines.toArray().map((line) => line.toLine());
    return (
      this.IsTypedIn ||
      Object.keys(RULES).some((name) => this.#hasChanged(name)) ||
      JSON.stringify(lines) !== JSON.stringify(this.Original.Lines)
    );
  }

  get IsValid() {
    return !Object.values(RULES).some((rule) => rule(this)) && this.Lines.toArray().every((line) => line.IsValid);
  }

  /** Bindings ask this for the errors of their property, and again when what it has read changes. */
  getErrors(name) {
    return name in RULES && (this.IsSubmitted || this.#hasChanged(name)) ? RULES[name](this) : null;
  }

  noteInput() {
    this.IsTypedIn = true;
  }

  /** Takes the customer's address, unless the user has typed one. */
  suggestEmail() {
    const isTyped = this.Email !== '' && !CUSTOMERS.some(({ Email }) => Email === this.Email);
    if (this.Customer && !isTyped) this.Email = this.Customer.Email;
  }

  toOrder() {
    const { Customer, Email, Due, Note } = this;
    return this.Original.with({ Customer, Email, Due, Note, Lines: this.Lines.toArray().map((line) => line.toLine()) });
  }

  #hasChanged(name) {
    // Dates are equal by their value.
    return this[name]?.valueOf() !== this.Original[name]?.valueOf();
  }

  #addLine() {
    const lines = this.Lines.toArray();
    const Product = PRODUCTS.find((product) => lines.every((line) => line.Product !== product));
    const line = new LineDraft({ Id: lines.at(-1).Id + 1, Product, Quantity: 1 }, this.Lines);
    this.Lines.add(line);
    line.HasFocus = true;
  }

  #removeLine(line) {
    const index = this.Lines.indexOf(line);
    this.Lines.removeAt(index);
    this.Lines.at(Math.min(index, this.Lines.length - 1)).HasFocus = true;
  }
}
