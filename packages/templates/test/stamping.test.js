import { expect, fixture } from '@open-wc/testing';
import { clearValue, DataContextProperty, getValue, observable, ObservableCollection, setValue } from 'xamlet';
import { define } from '../../properties/test/support.js';
import { boundName, list, nextTask, page } from '../../names/test/name-support.js';
import { mount, recordDiagnostics, testIds, texts } from './support.js';

describe('an item template', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  it('works in a table, for rows and for cells', async () => {
    const Rows = new ObservableCollection([[1, 2]]);
    const row = list('ItemsSource="{Binding}" ItemName="C{0}"', '<td>{Binding}</td>', 'tr');
    const view = await mount(
      `<table>${list('ItemsSource="{Binding}" ItemName="R{0}"', `\n${row}\n`, 'tbody')}</table>`,
      Rows,
    );
    Rows.insert(0, [3]);
    const { rows } = view.firstChild;
    expect([...rows].map((tr) => texts(tr, 'td'))).to.deep.equal([['3'], ['1', '2']]);
    expect(testIds(view)).to.deep.equal(['R0', 'R0.C0', 'R1', 'R1.C0', 'R1.C1']);
  });

  it('works in a select, with groups and a fixed first option', async () => {
    const options = list(
      'label="{Binding Name}" ItemsSource="{Binding Items}"',
      '<option>{Binding}</option>',
      'optgroup',
    );
    const Groups = new ObservableCollection();
    const view = await mount(
      `<select ItemsSource="{Binding}"><option>none</option><template>${options}</template></select>`,
      Groups,
    );
    Groups.add({ Name: 'G', Items: ['a', 'b'] });
    expect([...view.firstChild.options].map(({ value }) => value)).to.deep.equal(['none', 'a', 'b']);
    expect(view.querySelector('optgroup').label).to.equal('G');
  });

  it('works in SVG, nested too', async () => {
    const Groups = new ObservableCollection([[5]]);
    const dots = list('ItemsSource="{Binding}" ItemName="Dot{0}"', '<circle r="{Binding}" />', 'g');
    const view = await mount(list('ItemsSource="{Binding}"', dots, 'svg'), Groups);
    Groups.add([6, 7]);
    expect([...view.querySelectorAll('circle')].map(({ r }) => r.baseVal.value)).to.deep.equal([5, 6, 7]);
    expect(testIds(view)).to.deep.equal(['Item_0.Dot0', 'Item_1.Dot0', 'Item_1.Dot1']);
  });

  for (const [kind, item, show] of [
    ['several roots', '<dt>{Binding}</dt> = <dd>{Binding}</dd>', (n) => `${n} = ${n}`],
    ['text alone', '{Binding};', (n) => `${n};`],
    ['one extension alone', '\n  {Binding}\n', (n) => `${n}`],
    ['nothing', '', () => ''],
    ['a comment', ' <!-- later --> ', () => ''],
  ]) {
    it(`may hold ${kind}, between fixed siblings`, async () => {
      const Items = new ObservableCollection([1, 2]);
      const markup = `<div ItemsSource="{Binding}" ItemName="R{0}"><b>[</b> <template>${item}</template> <b>{Binding length}]</b></div>`;
      const view = await mount(markup, Items);
      for (const edit of [
        () => Items.add(3),
        () => Items.move(0, 2),
        () => Items.insert(1, 4),
        () => Items.reset([1, 5, 4, 2]),
        () => Items.removeAt(3),
        () => Items.clear(),
        () => Items.add(6),
      ]) {
        edit();
        expect(view.textContent).to.equal(`[${[...Items].map(show).join('')}${Items.length}]`);
        expect(Object.values(view.names).every((named) => named instanceof Element)).to.equal(true);
      }
    });
  }

  it('reads a DataContext that markup sets inside the row, while the key still reads the item', async () => {
    const order = observable({ Id: 1, Customer: { Id: 50, Home: { Id: 600 } } });
    const item = `<p DataContext="{Binding Customer}" title="{Binding Id}"><b>{Binding Id}</b>
      <span><i DataContext="{Binding Home}" ${boundName('H')}><u>{Binding Id}</u></i></span></p>`;
    const view = await mount(list('ItemsSource="{Binding}" ItemKey="Id" ItemName="O{0}"', item), [order]);
    expect([view.names.O1.title, ...texts(view, 'b, u')]).to.deep.equal(['50', '50', '600']);
    order.Customer = { Id: 51, Home: { Id: 601 } };
    expect([...testIds(view), ...texts(view, 'b, u')]).to.deep.equal(['O1', 'H601', '51', '601']);
  });

  it('follows a DataContext that code sets inside one row, and then clears', async () => {
    const item = `<p>{Binding Id}<span><em><b ${boundName('B')}>{Binding Id}</b></em></span></p>`;
    const view = await mount(list('ItemsSource="{Binding}"', item), [{ Id: 1 }, { Id: 2 }]);
    for (const [selector, text] of [
      ['span', '18'],
      ['b', '18'],
      ['p', '88'],
    ]) {
      const element = view.querySelector(selector);
      setValue(element, DataContextProperty, { Id: 8 });
      expect([...texts(view, 'p'), ...testIds(view)], selector).to.deep.equal([text, '22', 'B8', 'B2']);
      clearValue(element, DataContextProperty);
      expect([...texts(view, 'p'), ...testIds(view)], selector).to.deep.equal(['11', '22', 'B1', 'B2']);
    }
  });

  it('constructs one element for each item, and no spare', async () => {
    let made = 0;
    const tag = define(
      class extends HTMLElement {
        number = ++made;
      },
    );
    await mount(list('ItemsSource="{Binding}"', `<${tag} title="{Binding}"></${tag}>`), ['a', 'b']);
    expect(made).to.equal(2);
  });

  it('follows the observable item that took over its key, and no longer the old one', async () => {
    const [old, next] = ['old', 'new'].map((Title) => observable({ Id: 1, Title }));
    const Items = new ObservableCollection([old]);
    const view = await mount(list('ItemsSource="{Binding Items}" ItemKey="Id"', '<p>{Binding Title}</p>'), { Items });
    Items.set(0, next);
    next.Title = 'newer';
    old.Title = 'older';
    expect(texts(view, 'p')).to.deep.equal(['newer']);
  });

  it('hands a new item with the same key to all of the row', async () => {
    const Items = new ObservableCollection([{ Id: 1, Text: 'old', Part: { Text: 'old' } }]);
    const item = `<p><b>{Binding Text}</b><b DataContext="{Binding Part}">{Binding Text}</b>
      <xaml-view><template><b>{Binding Text}</b></template></xaml-view></p>`;
    const view = await mount(list('ItemsSource="{Binding}" ItemKey="Id"', item), Items);
    const row = view.querySelector('p');
    Items.reset([{ Id: 1, Text: 'new', Part: { Text: 'new' } }]);
    expect(texts(row, 'b')).to.deep.equal(['new', 'new', 'new']);
    expect(getValue(row, DataContextProperty)).to.equal(Items.at(0));
  });
});

