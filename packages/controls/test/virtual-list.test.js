import { expect, fixture, nextFrame } from '@open-wc/testing';
import { CollectionView, findItem, ObservableCollection } from 'xamlet';
import 'xamlet/virtual';
import { mount, recordDiagnostics } from '../../templates/test/support.js';
import { all, textOf } from './control-support.js';

const orders = (length) => new ObservableCollection(Array.from({ length }, (_, at) => ({ Id: 500_000 + at })));

async function virtualList(
  attributes,
  row = '<div>{Binding (ItemsControl.ItemIndex)}:{Binding Id}</div>',
  Orders = orders(100_000),
) {
  const view = await mount(
    `<xaml-virtual-list aria-label="Orders" ItemsSource="{Binding Orders}" ${attributes}><template>${row}</template></xaml-virtual-list>`,
    { Orders },
  );
  const list = view.querySelector('xaml-virtual-list');
  await list.updateComplete;
  return { view, list, Orders };
}

function expectInView(element, list) {
  const [inner, outer] = [element, list].map((box) => box.getBoundingClientRect());
  expect(inner.top).to.be.within(outer.top - 1, outer.bottom - inner.height + 1);
}

describe('xaml-virtual-list', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics, diagnostics[0]?.message).to.be.empty);

  it('stamps about a screenful of 100,000 items, wherever it is scrolled to', async () => {
    const { view, list } = await virtualList('');
    expect(textOf(all(list, 'listitem')[0])).to.equal('0:500000');
    await nextFrame();
    list.scrollTop = list.scrollHeight / 2;
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    const rows = all(list, 'listitem');
    expect(rows.length).to.be.within(10, 60);
    expect(findItem(rows[0]).index).to.be.within(30_000, 70_000);
    for (const row of rows) {
      const { index } = findItem(row);
      expect([textOf(row), +row.ariaPosInSet, +row.ariaSetSize]).to.eql([
        `${index}:${500_000 + index}`,
        index + 1,
        100_000,
      ]);
    }
    await expect(view).to.be.accessible();
  });

  for (const [attributes, row, name, shown] of [
    ['ItemKey="Id" ItemName="Order{0}"', undefined, 'Order577777', '77777:577777'],
    ['ItemName="Row{0:000000}"', undefined, 'Row099999', '99999:599999'],
    ['ItemKey="Id" ItemName="Order{0}"', '<p>Order <b x:Name="Id">{Binding Id}</b></p>', 'Order540000.Id', '540000'],
    ['ItemKey="Id"', '<p>Order <b x:Name="Id">{Binding Id}</b></p>', 'Orders_540000.Id', '540000'],
    ['', `<p x:Name="{Binding Id, StringFormat='Order{0}'}">{Binding Id}</p>`, 'Order512345', '512345'],
    [
      '',
      `<p AutomationProperties.AutomationId="{Binding Id, StringFormat='Row{0}'}">{Binding Id}</p>`,
      'Row512345',
      '512345',
    ],
  ]) {
    it(`scrolls to ${name}`, async () => {
      const { list } = await virtualList(attributes, row);
      const found = await list.scrollToName(name);
      expect([found.dataset.testid, textOf(found)]).to.eql([name, shown]);
      expectInView(found, list);
    });
  }

  it('gives null for what it does not have', async () => {
    const { list } = await virtualList('ItemName="Row{0}"', undefined, orders(50));
    expect([await list.scrollToName('Row50'), await list.scrollToIndex(-1), await list.scrollToItem({})]).to.eql([
      null,
      null,
      null,
    ]);
  });

  it('keeps names with their items, and indexes with the data, through changes', async () => {
    const { view, list, Orders } = await virtualList('ItemKey="Id" ItemName="Order{0}"');
    const row = await list.scrollToItem(Orders.at(5000), 'center');
    expect(view.findName('Order500000')).to.equal(null);
    Orders.insert(0, { Id: 1 });
    expect([view.findName('Order505000'), textOf(row)]).to.eql([row, '5001:505000']);
    Orders.removeAt(5001);
    expect([view.findName('Order505000'), textOf(view.findName('Order505001'))]).to.eql([null, '5001:505001']);
    expect(textOf(await list.scrollToName('Order1'))).to.equal('0:1');
  });

  it('follows a filter that empties it and fills it again', async () => {
    const { list, Orders } = await virtualList('', undefined, new CollectionView(orders(5000)));
    await list.scrollToIndex(4000);
    Orders.filter = () => false;
    await list.updateComplete;
    expect(all(list, 'listitem')).to.eql([]);
    Orders.filter = ({ Id }) => Id % 2000 === 1;
    for (let frame = 0; frame < 3; frame++) await nextFrame();
    expect(all(list, 'listitem').map(textOf)).to.eql(['0:500001', '1:502001', '2:504001']);
  });

  it('works without a view, and after leaving the page', async () => {
    const list = await fixture('<xaml-virtual-list display-member-path="Id"></xaml-virtual-list>');
    const { parentNode } = list;
    list.itemsSource = orders(1000);
    await list.scrollToIndex(500);
    list.remove();
    await nextFrame();
    list.itemsSource.add({ Id: 7 });
    parentNode.append(list);
    expect(textOf(await list.scrollToIndex(1000))).to.equal('7');
  });
});
