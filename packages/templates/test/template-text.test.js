import { expect } from '@open-wc/testing';
import { observable, ObservableCollection } from 'xamlet';
import { codes, list, page } from '../../names/test/name-support.js';
import { mount, recordDiagnostics, testIds, texts } from './support.js';

describe('text and attributes in a template', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  it('may mix several extensions with text and elements', async () => {
    const data = observable({ A: 1, B: null });
    const view = await mount(
      `<p>{Binding A} of {Binding B}<b>{Binding A}{Binding A}</b><!-- {Binding A} -->, {MultiBinding {Binding A},
        {Binding B}, StringFormat='{}{0}/{1}'} {StaticResource Unit}</p>`,
      data,
      { Unit: 'kg' },
    );
    expect(view.textContent).to.equal('1 of 11, 1/ kg');
    Object.assign(data, { A: 2, B: 3 });
    expect(view.textContent).to.equal('2 of 322, 2/3 kg');
  });

  for (const [written, shown = written] of [
    ['{name} {0} {} { } {"a": 1} {Bindings A} {binding A} }{'],
    ['function f() { return 1; }'],
    ['{{Binding A}}', '{1}'],
    ['{}{Binding A} gives {Binding A}', '{Binding A} gives 1'],
    ['{}{MultiBinding {Binding A}}', '{MultiBinding {Binding A}}'],
    ["{ Binding\r\n  A, StringFormat='a}}b {0}' }!", 'a}b 1!'],
    ['{Binding A, StringFormat=&quot;#{0}&quot;}', '#1'],
    ['a{x:Null}b', 'ab'],
  ]) {
    it(`shows the text ${JSON.stringify(written)} as ${JSON.stringify(shown)}`, async () => {
      expect((await mount(`<p>${written}</p>`, { A: 1 })).textContent).to.equal(shown);
    });
  }

  for (const [written, kept = written] of [
    ['{"a": {"b": 1}}'],
    ['{ a: 1 }'],
    ['{}'],
    ['{2,3}'],
    ['x {Binding A}'],
    ['{}{Binding A}', '{Binding A}'],
    ['{}{Unknown}', '{Unknown}'],
  ]) {
    it(`keeps the attribute ${written} as ${kept}`, async () => {
      const view = await mount(`<p data-x='${written}'></p><address-form data-x='${written}'></address-form>`, {
        A: 1,
      });
      expect([...view.querySelectorAll('[data-x]')].map(({ dataset }) => dataset.x)).to.deep.equal([kept, kept]);
    });
  }

  it('leaves scripts and styles alone, in SVG too', async () => {
    const text = '{Binding A}';
    const view = await mount(
      `<script type="text/plain">${text}</script><style media="{Binding A}">${text}</style><svg><style>${text}</style></svg>`,
      { A: 'print' },
    );
    expect(texts(view, 'script, style')).to.deep.equal([text, text, text]);
    expect(view.querySelector('style').media).to.equal('print');
  });

  it('leaves all that is under x:Literal alone', async () => {
    const inside = '{Binding A}<b x:name="B" title="{Wrong">{Binding A}</b>';
    const view = await mount(`<pre x:Literal>${inside}</pre><p>{Binding A}</p>`, { A: 1 });
    expect([view.firstChild.innerHTML, texts(view, 'p'), testIds(view)]).to.deep.equal([inside, ['1'], []]);
  });

  it('never parses what a binding gives', async () => {
    const text = '{Binding Secret} <b>bold</b>';
    const view = await mount(
      `<p title="{Binding Text}">{Binding Text}</p><p Content="{Binding Text}"></p><ul ItemsSource="{Binding Items}"></ul>
      <xaml-view><template><p>{Binding Text}</p></template></xaml-view>`,
      { Text: text, Items: [text], Secret: 'hidden' },
    );
    expect([view.firstChild.title, ...texts(view, 'p, li')]).to.deep.equal(new Array(5).fill(text));
    expect(view.querySelector('b')).to.equal(null);
  });

  it('never parses the live page, nor a template that nothing stamps', async () => {
    const host = await page(
      '<xaml-view><b title="{Binding}">{Binding}</b><template><template id="inert">{Binding}</template></template></xaml-view>',
    );
    host.firstChild.dataContext = 'data';
    const [bold, inert] = host.querySelectorAll('b, #inert');
    expect([bold.title, bold.textContent, inert.innerHTML]).to.deep.equal(['{Binding}', '{Binding}', '{Binding}']);
  });

  it('leaves no markup in the page, and the template as it was written', async () => {
    const markup = '<a title="{Binding}" class.on="true" x:uid="u">{Binding}</a>';
    const view = await mount(markup, 'x');
    expect(view.firstChild.title).to.equal('x');
    expect(view.firstChild.outerHTML).not.to.match(/Binding|class\.on/);
    expect(view.lastChild.innerHTML).to.equal(markup);
  });

  it('keeps the meaning that HTML and SVG give a literal', async () => {
    const view = await mount('<button command="show-modal"></button><svg visibility="hidden"></svg><meta content="a">');
    expect([...view.children].slice(0, 3).map(({ attributes }) => attributes[0].value)).to.deep.equal([
      'show-modal',
      'hidden',
      'a',
    ]);
  });
});

