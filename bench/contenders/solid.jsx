import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

export default function start(root) {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal();
  const toRows = (items) =>
    items.map((item) => {
      const [label, setLabel] = createSignal(item.label);
      return { id: item.id, label, setLabel };
    });

  render(() => {
    const isSelected = createSelector(selected);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              // A constant needs no effect.
              const { id } = row;
              return (
                <tr class={isSelected(id) ? 'selected' : ''}>
                  <td textContent={id} />
                  <td>
                    <a textContent={row.label()} />
                  </td>
                  <td>
                    <button data-testid={`Remove${id}`} />
                  </td>
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  }, root);

  return {
    append: (items) => setRows([...rows(), ...toRows(items)]),
    replace: (items) => setRows(toRows(items)),
    clear: () => setRows([]),
    update: () =>
      batch(() => {
        for (let index = 0, all = rows(); index < all.length; index += 10) all[index].setLabel((text) => `${text} !!!`);
      }),
    select: (index) => setSelected(rows()[index].id),
    swap(low, high) {
      const all = rows().slice();
      [all[low], all[high]] = [all[high], all[low]];
      setRows(all);
    },
    remove: (index) => setRows(rows().toSpliced(index, 1)),
  };
}
