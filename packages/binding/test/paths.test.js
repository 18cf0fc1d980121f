import { expect } from '@open-wc/testing';
import { Subject } from 'rxjs';
import {
  Binding,
  CollectionView,
  DependencyProperty,
  getValue,
  observable,
  ObservableCollection,
  ObservableObject,
  setValue,
} from 'xamlet';
import { bound, Box, expectDiagnostics, mount, Size, spy } from './support.js';

class Dock {}
const Side = DependencyProperty.registerAttached('Side', String, Dock, { defaultValue: 'Left' });

describe('a path', () => {
  const { take, test } = expectDiagnostics();
  const read = (source, path, options) => bound({ source, path, fallbackValue: 'none', ...options }).value;

  test('that is empty or a dot is the source, and may have spaces', () => {
    const source = { A: { B: 1 } };
    expect([read(source, ''), read(source, '.'), read(source, ' A . B '), read(0, ''), read('abc', 'Length')]).to.eql([
      source,
      source,
      1,
      0,
      3,
    ]);
  });

  test('is watched at every step, and lets go of the old ones', () => {
    const source = observable({ A: { B: { C: 1 } } });
    const converter = spy();
    const target = bound({ source, path: 'A.B.C', converter, fallbackValue: 0 });
    const old = source.A.B;
    old.C = 2;
    source.A.B = { C: 3 };
    old.C = -1;
    source.A = null;
    expect(target.value).to.equal(0);
    source.A = { B: { C: 4 } };
    expect(converter.calls.map(([value]) => value)).to.eql([1, 2, 3, 4]);
  });

  test('hears an empty name as every property, and Item[] as the indexer', () => {
    const source = Object.assign(new ObservableObject(), {
      A: 1,
      cells: { x: 1 },
      get(key) {
        return this.cells[key];
      },
    });
    const [property, cell] = [bound({ source, path: 'A' }), bound({ source, path: '[x]' })];
    source.A = source.cells.x = 2;
    source.notifyPropertyChanged('Item[]');
    expect([property.value, cell.value]).to.eql([1, 2]);
    source.cells.x = 3;
    source.notifyPropertyChanged('');
    expect([property.value, cell.value]).to.eql([2, 3]);
  });

  test('follows a getter through what it reads, and any object with propertyChanged$', () => {
    const source = observable({
      A: 1,
      get Twice() {
        return this.A * 2;
      },
    });
    const foreign = { A: 1, propertyChanged$: new Subject() };
    const targets = [bound({ source, path: 'Twice' }), bound({ source: foreign, path: 'A' })];
    source.A = foreign.A = 2;
    foreign.propertyChanged$.next('A');
    expect(targets.map(({ value }) => value)).to.eql([4, 2]);
  });

  test('finds a member that is added later', () => {
    const source = observable({});
    const target = bound({ source, path: 'A' });
    take('path-error');
    source.A = 1;
    expect([target.value, target.expression.status]).to.eql([1, 'Active']);
  });

  test('reads, follows and writes dependency properties, attached ones too', () => {
    const source = new Box();
    const paths = ['Size', '(Box.Size)', '(Dock.Side)', '(ext:Dock.Side)'];
    const targets = paths.map((path) => bound({ source, path, mode: 'TwoWay' }));
    source.setValue(Size, 1);
    targets[2].value = 'Top';
    expect(targets.map(({ value }) => value)).to.eql([1, 1, 'Top', 'Top']);
    expect(getValue(source, Side)).to.equal('Top');
  });

  test('takes an owner before an ordinary member, and says when it knows neither', () => {
    expect(read({ Name: 'a' }, '(local:Person.Name)')).to.equal('a');
    expect([read({}, '(Dock.Sdie)'), read({}, '(Nowhere.Side)')]).to.eql(['none', 'none']);
    const [typo, unknown] = take('path-error', 'path-error');
    expect(typo.message).to.include('Did you mean "Side"');
    expect(unknown.message).to.include('registerType');
  });

  test('takes parameters for steps and for keys', () => {
    const key = {};
    const source = { Child: {}, Map: new Map([[key, 'found']]) };
    const target = bound({ source, path: '(0).(1).Length', pathParameters: ['Child', Side] });
    setValue(source.Child, Side, 'Top');
    expect([target.value, read(source, 'Map[(0)]', { pathParameters: [key] })]).to.eql([3, 'found']);
    expect(read(source, '(0)')).to.equal('none');
    take('path-error');
  });

  test('never reaches a prototype', () => {
    for (const name of ['__proto__', 'constructor', 'prototype']) {
      for (const path of [name, `A.${name}`, `A[${name}]`]) expect(() => new Binding(path)).to.throw(name);
      expect(() => new Binding({ path: '(0)', pathParameters: [name] })).to.throw(name);
      expect(() => new Binding({ path: '[(0)]', pathParameters: [[name]] })).to.throw(name);
    }
  });

  describe('with an indexer', () => {
    test('reads arrays, collections, text, records and Maps', () => {
      const source = {
        Grid: [[{ B: 1 }, { B: 2 }]],
        List: new ObservableCollection(['a']),
        Record: { 'a b': 3, 'x,y': 4 },
        Map: new Map([
          ['k', 5],
          [7, 6],
          ['7 ', 0],
          ['8', 'text'],
          [8, 'number'],
        ]),
        Table: { get: (row, column) => `${typeof row} ${typeof column}` },
      };
      const paths = ['Grid[0][1].B', 'List[0]', 'List[0][0]', 'Record[ a b ]', 'Record[x^,y]', 'Map[k]', 'Map[7]'];
      expect(paths.map((path) => read(source, path))).to.eql([2, 'a', 'a', 3, 4, 5, 6]);
      const typed = ['Map[8]', 'Map[(sys:Int32)8]', 'Table[(sys:Int32)1, 2]'];
      expect(typed.map((path) => read(source, path))).to.eql(['text', 'number', 'number string']);
      expect(['List[1]', 'Map[z]', 'Record[z]', 'Record[toString]'].map((path) => read(source, path))).to.eql(
        Array(4).fill('none'),
      );
    });

    test('follows the collection, as Count does', () => {
      for (const [source, add] of [
        [observable([]), 'push'],
        [new ObservableCollection(), 'add'],
      ]) {
        const targets = ['[1]', 'Count', 'length'].map((path) => bound({ source, path }));
        source[add]('a');
        source[add]('b');
        expect(targets.map(({ value }) => value)).to.eql(['b', 2, 2]);
      }
    });

    test('writes', () => {
      const source = observable({
        Array: [1],
        List: new ObservableCollection([1]),
        Map: new Map([[1, 1]]),
        Record: {},
      });
      for (const path of ['Array[0]', 'List[0]', 'Map[1]', 'Record[k]', 'Array[5]'])
        bound({ source, path, mode: 'TwoWay' }).value = 2;
      expect([[...source.Array], [...source.List], [...source.Map], source.Record.k]).to.eql([[2], [2], [[1, 2]], 2]);
    });

    test('writes no markup into an element', () => {
      const source = document.createElement('p');
      bound({ source, path: '[innerHTML]', mode: 'TwoWay' }).value = '<b>bold</b>';
      expect(source.innerHTML).to.equal('');
      take('unsafe-value');
    });

    test('reports a key that is no index', () => {
      expect(read([1], '[first]')).to.equal('none');
      expect(take('path-error')[0].message).to.include('"first"');
    });
  });

  describe('through a collection view', () => {
    const people = () =>
      new ObservableCollection(['Ann', 'Bob'].map((Name) => observable({ Name, Pets: [`${Name}'s`] })));

    test('follows the current item after a slash', () => {
      const People = people();
      const targets = [
        ...['/Name', 'Name', '/Pets/', 'CurrentItem.Name', 'CurrentPosition'].map((path) =>
          bound({ source: People, path }),
        ),
        bound({ source: { People }, path: 'People/Name' }),
      ];
      const item = bound({ source: { People }, path: 'People/' });
      CollectionView.getDefaultView(People).moveCurrentToNext();
      People.at(1).Name = 'Rob';
      expect(targets.map(({ value }) => value)).to.eql(['Rob', 'Rob', "Bob's", 'Rob', 1, 'Rob']);
      expect(item.value).to.equal(People.at(1));
      People.clear();
      expect([targets[0].value, targets[1].value, item.value]).to.eql([null, null, null]);
    });

    test('uses a view that it is given, and writes to the current item', () => {
      const list = people();
      const view = new CollectionView(list, { filter: ({ Pets }) => Pets[0] === "Bob's" });
      bound({ source: view, path: '/Name', mode: 'TwoWay' }).value = 'Rob';
      expect([list.at(1).Name, read(view, 'Count')]).to.eql(['Rob', 1]);
    });

    test('tries the current item without a slash in the first step alone', () => {
      expect(read({ People: people() }, 'People.Name')).to.equal('none');
      expect(read({ A: 1 }, 'A/')).to.equal('none');
      take('path-error', 'path-error');
    });
  });

  test('sees one change when an array is sorted or spliced in place, frozen items and all', async () => {
    const raw = { Id: 2 };
    const data = observable({ List: [Object.freeze({ Id: 3 }), raw, { Id: 1 }], Item: raw });
    const ids = spy((list) => list.map(({ Id }) => Id).join(''));
    const view = await mount(
      '{Binding List, Converter={StaticResource ids}} {Binding List[2].Id} {MultiBinding {Binding Item}, {Binding List}, Converter={StaticResource IndexOfConverter}}',
      data,
      { ids },
    );
    data.List.sort((a, b) => a.Id - b.Id);
    expect(view.textContent).to.equal('123 3 1');
    data.List.splice(0, 1, { Id: 8 }, { Id: 9 });
    expect([view.textContent, ids.calls.length]).to.eql(['8923 2 2', 3]);
  });
});
