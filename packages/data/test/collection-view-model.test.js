import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { batch, CollectionView, observable, ObservableCollection } from 'xamlet';
import { record, replay } from './recording.js';

const ids = (items) => [...items].map(({ id }) => id);
const byRank = (a, b) => a.rank - b.rank;
const sorts = [
  [{}, () => 0],
  [{ sortDescriptions: [{ propertyName: 'rank', direction: 'Descending' }] }, (a, b) => byRank(b, a)],
  [{ customSort: byRank }, byRank],
];

function check(sort, isGrouped, size, batches) {
  let count = 0;
  const make = (rank) => observable({ id: count++, rank: rank % 9, kind: rank % 3 });
  const many = (length) => Array.from({ length }, (_, index) => make(index * 7));
  const limit = observable({ rank: 7 });
  const filter = (item) => item.rank < limit.rank;
  const source = new ObservableCollection(many(size));
  const [options, compare] = sorts[sort];
  const view = new CollectionView(source, { ...options, filter, groupDescriptions: isGrouped ? ['kind'] : [] });
  const copy = view.toArray();
  const changes = record(view.collectionChanged$);
  const edits = [
    (index, n) => source.insert(index, make(n)),
    (index, n) => source.insert(index, source.at(n % source.length)),
    (index) => source.removeAt(index),
    (index, n) => source.set(index, make(n)),
    (index, n) => source.move(index, n % source.length),
    (index, n) => (source.at(index).rank = n % 9),
    (index, n) => (source.at(index).kind = n % 4),
    (_, n) => source.addRange(many(n)),
    () => source.reset(source.toArray().reverse()),
    (_, n) => (limit.rank = n % 10),
    (_, n) => view.moveCurrentToPosition((n % (view.length + 2)) - 1),
    () => view.refresh(),
  ];
  for (const steps of batches) {
    batch(() => {
      for (const [edit, index, n] of steps) {
        if (source.length) edits[edit](index % source.length, n);
        else source.add(make(n));
      }
    });
    let expected = source.toArray().filter(filter).sort(compare);
    if (isGrouped) {
      const kinds = [...new Set(expected.map(({ kind }) => kind))];
      const groups = kinds.map((kind) => expected.filter((item) => item.kind === kind));
      expect([...view.groups].map((group) => ids(group.items))).to.eql(groups.map(ids));
      expected = groups.flat();
    }
    for (const change of changes.splice(0)) replay(copy, change);
    expect([ids(view), ids(copy)]).to.eql([ids(expected), ids(expected)]);
    expect(view.currentPosition).to.be.within(-1, expected.length);
    expect(view.currentItem).to.equal(expected[view.currentPosition] ?? null);
  }
}

describe('a CollectionView under random edits', () => {
  it('equals a naive filter, sort and grouping, and its changes replay', () => {
    const step = fc.tuple(fc.nat(11), fc.nat(99), fc.nat(40));
    const batches = fc.array(fc.array(step, { maxLength: 4 }), { maxLength: 25, size: 'max' });
    fc.assert(fc.property(fc.nat(2), fc.boolean(), fc.nat(8), batches, check), { seed: 3, numRuns: 300 });
  });
});
