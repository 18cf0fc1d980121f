import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  addLogicalChild,
  batch,
  configure,
  NameProperty,
  NameScope,
  observable,
  ObservableCollection,
  setValue,
} from 'xamlet';
import { boundName, codes, list } from './name-support.js';
import { mount, recordDiagnostics, testIds } from '../../templates/test/support.js';

const items = (...ids) => new ObservableCollection(ids.map((Id) => observable({ Id })));

describe('a name that is made from data', () => {
  const diagnostics = recordDiagnostics();
  const unescape = (name) => name.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

  async function namer() {
    const data = observable({ Name: null });
    const view = await mount('<b x:Name="{Binding Name}"></b>', data);
    return (text) => {
      data.Name = text;
      const [name] = testIds(view);
      expect(view.findName(name)).to.equal(view.firstChild);
      return name;
    };
  }

  it('escapes what names cannot hold, and nothing else', async () => {
    const nameOf = await namer();
    for (const [text, name] of [
      ['Panel 1', 'Panel_x0020_1'],
      ['a.b', 'a_x002E_b'],
      ['P1~2', 'P1_x007E_2'],
      ['-1', '_x002D_1'],
      ['a😀', 'a_xD83D__xDE00_'],
      ['\ud800', '_xD800_'],
      ['a_x0020_', 'a_x005F_x0020_'],
      ['_x0041 ', '_x005F_x0041_x0020_'],
      ...['7up', 'a_b', '_x20_', '_x0020', 'Größe', '名前', '123e4567-e89b'].map((plain) => [plain, plain]),
    ]) {
      expect(nameOf(text)).to.equal(name);
    }
  });

  it('can always be read back, so that no two texts share a name', async () => {
    const nameOf = await namer();
    const tricky = [
      '_',
      '_x',
      'x',
      '0020',
      '005F',
      '005f',
      'D83D',
      '_x0020_',
      ' ',
      '.',
      '~',
      '-',
      '\ud83d',
      '\ude00',
      '𝒜',
      'ʰ',
      '\u0301',
    ];
    const piece = fc.oneof(
      { arbitrary: fc.constantFrom(...tricky), weight: 6 },
      fc.nat(0xffff).map(String.fromCharCode),
    );
    const text = fc.array(piece, { minLength: 1, maxLength: 9 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(text, (given) => {
        const name = nameOf(given);
        expect(name).to.match(/^[_\p{L}\p{Nl}\p{Nd}][-_\p{L}\p{M}\p{Nl}\p{Nd}]*$/u);
        expect(unescape(name)).to.equal(given);
      }),
      { seed: 5, numRuns: 3000 },
    );
    expect(diagnostics).to.deep.equal([]);
  });

  it('is escaped in a qualifier too, the joining underscore included', async () => {
    const view = await mount(
      list('ItemsSource="{Binding}" ItemKey="Id"', '<b x:Name="B"></b>'),
      items('a.b', '-1', 'x0020_', ''),
    );
    expect(testIds(view)).to.deep.equal(['Item_a_x002E_b.B', 'Item_-1.B', 'Item_x005F_x0020_.B', 'Item_.B']);
  });

  it('never makes a change throw, whatever the key', async () => {
    const Items = new ObservableCollection();
    const rows = (attributes, item) => list(`ItemsSource="{Binding}" ${attributes}`, item);
    const view = await mount(
      rows('ItemKey="Id"', '<b x:Name="B"></b>') +
        rows('ItemKey="Id" ItemName="R{0:D2}"', '<p><i x:Name="I"></i></p>') +
        rows('', '<u x:Name="{Binding Id}"></u>'),
      Items,
    );
    const unprintable = {
      toString() {
        throw new Error('no text');
      },
    };
    const keys = [
      null,
      undefined,
      NaN,
      1.5,
      10n,
      true,
      Symbol('s'),
      {},
      Object.create(null),
      [1],
      new Date(NaN),
      unprintable,
    ];
    for (const Id of keys) Items.add({ Id });
    expect(view.querySelectorAll('b[data-testid], i[data-testid]')).to.have.length(2 * keys.length);
    expect(new Set(testIds(view)).size).to.equal(testIds(view).length);
  });
});

describe('equal names', () => {
  const diagnostics = recordDiagnostics();
  const WAYS = {
    bound: list('ItemsSource="{Binding}"', `<p ${boundName('P')}><b x:Name="B"></b></p>`),
    keyed: list('ItemsSource="{Binding}" ItemKey="Id" ItemName="P{0}"', '<p><b x:Name="B"></b></p>'),
    'bound and keyed': list(
      'ItemsSource="{Binding}" ItemKey="Id" ItemName="P{0}"',
      `<p ${boundName('P')}><b x:Name="B"></b></p>`,
    ),
  };

  for (const [way, markup] of Object.entries(WAYS)) {
    const expectRows = (view, names) => {
      expect(testIds(view)).to.deep.equal(names.flatMap((name) => [name, `${name}.B`]));
      expect(Object.keys(view.names)).to.have.members(names);
      expect(names.map((name) => view.findName(name))).to.have.ordered.members([...view.querySelectorAll('p')]);
    };

    it(`that are ${way} are numbered in document order until the clash ends`, async () => {
      const Items = items(1, 2, 1);
      const view = await mount(markup, Items);
      expectRows(view, ['P1', 'P2', 'P1~2']);
      expect(diagnostics[0]).to.include({ code: 'duplicate-name', target: view.names['P1~2'] });
      Items.move(2, 0);
      expectRows(view, ['P1', 'P1~2', 'P2']);
      Items.insert(0, observable({ Id: 1 }));
      expectRows(view, ['P1', 'P1~2', 'P1~3', 'P2']);
      Items.at(1).Id = 2;
      expectRows(view, ['P1', 'P2', 'P1~2', 'P2~2']);
      Items.removeAt(0);
      Items.at(0).Id = 3;
      expectRows(view, ['P3', 'P1', 'P2']);
    });

    it(`that are ${way} and swapped in one batch are no clash`, async () => {
      const Items = items(1, 2, 3);
      const view = await mount(markup, Items);
      const holders = [];
      NameScope.getNameScope(view)
        .observe('P1')
        .subscribe((holder) => holders.push(holder));
      batch(() => ([Items.at(0).Id, Items.at(1).Id, Items.at(2).Id] = [2, 3, 1]));
      expectRows(view, ['P2', 'P3', 'P1']);
      expect(holders).to.have.ordered.members([view.names.P2, view.names.P1]);
      view.dataContext = items(3, 1, 2);
      expectRows(view, ['P3', 'P1', 'P2']);
      expect(diagnostics).to.deep.equal([]);
    });
  }

  it('in qualifiers are numbered when keys repeat', async () => {
    const Items = items(1, '1', 2);
    const view = await mount(list('ItemsSource="{Binding}" ItemKey="Id"', '<b x:Name="B"></b>'), Items);
    expect(testIds(view)).to.deep.equal(['Item_1.B', 'Item_1~2.B', 'Item_2.B']);
    expect(diagnostics.map(({ message }) => message).join()).to.include('<b> has the key "1"');
    Items.removeAt(0);
    expect(testIds(view)).to.deep.equal(['Item_1.B', 'Item_2.B']);
  });

  it('are numbered across lists, and for objects by where their parents are', async () => {
    const rows = (path) => list(`ItemsSource="{Binding ${path}}" ItemName="R{0}"`, '<b></b>');
    const data = { First: items(), Second: items(1) };
    const view = await mount(rows('First') + rows('Second'), data);
    data.First.add({});
    expect(testIds(view)).to.deep.equal(['R0', 'R0~2']);
    const [early, late] = [{}, {}];
    for (const [object, parent] of [
      [late, view.children[1]],
      [early, view.children[0]],
    ]) {
      addLogicalChild(parent, object);
      setValue(object, NameProperty, 'Column');
    }
    expect([view.names.Column, view.names['Column~2']]).to.have.ordered.members([early, late]);
  });

  it('leave a literal name with its element, wherever that stands', async () => {
    const view = await mount(`${list('ItemsSource="{Binding}" ItemName="R{0}"', '<b></b>')}<hr x:Name="R0">`, [1]);
    expect(testIds(view)).to.deep.equal(['R0~2', 'R0']);
    setValue(view.names.R0, NameProperty, null);
    expect(testIds(view)).to.deep.equal(['R0']);
  });

  it('leave a name that was registered by hand alone, until it is given up', async () => {
    const [Items, stop] = [items(), {}];
    const view = await mount(list('ItemsSource="{Binding}" ItemName="R{0}"', '<b></b>'), Items);
    const scope = NameScope.getNameScope(view);
    scope.registerName('R0', stop);
    Items.add({});
    expect([view.names.R0, ...testIds(view)]).to.have.ordered.members([stop, 'R0~2']);
    scope.unregisterName('R0');
    expect(testIds(view)).to.deep.equal(['R0']);
  });

  it('that are both literal are an error, and the first keeps the name', async () => {
    const view = await mount('<b x:Name="Twin"></b><i x:Name="Twin">{Binding}</i>', 'shown');
    expect(codes(diagnostics)).to.deep.equal(['duplicate-name']);
    expect(diagnostics[0].message).to.include('<i>').and.include('"Twin"');
    expect([view.names.Twin.localName, view.textContent]).to.deep.equal(['b', 'shown']);
  });

  it('throw in strict mode, once every name is in place', async () => {
    const Items = items(1);
    const view = await mount(WAYS.bound, Items);
    configure({ strict: true });
    try {
      expect(() => Items.insert(0, { Id: 1 })).to.throw('duplicate-name');
    } finally {
      configure({ strict: false });
    }
    expect(testIds(view)).to.deep.equal(['P1', 'P1.B', 'P1~2', 'P1~2.B']);
  });
});
