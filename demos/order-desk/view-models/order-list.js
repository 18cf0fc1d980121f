import {
  batch,
  CollectionView,
  makeObservable,
  ObservableCollection,
  ObservableObject,
} from '../../../dist/xamlet.min.js';
import { searchFor } from '../model/search.js';

/** @typedef {import('../model/order.js').Order} Order */

/** All the orders, and those of them that the search and the status filter let through. */
export class OrderList extends ObservableObject {
  Search = '';
  Status = 'All';
  Statuses = ['All', 'Open', 'Packed', 'Late', 'Shipped'];
  #lastId;

  /** @param {Order[]} orders Oldest first. */
  constructor(orders) {
    super();
    makeObservable(this, 'Search', 'Status');
    this.All = new ObservableCollection(orders);
    this.Shown = new CollectionView(this.All, {
      sortDescriptions: [{ propertyName: 'Id', direction: 'Descending' }],
      // No order changes, so there is nothing for the view to follow.
      isLive: false,
    });
    this.#lastId = orders.at(-1)?.Id ?? 0;
    this.propertyChanged$.subscribe(() => this.#filter());
  }

  /** @returns {number} */
  get ShownTotal() {
    return this.Shown.toArray().reduce((sum, order) => sum + order.Total, 0);
  }

  showAll() {
    batch(() => Object.assign(this, { Search: '', Status: 'All' }));
  }

  /** Gives an order the next number, and adds it. */
  add(order) {
    const numbered = order.with({ Id: ++this.#lastId });
    this.All.add(numbered);
    return numbered;
  }

  replace(order, changed) {
    this.All.set(this.All.indexOf(order), changed);
  }

  /** Removes an order, and returns the one that is shown in its place, if any. */
  remove(order) {
    const index = this.Shown.indexOf(order);
    this.All.remove(order);
    return this.Shown.at(Math.min(Math.max(index, 0), this.Shown.length - 1)) ?? null;
  }

  #filter() {
    const { Search, Status } = this;
    const isFound = searchFor(Search);
    this.Shown.filter = (order) => (Status === 'All' || order.Status === Status) && isFound(order);
  }
}
