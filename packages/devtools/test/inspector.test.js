import { expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { DependencyProperty, observable, ObservableCollection, setValue } from 'xamlet';
import { closeInspector, openInspector } from 'xamlet/devtools';
import { auditNames, getByName, getByTestId, nameTree } from 'xamlet/testing';
import { mount, recordDiagnostics } from '../../templates/test/support.js';
import { mountSettled } from '../../testing/test/support.js';

const shadow = () => document.querySelector('xaml-inspector').shadowRoot;
const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const all = (selector) => [...shadow().querySelectorAll(selector)];
const rows = () => all('tbody tr').map((row) => [...row.cells].map(textOf));
const row = (heading) =>
  rows()
    .find(([first]) => first === heading)
    ?.slice(1);
const problems = (title) => all(`ul[aria-label="${title}"] li`).map(textOf);
const selection = () => all('[aria-selected=true]').map(textOf).join();
const until = (check) => waitUntil(check, String(check), { timeout: 10_000 });

class Theme {
  static ToneProperty = DependencyProperty.registerAttached('Tone', String, Theme, { inherits: true });
  static SizeProperty = DependencyProperty.registerAttached('Size', Number, Theme, {
    coerce: (_, size) => Math.min(size, 10),
  });
}

const ORDERS = `<ul x:Name="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}">
  <template><li><button x:Name="Delete" title="{Binding Id}">{Binding Title}</button></li></template></ul>`;

describe('the inspector', () => {
  recordDiagnostics();
  afterEach(closeInspector);

  it('shows the test id, name and scope of literal and generated names', async () => {
    await mount(ORDERS, { Orders: [{ Id: 42, Title: 'Tea' }] });
    await openInspector(getByTestId('Order42.Delete'));
    expect(all('dd').map(textOf)).to.deep.equal(['Order42.Delete', 'Delete (literal)', 'item 0 of <ul> Orders']);
    expect(all('#locator')[0].value).to.equal("page.getByTestId('Order42.Delete')");
    await openInspector(getByTestId('Order42'));
    expect(all('dd').map(textOf)).to.deep.equal(['Order42', 'Order42 (from ItemName)', '<xaml-view>']);
  });

  it('shows where the value of each property comes from', async () => {
    const view = await mount(ORDERS, { Orders: [{ Id: 42, Title: 'Tea' }] });
    const button = getByName('Delete');
    setValue(view, Theme.ToneProperty, 'dark');
    setValue(button, Theme.SizeProperty, 99);
    await openInspector(button);
    expect(row('Theme.Tone')).to.deep.equal(['"dark"', 'Inherited']);
    expect(row('Theme.Size')).to.deep.equal(['10', 'Local, coerced']);
    expect(row('title')).to.deep.equal(['"42"', 'ParentTemplate, expression']);
    expect(row('FrameworkElement.DataContext')).to.deep.equal(['{ Id: 42, Title: "Tea" }', 'Inherited']);
  });

  it("shows each binding's status and source, follows changes, and leaves the binding working", async () => {
    const order = observable({ Id: 42, Title: 'Tea' });
    await mount(ORDERS, { Orders: [order] });
    await openInspector(getByName('Delete'));
    expect(row('text="{Binding Title}"')).to.deep.equal([
      '"Tea"',
      'Active, OneWay',
      'DataContext: { Id: 42, Title: "Tea" }',
    ]);
    order.Title = 'Milk';
    expect(getByName('Delete').textContent).to.equal('Milk');
    await until(() => row('text="{Binding Title}"')[0] === '"Milk"');
  });

  it('shows the children of a MultiBinding, and which of them fails', async () => {
    await mount(`<p x:Name="Sum">{MultiBinding {Binding A}, {Binding Bee}, StringFormat='{0}{1}'}</p>`, { A: 1 });
    await openInspector(getByName('Sum'));
    expect(row('{Binding A}')[1]).to.equal('Active, OneWay');
    expect(row('{Binding Bee}')[1]).to.match(/^PathError.*"Bee"/);
    expect(problems('Binding failures').join()).to.contain('Bee');
  });

  it('lists failures, waits and clashes, and shows the element of one that is chosen', async () => {
    await mountSettled(
      `<p x:Name="Typo">{Binding Titel}</p><p>{Binding value, ElementName=Search}</p><p title="{Bindng A}"></p>
       <kit-address></kit-address><kit-address></kit-address>${ORDERS}`,
      {
        Title: '',
        Orders: [
          { Id: 1, Title: '' },
          { Id: 1, Title: '' },
        ],
      },
    );
    await openInspector();
    expect(problems('Binding failures').join()).to.match(/Titel.*"Title"/);
    expect(problems('Waiting bindings').join()).to.contain('waits for the name "Search"');
    expect(problems('Name clashes').join()).to.contain('"Order1"').and.contain('Give an x:Name to <kit-address>');
    expect(problems('Other diagnostics so far').join()).to.contain('markup-error').and.not.contain('Titel');
    all('li button')[0].click();
    await until(() => selection() === '<p> Typo');
  });

  it('drops a failure from the list once it has ended', async () => {
    const view = await mount('<p>{Binding Late}</p>', {});
    await openInspector();
    expect(problems('Binding failures')).to.have.length(1);
    view.dataContext = { Late: 1 };
    await until(() => !problems('Binding failures').length);
  });

  it('shows data as text, and calls none of its getters', async () => {
    let calls = 0;
    const view = await mount('<p></p>', {
      Text: '<img src=x>',
      get Lazy() {
        return ++calls;
      },
    });
    await openInspector(view.querySelector('p'));
    expect(row('FrameworkElement.DataContext')[0]).to.equal('{ Text: "<img src=x>", Lazy: … }');
    expect([calls, all('img').length]).to.deep.equal([0, 0]);
  });

  it('shows a collection by its length', async () => {
    const view = await mount('<p></p>', { Rows: new ObservableCollection([1, 2]) });
    await openInspector(view);
    expect(row('FrameworkElement.DataContext')[0]).to.equal('{ Rows: Collection(2) }');
  });

  it('walks the tree by arrow keys, into shadow roots, and gives the focus back on Escape', async () => {
    await mountSettled('<button x:Name="Save"></button><kit-address x:Name="Billing"></kit-address>');
    getByName('Save').focus();
    await openInspector(getByName('Save'));
    const seen = [];
    for (const press of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Home']) {
      await sendKeys({ press });
      seen.push(selection());
    }
    const host = '<kit-address> Billing';
    expect(seen).to.deep.equal([host, host, '<input> Billing.Street', host, host, '<xaml-view>', '<body>']);
    await sendKeys({ press: 'Escape' });
    expect(all('#panel')).to.be.empty;
    expect(document.activeElement).to.equal(getByName('Save'));
  });

  it('draws only a part of a long list, around the selection', async () => {
    await mount(ORDERS, { Orders: Array.from({ length: 1000 }, (_, Id) => ({ Id, Title: '' })) });
    await openInspector(getByName('Order900'));
    expect(selection()).to.equal('<li> Order900');
    expect(all('[role=treeitem]').length).to.be.below(400);
  });

  it('can be used while a modal dialog is open', async () => {
    const dialog = await fixture('<dialog><button></button></dialog>');
    dialog.showModal();
    await openInspector(dialog.firstChild);
    expect(shadow().activeElement?.role).to.equal('tree');
    dialog.close();
    await until(() => document.querySelector('body > xaml-inspector'));
  });

  it('says so when the element leaves the page, and refuses one that is not in it', async () => {
    const element = await fixture('<p></p>');
    await openInspector(element);
    element.remove();
    await until(() => textOf(all('#element')[0]) === 'The element has left the page.');
    expect(await openInspector(element).catch((error) => error)).to.be.instanceOf(TypeError);
  });

  it('stays out of the audit and the name tree', async () => {
    await openInspector();
    expect([auditNames(document).unnamed, nameTree()]).to.deep.equal([[], '']);
  });
});
