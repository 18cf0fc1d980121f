import { expect, nextFrame } from '@open-wc/testing';
import { batch, CollectionView, ObservableCollection, UserControl, xaml } from 'xamlet';
import { expectNoDiagnostics, mouse, stamp } from '../../dom/test/support.js';
import { click, press } from './control-support.js';
import { $, COLUMNS, focusedId, grid, isSeen, orders, rowIds, scrollTo } from './grid-support.js';

const selectedIds = (element) => [...element.selectedItems].map(({ Id }) => Id);

/** A browser lets no test fill the clipboard, so the event brings a stand-in. */
function copy() {
  const copied = {};
  const event = new Event('copy', { bubbles: true, cancelable: true });
  event.clipboardData = { setData: (type, text) => (copied[type] = text) };
  document.activeElement.dispatchEvent(event);
  return copied['text/plain'];
}

describe("a data grid's rows", () => {
  expectNoDiagnostics();

  it('draws a screenful of a million, and reaches the middle and both ends', async () => {
    const Orders = Object.freeze(Array.from({ length: 1_000_000 }, (_, at) => ({ Id: at + 1 })));
    const { grid: element } = await grid({ columns: '<xaml-column Binding="Id"></xaml-column>', data: { Orders } });
    await scrollTo(element, 1e9);
    expect([isSeen($('Order1000000')), $('Order1000000').ariaRowIndex, element.ariaRowCount]).to.eql([
      true,
      '1000001',
      '1000001',
    ]);
    expect(isSeen(element.scrollToItem(Orders[654_320]))).to.equal(true);
    await nextFrame();
    await nextFrame();
    expect([isSeen($('Order654321')), isSeen($('Orders.Id')), rowIds().length < 40]).to.eql([true, true, true]);
    await scrollTo(element, 0);
    expect(isSeen($('Order1'))).to.equal(true);
  });

  it('reaches every row when their heights differ', async () => {
    const Orders = orders(400).map((order) => ({ ...order, Height: `${20 + ((order.Id * 37) % 70)}px` }));
    const columns =
      '<xaml-column Name="Box"><template><div style.height="{Binding Height}"></div></template></xaml-column>';
    const { grid: element, model } = await grid({ columns, data: { Orders } });
    for (const index of [399, 200, 3, 201, 0])
      expect(isSeen(element.scrollToItem(model.Orders[index])), index).to.equal(true);
    await scrollTo(element, 1e9);
    expect($('Order400').getBoundingClientRect().bottom).to.be.closeTo(element.getBoundingClientRect().bottom, 3);
  });

  it('scrolls with the page when it is as high as its rows', async () => {
    const { grid: element } = await grid({ attributes: 'style="height: auto"', data: { Orders: orders(3000) } });
    await scrollTo(document.documentElement, 0);
    await scrollTo(document.documentElement, 1e9);
    expect([isSeen($('Order3000')), rowIds().length < 100, element.scrollTop]).to.eql([true, true, 0]);
  });

  it('fills its view when it is shown late, and when the rows become few', async () => {
    const Orders = new CollectionView(orders(5000));
    const { grid: element } = await grid({ attributes: 'hidden style="height: 500px"', data: { Orders } });
    element.hidden = false;
    await scrollTo(element, 0);
    expect(isSeen($('Order15'))).to.equal(true);
    await scrollTo(element, 1e9);
    Orders.filter = ({ Id }) => Id < 3;
    await nextFrame();
    expect([rowIds(), isSeen($('Order1'))]).to.eql([['Order1', 'Order2'], true]);
  });

  it('starts at the top for a new filter, and stays where it is when the items change', async () => {
    const source = new ObservableCollection(orders(5000));
    const Orders = new CollectionView(source);
    const { grid: element } = await grid({ data: { Orders } });
    await scrollTo(element, 30_000);
    Orders.filter = ({ Id }) => Id % 2 === 0;
    await nextFrame();
    expect([element.scrollTop, isSeen($('Order2'))]).to.eql([0, true]);
    await scrollTo(element, 30_000);
    source.reset(orders(5000));
    await nextFrame();
    expect(element.scrollTop).to.be.closeTo(30_000, 1);
  });

  it('gives HasFocus to the selected row, though a closing dialog returns the focus to another', async () => {
    const { model } = await stamp(
      `<xaml-data-grid ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}" SelectionMode="Single"
        SelectedItem="{Binding Picked}" HasFocus="{Binding Has}">${COLUMNS}</xaml-data-grid>
      <dialog IsModal="True" open="{Binding IsAsking}"><button>OK</button></dialog>`,
      { Orders: orders(5000), Picked: null, Has: false, IsAsking: false },
    );
    await nextFrame();
    await mouse('click', $('Order2.Customer'));
    model.IsAsking = true;
    batch(() => Object.assign(model, { IsAsking: false, Picked: model.Orders[3999], Has: true }));
    expect([focusedId(), isSeen($('Order4000.Customer'))]).to.eql(['Order4000.Customer', true]);
  });

  it('keeps the focus and the selection while their row is scrolled away', async () => {
    const { grid: element } = await grid({ data: { Orders: orders(5000) } });
    await mouse('click', $('Order2.Customer'));
    await scrollTo(element, 50_000);
    expect([focusedId(), rowIds().includes('Order2'), selectedIds(element)]).to.eql(['Order2.Customer', false, [2]]);
    await press('Shift+ArrowDown');
    expect([isSeen($('Order3.Customer')), selectedIds(element)]).to.eql([true, [2, 3]]);
  });

  it('moves by the keys of the grid pattern', async () => {
    const { grid: element } = await grid({ data: { Orders: orders(500) } });
    const visit = async (key) => (await press(key), focusedId());
    $('Before').focus();
    expect(await visit('Tab')).to.equal('Order1.Id');
    expect(await visit('ArrowRight')).to.equal('Order1.Customer');
    expect(await visit('ArrowUp')).to.equal('Orders.Customer');
    expect(await visit('ArrowDown')).to.equal('Order1.Customer');
    expect(await visit('PageDown')).to.match(/^Order(9|1\d)\.Customer$/);
    expect(await visit('Control+End')).to.equal('Order500.Sum');
    expect([isSeen($('Order500.Sum')), selectedIds(element)]).to.eql([true, [500]]);
    expect(await visit('Home')).to.equal('Order500.Id');
    expect(await visit('Control+Home')).to.equal('Order1.Id');
    await press('Control+a');
    expect(element.selectedItems.length).to.equal(500);
  });

  it('is one tab stop, and presses a button in a cell by Enter', async () => {
    const shipped = [];
    await grid({
      columns: `<xaml-column Name="Do"><template><button x:Name="Ship" Command="{Binding $parent.Ship}" CommandParameter="{Binding Id}">Ship</button></template></xaml-column>`,
      data: { Ship: (id) => shipped.push(id) },
    });
    $('Before').focus();
    await press('Tab', 'ArrowDown', 'Enter', 'Tab');
    expect([shipped, focusedId()]).to.eql([[2], 'After']);
    await press('Shift+Tab', 'ArrowUp', 'ArrowUp', 'Tab');
    expect(focusedId()).to.equal('After');
  });

  it("goes through a cell's widgets, and back to the cell", async () => {
    await grid({
      columns:
        '<xaml-column Name="Do"><template><input x:Name="A" aria-label="A"><button x:Name="B">B</button></template></xaml-column>',
    });
    $('Order1.Do').focus();
    await press('Enter', 'ArrowDown');
    expect(focusedId()).to.equal('Order1.A');
    await press('Tab');
    expect(focusedId()).to.equal('Order1.B');
    await press('Escape');
    expect(focusedId()).to.equal('Order1.Do');
  });

  it('gives the focus to the neighbour of a row that a key binding removes', async () => {
    const { model } = await grid({
      attributes: 'key.delete="Remove" SelectedItem="{Binding Current}"',
      data: { Current: null, Remove: () => model.Orders.splice(model.Orders.indexOf(model.Current), 1) },
    });
    await mouse('click', $('Order2.Customer'));
    await press('Delete');
    expect([rowIds().length, focusedId()]).to.eql([3, 'Order3.Customer']);
  });
});