describe('<xaml-view>', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  it('inside another inherits its DataContext and resources, and keeps its names', async () => {
    const inner = (attributes) => list(attributes, '<b x:Name="B">{Binding A}{StaticResource Unit}</b>', 'xaml-view');
    const view = await mount(
      inner('x:Name="One"') + inner('x:Name="Two" DataContext="{Binding Part}"'),
      { A: 1, Part: { A: 2 } },
      { Unit: 'g' },
    );
    expect([...texts(view, 'b'), ...Object.keys(view.names)]).to.deep.equal(['1g', '2g', 'One', 'Two']);
    view.dataContext = { A: 3, Part: { A: 4 } };
    expect([view.names.One.names.B.textContent, view.names.Two.findName('B').textContent]).to.deep.equal(['3g', '4g']);
  });

  it('waits quietly for its DataContext, and empties when that goes', async () => {
    const view = await mount(
      `<b ${boundName('B')}>{Binding Id}</b>${list('ItemsSource="{Binding Items}" ItemName="R{0}"', '<i></i>')}`,
    );
    await nextTask();
    expect(testIds(view)).to.deep.equal([]);
    view.dataContext = { Id: 1, Items: [1] };
    expect(testIds(view)).to.deep.equal(['B1', 'R0']);
    view.dataContext = null;
    expect([view.textContent, Object.keys(view.names)]).to.deep.equal(['', []]);
  });

  it('stamps a template that arrives late, once', async () => {
    const host = await page('<xaml-view></xaml-view><xaml-view></xaml-view>');
    const [awaited, unawaited] = host.children;
    for (const view of host.children) {
      view.dataContext = 'x';
      view.innerHTML = '<template><b>{Binding}</b></template>';
    }
    await awaited.updateComplete;
    expect(awaited.textContent).to.equal('x');
    await nextTask();
    host.append(awaited);
    await awaited.updateComplete;
    expect([awaited.textContent, unawaited.textContent]).to.deep.equal(['x', 'x']);
  });

  it('stamps only once it is in the page, even if it left before its first update', async () => {
    const [host, view] = [await fixture('<div></div>'), document.createElement('xaml-view')];
    view.innerHTML = '<template><b>{Binding}</b></template>';
    view.dataContext = 'x';
    host.appendChild(view).remove();
    await nextTask();
    expect(view.textContent).to.equal('');
    await host.appendChild(view).updateComplete;
    expect(view.textContent).to.equal('x');
  });

  it('waits for the end of a template that is still being parsed', async () => {
    const frame = await fixture('<iframe></iframe>');
    const { contentDocument: parsed, contentWindow } = frame;
    const isDefined = new Promise((resolve) => {
      parsed.open();
      contentWindow.done = resolve;
    });
    parsed.write(`<body><script>import('${import.meta.resolve('./support.js')}').then(done, done)</script>`);
    await isDefined;
    parsed.write('<xaml-view><template><b x:Name="First">{Binding}</b><b x:Name="Last">{Bind');
    const view = parsed.querySelector('xaml-view');
    view.dataContext = 'x';
    const updated = view.updateComplete;
    await nextTask();
    expect(view.textContent).to.equal('');
    parsed.write('ing}</b></template></xaml-view>');
    parsed.close();
    await updated;
    expect([view.textContent, ...testIds(view)]).to.deep.equal(['xx', 'First', 'Last']);
  });
});
