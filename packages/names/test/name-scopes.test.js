import { expect } from '@open-wc/testing';
import {
  addLogicalChild,
  clearValue,
  DependencyObject,
  DependencyProperty,
  findName,
  FrameworkElement,
  getValue,
  NameProperty,
  NameScope,
  observable,
  ObservableCollection,
  refreshTree,
  removeLogicalChild,
  setValue,
  tryFindName,
} from 'xamlet';
import { boundName, codes, list, nextTask, page } from './name-support.js';
import { mount, recordDiagnostics, testIds, texts } from '../../templates/test/support.js';

describe('NameScope', () => {
  it('takes the names that WPF takes, and hyphens after the first character', () => {
    const scope = new NameScope();
    const valid = ['a', 'A', '_', '_1', 'a-b', 'Größe', '名前', 'ǅx', 'Ⅷ', 'aʰ', 'e\u0301', 'a٣', '__proto__'];
    for (const name of valid) scope.registerName(name, {});
    expect([...scope].map(([name]) => name)).to.deep.equal(valid);
    for (const name of ['', '1a', '-a', 'a.b', '$a', 'a b', 'ʰa', '\u0301e', 'a~2', 'a\n', null, undefined, 7]) {
      expect(() => scope.registerName(name, {}), String(name)).to.throw('not a valid name');
    }
  });

  it('refuses a taken name and a missing object, but not a repeat or a second name', () => {
    const [scope, first] = [new NameScope(), {}];
    scope.registerName('A', first);
    scope.registerName('A', first);
    scope.registerName('B', first);
    expect(() => scope.registerName('A', {})).to.throw('"A" is taken');
    for (const missing of [null, undefined, 'text']) expect(() => scope.registerName('C', missing)).to.throw('object');
    expect(new Map(scope)).to.deep.equal(new Map(Object.entries({ A: first, B: first })));
  });

  it('finds null for what it lacks, and throws only when that is unregistered', () => {
    const scope = new NameScope();
    scope.registerName('A', {});
    for (const name of ['a', '', null, undefined, 'toString']) expect(scope.findName(name)).to.equal(null);
    scope.unregisterName('A');
    expect(scope.has('A')).to.equal(false);
    expect(() => scope.unregisterName('A')).to.throw('not registered');
  });

  it('lets a name be set again and again, and tells an observer of each holder', () => {
    const [scope, first, second, seen] = [new NameScope(), { n: 1 }, { n: 2 }, []];
    const subscription = scope.observe('Stop').subscribe((holder) => seen.push(holder));
    for (const stop of [first, first, second]) scope.setName('Stop', stop);
    scope.setName('Other', {});
    scope.unregisterName('Stop');
    subscription.unsubscribe();
    scope.setName('Stop', first);
    expect(seen).to.deep.equal([null, first, second, null]);
  });

  it('can be given to any object, and taken away', () => {
    const [owner, child, scope] = [{}, new DependencyObject(), new NameScope()];
    addLogicalChild(owner, child);
    child.setValue(NameProperty, 'Child');
    expect(NameScope.getNameScope(owner)).to.equal(null);
    NameScope.setNameScope(owner, scope);
    expect(NameScope.getNameScope(owner)).to.equal(scope);
    expect(findName(child, 'Child')).to.equal(child);
    NameScope.setNameScope(owner, null);
    expect([scope.has('Child'), findName(child, 'Child')]).to.deep.equal([false, null]);
    expect(() => NameScope.setNameScope(owner, new Map())).to.throw('not a NameScope');
  });
});

