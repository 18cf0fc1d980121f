import { expect, fixture } from '@open-wc/testing';
import {
  addLogicalChild,
  DependencyObject,
  DesignerProperties,
  findAncestor,
  findDescendant,
  findDescendants,
  findItem,
  getValue,
  NameProperty,
  setValue,
  tryFindName,
} from 'xamlet';
import { mount, recordDiagnostics } from '../../templates/test/support.js';

describe('tree helpers', () => {
  let root, host;
  const ids = (found) => found.map(({ id }) => id);
  beforeEach(async () => {
    root = await fixture('<main><button id="first"></button><div><button id="slotted"></button></div></main>');
    host = root.lastChild;
    host.attachShadow({ mode: 'open' }).innerHTML = '<nav><button id="inner"></button><slot></slot></nav>';
  });

  it('finds descendants by tag or class, each once, through shadow roots', () => {
    expect(ids(findDescendants(root, 'button'))).to.deep.equal(['first', 'inner', 'slotted']);
    expect(findDescendant(host, HTMLButtonElement).id).to.equal('inner');
    expect(findDescendant(root, 'main')).to.equal(null);
  });

  it('finds what is slotted into a subtree, and logical children', () => {
    const nav = host.shadowRoot.firstChild;
    expect(ids(findDescendants(nav, 'button'))).to.deep.equal(['inner', 'slotted']);
    const column = new DependencyObject();
    addLogicalChild(nav, column);
    expect(findDescendant(root, DependencyObject)).to.equal(column);
    expect(findAncestor(column, 'main')).to.equal(root);
  });

  it('finds a descendant by name', () => {
    const inner = host.shadowRoot.getElementById('inner');
    setValue(inner, NameProperty, 'Inner');
    expect(tryFindName(root, 'Inner')).to.equal(inner);
  });

  it('finds an ancestor through slots and out of shadow roots, but never the element itself', () => {
    expect(findAncestor(host.firstChild, 'nav')).to.equal(host.shadowRoot.firstChild);
    expect(findAncestor(host.shadowRoot.getElementById('inner'), HTMLDivElement)).to.equal(host);
    expect(findAncestor(root, 'main')).to.equal(null);
    expect(() => findAncestor(null, 'main')).to.throw(TypeError);
  });

  it('finds the item that was clicked', async () => {
    const view = await mount('<ul ItemsSource="{Binding}"><template><li><b>{Binding}</b></li></template></ul>', [
      'a',
      'b',
    ]);
    let found;
    view.addEventListener('click', (event) => (found = findItem(event)));
    view.querySelectorAll('b')[1].click();
    expect(found).to.include({
      item: 'b',
      index: 1,
      container: view.querySelectorAll('li')[1],
      list: view.querySelector('ul'),
    });
    expect(findItem(view)).to.equal(null);
  });
});

describe('design mode', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  it('is off until an ancestor switches it on', async () => {
    const box = await fixture('<div><b></b></div>');
    expect(DesignerProperties.getIsInDesignMode(box.firstChild)).to.equal(false);
    DesignerProperties.setIsInDesignMode(box, true);
    expect(getValue(box.firstChild, DesignerProperties.IsInDesignModeProperty)).to.equal(true);
  });

  it('applies d: attributes only while it is on', async () => {
    const markup = '<p d:DataContext="{StaticResource Sample}" title="Real" d:title="Sample">{Binding Name}</p>';
    const view = await mount(markup, { Name: 'Ada' }, { Sample: { Name: 'Lorem' } });
    const states = [false, true, false].map((isOn) => {
      DesignerProperties.setIsInDesignMode(view.parentNode, isOn);
      return [view.querySelector('p').textContent, view.querySelector('p').title];
    });
    expect(states).to.deep.equal([
      ['Ada', 'Real'],
      ['Lorem', 'Sample'],
      ['Ada', 'Real'],
    ]);
  });

  it('can be switched on in markup', async () => {
    const view = await mount(
      '<div DesignerProperties.IsInDesignMode="True"><b d:title="Sample"></b></div><b d:title="Sample"></b>',
      {},
    );
    expect([...view.querySelectorAll('b')].map(({ title }) => title)).to.deep.equal(['Sample', '']);
  });
});
