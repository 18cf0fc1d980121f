import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import {
  attach,
  AutomationProperties,
  clearValue,
  CollectionView,
  configure,
  findName,
  FrameworkElement,
  ItemNameProperty,
  ItemsSourceProperty,
  NameProperty,
  observable,
  ObservableCollection,
  setValue,
  xName,
} from 'xamlet';
import { boundName, deepIds, list, nextTask, page, rendered } from './name-support.js';
import { mount, recordDiagnostics, testIds, texts } from '../../templates/test/support.js';

const items = (...ids) => new ObservableCollection(ids.map((Id) => observable({ Id })));
const LITERAL = '<b x:Name="B"></b>';

describe('the test ids of items', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  for (const [attributes, item, ids] of [
    ['ItemsSource="{Binding Shop.Items}"', LITERAL, ['Items_0.B', 'Items_1.B']],
    ['ItemsSource="{Binding Shop.Items}" ItemKey="Id"', LITERAL, ['Items_7.B', 'Items_9.B']],
    ['ItemsSource="{Binding Shop.Items}" x:Name="Menu"', LITERAL, ['Menu', 'Menu_0.B', 'Menu_1.B']],
    ['DataContext="{Binding Shop.Items}" ItemsSource="{Binding}"', LITERAL, ['Item_0.B', 'Item_1.B']],
    ['ItemsSource="{Binding Shop.Items}" ItemName="R{0:00}"', LITERAL, ['R00', 'R01']],
    ['ItemsSource="{Binding Shop.Items}" ItemName="{0}" ItemKey="Id"', `<p>${LITERAL}</p>`, ['7', '7.B', '9', '9.B']],
    ['ItemsSource="{Binding Shop.Items}"', `<p ${boundName('P')}>${LITERAL}</p>`, ['P7', 'P7.B', 'P9', 'P9.B']],
    [
      'ItemsSource="{Binding Shop.Items}"',
      `<p x:Name="P"><b ${boundName('B')}></b></p>`,
      ['Items_0.P', 'B7', 'Items_1.P', 'B9'],
    ],
    ['ItemsSource="{Binding Shop.Items}" ItemName="R{0}"', `text<hr>${LITERAL}`, ['R0', 'R0.B', 'R1', 'R1.B']],
    [
      'ItemsSource="{Binding Shop.Items}" ItemName="R{0}"',
      `<p ${boundName('P')}>${LITERAL}</p>`,
      ['R0', 'R0.B', 'R1', 'R1.B'],
    ],
  ]) {
    it(`are ${ids.join(', ')} for ${attributes}`, async () => {
      for (const tag of ['div', 'xaml-items-control']) {
        const view = await mount(list(attributes, item, tag), { Shop: { Items: items(7, 9) } });
        expect(testIds(view), tag).to.deep.equal(ids);
      }
    });
  }

  it('leave the root its own name beside its ItemName', async () => {
    const view = await mount(list('ItemsSource="{Binding}" ItemName="Row{0}"', LITERAL), [1]);
    expect(findName(view.names.Row0, 'B')).to.equal(view.names.Row0);
  });

  it('are qualified by each list around them, and follow the outer item', async () => {
    const Orders = new ObservableCollection([{ Lines: [1] }]);
    const view = await mount(list('ItemsSource="{Binding Orders}"', list('ItemsSource="{Binding Lines}"', LITERAL)), {
      Orders,
    });
    Orders.insert(0, { Lines: [1, 2] });
    view.xName = 'Shop';
    expect(testIds(view)).to.deep.equal([
      'Shop.Orders_0.Lines_0.B',
      'Shop.Orders_0.Lines_1.B',
      'Shop.Orders_1.Lines_0.B',
    ]);
  });

  it('use the x:Name of a list that is itself an item', async () => {
    const inner = list('x:Name="Lines" ItemsSource="{Binding}"', LITERAL);
    const view = await mount(list('ItemsSource="{Binding}" ItemName="Order{0}"', inner), [[1]]);
    expect(testIds(view)).to.deep.equal(['Order0', 'Order0.Lines_0.B']);
  });

  it('follow the name of the list, its ItemName and its ItemKey', async () => {
    const data = observable({ Items: items(7), Name: null, Format: null, Key: null });
    const attributes =
      'ItemsSource="{Binding Items}" x:Name="{Binding Name}" ItemName="{Binding Format}" ItemKey="{Binding Key}"';
    const view = await mount(list(attributes, `<p>${LITERAL}</p>`), data);
    for (const [change, ids] of [
      [{ Name: 'Menu' }, ['Menu', 'Menu_0.B']],
      [{ Format: 'R{0}' }, ['Menu', 'R0', 'R0.B']],
      [{ Key: 'Id' }, ['Menu', 'R7', 'R7.B']],
      [{ Format: null }, ['Menu', 'Menu_7.B']],
      [{ Name: null }, ['Items_7.B']],
      [{ Key: null }, ['Items_0.B']],
    ]) {
      Object.assign(data, change);
      expect(testIds(view)).to.deep.equal(ids);
    }
  });

  it('fall back to the list while the name of the root is null', async () => {
    const item = observable({ Name: null });
    const view = await mount(list('ItemsSource="{Binding}"', `<p x:Name="{Binding Name}">${LITERAL}</p>`), [item]);
    item.Name = 'P';
    expect(testIds(view)).to.deep.equal(['P', 'P.B']);
    item.Name = null;
    expect(testIds(view)).to.deep.equal(['Item_0.B']);
  });

  it('follow a key through sorting and filtering', async () => {
    const Items = new CollectionView(items(2, 3, 1));
    const view = await mount(
      list('ItemsSource="{Binding Items}" ItemKey="Id" ItemName="K{0}"', '<b>{Binding Id}</b>') +
        list('ItemsSource="{Binding Items}" ItemName="At{0}"', '<i>{Binding Id}</i>'),
      { Items },
    );
    const { K3 } = view.names;
    Items.sortDescriptions = [{ propertyName: 'Id', direction: 'Descending' }];
    expect(testIds(view)).to.deep.equal(['K3', 'K2', 'K1', 'At0', 'At1', 'At2']);
    Items.filter = ({ Id }) => Id !== 2;
    expect(testIds(view)).to.deep.equal(['K3', 'K1', 'At0', 'At1']);
    expect([view.names.K3, view.findName('K2'), view.names.At1.textContent]).to.deep.equal([K3, null, '1']);
    Items.at(1).Id = 4;
    expect(testIds(view)).to.deep.equal(['K4', 'K3', 'At0', 'At1']);
    expect(texts(view, 'b, i')).to.deep.equal(['4', '3', '4', '3']);
  });

  it('do not depend on the language', async () => {
    const rows = (attributes, item) => list(`ItemsSource="{Binding}" ${attributes}`, item);
    const view = await mount(
      `<div lang="de">${rows('ItemKey="Id" ItemName="A{0}"', '<b></b>')}${rows('', `<b ${boundName('B')}></b>`)}${rows('ItemKey="Id"', LITERAL)}</div>`,
      [{ Id: 1.5 }],
    );
    expect(testIds(view)).to.deep.equal(['A1_x002E_5', 'B1_x002E_5', 'Item_1_x002E_5.B']);
  });

  it('are given in a list that is set up in code, and leave the document with it', async () => {
    const host = await page('<ul><template><li></li></template></ul>');
    setValue(host.firstChild, ItemNameProperty, 'Row{0}');
    setValue(host.firstChild, ItemsSourceProperty, [1, 2]);
    expect(findName(document, 'Row1')).to.equal(host.querySelectorAll('li')[1]);
    host.firstChild.remove();
    expect(findName(document, 'Row1')).to.equal(null);
  });

  it('catch up, with no clash, when a view returns to the page', async () => {
    const Items = items(1, 2);
    const view = await mount(list('ItemsSource="{Binding Items}"', `<b ${boundName('B')}></b>`), { Items });
    const host = view.parentNode;
    view.remove();
    await nextTask();
    [Items.at(0).Id, Items.at(1).Id] = [2, 3];
    Items.add({ Id: 1 });
    host.append(view);
    expect(testIds(view)).to.deep.equal(['B2', 'B3', 'B1']);
  });

  it('in a content template are qualified by a named host', async () => {
    const view = await mount(
      list('x:Name="Detail" Content="{Binding}"', LITERAL) + list('Content="{Binding}"', LITERAL),
      'x',
    );
    expect(testIds(view)).to.deep.equal(['Detail', 'Detail.B', 'B']);
  });
});

