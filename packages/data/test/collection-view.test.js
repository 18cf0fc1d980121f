import { expect } from '@open-wc/testing';
import { batch, CollectionView, observable, ObservableCollection } from 'xamlet';
import { isCollected } from '../../properties/test/support.js';
import { brief, diagnosticsOf, follow, record } from './recording.js';

const viewOf = (items, options) => new CollectionView(new ObservableCollection(items), options);
const rows = (...ranks) => ranks.map((rank) => observable({ rank }));
const ranks = (view) => view.toArray().map((row) => row.rank);
const currency = (view) => [view.currentItem, view.currentPosition];

describe('a CollectionView', () => {
  it('sorts by several paths, stably, with missing values first', () => {
    const items = [{ a: { n: 1 }, b: 1 }, { a: { n: 1 }, b: 2 }, { a: null }, { a: { n: 1 }, b: 1 }, { a: { n: 0 } }];
    const view = viewOf(items, { sortDescriptions: ['a.n', { propertyName: 'b', direction: 'Descending' }] });
    expect(view.toArray().map((item) => items.indexOf(item))).to.eql([2, 4, 1, 0, 3]);
  });

  it('sorts text by culture, and dates by time', () => {
    const view = viewOf(['z', 'ä', 'B', 'a'], { sortDescriptions: [''] });
    expect([...view]).to.eql(['a', 'ä', 'B', 'z']);
    view.culture = 'sv';
    expect([...view]).to.eql(['a', 'B', 'z', 'ä']);
    expect([...viewOf([new Date(1e12), new Date(5)], { sortDescriptions: [''] })].map(Number)).to.eql([5, 1e12]);
  });

  it('makes one precise change of one change to the source', () => {
    const view = viewOf([5, 1, 3], { sortDescriptions: [''], filter: (n) => n < 10 });
    const changes = record(view.collectionChanged$);
    const source = view.sourceCollection;
    source.add(2);
    source.add(20);
    source.move(0, 2);
    source.remove(3);
    source.addRange([7, 6]);
    source.set(source.indexOf(5), 4);
    expect(changes.map(brief)).to.eql(['Add -1[] 1[2]', 'Remove 2[3] -1[]', 'Add -1[] 3[6,7]', 'Replace 2[5] 2[4]']);
  });

  it('places a new item by binary search', () => {
    let calls = 0;
    const view = viewOf(Array(4096).keys(), { customSort: (a, b) => (calls++, a - b) });
    calls = 0;
    view.sourceCollection.add(99.5);
    expect(view.at(100)).to.equal(99.5);
    expect(calls).to.be.below(16);
  });

  for (const sort of [{ sortDescriptions: ['rank'] }, { customSort: (a, b) => a.rank - b.rank }]) {
    it(`moves, hides and shows an item that changes, with ${Object.keys(sort)}`, () => {
      const items = rows(1, 2, 3);
      const view = viewOf(items, { ...sort, filter: (row) => row.rank > 0 });
      const changes = record(view.collectionChanged$);
      for (const rank of [4, 5, 0, 2.5]) items[0].rank = rank;
      expect(changes.map(({ action }) => action)).to.eql(['Move', 'Remove', 'Add']);
      expect(ranks(view)).to.eql([2, 2.5, 3]);
    });
  }

  it('follows other state that its filter reads, in one change', () => {
    const search = observable({ text: '' });
    const view = viewOf(['ab', 'b', 'ac', 'c'], { filter: (word) => word.includes(search.text) });
    view.moveCurrentTo('b');
    const seen = follow(() => view.toArray().join());
    search.text = 'a';
    expect(seen).to.eql(['ab,b,ac,c', 'ab,ac']);
    expect(view.currentItem).to.equal('ab');
  });

  it('waits for a refresh when it is not live, or its source is a plain array', () => {
    const items = rows(1, 2);
    const view = new CollectionView(items, { sortDescriptions: ['rank'], isLive: false });
    items[0].rank = 3;
    items.push({ rank: 0 });
    expect(ranks(view)).to.eql([3, 2]);
    view.refresh();
    expect(ranks(view)).to.eql([0, 2, 3]);
  });

  it('is up to date inside a batch, through another view too', () => {
    const items = rows(1, 2);
    const inner = viewOf(items, { sortDescriptions: ['rank'] });
    const outer = new CollectionView(inner, { filter: (row) => row.rank > 1 });
    batch(() => {
      inner.sourceCollection.add({ rank: 3 });
      items[0].rank = 4;
      expect(ranks(outer)).to.eql([2, 3, 4]);
    });
  });

  it('applies deferred options in one change, even after a throw', () => {
    const view = viewOf([3, 1, 2]);
    const changes = record(view.collectionChanged$);
    const defer = () =>
      view.deferRefresh(() => {
        view.deferRefresh(() => (view.filter = (n) => n > 1));
        view.sortDescriptions = [''];
        expect(view.length).to.equal(3);
        throw new URIError();
      });
    expect(defer).to.throw(URIError);
    expect([[...view], changes.length]).to.eql([[2, 3], 1]);
  });

  it('refuses bad options, and keeps the old ones', () => {
    const view = viewOf([2, 1], { sortDescriptions: [''] });
    expect(() => (view.sortDescriptions = [{ propertyName: 'a', direction: 'Up' }])).to.throw(TypeError, '"Up"');
    expect(() => (view.sortDescriptions = ['a.constructor'])).to.throw(TypeError, 'a.constructor');
    expect(() => (view.sortDescriptions = [null])).to.throw(TypeError, 'dotted path');
    expect(() => (view.filter = 'a')).to.throw(TypeError, 'functions');
    expect(() => view.sortDescriptions.push('a')).to.throw(TypeError);
    expect(() => new CollectionView(5)).to.throw(TypeError, '5 is no collection');
    view.refresh();
    expect([...view]).to.eql([1, 2]);
  });

  it('reports a filter that throws, and shows the item', () => {
    const view = viewOf(['a', '', null]);
    const found = diagnosticsOf(() => (view.filter = (text) => text.length));
    expect(found.map(({ code }) => code)).to.eql(['callback-error']);
    expect([...view]).to.eql(['a', null]);
  });

  it('is collected while its source and items live, unless it is the default view', async function () {
    if (!globalThis.gc) this.skip();
    const source = new ObservableCollection(rows(1, 2));
    const dropped = new WeakRef(new CollectionView(source, { sortDescriptions: ['rank'] }));
    const shared = new WeakRef(CollectionView.getDefaultView(source));
    expect(await isCollected(dropped)).to.equal(true);
    source.add({ rank: 3 });
    expect(CollectionView.getDefaultView(source)).to.equal(shared.deref());
    expect(CollectionView.getDefaultView(shared.deref())).to.equal(shared.deref());
    expect(shared.deref().length).to.equal(3);
  });
});

