import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CollectionView, observable } from 'xamlet';
import 'xamlet/combo-box';
import { queryByTestId } from 'xamlet/testing';
import { expectNoDiagnostics, mouse, stamp } from '../../dom/test/support.js';
import { click, press } from './control-support.js';
import { $, COLUMNS, focusedId, grid, isSeen, orders, rowIds, scrollTo } from './grid-support.js';

const editor = () => document.querySelector('.xaml-cell-editor');

async function typeInto(testId, text) {
  await mouse('click', $(testId));
  await sendKeys({ type: text });
}

describe('editing in a data grid', () => {
  expectNoDiagnostics();

  it('replaces the text by typing, and writes it on Enter, which goes down', async () => {
    const { model } = await grid();
    await typeInto('Order1.Customer', 'Forge');
    expect(model.Orders[0].Customer).to.equal('Mill');
    await press('Enter');
    expect([model.Orders[0].Customer, $('Order1.Customer').textContent, focusedId()]).to.eql([
      'Forge',
      'Forge',
      'Order2.Customer',
    ]);
  });

  it('keeps the text on F2, and reads a format back', async () => {
    const { model } = await grid();
    click($('Order2.Sum'));
    await press('F2');
    expect($('Order2.Sum_Editor').value).to.equal('$7.50');
    await press('Backspace', '9', 'Enter');
    expect(model.Orders[1].Total).to.equal(7.59);
  });

  it('goes on by Tab, over the end of a row, and opens what can be edited', async () => {
    const { model } = await grid();
    await typeInto('Order1.Customer', 'A');
    await press('Tab', '4', 'Tab');
    expect([model.Orders[0].Customer, model.Orders[0].Total, focusedId(), editor()]).to.eql([
      'A',
      4,
      'Order2.Id',
      null,
    ]);
  });

  it('cancels on Escape, and gives the name of its editor up', async () => {
    const { model } = await grid();
    await typeInto('Order1.Customer', 'Forge');
    await press('Escape');
    expect([model.Orders[0].Customer, focusedId()]).to.eql(['Mill', 'Order1.Customer']);
    await press('F2');
    expect(focusedId()).to.equal('Order1.Customer_Editor');
  });

  it("takes back on Escape what a template's fields have written, but not what others have", async () => {
    const { model } = await grid({
      columns: `<xaml-column Binding="Customer"><template slot="edit">
        <input x:Name="Who" aria-label="Who" value="{Binding Customer}"><input aria-label="Sum" value="{Binding Total}">
      </template></xaml-column>`,
    });
    await typeInto('Order1.Customer', 'Fo');
    expect([model.Orders[0].Customer, focusedId()]).to.eql(['Fo', 'Order1.Who']);
    model.Orders[0].Total = 99;
    await press('Escape');
    expect([model.Orders[0].Customer, model.Orders[0].Total]).to.eql(['Mill', 99]);
  });

  it('stays at text that is refused, and says why', async () => {
    const { model, grid: element } = await grid();
    await typeInto('Order1.Sum', 'x');
    await press('Enter', 'Tab');
    await mouse('click', $('Order3.Id'));
    expect([focusedId(), element.selectedItem.Id, model.Orders[0].Total]).to.eql(['Order1.Sum_Editor', 1, 0.5]);
    expect(editor().querySelector('[role=alert]').textContent).to.contain('$1,234.50');
    await press('Backspace', '2', 'Enter');
    expect([model.Orders[0].Total, editor()]).to.eql([2, null]);
  });

  it('waits for a rule that answers late', async () => {
    const answers = [];
    const { model } = await grid({
      columns: '<xaml-column Binding="{Binding Customer, ValidationRules={StaticResource Free}}"></xaml-column>',
      resources: { Free: () => new Promise((resolve) => answers.push(resolve)) },
    });
    await typeInto('Order1.Customer', 'A');
    await press('Enter', 'b');
    expect(focusedId()).to.equal('Order1.Customer_Editor');
    for (const answer of answers) answer(true);
    await waitUntil(() => focusedId() === 'Order2.Customer');
    expect(model.Orders[0].Customer).to.equal('A');
  });

  it('commits when the user clicks another cell, or leaves the grid', async () => {
    const { model } = await grid();
    await typeInto('Order1.Customer', 'A');
    await typeInto('Order3.Customer', 'B');
    await mouse('click', $('After'));
    expect([model.Orders[0].Customer, model.Orders[2].Customer, editor(), focusedId()]).to.eql([
      'A',
      'B',
      null,
      'After',
    ]);
  });

  it('keeps its editor, text and focus through scrolling and sorting', async () => {
    const { model, grid: element } = await grid({ data: { Orders: orders(3000) } });
    await typeInto('Order2.Customer', 'Fo');
    await scrollTo(element, 40_000);
    await mouse('click', $('Orders.Sum'));
    await sendKeys({ type: 'rge' });
    expect([$('Order2.Customer_Editor').value, isSeen($('Order2.Customer_Editor'))]).to.eql(['Forge', true]);
    await press('Escape');
    expect(model.Orders[1].Customer).to.equal('Dairy');
  });

  it('writes to its own record when that is removed', async () => {
    const { model } = await grid();
    await typeInto('Order1.Customer', 'Gone');
    const [removed] = model.Orders.splice(0, 1);
    expect([removed.Customer, model.Orders[0].Customer, editor()]).to.eql(['Gone', 'Dairy', null]);
  });

  it('outlasts a reload that brings a new object for its record', async () => {
    const { model } = await grid();
    await typeInto('Order1.Customer', 'Fo');
    model.Orders = orders();
    await sendKeys({ type: 'rge' });
    await press('Enter');
    expect(model.Orders[0].Customer).to.equal('Forge');
  });

  it('submits no form with the Enter that filters its row out', async () => {
    let submits = 0;
    const Orders = new CollectionView(observable(orders()), { filter: ({ Customer }) => Customer !== 'X' });
    await stamp(
      `<form Command="{Binding Submit}"><xaml-data-grid ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}">${COLUMNS}</xaml-data-grid><button>OK</button></form>`,
      { Orders, Submit: () => submits++ },
    );
    await typeInto('Order1.Customer', 'X');
    await press('Enter');
    expect([submits, rowIds().length, focusedId()]).to.eql([0, 3, 'Order2.Customer']);
  });

  it("reads text for a null as the other rows' type, and keeps line breaks", async () => {
    const { model } = await grid({
      data: { Orders: [{ Id: 1, Customer: 'a\nb', Total: null }, ...orders().slice(1)] },
    });
    click($('Order1.Customer'));
    await press('F2', 'c', 'Tab', '5', 'Enter');
    expect([model.Orders[0].Customer, model.Orders[0].Total]).to.eql(['a\nbc', 5]);
  });

  it('toggles a check box by a click and by Space, unless it is read-only', async () => {
    const { model } = await grid({
      columns:
        '<xaml-column Binding="Paid"></xaml-column><xaml-column Name="Fixed" Binding="Paid" IsReadOnly="True"></xaml-column>',
    });
    await mouse('click', $('Order1.Paid'));
    await press('ArrowDown', 'Space');
    await mouse('click', $('Order3.Fixed'));
    expect(model.Orders.map(({ Paid }) => Paid)).to.eql([false, true, true, false]);
    expect($('Order2.Fixed_Box').checked).to.equal(true);
  });

  it('opens no editor where nothing can be written', async () => {
    const { grid: element, model } = await grid({
      columns: `${COLUMNS}<xaml-column Name="Way" Binding="{Binding Customer, Mode=OneWay}"></xaml-column>
        <xaml-column Name="Short" Binding="{Binding Customer, Converter={StaticResource First}}"></xaml-column>`,
      resources: { First: (text) => text[0] },
    });
    expect(['Id', 'Way', 'Short'].map((name) => element.beginEdit(model.Orders[0], name))).to.eql([
      false,
      false,
      false,
    ]);
    expect(() => element.beginEdit(model.Orders[0], 'Custmer')).to.throw('"Customer"');
  });

  it('leaves Enter and Escape to the open list of a combo box in an editor', async () => {
    const { model } = await grid({
      columns: `<xaml-column Binding="Customer"><template slot="edit">
        <xaml-combo-box x:Name="Pick" aria-label="Customer" ItemsSource="{Binding $parent.Names}" SelectedItem="{Binding Customer}"></xaml-combo-box>
      </template></xaml-column>`,
      data: { Names: ['Mill', 'Dairy', 'Tailor'] },
    });
    click($('Order1.Customer'));
    await press('F2', 'ArrowDown', 'Escape', 'ArrowDown', 'ArrowDown', 'Enter');
    expect([model.Orders[0].Customer, focusedId()]).to.eql(['Dairy', 'Order1.Pick.Field']);
    await press('Enter');
    expect([queryByTestId('Order1.Pick'), focusedId()]).to.eql([null, 'Order2.Customer']);
  });

  const PAID = `${COLUMNS}<xaml-column Binding="Paid"></xaml-column>`;

  it('gives the focus back to its cell after a reload', async () => {
    const { model } = await grid({ columns: PAID });
    await typeInto('Order2.Customer', 'Fo');
    model.Orders = null;
    await nextFrame();
    model.Orders = orders();
    await nextFrame();
    expect(focusedId()).to.equal('Order2.Customer');
  });

  it('lets the click that commits reach its row, and Enter the next, before the rows are sorted anew', async () => {
    const { model } = await grid({ columns: PAID });
    click($('Orders.Sum'));
    await typeInto('Order1.Sum', '50');
    await mouse('click', $('Order4.Paid'));
    await waitUntil(() => rowIds().at(-1) === 'Order1');
    expect(model.Orders.map(({ Paid }) => Paid)).to.eql([true, false, true, true]);
    await typeInto('Order4.Sum', '60');
    await press('Enter');
    expect([focusedId(), rowIds()]).to.eql(['Order3.Sum', ['Order3', 'Order2', 'Order1', 'Order4']]);
  });

  it('goes on by Tab across cells that have no editor', async () => {
    await grid({ columns: PAID });
    await typeInto('Order1.Sum', '1');
    await press('Tab', 'Tab', 'Tab');
    expect(focusedId()).to.equal('Order2.Customer_Editor');
    await press('Escape', 'Tab');
    expect(focusedId()).to.equal('After');
  });

  it('takes no click while it is disabled', async () => {
    const { model } = await grid({ columns: PAID, attributes: 'disabled' });
    await mouse('click', $('Order2.Paid'));
    expect(model.Orders[1].Paid).to.equal(false);
  });
});