describe('the test ids in components and views', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  for (const tag of ['address-form', 'closed-form']) {
    it(`are qualified by the name of each <${tag}>, as it changes`, async () => {
      const host = await page(`<${tag} x:Name="Billing"></${tag}><${tag}></${tag}>`);
      const [billing, other] = host.children;
      expect(deepIds(host)).to.deep.equal(['Billing', 'Billing.Street', 'Street']);
      other.xName = 'Shipping';
      billing.xName = null;
      expect(deepIds(host)).to.deep.equal(['Street', 'Shipping', 'Shipping.Street']);
      expect(other.findName('Street').getRootNode().host).to.equal(other);
      expect(findName(document, 'Street')).to.equal(null);
    });

    it(`follow the item that a <${tag}> is, or is in`, async () => {
      const Items = items(7);
      const rows = (attributes, item) => list(`ItemsSource="{Binding Items}" ${attributes}`, item);
      const view = await mount(
        rows('ItemKey="Id" ItemName="K{0}"', `<${tag}></${tag}>`) +
          rows('', `<p><${tag}></${tag}><${tag} x:Name="Home"></${tag}></p>`),
        { Items },
      );
      await rendered(view);
      Items.at(0).Id = 8;
      Items.insert(0, { Id: 1 });
      await rendered(view);
      expect(deepIds(view).join(' ')).to.equal(
        'K1 K1.Street K8 K8.Street Items_0.Street Items_0.Home Items_0.Home.Street Items_1.Street Items_1.Home Items_1.Home.Street',
      );
    });
  }

  it('follow a host whose closed shadow root was made without Lit', async () => {
    const host = await page('<div></div><xaml-view x:Name="Page"></xaml-view>');
    const [box, view] = host.children;
    const shadow = box.attachShadow({ mode: 'closed' });
    const input = shadow.appendChild(document.createElement('input'));
    setValue(input, NameProperty, 'Street');
    setValue(box, NameProperty, 'Box');
    expect(input.dataset.testid).to.equal('Box.Street');
    view.append(box);
    await nextTask();
    expect(input.dataset.testid).to.equal('Page.Box.Street');
    input.remove();
    await nextTask();
    expect(findName(shadow, 'Street')).to.equal(null);
  });

  it('follow a component into another view', async () => {
    const host = await page(
      '<xaml-view x:Name="A"><address-form x:Name="F"></address-form></xaml-view><xaml-view x:Name="B"></xaml-view>',
    );
    const [a, b] = host.children;
    b.append(a.names.F);
    expect(deepIds(host)).to.deep.equal(['A', 'B', 'B.F', 'B.F.Street']);
    expect([Object.keys(a.names), Object.keys(b.names)]).to.deep.equal([[], ['F']]);
  });

  it('are there as soon as a row that holds a view is', async () => {
    const Items = items();
    const item = `<xaml-view><template><xaml-view x:Name="In"><template>${LITERAL}</template></xaml-view></template></xaml-view>`;
    const view = await mount(list('ItemsSource="{Binding Items}" ItemName="Row{0}"', item), { Items });
    Items.add({});
    Items.insert(0, {});
    expect(testIds(view)).to.deep.equal(['Row0', 'Row0.In', 'Row0.In.B', 'Row1', 'Row1.In', 'Row1.In.B']);
  });

  it('include those of lists that a component renders', async () => {
    const Items = items(7);
    class ListPart extends FrameworkElement {
      render() {
        return html`<xaml-items-control .itemsSource=${Items} ItemKey="Id" ItemName="Row{0}">
            <template><address-form></address-form></template>
          </xaml-items-control>
          <ul ${xName('Menu')} ${attach(ItemsSourceProperty, Items)}>
            <template><li x:Name="B"></li></template>
          </ul>`;
      }
    }
    customElements.define('list-part', ListPart);
    const host = await page('<list-part x:Name="A"></list-part><list-part x:Name="B"></list-part>');
    Items.at(0).Id = 8;
    const inside = ['', '.Row8', '.Row8.Street', '.Menu', '.Menu_0.B'];
    expect(deepIds(host)).to.deep.equal(['A', 'B'].flatMap((name) => inside.map((id) => name + id)));
    expect(host.lastChild.findName('Row8')).to.equal(host.lastChild.shadowRoot.querySelector('address-form'));
  });

  it('pass from element to element in one render, with no clash', async () => {
    const rows = (ids) => html`${ids.map((id) => html`<b ${xName(`Row${id}`)}></b>`)}`;
    class RowsPart extends FrameworkElement {
      static properties = { ids: {} };
      render() {
        return rows(this.ids ?? [1, 2, 3]);
      }
    }
    customElements.define('rows-part', RowsPart);
    const host = await page('<rows-part></rows-part><p></p>');
    render(rows([4, 5]), host.lastChild);
    await nextTask();
    host.firstChild.ids = [3, 2];
    render(rows([5, 4]), host.lastChild);
    await nextTask();
    expect(deepIds(host)).to.deep.equal(['Row3', 'Row2', 'Row5', 'Row4']);
  });
});