describe('the groups of a CollectionView', () => {
  const outline = (groups) =>
    [...groups]
      .map((g) => `${g.name}:${g.itemCount}(${g.isBottomLevel ? ranks(g.items) : outline(g.items)})`)
      .join(' ');

  it('nest, order the view, and follow the items', () => {
    const items = rows(1, 2, 3, 4, 5);
    const parity = (row) => (row.rank % 2 ? 'odd' : 'even');
    const view = viewOf(items, { groupDescriptions: [parity, { propertyName: (row) => row.rank > 2 }] });
    expect(outline(view.groups)).to.equal('odd:3(false:1(1) true:2(3,5)) even:2(false:1(2) true:1(4))');
    expect(ranks(view)).to.eql([1, 3, 5, 2, 4]);
    const even = view.groups.at(1);
    const counts = follow(() => even.ItemCount);
    const changes = record(view.groups.collectionChanged$);
    batch(() => {
      items[4].rank = 6;
      expect(even.itemCount).to.equal(3);
    });
    expect([counts, changes]).to.eql([[2, 3], []]);
  });

  it('join equal dates, leave when empty, and are null without descriptions', () => {
    const view = viewOf([new Date(1), new Date(2), new Date(1)]);
    const counts = follow(() => view.groups?.length ?? null);
    view.groupDescriptions = [''];
    view.sourceCollection.removeAt(1);
    view.groupDescriptions = [];
    expect(counts).to.eql([null, 2, 1, null]);
  });
});

describe('the current item of a CollectionView', () => {
  it('starts at the first item, and stays unset when an empty view gains one', () => {
    expect(currency(viewOf(['a']))).to.eql(['a', 0]);
    const view = viewOf([]);
    view.sourceCollection.add('a');
    expect(currency(view)).to.eql([null, -1]);
  });

  it('moves from before the first to after the last, and no further', () => {
    const view = viewOf(['a', 'b']);
    const positions = follow(() => view.CurrentPosition);
    const items = record(view.currentChanged$);
    expect([view.moveCurrentToNext(), view.moveCurrentToNext(), view.moveCurrentToNext()]).to.eql([true, false, false]);
    view.moveCurrentToLast();
    view.moveCurrentTo('absent');
    view.moveCurrentToPrevious();
    view.moveCurrentToPosition(view.findIndex((item) => item > 'a'));
    expect(positions).to.eql([0, 1, 2, 1, -1, 1]);
    expect(items).to.eql(['b', null, 'b', null, 'b']);
    for (const position of [-2, 3, 0.5]) expect(() => view.moveCurrentToPosition(position)).to.throw(RangeError);
  });

  it('can be kept against an explicit move only', () => {
    const view = viewOf(['a', 'b']);
    const events = [];
    view.currentChanging$.subscribe((event) => {
      events.push([event.isCancelable, view.currentItem]);
      event.cancel = true;
    });
    view.moveCurrentToNext();
    view.sourceCollection.remove('a');
    expect(events).to.eql([
      [true, 'a'],
      [false, 'a'],
    ]);
    expect(currency(view)).to.eql(['b', 0]);
  });

  it('follows its item, and on removal passes to the next, else the last', () => {
    const view = viewOf(['a', 'b', 'c']);
    const source = view.sourceCollection;
    const seen = follow(() => currency(view).join(''));
    source.insert(0, 'd');
    source.move(1, 2);
    for (const item of 'acbd') source.remove(item);
    expect(seen).to.eql(['a0', 'a1', 'a2', 'c2', 'b1', 'd0', '-1']);
  });

  it('survives a sort, filter or reset if it can, else passes to the first', () => {
    const view = viewOf([3, 1, 2]);
    view.sortDescriptions = [''];
    expect(currency(view)).to.eql([3, 2]);
    view.sourceCollection.reset([4, 3, 0]);
    expect(currency(view)).to.eql([3, 1]);
    view.filter = (n) => n !== 3;
    expect(currency(view)).to.eql([0, 0]);
  });

  it('stays before the first or after the last', () => {
    const view = viewOf([1, 2, 3]);
    view.moveCurrentToPosition(3);
    view.filter = (n) => n > 1;
    expect(currency(view)).to.eql([null, 2]);
    view.moveCurrentToPosition(-1);
    view.filter = null;
    expect(currency(view)).to.eql([null, -1]);
  });

  it('stays consistent when a subscriber changes the source during a move', () => {
    const view = viewOf(['a', 'b', 'c']);
    view.currentChanging$.subscribe(({ isCancelable }) => isCancelable && view.sourceCollection.clear());
    expect(view.moveCurrentToPosition(2)).to.equal(false);
    expect(currency(view)).to.eql([null, -1]);
  });
});
