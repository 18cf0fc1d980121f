import { expect, fixture } from '@open-wc/testing';
import { addLogicalChild, configure, NameProperty, ObservableCollection, setValue } from 'xamlet';
import { auditNames } from 'xamlet/testing';
import { mount, recordDiagnostics } from '../../templates/test/support.js';
import { mountSettled } from './support.js';

describe('auditNames', () => {
  recordDiagnostics();

  it('finds nothing in a view whose controls all have ids of their own', async () => {
    const view = await mountSettled(
      `<kit-address x:Name="Billing"></kit-address><kit-address x:Name="Shipping"></kit-address>`,
    );
    expect(auditNames(view)).to.deep.equal({ duplicates: [], clashes: [], unnamed: [] });
  });

  it('names the unnamed twin components behind a repeated id, and is satisfied once they are named', async () => {
    const view = await mountSettled(`<kit-address></kit-address><kit-address></kit-address>`);
    const twins = [...view.querySelectorAll('kit-address')];
    const [duplicate, ...rest] = auditNames(view).duplicates;
    expect(rest).to.be.empty;
    expect(duplicate.testId).to.equal('Street');
    expect(duplicate.elements).to.have.ordered.members(twins.map((twin) => twin.shadowRoot.querySelector('input')));
    expect(duplicate.hosts).to.have.ordered.members(twins);
    expect(duplicate.advice).to.contain('<kit-address>');
    setValue(twins[0], NameProperty, 'Billing');
    expect(auditNames(view).duplicates).to.be.empty;
  });

  it('names the outer twins, not the component that their shared template holds', async () => {
    const view = await mountSettled(`<kit-customer></kit-customer><kit-customer></kit-customer>`);
    expect(auditNames(view).duplicates[0].hosts).to.have.ordered.members([...view.querySelectorAll('kit-customer')]);
  });

  it('names twin lists over one path', async () => {
    const list = `<ul ItemsSource="{Binding Rows}"><template><li x:Name="Row"></li></template></ul>`;
    const view = await mount(list + list, { Rows: [1] });
    const [{ testId, hosts }] = auditNames(view).duplicates;
    expect(testId).to.equal('Rows_0.Row');
    expect(hosts).to.have.ordered.members([...view.querySelectorAll('ul')]);
  });

  it("lists an id that repeats because a name spells the label of another list's item", async () => {
    const view = await mount(
      `<ul x:Name="Menu" ItemsSource="{Binding Rows}"><template><li><b x:Name="Open"></b></li></template></ul>
      <ol ItemsSource="{Binding Rows}" ItemName="Menu_{0}"><template><li><b x:Name="Open"></b></li></template></ol>`,
      { Rows: [1] },
    );
    const { duplicates, clashes } = auditNames(view);
    expect(duplicates.map(({ testId }) => testId)).to.deep.equal(['Menu_0.Open']);
    expect(duplicates[0].elements).to.have.ordered.members([...view.querySelectorAll('b')]);
    expect(clashes).to.be.empty;
  });

  it('names no host for ids that the author wrote', async () => {
    const root = await fixture(`<div><p data-testid="A"></p><p data-testid="A"></p></div>`);
    expect(auditNames(root).duplicates).to.deep.equal([{ testId: 'A', elements: [...root.children] }]);
  });

  it('lists a name that needed a number, until the clash ends', async () => {
    const Rows = new ObservableCollection([{ Id: 1 }, { Id: 2 }, { Id: 1 }]);
    const view = await mount(
      `<ul ItemsSource="{Binding Rows}"><template><li x:Name="{Binding Id, StringFormat='P{0}'}"></li></template></ul>`,
      { Rows },
    );
    const [first, , third] = view.querySelectorAll('li');
    expect(auditNames(view)).to.deep.equal({
      duplicates: [],
      clashes: [{ name: 'P1', elements: [first, third] }],
      unnamed: [],
    });
    Rows.removeAt(0);
    expect(auditNames(view).clashes).to.be.empty;
  });

  it('lists items whose equal keys needed a number', async () => {
    const view = await mount(
      `<ul ItemsSource="{Binding Rows}" ItemKey="Id"><template><li><b x:Name="Label"></b></li></template></ul>`,
      { Rows: [{ Id: 1 }, { Id: 1 }] },
    );
    expect(auditNames(view).clashes.map(({ elements }) => elements)).to.deep.equal([[...view.querySelectorAll('li')]]);
  });

  it('lists a clash between objects that are no elements', async () => {
    const view = await mount(`<p></p>`);
    const columns = [{}, {}];
    for (const column of columns) {
      addLogicalChild(view.querySelector('p'), column);
      setValue(column, NameProperty, 'Total');
    }
    expect(auditNames(view).clashes[0].elements).to.have.members(columns);
  });

  it('lists the interactive elements that have no id, and no others', async () => {
    const root = await fixture(`<form>
      <button class="yes"></button><a href="#" class="yes"></a><input name="children" class="yes"><select class="yes"><option></select>
      <div role="switch" class="yes"></div><div tabindex="0" class="yes"></div><div contenteditable class="yes"><p>a</p></div>
      <a></a><input type="hidden"><div tabindex="-1"></div><div role="table"></div><div contenteditable="false"></div>
      <button data-testid="Save"></button><template><button></button></template></form>`);
    expect(auditNames(root).unnamed).to.have.ordered.members([...root.querySelectorAll('.yes')]);
  });

  it("looks at the root itself and into the root's own shadow root", async () => {
    const root = await fixture(`<div tabindex="0"></div>`);
    const button = root.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
    expect(auditNames(root).unnamed).to.have.ordered.members([root, button]);
    expect(auditNames().unnamed).to.include(button);
  });

  it('reads the configured attribute', async () => {
    const root = await fixture(`<div><button data-qa="A"></button><button data-qa="A"></button></div>`);
    configure({ testIdAttribute: 'data-qa' });
    const { duplicates, unnamed } = auditNames(root);
    configure({ testIdAttribute: 'data-testid' });
    expect([duplicates.length, unnamed.length]).to.deep.equal([1, 0]);
  });

  it('refuses a root that is no node', () => {
    expect(() => auditNames(null)).to.throw(TypeError, 'needs an element or document, not null');
  });
});
