import { expect, fixture, nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { Binding, CollectionView, ObservableObject, Setter, Style } from 'xamlet';
import { auditNames, queryByTestId } from 'xamlet/testing';
import { expectNoDiagnostics, mouse, stamp } from '../../dom/test/support.js';
import { click, press } from './control-support.js';
import { $, cellTexts, COLUMNS, focusedId, grid, headers, isSeen, orders, rowIds } from './grid-support.js';

async function drag(from, [x, y]) {
  await mouse('move', from);
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });
  await sendMouse({ type: 'up' });
}

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

describe("a data grid's columns", () => {
  const diagnostics = expectNoDiagnostics();

  it('names its rows, cells, headers and footers, and what their templates hold', async () => {
    const shipped = [];
    await grid({
      columns: `${COLUMNS}<xaml-column Name="Actions">
        <template><button x:Name="Ship" Command="{Binding $parent.Ship}" CommandParameter="{Binding Id}">Ship</button></template>
        <template slot="header"><b x:Name="Caption">{Binding Title}</b></template>
        <template slot="footer">{Binding $root.Orders.length} in all</template>
      </xaml-column>`,
      data: { Title: 'Do', Ship: (id) => shipped.push(id) },
    });
    $('Order2.Ship').click();
    expect(cellTexts('Order2')).to.eql(['2', 'Dairy', '$7.50', 'Ship']);
    expect([$('Order2.Sum').role, $('Orders.Sum').textContent, shipped]).to.eql(['gridcell', 'Total', [2]]);
    expect([$('Orders.Caption').textContent, $('Orders_Footer.Actions').textContent]).to.eql(['Do', '4 in all']);
    expect(auditNames(document)).to.eql({ duplicates: [], clashes: [], unnamed: [] });
  });

  it('follows a change of an item and of its key', async () => {
    const { model } = await grid();
    Object.assign(model.Orders[0], { Id: 9, Total: 3 });
    expect($('Order9.Sum').textContent).to.equal('$3.00');
  });

  it('works in plain HTML, with no view', async () => {
    const element = await fixture(
      `<xaml-data-grid item-key="Id" item-name="Order{0}">${COLUMNS}<xaml-column binding="Paid"></xaml-column></xaml-data-grid>`,
    );
    element.itemsSource = orders();
    expect([$('Order2.Sum').textContent, $('Order1.Paid_Box').checked]).to.eql(['$7.50', true]);
  });

  it('reports a wrong path once, and shows the other columns', async () => {
    const { grid: element } = await grid({
      columns: `<xaml-column Binding="{Binding Custmer}"></xaml-column>${COLUMNS}`,
      data: { Orders: orders(500) },
    });
    element.scrollToItem(element.itemsSource[400]);
    element.columns[1].visibility = 'Collapsed';
    expect(diagnostics.take()).to.eql(['path-error']);
    expect(cellTexts('Order401')).to.eql(['', 'Mill', '$0.50']);
  });

  it('reports malformed markup once', async () => {
    await grid({ columns: `<xaml-column Binding="{Binding Id, Mod=OneWay}"></xaml-column>${COLUMNS}` });
    expect([diagnostics.take(), $('Order1.Customer').textContent]).to.eql([['markup-error'], 'Mill']);
  });

  it('numbers a second column of one name, whichever is shown first', async () => {
    await grid({ columns: `${COLUMNS}<xaml-column Name="Sum" Binding="Id" DisplayIndex="0"></xaml-column>` });
    expect([diagnostics.take(), $('Order3.Sum~2').textContent]).to.eql([['duplicate-name'], '3']);
  });

  it("generates columns from the first item's members, whatever their names", async () => {
    const { model } = await grid({ columns: '', data: { Orders: [] } });
    model.Orders = [{ Id: 1, 'Unit price': 2, 'a.b': '{Binding Id}', On: true, Lines: [], run() {} }, { Id: 2 }];
    expect(headers()).to.eql(['Id', 'Unit price', 'a.b', 'On']);
    expect([$('Order1.Unit_x0020_price').textContent, $('Order1.a_x002E_b').textContent]).to.eql(['2', '{Binding Id}']);
    click($('Orders.Unit_x0020_price'));
    expect(rowIds()).to.eql(['Order2', 'Order1']);
  });

  it("generates a column for a class's getter, which can't be edited", async () => {
    class Order extends ObservableObject {
      Id = 1;
      get Double() {
        return this.Id * 2;
      }
    }
    const { grid: element, model } = await grid({ columns: '', data: { Orders: [new Order()] } });
    expect([headers(), element.beginEdit(model.Orders[0], 'Double')]).to.eql([['Id', 'Double'], false]);
  });

  it('takes columns from data, follows them, and writes the layout back', async () => {
    const Columns = ['Id', { Header: 'Sum', Binding: 'Total', StringFormat: 'C', Width: 100, Visibility: true }];
    const { model } = await grid({ columns: '', attributes: 'ColumnsSource="{Binding Columns}"', data: { Columns } });
    model.Columns.push({ binding: new Binding({ path: 'Customer', converter: (text) => text[0] }) });
    expect(cellTexts('Order1')).to.eql(['1', '$0.50', 'M']);
    $('Orders.Total').focus();
    await press('Alt+ArrowRight');
    expect(model.Columns[1].Width).to.equal(116);
    model.Columns[1].Visibility = false;
    expect(headers()).to.eql(['Id', 'Customer']);
  });

  it('hides a column, and loads one, as their bindings say', async () => {
    const { model } = await grid({
      columns: `${COLUMNS}<xaml-column Binding="Paid" Visibility="{Binding On}"></xaml-column>
        <xaml-column x:Load="{Binding !On}" Name="Late" Binding="Id"></xaml-column>`,
      data: { On: true },
    });
    $('Order2.Customer').focus();
    model.On = false;
    await nextFrame();
    expect([headers(), queryByTestId('Order1.Paid')]).to.eql([['Id', 'Customer', 'Total', 'Late'], null]);
    expect(focusedId()).to.equal('Order2.Customer');
  });

  it('resizes a column by its edge, without sorting', async () => {
    await grid();
    const grip = $('Orders.Customer').lastElementChild;
    const [x, y] = middleOf(grip);
    const before = $('Order1.Customer').offsetWidth;
    await drag(grip, [x - 60, y]);
    expect($('Order1.Customer').offsetWidth).to.be.closeTo(before - 60, 2);
    expect($('Orders.Customer').ariaSort).to.equal(null);
  });

  it('moves a column by a drag and by the keys, and its cells keep their names', async () => {
    const { grid: element } = await grid();
    await drag($('Orders.Sum'), middleOf($('Orders.Id')));
    expect([headers(), $('Order1.Sum').textContent]).to.eql([['Total', 'Id', 'Customer'], '$0.50']);
    $('Orders.Id').focus();
    await press('Shift+ArrowRight');
    expect([element.columns.map(({ displayIndex }) => displayIndex), headers().at(-1), focusedId()]).to.eql([
      [0, 1, 2],
      'Id',
      'Orders.Id',
    ]);
  });

  for (const dir of ['ltr', 'rtl'])
    it(`keeps a frozen column in sight, and the focused cell clear of it, in ${dir}`, async () => {
      const wide = ['A', 'B', 'C'].map((name) => `<xaml-column Name="${name}" Binding="Id" Width="200"></xaml-column>`);
      await grid({
        columns: COLUMNS + wide.join(''),
        attributes: `FrozenColumnCount="1" dir="${dir}" style="width: 400px"`,
      });
      $('Order1.Id').focus();
      await press('End');
      expect([isSeen($('Order1.Id')), isSeen($('Order1.C')), isSeen($('Order1.Sum'))]).to.eql([true, true, false]);
      await press(...Array(4).fill(dir === 'ltr' ? 'ArrowLeft' : 'ArrowRight'));
      expect([focusedId(), isSeen($('Order1.Customer'))]).to.eql(['Order1.Customer', true]);
    });

  it('gives cells their style and classes', async () => {
    await grid({
      columns: '<xaml-column Binding="Id" class="key" CellStyle="{StaticResource Bold}"></xaml-column>',
      resources: { Bold: new Style({ setters: [new Setter('style.font-weight', 'bold')] }) },
    });
    expect([$('Order1.Id').style.fontWeight, $('Order1.Id').matches('.key')]).to.eql(['bold', true]);
  });

  it('gives cells an implicit style', async () => {
    await stamp(
      `<xaml-resources><xaml-style TargetType="DataGridCell"><xaml-setter Property="style.color" Value="red"></xaml-setter></xaml-style></xaml-resources>
      <xaml-data-grid ItemsSource="{Binding Lines}">${COLUMNS}</xaml-data-grid>`,
      { Lines: orders() },
    );
    expect($('Lines_0.Id').style.color).to.equal('red');
  });

  it('shows its content for no rows while there are none', async () => {
    const { model } = await grid({ columns: `${COLUMNS}<template slot="empty"><i x:Name="None">None</i></template>` });
    const rows = model.Orders.splice(0);
    expect([isSeen($('Orders.None')), headers().length]).to.eql([true, 3]);
    model.Orders.push(...rows);
    expect([queryByTestId('Orders.None'), rowIds().length]).to.eql([null, 4]);
  });

  it('keeps the focus when its content for no rows goes with it', async () => {
    const { model, grid: element } = await grid({
      columns: `${COLUMNS}<template slot="empty"><button x:Name="Load">Load</button></template>`,
    });
    const rows = model.Orders.splice(0);
    $('Orders.Load').focus();
    model.Orders.push(...rows);
    expect([queryByTestId('Orders.Load'), element.contains(document.activeElement)]).to.eql([null, true]);
  });

  it('qualifies the headers of a grid that has no name with its collection', async () => {
    await stamp(`<xaml-data-grid ItemsSource="{Binding Lines}">${COLUMNS}</xaml-data-grid>`, { Lines: orders() });
    expect([$('Lines.Customer').role, $('Lines_1.Customer').textContent]).to.eql(['columnheader', 'Dairy']);
  });
});