describe('the scope that a name belongs to', () => {
  const diagnostics = recordDiagnostics();
  const Items = [{ Id: 7 }, { Id: 9 }];

  it('is the template instance for a literal name, and the one around the list for a generated name', async () => {
    const item = `<p><b x:Name="Literal"></b><i ${boundName('Made')}></i></p>`;
    const view = await mount(`<hr x:Name="Top">${list('ItemsSource="{Binding Items}"', item)}`, { Items });
    const [, row] = view.querySelectorAll('p');
    expect(Object.keys(view.names)).to.have.members(['Top', 'Made7', 'Made9']);
    expect([...NameScope.getNameScope(row)]).to.deep.equal([['Literal', row.firstChild]]);
    expect(findName(row.lastChild, 'Literal')).to.equal(row.firstChild);
    expect(findName(row, 'Top')).to.equal(null);
    expect(findName(document, 'Top')).to.equal(null);
    expect(getValue(row.firstChild, NameProperty)).to.equal('Literal');
    expect(getValue(row.lastChild, NameProperty)).to.equal('Made9');
  });

  it('does not hide the name from tryFindName', async () => {
    const item = '<p><b x:Name="Deep"></b><address-form></address-form></p>';
    const view = await mount(list('ItemsSource="{Binding Items}" ItemName="Row{0}"', item), { Items });
    const form = view.querySelector('address-form');
    await form.updateComplete;
    const [first, second] = view.querySelectorAll('p');
    expect(tryFindName(document, 'Deep')).to.equal(first.firstChild);
    expect(tryFindName(second, 'Deep')).to.equal(second.firstChild);
    expect(tryFindName(view.firstChild, 'Row1')).to.equal(second);
    expect(tryFindName(view, 'Street')).to.equal(form.shadowRoot.querySelector('input'));
    for (const name of ['Row0', 'None', '', null]) expect(tryFindName(second, name)).to.equal(null);
  });

  it('is searched by ElementName from the inside out, and a view ends the search', async () => {
    const read = (name) => `<u>{Binding title, ElementName=${name}, FallbackValue=none}</u>`;
    const inner = list('ItemsSource="{Binding Lines}"', read('A') + read('B') + read('C'));
    const view = await mount(
      `<hr x:Name="A" title="page"><hr x:Name="B" title="page">
      ${list('ItemsSource="{Binding Items}"', `<hr x:Name="B" title="row">${inner}`)}
      <xaml-view x:Name="C" title="host"><template>${read('A')}</template></xaml-view>`,
      { Items: [{ Lines: [1] }] },
    );
    expect(texts(view, 'u')).to.deep.equal(['page', 'row', 'host', 'none']);
  });

  it("is the parent's for an ElementName binding on a view or component", async () => {
    const view = await mount(`<hr x:Name="Street" title="outer">
      <address-form lang="{Binding title, ElementName=Street}"></address-form>
      <xaml-view lang="{Binding title, ElementName=Street}"><template><hr x:Name="Street" title="inner"></template></xaml-view>`);
    await nextTask();
    expect([...view.querySelectorAll('[lang]')].map(({ lang }) => lang)).to.deep.equal(['outer', 'outer']);
  });

  it('lets ElementName follow a generated name as it appears, passes on and goes', async () => {
    const Items = new ObservableCollection();
    const rows = list('ItemsSource="{Binding Items}" ItemName="Row{0}"', '<p title="{Binding}"></p>');
    const view = await mount(`<u>{Binding title, ElementName=Row0, FallbackValue=none}</u>${rows}`, { Items });
    const seen = [() => {}, () => Items.add('a'), () => Items.insert(0, 'b'), () => Items.clear()].map((step) => {
      step();
      return texts(view, 'u')[0];
    });
    expect(seen).to.deep.equal(['none', 'a', 'b', 'none']);
    expect(diagnostics).to.deep.equal([]);
  });

  it("is the page's for an element inside a wrapper", async () => {
    const view = await mount('<address-form x:Name="Box"><p><button x:Name="Save"></button></p></address-form>');
    expect(view.names.Save).to.equal(view.querySelector('button'));
    expect(view.names.Save.dataset.testid).to.equal('Save');
    expect(findName(view.names.Save, 'Box')).to.equal(view.names.Box);
  });

  it('is the document for an element in no view, for as long as it is in the page', async () => {
    const host = await page('<address-form x:Name="Billing"></address-form><button></button>');
    const [form, button] = host.children;
    setValue(button, NameProperty, 'Save');
    const scope = NameScope.getNameScope(document);
    expect([...scope].map(([name]) => name)).to.deep.equal(['Billing', 'Save']);
    expect(form.findName('Save')).to.equal(button);
    host.replaceChildren();
    expect([...scope]).to.deep.equal([]);
    host.append(button);
    expect(scope.findName('Save')).to.equal(button);
  });

  it('is joined by an element that was named before it was added', async () => {
    const view = await mount(list('ItemsSource="{Binding Items}"', '<p></p>'), {
      Items: new ObservableCollection(Items),
    });
    view.xName = 'Page';
    const button = document.createElement('button');
    setValue(button, NameProperty, 'Late');
    view.querySelector('p').append(button);
    expect('Late' in view.names).to.equal(true);
    expect(button.dataset.testid).to.equal('Page.Late');
    view.dataContext.Items.removeAt(0);
    expect(view.findName('Late')).to.equal(null);
  });

  it('gives a name to an element that replaces its holder, with no clash', async () => {
    const host = await page('<b></b><i></i>');
    const [first, second] = host.children;
    setValue(first, NameProperty, 'Only');
    first.remove();
    setValue(second, NameProperty, 'Only');
    expect(second.dataset.testid).to.equal('Only');
    expect(diagnostics).to.deep.equal([]);
  });

  it('can be one that was set on an element of a row', async () => {
    const view = await mount(list('ItemsSource="{Binding Items}"', '<p><b x:Name="Inner"></b></p>'), { Items });
    const [row, scope] = [view.querySelector('p'), new NameScope()];
    NameScope.setNameScope(row, scope);
    expect(scope.findName('Inner')).to.equal(row.firstChild);
  });

  it("stays the list's for a row that is dragged elsewhere, and goes with its item", async () => {
    const Items = new ObservableCollection([1, 2]);
    const rows = list('ItemsSource="{Binding}" ItemName="Row{0}"', '<p><b x:Name="B">{Binding}</b></p>');
    const view = await mount(`${rows}<aside></aside>`, Items);
    const aside = view.querySelector('aside');
    refreshTree(aside.appendChild(view.names.Row0));
    Items.insert(0, 3);
    expect([...testIds(aside), aside.textContent]).to.deep.equal(['Row1', 'Row1.B', '1']);
    Items.removeAt(1);
    expect(testIds(view)).to.deep.equal(['Row0', 'Row0.B', 'Row1', 'Row1.B']);
  });

  it('is left by an element that is removed by hand and refreshed', async () => {
    const view = await mount('<p><b x:Name="Gone"></b></p>');
    refreshTree(view.removeChild(view.firstChild));
    expect(view.findName('Gone')).to.equal(null);
  });

  it('changes when stamped content is moved by hand and refreshed', async () => {
    const view = await mount(
      `${list('ItemsSource="{Binding Items}" ItemKey="Id"', `<p><span><b x:Name="Fixed"></b><i ${boundName('Made')}>{Binding Id}</i></span></p>`)}
      <xaml-view x:Name="Dock" DataContext="{Binding Docked}"><template></template></xaml-view>`,
      { Items: new ObservableCollection(Items), Docked: { Id: 1 } },
    );
    const [span, { Dock }] = [view.querySelector('span'), view.names];
    const row = span.parentNode;
    refreshTree(Dock.appendChild(span));
    expect(testIds(Dock)).to.deep.equal(['Dock.Fixed', 'Dock.Made1']);
    expect(Object.keys(view.names)).to.have.members(['Dock', 'Made9']);
    expect(findName(row, 'Fixed')).to.equal(null);
    refreshTree(row.appendChild(span));
    expect(testIds(row)).to.deep.equal(['Items_7.Fixed', 'Made7']);
    expect(Object.keys(Dock.names)).to.deep.equal([]);
    view.dataContext.Items.removeAt(0);
    expect(Object.keys(view.names)).to.have.members(['Dock', 'Made9']);
    expect(diagnostics).to.deep.equal([]);
  });
});

