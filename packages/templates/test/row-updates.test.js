import { expect } from '@open-wc/testing';
import { batch, IndexOfConverter, observable, ObservableCollection } from 'xamlet';
import { boundName, list } from '../../names/test/name-support.js';
import { mount, recordDiagnostics, testIds, texts } from './support.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const items = (...ids) => new ObservableCollection(ids.map((Id) => observable({ Id })));

describe('a change of a collection', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  for (const [naming, attributes, root] of [
    ['ItemKey and ItemName', 'ItemKey="Id" ItemName="R{0}"', ''],
    ['ItemKey alone', 'ItemKey="Id"', ''],
    ['a bound name', '', boundName('R')],
  ]) {
    it(`reads and writes only the rows concerned, with ${naming}`, async () => {
      const touched = new Set();
      const item = (id) => ({
        get Id() {
          touched.add(id);
          return id;
        },
      });
      const Items = new ObservableCollection(numbers(50).map(item));
      const row = `<p ${root} title="{Binding Id}"><b x:Name="B">{Binding Id}</b></p>`;
      const view = await mount(list(`ItemsSource="{Binding}" ${attributes}`, row), Items);
      const observer = new MutationObserver(() => {});
      observer.observe(view, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const [edit, ...concerned] of [
        [() => Items.insert(0, item(100)), 100],
        [() => Items.removeAt(1), 0],
        [() => Items.move(1, 40), 1],
        [() => Items.set(1, item(101)), 2, 101],
        [() => Items.add(item(102)), 102],
      ]) {
        touched.clear();
        edit();
        for (const { type, target, addedNodes, removedNodes } of observer.takeRecords()) {
          for (const node of type === 'childList' ? [...addedNodes, ...removedNodes] : [target])
            touched.add(+node.textContent);
        }
        expect([...touched], `${edit}`).to.have.members(concerned);
      }
    });
  }

  it('renumbers names from IndexOfConverter in linear work', async () => {
    const size = 300;
    const Values = new ObservableCollection();
    const name = `{MultiBinding {Binding}, {Binding DataContext.Values, RelativeSource={RelativeSource AncestorType=ItemsControl}},
      Converter={StaticResource IndexOfConverter}, StringFormat='B{0}'}`;
    const view = await mount(list('ItemsSource="{Binding Values}"', `<b x:Name="${name}">{Binding}</b>`), { Values });
    const { convert } = IndexOfConverter;
    let conversions = 0;
    IndexOfConverter.convert = (...values) => (conversions++, convert(...values));
    try {
      for (const number of numbers(size)) Values.add(`v${number}`);
      expect(conversions).to.be.within(size, 2 * size);
      conversions = 0;
      batch(() => numbers(size).forEach((number) => Values.insert(0, `w${number}`)));
      expect(conversions).to.be.within(2 * size, 4 * size);
    } finally {
      IndexOfConverter.convert = convert;
    }
    expect(testIds(view)).to.deep.equal(numbers(2 * size).map((index) => `B${index}`));
    expect(view.names.B300.textContent).to.equal('v0');
  });

  for (const isFirst of [true, false]) {
    it(`may be made by a subscriber that hears ${isFirst ? 'before' : 'after'} the list`, async () => {
      const Items = items(1, 2);
      const keepTwo = () => Items.collectionChanged$.subscribe(() => Items.length > 2 && Items.removeAt(0));
      if (isFirst) keepTwo();
      const view = await mount(list('ItemsSource="{Binding}" ItemName="R{0}"', '<b>{Binding Id}</b>'), Items);
      if (!isFirst) keepTwo();
      Items.add({ Id: 3 });
      Items.addRange([{ Id: 4 }, { Id: 5 }, { Id: 6 }]);
      expect([...texts(view, 'b'), ...testIds(view), ...Object.keys(view.names).sort()].join()).to.equal(
        '5,6,R0,R1,R0,R1',
      );
    });
  }

  it("may be made by a row's own converter or handlers", async () => {
    const Items = items(1);
    const Drop = (id) => (id === 2 && Items.removeAt(0), id);
    const loaded = ({ target }) => target.textContent === '3' && Items.insert(0, { Id: 4 });
    const unloaded = ({ target }) => target.textContent === '1' && Items.add({ Id: 5 });
    const row = `<b ${boundName('B')} on.loaded="{StaticResource loaded}" on.unloaded="{StaticResource unloaded}"
      >{Binding Id, Converter={StaticResource Drop}}</b>`;
    const view = await mount(list('ItemsSource="{Binding}"', row), Items, { Drop, loaded, unloaded });
    Items.addRange([{ Id: 2 }, { Id: 3 }]);
    expect([...Items].map(({ Id }) => Id)).to.deep.equal([4, 2, 3, 5]);
    expect(testIds(view)).to.deep.equal(['B4', 'B2', 'B3', 'B5']);
    expect(Object.keys(view.names)).to.have.members(testIds(view));
  });

  it('may remove the outer row while its inner list is being filled', async () => {
    const Orders = new ObservableCollection([{ Id: 1, Lines: items() }]);
    const Drop = (id) => (Orders.clear(), id);
    const lines = list(
      'ItemsSource="{Binding Lines}" ItemName="L{0}"',
      '<b>{Binding Id, Converter={StaticResource Drop}}</b>',
    );
    const view = await mount(list('ItemsSource="{Binding}" ItemName="O{0}"', lines), Orders, { Drop });
    Orders.at(0).Lines.addRange([{ Id: 1 }, { Id: 2 }]);
    expect([testIds(view), Object.keys(view.names)]).to.deep.equal([[], []]);
  });

  it('may take the view out of the page, which catches up when it returns', async () => {
    const Items = items(1);
    const Leave = (id) => (id === 2 && !Items.at(3) && view.remove(), id);
    const row = `<p title="{Binding Id, Converter={StaticResource Leave}}"><b ${boundName('B')}></b></p>`;
    const view = await mount(list('ItemsSource="{Binding}" ItemKey="Id" ItemName="R{0}"', row), Items, { Leave });
    const host = view.parentNode;
    Items.addRange([observable({ Id: 2 }), observable({ Id: 3 })]);
    expect(view.isConnected).to.equal(false);
    await Promise.resolve();
    Items.add({ Id: 4 });
    host.append(view);
    Items.at(2).Id = 5;
    expect(testIds(view).join()).to.equal('R1,B1,R2,B2,R5,B5,R4,B4');
    expect(Object.keys(view.names)).to.have.members(testIds(view));
  });

  for (const hasMoveBefore of [true, false]) {
    it(`keeps the focus and the selection in a row that moves, ${hasMoveBefore ? 'with' : 'without'} moveBefore`, async () => {
      const Items = items(111, 222, 333);
      const row = '<p><input x:Name="Box" value="{Binding Id}"></p>';
      const view = await mount(list('ItemsSource="{Binding}" ItemName="R{0}"', row), Items);
      if (!hasMoveBefore) view.firstChild.moveBefore = undefined;
      const input = view.querySelector('input');
      input.focus();
      input.setSelectionRange(1, 2, 'backward');
      for (const [reorder, id] of [
        [() => Items.move(0, 2), 'R2.Box'],
        [() => Items.reset([Items.at(2), Items.at(0), Items.at(1)]), 'R0.Box'],
      ]) {
        reorder();
        expect(document.activeElement === input).to.equal(true);
        expect([
          input.dataset.testid,
          input.selectionStart,
          input.selectionEnd,
          input.selectionDirection,
        ]).to.deep.equal([id, 1, 2, 'backward']);
      }
    });
  }
});