describe('copying from a data grid', () => {
  expectNoDiagnostics();

  it('gives the selected rows in their order, drawn or not, as they show', async () => {
    const { grid: element, model } = await grid({
      columns: `${COLUMNS}<xaml-column Name="Note"><template> No. <b>{Binding Id, StringFormat=D3}</b> <button>Go</button></template></xaml-column>`,
      attributes: 'ClipboardCopyMode="IncludeHeader"',
      data: { Orders: orders(900) },
    });
    $('Order1.Id').focus();
    element.selectedItems.add(model.Orders[800]);
    element.selectedItems.add(model.Orders[1]);
    expect(copy()).to.equal('Id\tCustomer\tTotal\tNote\n2\tDairy\t$7.50\tNo. 002\n801\tMill\t$0.50\tNo. 801');
  });

  for (const [Text, field] of [
    ['=1+1', "'=1+1"],
    [' @SUM(A1)', "' @SUM(A1)"],
    ['-2+3', "'-2+3"],
    ['+cmd', "'+cmd"],
    ['\t=1', `"'\t=1"`],
    [-12.5, '-12.5'],
    ['a\tb', '"a\tb"'],
    ['say "hi"', '"say ""hi"""'],
    ['one\r\n=two', '"one\r\n=two"'],
  ])
    it(`keeps ${JSON.stringify(Text)} text in one cell`, async () => {
      await grid({ columns: '<xaml-column Binding="Text"></xaml-column>', data: { Orders: [{ Id: 1, Text }] } });
      click($('Order1.Text'));
      expect(copy()).to.equal(field);
    });

  it('leaves an editor its own copying', async () => {
    await grid();
    click($('Order1.Customer'));
    await press('F2');
    expect(copy()).to.equal(undefined);
  });

  it('gives of a template what it shows: its lists and components, and nothing hidden', async () => {
    customElements.define(
      'copied-total',
      class extends UserControl {
        static template = xaml`[{Binding Total}]`;
      },
    );
    await grid({
      columns: `<xaml-column Name="Note"><template><i Visibility="{Binding Paid}">paid</i><i x:Load="{Binding !Paid}">due</i
        ><span ItemsSource="{Binding Tags}"><template><i>+{Binding}</i></template></span><copied-total></copied-total></template></xaml-column>`,
      data: { Orders: orders(2).map((order) => ({ ...order, Tags: [order.Id, 'x'] })) },
    });
    click($('Order1.Note'));
    await press('Control+a');
    expect(copy()).to.equal('paid+1+x[0.5]\ndue+2+x[7.5]');
  });
});