describe('wrong markup', () => {
  const diagnostics = recordDiagnostics();

  for (const [wrong, code, ...words] of [
    ['title="{Bindng A}"', 'markup-error', '"Bindng"', '"Binding"'],
    ['title="{Hello there}"', 'markup-error', '"Hello"', '{}'],
    ['title="{Binding A"', 'markup-error', '{Binding A'],
    ['title="{Binding A} cm"', 'markup-error', '{Binding A} cm'],
    ['title="{Binding A, Mod=OneWay}"', 'markup-error', '"Mod"', '"Mode"'],
    ['title="{Binding A[0}"', 'markup-error', 'A[0'],
    ['title="{Binding Ab}"', 'path-error', 'Ab'],
    ['title="{StaticResource Missing}"', 'missing-resource', 'Missing'],
    ['ItemSource="{Binding A}"', 'markup-error', 'ItemsSource'],
    ['ItemsSource="{Binding A}"', 'invalid-items-source', 'no collection'],
    ['ext:Nobody.Thing="1"', 'markup-error', 'nobody'],
    ['x:Nmae="B"', 'markup-error', 'x:nmae'],
  ]) {
    it(`such as ${wrong} is reported with its cause, and the rest works`, async () => {
      const data = observable({ A: 1 });
      const view = await mount(`<p ${wrong} lang="{Binding A}">{Binding A}</p><b x:Name="B">{Binding A}</b>`, data);
      data.A = 2;
      expect([view.firstChild.lang, ...texts(view, 'p, b'), ...testIds(view)]).to.deep.equal(['2', '2', '2', 'B']);
      expect(diagnostics[0]).to.include({ code, target: view.firstChild });
      for (const word of ['<p>', ...words]) expect(diagnostics[0].message).to.include(word);
    });
  }

  it('in text stays as it was written, between extensions that work', async () => {
    const view = await mount('<p>{Binding A} {Binding A,,{x}} {Binding A} {Binding A</p>', { A: 1 });
    expect(view.textContent).to.equal('1 {Binding A,,{x}} 1 {Binding A');
    expect(codes(diagnostics)).to.deep.equal(['markup-error', 'markup-error']);
  });

  it('in an item template is reported once, not once a row', async () => {
    const view = await mount(
      list('ItemsSource="{Binding}"', '<b title="{Nope}" lang="{Binding ">{Binding}</b>'),
      [1, 2, 3],
    );
    expect(texts(view, 'b')).to.deep.equal(['1', '2', '3']);
    expect(codes(diagnostics)).to.deep.equal(['markup-error', 'markup-error']);
  });

  for (const [wrong, code] of [
    ['ItemName="Row{1}"', 'format-error'],
    ['ItemName="Row{0"', 'format-error'],
    ['ItemKey="Id["', 'markup-error'],
  ]) {
    it(`such as ${wrong} is reported once, and leaves the rows working`, async () => {
      const Items = new ObservableCollection([1, 2]);
      const view = await mount(list(`ItemsSource="{Binding}" ${wrong}`, '<b x:Name="B">{Binding}</b>'), Items);
      Items.insert(0, 3);
      expect(texts(view, 'b')).to.deep.equal(['3', '1', '2']);
      expect(testIds(view)).to.deep.equal(['Item_0.B', 'Item_1.B', 'Item_2.B']);
      expect(codes(diagnostics)).to.deep.equal([code]);
    });
  }

  it('such as a fixed ItemName or a mistyped ItemKey still leaves distinct ids', async () => {
    const rows = (attributes) => list(`ItemsSource="{Binding}" ${attributes}`, '<b></b>');
    const view = await mount(rows('ItemName="Row"') + rows('ItemKey="id" ItemName="K{0}"'), [{ Id: 7 }, { Id: 9 }]);
    expect(testIds(view)).to.deep.equal(['Row', 'Row~2', 'K0', 'K1']);
    expect(codes(diagnostics)).to.include.members(['duplicate-name', 'path-error']);
    expect(diagnostics.find(({ code }) => code === 'path-error').message)
      .to.include('ItemKey')
      .and.include('"Id"');
  });
});
