import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { config } from 'rxjs';
import { batch, DependencyObject, DependencyProperty, observable, ObservableCollection } from 'xamlet';
import { brief, diagnosticsOf, follow, record, replay } from './recording.js';

describe('an ObservableCollection', () => {
  it('makes one precise change of each call, and none of a call that changes nothing', () => {
    const list = new ObservableCollection(['a']);
    const changes = record(list.collectionChanged$);
    list.addRange(new Set(['b', 'c']));
    list.insert(0, 'd');
    list.move(0, 2);
    list.move(1, 1);
    list.set(0, 'e');
    list.set(0, 'e');
    expect([list.remove('b'), list.remove('b')]).to.eql([true, false]);
    list.addRange([]);
    list.reset(['f']);
    list.clear();
    list.clear();
    expect(changes.map(brief)).to.eql([
      'Add -1[] 1[b,c]',
      'Add -1[] 0[d]',
      'Move 0[d] 2[d]',
      'Replace 0[a] 0[e]',
      'Remove 1[b] -1[]',
      'Reset -1[e,d,c] -1[f]',
      'Reset -1[f] -1[]',
    ]);
  });

  it('has reads that are followed, its length only when that changes', () => {
    const list = new ObservableCollection([1, 2]);
    const reads = [() => list.Count, () => list.at(-1), () => [...list].join(), () => list.indexOf(2)].map(follow);
    const names = record(list.propertyChanged$);
    list.move(0, 1);
    list.add(3);
    expect(reads).to.eql([
      [2, 3],
      [2, 1, 3],
      ['1,2', '2,1', '2,1,3'],
      [1, 0, 0],
    ]);
    expect(names).to.eql(['Item[]', 'length', 'Item[]']);
  });

  it('does not make a writer depend on it', () => {
    const list = new ObservableCollection([1]);
    const runs = follow(() => [list.addRange(list), list.remove(1)]);
    list.add(2);
    expect(runs).to.have.length(1);
  });

  it('refuses a bad index or a non-collection, and changes nothing', () => {
    const list = new ObservableCollection([1]);
    expect(() => list.insert(2, 0)).to.throw(RangeError, 'Index 2 is out of range: it must be an integer from 0 to 1');
    for (const index of [-1, 1, 0.5, NaN, '0', undefined]) {
      expect(() => list.removeAt(index)).to.throw(RangeError);
      expect(() => list.set(index, 0)).to.throw(RangeError);
      expect(() => list.move(0, index)).to.throw(RangeError);
    }
    expect(() => list.reset(null)).to.throw(TypeError, 'null is no collection');
    expect(() => new ObservableCollection().removeAt(0)).to.throw(RangeError, 'empty');
    expect(JSON.stringify(list)).to.equal('[1]');
  });

  it('keeps items as they are, and finds them raw or wrapped', () => {
    const [a, b] = [{}, {}];
    const list = new ObservableCollection([a, observable(b)]);
    expect(list.at(0)).to.equal(a);
    for (let round = 0; round < 5; round++) expect([list.indexOf(observable(a)), list.indexOf(b)]).to.eql([0, 1]);
  });

  it('takes 200,000 items at once, itself included', () => {
    const list = new ObservableCollection(Array(200_000).keys());
    list.addRange(list);
    list.reset(list);
    expect([list.length, list.at(-1)]).to.eql([400_000, 199_999]);
  });

  it('may be changed by a loop over it', () => {
    const list = new ObservableCollection([1, 2, 3]);
    for (const item of list) list.remove(item);
    expect(list.length).to.equal(0);
  });

  it('tells everyone in order when a subscriber changes it', () => {
    const list = new ObservableCollection();
    const before = record(list.collectionChanged$);
    const own = [];
    list.collectionChanged$.subscribe((change) => {
      if (list.length < 3) list.add(list.length);
      own.push(change);
    });
    const after = record(list.collectionChanged$);
    list.add(0);
    for (const changes of [before, own, after]) expect(changes.map((change) => change.newItems[0])).to.eql([0, 1, 2]);
  });

  it('stops a subscriber that never settles', () => {
    const list = new ObservableCollection();
    list.collectionChanged$.subscribe(() => list.add(0));
    expect(diagnosticsOf(() => list.add(0)).map(({ code }) => code)).to.eql(['cycle']);
  });

  it('goes on when a subscriber throws', async () => {
    const list = new ObservableCollection();
    const reported = new Promise((resolve) => (config.onUnhandledError = resolve));
    list.collectionChanged$.subscribe(() => JSON.parse('{'));
    const changes = record(list.collectionChanged$);
    list.add(1);
    expect(changes).to.have.length(1);
    expect(await reported).to.be.instanceOf(SyntaxError);
    config.onUnhandledError = null;
  });

  it('agrees with an array on indexes, and its changes replay after a batch', () => {
    const small = fc.nat(7);
    const steps = fc.array(fc.tuple(fc.nat(5), small, small), { maxLength: 40 });
    const property = fc.property(steps, (calls) => {
      const list = new ObservableCollection();
      const changes = record(list.collectionChanged$);
      batch(() => {
        for (const [kind, a, b] of calls) {
          const { length } = list;
          if (kind < 2 || !length) list.add(a);
          else if (kind === 2) list.insert(b % length, a);
          else if (kind === 3) list.move(a % length, b % length);
          else if (kind === 4) list.remove(a);
          else list.reset([a, b, a]);
          for (let item = 0; item < 8; item++) expect(list.indexOf(item)).to.equal(list.toArray().indexOf(item));
        }
        expect(changes).to.eql([]);
      });
      const copy = [];
      for (const change of changes) replay(copy, change);
      expect(copy).to.eql(list.toArray());
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});

describe('an ObservableCollection that is the value of a property', () => {
  class Chart extends DependencyObject {}
  const Theme = DependencyProperty.registerAttached('Theme', String, Chart, { defaultValue: 'none', inherits: true });
  const Series = DependencyProperty.register('Series', Object, Chart);
  const Axes = DependencyProperty.register('Axes', Object, Chart, {
    createDefault: () => new ObservableCollection([new Chart()]),
  });
  const themes = (...members) => members.map((member) => member.getValue(Theme));
  let chart;
  beforeEach(() => (chart = new Chart()).setValue(Theme, 'dark'));

  it('passes inherited values to its members, for as long as they are members', () => {
    const [a, b] = [new Chart(), new Chart()];
    const series = new ObservableCollection([a, a]);
    chart.setValue(Series, series);
    series.add(b);
    series.remove(a);
    expect(themes(a, b)).to.eql(['dark', 'dark']);
    series.remove(a);
    expect(themes(a, b)).to.eql(['none', 'dark']);
    chart.clearValue(Series);
    expect(themes(b)).to.eql(['none']);
    chart.setValue(Series, new ObservableCollection([b]));
    expect(themes(b)).to.eql(['dark']);
  });

  it('does so as a default value too', () => {
    expect(themes(...chart.getValue(Axes))).to.eql(['dark']);
    const added = new Chart();
    chart.getValue(Axes).add(added);
    expect(themes(added)).to.eql(['dark']);
  });
});
