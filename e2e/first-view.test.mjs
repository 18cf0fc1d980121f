// A minifier moves functions into their callers, where what is made once for the page can come to hold the first view.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite({ csp: false, pages: { '/blank': '<!doctype html><body>' } });

const VIEW = `<xaml-view><template><div ItemsSource="{Binding Shown}" ItemKey="Id" ItemName="Order{0}"><template>
  <p>
    <input x:Name="Customer" value="{Binding Customer}"> {Binding Total, StringFormat=C}
    <input type="checkbox" checked="{Binding Paid}">
    <button Command="{Binding $parent.Remove}" CommandParameter="{Binding}">Remove</button>
  </p>
  <xaml-data-trigger Binding="{Binding Paid}" Value="True">
    <xaml-setter Property="class.paid" Value="True"></xaml-setter>
  </xaml-data-trigger>
</template></div></template></xaml-view>`;

test("the minified file lets go of a page's first view and its data", async (t) => {
  const { page } = await site.open('/blank', t);
  const rows = await page.evaluate(async (markup) => {
    const { CollectionView, observable, RelayCommand } = await import('/dist/xamlet.min.js');
    const orders = observable([1, 2, 3, 4].map((Id) => ({ Id, Customer: 'a', Total: Id, Paid: Id > 2 })));
    document.body.innerHTML = markup;
    const view = document.body.firstChild;
    const isOpen = (order) => !order.Paid;
    const Remove = new RelayCommand(() => {}, isOpen);
    view.dataContext = { Shown: new CollectionView(orders, { sortDescriptions: ['Total'] }), Remove };
    await view.updateComplete;
    globalThis.dropped = [view, orders, orders[0], Remove].map((object) => new WeakRef(object));
    view.remove();
    return view.querySelectorAll('p').length;
  }, VIEW);
  assert.equal(rows, 4);
  const alive = await page.evaluate(async () => {
    for (let round = 0; round < 10; round++) {
      await new Promise(requestAnimationFrame);
      await globalThis.gc({ type: 'major', execution: 'async' });
    }
    return globalThis.dropped.map((ref) => !!ref.deref());
  });
  assert.deepEqual(alive, [false, false, false, false]);
});
