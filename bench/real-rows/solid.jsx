import { createMemo, For } from 'solid-js';
import { createStore } from 'solid-js/store';
import { render } from 'solid-js/web';
import { day, money } from './formats.js';

export default function start(root) {
  const [state, setState] = createStore({ orders: [], isSorted: false, isFiltered: false });
  const edit = (order, changes) => setState('orders', ({ id }) => id === order.id, changes);
  const remove = (order) => setState('orders', (orders) => orders.filter(({ id }) => id !== order.id));

  function Orders() {
    const shown = createMemo(() => {
      const kept = state.isFiltered ? state.orders.filter(({ id }) => id % 7 === 0) : state.orders;
      return state.isSorted ? kept.toSorted((a, b) => a.total - b.total) : kept;
    });
    return (
      <table>
        <tbody>
          <For each={shown()}>
            {(order) => (
              <tr data-testid={`Order${order.id}`} classList={{ paid: order.paid }}>
                <td>{order.id}</td>
                <td>
                  <input
                    data-testid={`Order${order.id}.Customer`}
                    value={order.customer}
                    onInput={(event) => edit(order, { customer: event.currentTarget.value })}
                  />
                </td>
                <td>{day.format(order.date)}</td>
                <td>{money.format(order.total)}</td>
                <td>
                  <input
                    type="checkbox"
                    checked={order.paid}
                    onInput={(event) => edit(order, { paid: event.currentTarget.checked })}
                  />
                </td>
                <td>
                  <button data-testid={`Order${order.id}.Remove`} disabled={order.paid} onClick={() => remove(order)}>
                    Remove
                  </button>
                </td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    );
  }
  render(Orders, root);

  return {
    replace: (items) => setState('orders', items),
    clear: () => setState('orders', []),
    // The empty range is every index, and one call of a store's setter is one batch.
    raiseTotals: (amount) => setState('orders', {}, 'total', (total) => total + amount),
    sort: (isOn) => setState('isSorted', isOn),
    filter: (isOn) => setState('isFiltered', isOn),
    data: () => state.orders,
  };
}