describe('NameProperty', () => {
  const diagnostics = recordDiagnostics();

  it('registers again on each change, and null or empty means unnamed', async () => {
    const data = observable({ Name: 'A' });
    const view = await mount('<button x:Name="{Binding Name}" name="field"></button>', data);
    for (const name of ['B', null, 'C', '', 'D', undefined]) {
      data.Name = name;
      expect(Object.keys(view.names)).to.deep.equal(name ? [name] : []);
      expect(testIds(view)).to.deep.equal(name ? [name] : []);
    }
    expect(view.querySelector('button').name).to.equal('field');
    expect(diagnostics).to.deep.equal([]);
  });

  it("set from code replaces a row's literal name, which comes back when it is cleared", async () => {
    const view = await mount(list('ItemsSource="{Binding Items}"', '<b x:Name="Fixed"></b>'), { Items: [1] });
    const element = view.querySelector('b');
    setValue(element, NameProperty, 'Made');
    expect([testIds(view), view.names.Made, findName(element, 'Fixed')]).to.deep.equal([['Made'], element, null]);
    clearValue(element, NameProperty);
    expect([testIds(view), view.findName('Made')]).to.deep.equal([['Items_0.Fixed'], null]);
  });

  it('reports a literal name that is not valid, and leaves the element unnamed', async () => {
    const view = await mount('<b x:Name="1st">{Binding}</b><i x:Name="a.b"></i><u x:Name="a-b"></u>', 'shown');
    expect(codes(diagnostics)).to.deep.equal(['invalid-name', 'invalid-name']);
    expect(diagnostics[0].message).to.include('<b>').and.include('"1st"');
    expect([testIds(view), view.textContent]).to.deep.equal([['a-b'], 'shown']);
  });

  it('names an object that is no element, once it has a parent', async () => {
    class Grid {
      static ColumnsProperty = DependencyProperty.registerAttached('Columns', Object, Grid);
    }
    const view = await mount('<table></table><u>{Binding Width, ElementName=Price}</u>');
    const [column, frozen] = [Object.assign(new DependencyObject(), { Width: 80 }), Object.freeze({})];
    column.setValue(NameProperty, 'Price');
    setValue(frozen, NameProperty, 'Frozen');
    setValue(view.firstChild, Grid.ColumnsProperty, [column]);
    addLogicalChild(view.firstChild, frozen);
    expect({ ...view.names }).to.deep.equal({ Price: column, Frozen: frozen });
    expect(view.textContent).to.equal('80');
    clearValue(view.firstChild, Grid.ColumnsProperty);
    removeLogicalChild(view.firstChild, frozen);
    expect(Object.keys(view.names)).to.deep.equal([]);
  });

  it('names a template, so that a list can refer to it', async () => {
    const view = await mount(
      '<p ItemsSource="{Binding}" ItemTemplate="{x:Reference Row}"></p><template x:Name="Row"><b>{Binding}</b></template>',
      [1, 2],
    );
    expect(texts(view, 'b')).to.deep.equal(['1', '2']);
  });

  it('is refused on a resource', async () => {
    const view = await mount('<xaml-resources><template x:Key="Row" x:Name="Row"></template></xaml-resources>');
    expect(codes(diagnostics)).to.deep.equal(['invalid-name']);
    expect(view.findName('Row')).to.equal(null);
  });
});

