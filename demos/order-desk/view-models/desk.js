import { batch, makeObservable, RelayCommand } from '../../../dist/xamlet.min.js';
import { Focus } from './focus.js';
import { mediaQuery } from './media-query.js';
import { NewOrder } from './new-order.js';
import { OrderEditor } from './order-editor.js';
import { OrderList } from './order-list.js';
import { Prompt } from './prompt.js';
import { KEYS, SHORTCUTS } from './shortcuts.js';
import { Theme } from './theme.js';

/** The page's DataContext. It joins the other view models, and has the commands that need several of them. */
export class Desk {
  Message = '';
  Keys = KEYS;
  Shortcuts = SHORTCUTS;
  Focus = new Focus();
  Theme = new Theme();
  WideScreen = mediaQuery('(min-width: 72rem)');
  Help = new Prompt();
  Deletion = new Prompt();
  NewOrder = new NewOrder((order) => this.#add(order));

  New = new RelayCommand(() => this.Editor.leave(() => (this.NewOrder.IsOpen = true)));
  Pack = this.#commandToReach('Packed', ['Open']);
  Ship = this.#commandToReach('Shipped', ['Open', 'Packed']);

  Edit = new RelayCommand(
    () => this.Focus.toForm(),
    () => this.Editor.Order !== null,
  );

  Delete = new RelayCommand(
    () => this.#delete(),
    () => this.Editor.Order !== null,
  );

  /** @param {import('../model/order.js').Order[]} orders */
  constructor(orders) {
    this.List = new OrderList(orders);
    this.Editor = new OrderEditor(this.List, this.Focus, (message) => (this.Message = message));
    this.Editor.open(this.List.Shown.at(0) ?? null);
    makeObservable(this, 'Message');
  }

  get HasUnsavedChanges() {
    return this.Editor.IsChanged || this.NewOrder.Draft.IsChanged;
  }

  /** Goes from the search to what it has found, and opens the first of that unless the open order is among it. */
  showResults() {
    const { Shown } = this.List;
    if (!Shown.length || Shown.includes(this.Editor.Order)) return this.Focus.toList();
    this.Editor.leave(() => {
      this.Editor.open(Shown.at(0) ?? null);
      this.Focus.toList();
    });
  }

  #commandToReach(Stage, earlierStages) {
    const advance = () => {
      this.Editor.update(this.Editor.Order.with({ Stage }));
      this.Message = `Order ${this.Editor.Order.Id} is ${Stage.toLowerCase()}.`;
    };
    return new RelayCommand(
      () => this.Editor.leave(advance),
      () => earlierStages.includes(this.Editor.Order?.Stage),
    );
  }

  #add(order) {
    this.List.showAll();
    this.Editor.open(this.List.add(order));
    this.Message = `Created order ${this.Editor.Order.Id}.`;
    this.Focus.toList();
  }

  async #delete() {
    const order = this.Editor.Order;
    if ((await this.Deletion.ask()) !== 'Delete') return;
    batch(() => this.Editor.open(this.List.remove(order)));
    this.Message = `Deleted order ${order.Id}.`;
    this.Focus.toList();
  }
}
