import { expect, fixture } from '@open-wc/testing';
import { NameScope, ObservableCollection } from 'xamlet';
import {
  failOnDiagnostics,
  getByName,
  getByTestId,
  nameTree,
  queryAllByName,
  queryByName,
  queryByTestId,
  waitForName,
  waitForTestId,
} from 'xamlet/testing';
import { mountSettled, rejection } from './support.js';

const MARKUP = `
  <button x:Name="Save"></button>
  <kit-address x:Name="Billing"><b x:Name="Note"></b></kit-address>
  <kit-customer x:Name="Buyer"></kit-customer>
  <ul x:Name="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}">
    <template><li x:Name="Row"><button x:Name="Delete"></button><button x:Name="Save"></button></li></template>
  </ul>`;

describe('finders', () => {
  failOnDiagnostics();
  let view, Orders;
  beforeEach(async () => {
    Orders = new ObservableCollection([{ Id: 42 }, { Id: 43 }]);
    view = await mountSettled(MARKUP, { Orders });
  });

  it('enter shadow roots, where a selector does not', () => {
    const inner = view.names.Buyer.shadowRoot.querySelector('kit-address').shadowRoot.querySelector('input');
    expect(document.querySelector('[data-testid="Buyer.Street"]')).to.equal(null);
    expect(getByTestId('Buyer.Street')).to.equal(inner);
    expect(getByName(view.names.Buyer, 'Street')).to.equal(inner);
  });

  it('search only within the root, which counts itself', () => {
    const order = getByName('Order43');
    expect(getByName(order, 'Delete').dataset.testid).to.equal('Order43.Delete');
    expect(queryByTestId(order, 'Order42.Delete')).to.equal(null);
    expect(queryByName(order, 'Billing')).to.equal(null);
    expect(getByName(order, 'Row')).to.equal(order);
  });

  it('find what is slotted into the root', () => {
    expect(getByName(view.names.Billing.shadowRoot, 'Note')).to.equal(view.names.Note);
  });

  it("prefer the name in the root's own scope to those in templates below", () => {
    expect(getByName(view, 'Save')).to.equal(view.names.Save);
    expect(queryAllByName(view, 'Save').map(({ dataset }) => dataset.testid)).to.deep.equal([
      'Save',
      'Order42.Save',
      'Order43.Save',
    ]);
  });

  it('refuse to guess between equals, and list them', async () => {
    expect(() => queryByName('Delete')).to.throw(/^2 elements .*Order42\.Delete.*Order43\.Delete/);
    await fixture('<p data-testid="Save"></p>');
    expect(() => getByTestId('Save')).to.throw(/^2 elements have the test id "Save"/);
  });

  it('find an element that was registered by hand', () => {
    const element = view.appendChild(document.createElement('hr'));
    NameScope.getNameScope(view).registerName('Rule', element);
    expect(getByName('Rule')).to.equal(element);
  });

  it('list near matches for a slip, the wrong case and a missing qualifier', () => {
    expect(() => getByName('Biling')).to.throw('Near matches: Billing.');
    expect(() => getByTestId('orders')).to.throw(/Near matches: Orders\b/);
    expect(() => getByTestId('Delete')).to.throw('Near matches: Order42.Delete, Order43.Delete.');
    expect(() => getByTestId('Stret')).to.throw('Near matches: Billing.Street, Buyer.Street.');
  });

  it('list what there is when nothing is near', () => {
    expect(() => getByName(view.names.Billing, 'Telephone')).to.throw(
      'No element in <kit-address> has the name "Telephone". The names are: Billing, Street, Note.',
    );
  });

  it('wait for an element that comes later', async () => {
    const waits = [waitForName(view, 'Order44'), waitForTestId('Order44.Delete')];
    setTimeout(() => Orders.add({ Id: 44 }), 30);
    const [order, button] = await Promise.all(waits);
    expect(button.parentElement).to.equal(order);
  });

  it('give up waiting with the near matches', async () => {
    expect(await rejection(waitForTestId('Order41', { timeout: 20 }))).to.match(
      /"Order41". Near matches: Order42, Order43/,
    );
  });

  it('refuse wrong arguments', async () => {
    expect(() => getByName(view)).to.throw(TypeError, 'undefined is no name');
    expect(() => getByName('Save', view)).to.throw(TypeError, 'The root goes first');
    expect(() => queryByTestId(null, 'Save')).to.throw(TypeError, 'must be an element or document, not null');
    expect(await rejection(waitForName('Save', { timeout: -1 }))).to.contain('timeout');
  });

  it('show the name tree as text', () => {
    Orders.removeAt(1);
    expect(nameTree(view).split('\n')).to.deep.equal([
      'Save',
      'Billing',
      '  Billing.Street',
      '  Note',
      'Buyer',
      '  Buyer.Street',
      'Orders',
      '  Order42 (Row)',
      '    Order42.Delete',
      '    Order42.Save',
    ]);
  });
});