describe('view.names', () => {
  it('is one live, read-only object with nothing but the names', async () => {
    const data = observable({ Name: 'constructor' });
    const view = await mount('<b x:Name="Save"></b><i x:Name="{Binding Name}"></i>', data);
    const { names } = view;
    expect(Object.values(names)).to.deep.equal([...view.querySelectorAll('b, i')]);
    data.Name = '__proto__';
    expect([names.constructor, 'constructor' in names, names.__proto__.localName]).to.deep.equal([
      undefined,
      false,
      'i',
    ]);
    expect(() => (names.Save = null)).to.throw(TypeError);
    expect(() => delete names.Save).to.throw(TypeError);
    expect(view.names === names).to.equal(true);
  });

  it('shows what is registered by hand, and follows a new scope', async () => {
    const [view, stop] = [await mount('<b x:Name="Save"></b>'), {}];
    NameScope.getNameScope(view).setName('Stop', stop);
    expect(view.names.Stop).to.equal(stop);
    NameScope.setNameScope(view, new NameScope());
    expect(Object.keys(view.names)).to.deep.equal(['Save']);
  });
});

describe('a run-time name property', () => {
  const diagnostics = recordDiagnostics();
  const withAlias = () =>
    class extends FrameworkElement {
      static runtimeNameProperty = 'name';
    };
  customElements.define('named-part', withAlias());

  it('and x:Name are aliases', async () => {
    const view = await mount(
      '<named-part name="A"></named-part><named-part x:Name="B"></named-part><named-part name="{Binding}"></named-part>',
      'C',
    );
    const { A, B, C } = view.names;
    expect([A.xName, B.name, C.xName]).to.deep.equal(['A', 'B', 'C']);
    B.name = 'D';
    expect(testIds(view)).to.deep.equal(['A', 'D', 'C']);
    expect(diagnostics).to.deep.equal([]);
  });

  it('gives a literal name in an item template', async () => {
    const view = await mount(list('ItemsSource="{Binding}"', '<named-part name="A"></named-part>'), [1, 2]);
    expect(testIds(view)).to.deep.equal(['Item_0.A', 'Item_1.A']);
  });

  for (const attributes of ['name="A" x:Name="B"', 'x:Name="B" name="A"']) {
    it(`is an error beside x:Name: ${attributes}`, async () => {
      await mount(`<named-part ${attributes}></named-part>`);
      await page(`<named-part ${attributes}></named-part>`);
      expect(codes(diagnostics)).to.deep.equal(['invalid-name', 'invalid-name']);
    });
  }

  it('is an error beside x:Name on an element that is defined later', async () => {
    await mount('<late-part name="A" x:Name="B"></late-part>');
    customElements.define('late-part', withAlias());
    await nextTask();
    expect(codes(diagnostics)).to.deep.equal(['invalid-name']);
  });

  it('is no name on other classes', async () => {
    const view = await mount('<address-form name="A" x:Name="B"></address-form>');
    view.names.B.setAttribute('name', 'C');
    expect([Object.keys(view.names), diagnostics]).to.deep.equal([['B'], []]);
  });
});