describe('a test id that the author gives', () => {
  const { AutomationIdProperty } = AutomationProperties;

  it('is never replaced or removed, and qualifies what is inside', async () => {
    const data = observable({ Name: 'A' });
    const view = await rendered(
      await mount('<address-form x:Name="{Binding Name}" data-testid="mine"></address-form>', data),
    );
    data.Name = 'B';
    expect(deepIds(view)).to.deep.equal(['mine', 'mine.Street']);
    expect(view.names.B).to.equal(view.firstChild);
    data.Name = null;
    expect(deepIds(view)).to.deep.equal(['mine', 'Street']);
  });

  it('may be bound, or set later', async () => {
    const item = '<b data-testid="{Binding}" x:Name="B"></b><i x:Name="I"></i>';
    const Items = new ObservableCollection(['x']);
    const view = await mount(list('ItemsSource="{Binding}"', item), Items);
    view.querySelector('i').dataset.testid = 'later';
    Items.insert(0, 'y');
    expect(testIds(view)).to.deep.equal(['y', 'Item_0.I', 'x', 'later']);
  });

  it('that is bound qualifies what is inside as it changes, and gives way to the name while it is null', async () => {
    const data = observable({ Id: 'one' });
    const view = await rendered(
      await mount('<address-form x:Name="A" data-testid="{Binding Id}"></address-form>', data),
    );
    data.Id = 'two';
    expect(deepIds(view)).to.deep.equal(['two', 'two.Street']);
    data.Id = null;
    view.xName = 'Page';
    expect(deepIds(view)).to.deep.equal(['Page.A', 'Page.A.Street']);
    data.Id = 'three';
    view.dataContext = null;
    expect(deepIds(view)).to.deep.equal(['Page.A', 'Page.A.Street']);
  });

  it('comes from AutomationId too, which registers no name, as AutomationProperties.Name does not', async () => {
    const view = await mount(
      '<b AutomationProperties.Name="Save all" AutomationProperties.AutomationId="{Binding}"></b>',
      'save 1',
    );
    view.xName = 'Page';
    expect([view.firstChild.getAttribute('aria-label'), ...testIds(view)]).to.deep.equal(['Save all', 'save 1']);
    expect(Object.keys(view.names)).to.deep.equal([]);
  });

  it('gives way to the name when AutomationId is cleared', async () => {
    const view = await rendered(await mount('<address-form x:Name="A"></address-form>'));
    const form = view.names.A;
    setValue(form, AutomationIdProperty, 'A');
    form.xName = 'B';
    expect(deepIds(view)).to.deep.equal(['A', 'A.Street']);
    clearValue(form, AutomationIdProperty);
    expect(deepIds(view)).to.deep.equal(['B', 'B.Street']);
  });
});

describe('testIdAttribute', () => {
  afterEach(() => configure({ testIdAttribute: 'data-testid' }));

  it('moves the ids that were given, and carries those to come', async () => {
    const Items = items(1);
    const view = await mount(`<hr data-testid="mine">${list('ItemsSource="{Binding}"', LITERAL)}`, Items);
    view.xName = 'Page';
    configure({ testIdAttribute: 'data-cy' });
    Items.add({});
    const ids = [...view.parentNode.querySelectorAll('[data-cy]')].map(({ dataset }) => dataset.cy);
    expect(ids).to.deep.equal(['Page', 'Page.Item_0.B', 'Page.Item_1.B']);
    expect(testIds(view.parentNode)).to.deep.equal(['mine']);
  });
});
