import { batch, observable, ObservableCollection } from '../../dist/xamlet.min.js';

const markup = `<xaml-view><template><table><tbody ItemsSource="{Binding rows}"><template>
  <tr class.selected="{Binding selected}">
    <td>{Binding id}</td>
    <td><a>{Binding label}</a></td>
    <td><button x:Name="{Binding id, StringFormat='Remove{0}'}"></button></td>
  </tr>
</template></tbody></table></template></xaml-view>`;

export default async function start(root) {
  root.innerHTML = markup;
  const view = root.firstElementChild;
  const rows = new ObservableCollection();
  const toRows = (items) => items.map(({ id, label }) => observable({ id, label, selected: false }));
  let selected;
  view.dataContext = { rows };
  await view.updateComplete;

  function swap(low, high) {
    rows.move(high, low);
    rows.move(low + 1, high);
  }

  return {
    append: (items) => rows.addRange(toRows(items)),
    replace: (items) => rows.reset(toRows(items)),
    clear: () => rows.clear(),
    update() {
      for (let index = 0; index < rows.length; index += 10) rows.at(index).label += ' !!!';
    },
    select(index) {
      if (selected) selected.selected = false;
      selected = rows.at(index);
      selected.selected = true;
    },
    swap: (low, high, options) => (options?.batched ? batch(() => swap(low, high)) : swap(low, high)),
    remove: (index) => rows.removeAt(index),
  };
}
