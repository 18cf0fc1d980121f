const markup = `<xaml-view><template><table>
<tbody ItemsSource="{Binding shown}" ItemKey="id" ItemName="Order{0}"><template>
  <tr>
    <td>{Binding id}</td>
    <td><input x:Name="Customer" value="{Binding customer}"></td>
    <td>{Binding date, StringFormat=d}</td>
    <td>{Binding total, StringFormat=C}</td>
    <td><input type="checkbox" checked="{Binding paid}"></td>
    <td><button x:Name="Remove" CommandParameter="{Binding}"
      Command="{Binding DataContext.remove, RelativeSource={RelativeSource AncestorType=ItemsControl}}">Remove</button></td>
  </tr>
  <xaml-data-trigger Binding="{Binding paid}" Value="True">
    <xaml-setter Property="class.paid" Value="True"></xaml-setter>
  </xaml-data-trigger>
</template></tbody></table></template></xaml-view>`;

/** The library is passed in, since the whole and the core are different files. */
export async function showOrders(root, { batch, CollectionView, observable, ObservableCollection, RelayCommand }) {
  root.innerHTML = markup;
  const view = root.firstElementChild;
  const orders = new ObservableCollection();
  const shown = new CollectionView(orders);
  const remove = new RelayCommand(
    (order) => orders.remove(order),
    (order) => !order.paid,
  );
  view.dataContext = { shown, remove };
  await view.updateComplete;

  return {
    replace: (items) => orders.reset(items.map((item) => observable(item))),
    clear: () => orders.clear(),
    raiseTotals: (amount) =>
      batch(() => {
        for (const order of orders) order.total += amount;
      }),
    sort: (isOn) => (shown.sortDescriptions = isOn ? ['total'] : []),
    filter: (isOn) => (shown.filter = isOn ? ({ id }) => id % 7 === 0 : null),
    data: () => orders.toArray(),
  };
}
