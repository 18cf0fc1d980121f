import { batch, commitEdits, discardEdits, makeObservable, RelayCommand } from '../../../dist/xamlet.min.js';
import { OrderDraft } from './order-draft.js';
import { Prompt } from './prompt.js';

/** The order that is open in the form. It saves and reverts it, and asks before unsaved changes would be lost. */
export class OrderEditor {
  /** @type {OrderDraft | null} */
  Draft = null;
  Leaving = new Prompt();
  #list;
  #focus;
  #report;

  Save = new RelayCommand(
    () => this.save(),
    () => this.IsChanged,
  );

  Revert = new RelayCommand(
    () => this.#revert(),
    () => this.IsChanged,
  );

  /**
   * @param {import('./order-list.js').OrderList} list
   * @param {import('./focus.js').Focus} focus
   * @param {(message: string) => void} report
   */
  constructor(list, focus, report) {
    this.#list = list;
    this.#focus = focus;
    this.#report = report;
    makeObservable(this, 'Draft');
  }

  get Order() {
    return this.Draft?.Original ?? null;
  }

  /** The grid writes its selection here. While the user is asked, this stays as it is, so the selection goes back. */
  set Order(order) {
    if (order?.Id !== this.Order?.Id) this.leave(() => this.open(order));
  }

  get IsChanged() {
    return this.Draft?.IsChanged ?? false;
  }

  /** Shows an order, whatever was in the form. */
  open(order) {
    this.Draft = order && new OrderDraft(order);
  }

  /** Puts a changed order in the place of the open one. */
  update(changed) {
    batch(() => {
      this.#list.replace(this.Order, changed);
      this.open(changed);
    });
    this.#focus.recover();
  }

  /** Goes on at once if nothing is unsaved, and else when the user has saved or discarded it. */
  async leave(goOn) {
    if (this.IsChanged) {
      const answer = await this.Leaving.ask();
      if (answer === 'Discard') this.#revert();
      if (answer === 'Save') await this.save();
    }
    if (this.IsChanged) this.#focus.toForm();
    else goOn();
  }

  async save() {
    // Only the bindings know of text that they could not convert.
    const isReadable = await commitEdits();
    if (!this.IsChanged) return;
    const isValid = isReadable && this.Draft.IsValid;
    if (isValid) this.update(this.Draft.toOrder());
    this.#report(isValid ? `Saved order ${this.Order.Id}.` : `Order ${this.Order.Id} was not saved: it has errors.`);
  }

  #revert() {
    discardEdits();
    this.open(this.Order);
    this.#focus.recover();
    this.#report(`Discarded the changes to order ${this.Order.Id}.`);
  }
}
