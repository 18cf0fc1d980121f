import { day, money } from './formats.js';

export default function start(root) {
  root.innerHTML = '<table><tbody></tbody></table>';
  const body = root.querySelector('tbody');
  const template = document.createElement('template');
  template.innerHTML =
    '<tr><td></td><td><input></td><td></td><td></td><td><input type="checkbox"></td><td><button>Remove</button></td></tr>';
  /** The row of each order that is shown. */
  const rows = new Map();
  let orders = [];
  let isSorted = false;
  let isFiltered = false;

  function showPaid(row, { paid }) {
    row.classList.toggle('paid', paid);
    row.lastChild.firstChild.disabled = paid;
  }

  function createRow(order) {
    const row = document.importNode(template.content.firstChild, true);
    const [id, customer, date, total, paid, remove] = row.children;
    row.setAttribute('data-testid', `Order${order.id}`);
    id.textContent = order.id;
    customer.firstChild.setAttribute('data-testid', `Order${order.id}.Customer`);
    customer.firstChild.value = order.customer;
    date.textContent = day.format(order.date);
    total.textContent = money.format(order.total);
    paid.firstChild.checked = order.paid;
    remove.firstChild.setAttribute('data-testid', `Order${order.id}.Remove`);
    showPaid(row, order);
    rows.set(order, { row, total: total.firstChild });
    return row;
  }

  function render() {
    const shown = orders.filter(({ id }) => !isFiltered || id % 7 === 0);
    if (isSorted) shown.sort((a, b) => a.total - b.total);
    const kept = new Set(shown);
    for (const [order, { row }] of rows) {
      if (kept.has(order)) continue;
      row.remove();
      rows.delete(order);
    }
    let next = body.firstChild;
    for (const order of shown) {
      const row = rows.get(order)?.row ?? createRow(order);
      if (row === next) next = row.nextSibling;
      else body.insertBefore(row, next);
    }
  }

  function replace(items) {
    body.textContent = '';
    rows.clear();
    orders = items;
    render();
  }

  const orderOf = (element) => orders.find((order) => rows.get(order)?.row.contains(element));

  body.addEventListener('input', ({ target }) => {
    const order = orderOf(target);
    if (target.type === 'checkbox') {
      order.paid = target.checked;
      showPaid(rows.get(order).row, order);
    } else order.customer = target.value;
  });
  body.addEventListener('click', ({ target }) => {
    if (!target.matches('button')) return;
    orders = orders.toSpliced(orders.indexOf(orderOf(target)), 1);
    render();
  });

  return {
    replace,
    clear: () => replace([]),
    raiseTotals(amount) {
      for (const order of orders) order.total += amount;
      for (const [order, { total }] of rows) total.data = money.format(order.total);
      if (isSorted) render();
    },
    sort(isOn) {
      isSorted = isOn;
      render();
    },
    filter(isOn) {
      isFiltered = isOn;
      render();
    },
    data: () => orders,
  };
}