describe('sorting a data grid', () => {
  expectNoDiagnostics();

  it('goes from ascending to descending to unsorted, and leaves the source alone', async () => {
    const { model } = await grid();
    const states = [1, 2, 3].map(() => (click($('Orders.Sum')), [$('Orders.Sum').ariaSort, rowIds().join()]));
    expect(states).to.eql([
      ['ascending', 'Order1,Order4,Order3,Order2'],
      ['descending', 'Order2,Order3,Order4,Order1'],
      [null, 'Order1,Order2,Order3,Order4'],
    ]);
    expect(model.Orders.map(({ Id }) => Id)).to.eql([1, 2, 3, 4]);
  });

  it("sorts by several columns through the view, and shows the view's own order", async () => {
    const Orders = new CollectionView(orders(), { sortDescriptions: ['Customer'] });
    await grid({ data: { Orders } });
    click($('Orders.Sum'), { shiftKey: true });
    expect(Orders.sortDescriptions.map(({ propertyName }) => propertyName)).to.eql(['Customer', 'Total']);
    expect([$('Orders.Customer').ariaSort, rowIds()]).to.eql(['ascending', ['Order4', 'Order2', 'Order1', 'Order3']]);
  });

  it("keeps the user's order for a reloaded array that announces nothing", async () => {
    const { model } = await grid({ data: { Orders: Object.freeze(orders()) } });
    click($('Orders.Sum'));
    model.Orders = Object.freeze(orders(3));
    expect([$('Orders.Sum').ariaSort, rowIds()]).to.eql(['ascending', ['Order1', 'Order3', 'Order2']]);
  });

  it('keeps the focus and the selection with their row', async () => {
    const { model } = await grid({
      attributes: 'SelectedItem="{Binding Current}"',
      data: { Orders: orders(2000), Current: null },
    });
    await mouse('click', $('Order2.Customer'));
    await mouse('click', $('Orders.Sum'));
    expect([focusedId(), model.Current.Id, rowIds()[0]]).to.eql(['Order2.Customer', 2, 'Order1']);
    await press('ArrowDown');
    expect([focusedId(), isSeen($('Order12.Customer'))]).to.eql(['Order12.Customer', true]);
  });

  it('sorts within groups that the view has sorted', async () => {
    const Orders = new CollectionView(orders(), { sortDescriptions: ['Customer'], groupDescriptions: ['Customer'] });
    await grid({
      columns: `${COLUMNS}<template slot="group"><b x:Name="Title">{Binding Name}</b></template>`,
      data: { Orders },
    });
    click($('Orders.Sum'));
    expect(rowIds()).to.eql(['Order4', 'Order2', 'Order1', 'Order3']);
    expect([$('Orders_Group_Mill.Title').closest('[role=row]').ariaRowIndex, $('Orders').ariaRowCount]).to.eql([
      '5',
      '8',
    ]);
  });

  it('does not sort by a column that forbids it, or has nothing to sort by', async () => {
    await grid({
      columns: '<xaml-column Binding="Total" CanUserSort="False"></xaml-column><xaml-column Name="Note"></xaml-column>',
    });
    click($('Orders.Total'));
    click($('Orders.Note'));
    expect(rowIds()).to.eql(['Order1', 'Order2', 'Order3', 'Order4']);
  });
});
