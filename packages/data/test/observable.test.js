import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { batch, CollectionView, observable } from 'xamlet';
import { brief, follow, record, replay } from './recording.js';

describe('an observable object', () => {
  it('wraps deeply, with one proxy for each object', () => {
    const raw = { address: { city: 'Oslo' } };
    const person = observable(raw);
    expect(observable(raw)).to.equal(person);
    expect(observable(person)).to.equal(person);
    expect(person.address).to.equal(observable(raw.address));
    const cities = follow(() => person.address.city);
    person.address.city = 'Bergen';
    person.address = { city: 'Bodø' };
    expect(cities).to.eql(['Oslo', 'Bergen', 'Bodø']);
  });

  it('leaves no trace on the data', () => {
    const raw = { id: 1 };
    observable(raw).propertyChanged$.subscribe();
    expect(Reflect.ownKeys(raw)).to.eql(['id']);
    expect(JSON.stringify(observable(raw))).to.equal('{"id":1}');
    expect(observable({ ...raw })).not.to.equal(observable(raw));
  });

  it('stores no proxies, however deep in new data they are', () => {
    const raw = { rows: [{ id: 1 }, { id: 2 }] };
    const state = observable(raw);
    state.selected = state.rows[0];
    state.rows = state.rows.filter((row) => row.id > 1);
    const cyclic = { deep: { row: state.rows[0] } };
    cyclic.self = cyclic;
    state.rows.push(cyclic);
    // A proxy can't be cloned.
    expect(structuredClone(raw).rows[1].deep.row).to.eql({ id: 2 });
  });

  it('says nothing of a value that is the same, raw or wrapped', () => {
    const child = {};
    const state = observable({ count: NaN, child });
    const names = record(state.propertyChanged$);
    state.count = NaN;
    state.child = observable(child);
    state.child = child;
    state.count = 1;
    expect(names).to.eql(['count']);
  });

  it('leaves instances and frozen objects unwrapped', () => {
    class Money {
      #amount = 5;
      get amount() {
        return this.#amount;
      }
    }
    class Stack extends Array {}
    const values = [new Money(), new Date(0), new Map(), new Stack(), Object.freeze({ inner: {} }), document.body];
    const state = observable({ ...values });
    values.forEach((value, index) => expect(state[index]).to.equal(value));
    expect(state[0].amount).to.equal(5);
    expect(state.__proto__).to.equal(Object.prototype);
  });

  it('stays readable when it is frozen later, or has a fixed property', () => {
    const inner = {};
    expect(Object.freeze(observable({ inner })).inner).to.equal(inner);
    const fixed = observable(Object.defineProperty({}, 'inner', { value: inner }));
    expect(fixed.inner).to.equal(inner);
    expect(() => (fixed.inner = 1)).to.throw(TypeError);
  });

  it('observes sealed objects and those with no prototype', () => {
    for (const raw of [Object.seal({ n: 1 }), Object.assign(Object.create(null), { n: 1 })]) {
      const values = follow(() => observable(raw).n);
      observable(raw).n = 2;
      expect(values).to.eql([1, 2]);
    }
  });

  it('follows added and deleted keys, one change each', () => {
    const state = observable({ a: 1 });
    const seen = follow(() => `${Object.keys(state)} ${'b' in state}`);
    const owned = follow(() => Object.hasOwn(state, 'b'));
    state.a = 2;
    state.b = undefined;
    delete state.b;
    delete state.b;
    expect(seen).to.eql(['a false', 'a,b true', 'a false']);
    expect(owned).to.eql([false, true, false]);
  });

  it('passes symbol keys through untracked', () => {
    const key = Symbol();
    const state = observable({});
    const seen = follow(() => state[key]);
    const value = {};
    state[key] = value;
    expect(state[key]).to.equal(value);
    expect(seen).to.eql([undefined]);
  });

  it('runs accessors on the proxy, a setter as one change', () => {
    const person = observable({
      first: 'A',
      last: 'B',
      get full() {
        return `${this.first} ${this.last}`;
      },
      set full(text) {
        [this.first, this.last] = text.split(' ');
      },
    });
    const seen = follow(() => person.full);
    person.first = 'C';
    person.full = 'D E';
    person.full = 'D E';
    expect(seen).to.eql(['A B', 'C B', 'D E']);
  });

  it('announces a setter that keeps its value elsewhere', () => {
    let hidden = 1;
    const state = observable(
      Object.defineProperty({}, 'n', {
        get: () => hidden,
        set(n) {
          hidden = n;
        },
      }),
    );
    const seen = follow(() => state.n);
    state.n = 2;
    expect(seen).to.eql([1, 2]);
  });

  it('is not changed through an object that inherits from it', () => {
    const state = observable({ n: 1 });
    const heir = Object.create(state);
    heir.n = 2;
    expect([state.n, heir.n]).to.eql([1, 2]);
  });

  it('lets data named propertyChanged$ win', () => {
    expect(observable({ propertyChanged$: 1 }).propertyChanged$).to.equal(1);
  });

  it('defers every announcement to the end of a batch', () => {
    const state = observable({ a: 1, b: 1 });
    const names = record(state.propertyChanged$);
    batch(() => {
      state.a = state.b = 2;
      state.b = 3;
      expect(names).to.eql([]);
    });
    expect(names).to.eql(['b', 'a', 'b']);
  });

  it('refuses a primitive', () => {
    expect(() => observable(3)).to.throw(TypeError, 'not 3');
  });
});

describe('an observable array', () => {
  const cases = [
    [(a) => a.push(4, 5), 'Add -1[] 3[4,5]'],
    [(a) => a.unshift(0), 'Add -1[] 0[0]'],
    [(a) => a.pop(), 'Remove 2[3] -1[]'],
    [(a) => a.shift(), 'Remove 0[1] -1[]'],
    [(a) => a.splice(-2, 1, 8, 9), 'Replace 1[2] 1[8,9]'],
    [(a) => (a[1] = 7), 'Replace 1[2] 1[7]'],
    [(a) => (a[3] = 7), 'Add -1[] 3[7]'],
    [(a) => (a.length = 1), 'Remove 1[2,3] -1[]'],
    [(a) => a.reverse(), 'Reset -1[1,2,3] -1[3,2,1]'],
    [(a) => a.sort((x, y) => y - x), 'Reset -1[1,2,3] -1[3,2,1]'],
  ];
  for (const [mutate, expected] of cases) {
    it(`makes one change of ${mutate}`, () => {
      const array = observable([1, 2, 3]);
      const changes = record(new CollectionView(array).collectionChanged$);
      const seen = follow(() => array.join());
      mutate(array);
      expect(changes.map(brief)).to.eql([expected]);
      expect(seen).to.eql(['1,2,3', array.join()]);
    });
  }

  it('says nothing when nothing changes', () => {
    const array = observable([1, 2]);
    const seen = follow(() => array.length);
    array.sort().push();
    array.splice(0, 1, 1);
    array.length = 2;
    expect(seen).to.eql([2]);
  });

  it('finds raw and wrapped items alike', () => {
    const [a, b] = [{}, {}];
    const array = observable([a, observable(b), Object.freeze({}), a]);
    for (const see of [(item) => item, observable]) {
      expect([array.indexOf(see(a)), array.indexOf(see(b)), array.lastIndexOf(see(a))]).to.eql([0, 1, 3]);
      expect([array.includes(see(b)), array.includes(see({})), array.indexOf(see(a), 1)]).to.eql([true, false, 3]);
    }
  });

  it('hands out wrapped items, also those that it removes', () => {
    const raw = {};
    const array = observable([]);
    const changes = record(new CollectionView(array).collectionChanged$);
    array.push(raw);
    expect(changes[0].newItems[0]).to.equal(observable(raw));
    expect(array.pop()).to.equal(observable(raw));
  });

  it('does not make a writer depend on it', () => {
    const log = observable([]);
    const runs = follow(() => log.push(1));
    log.push(2);
    expect(runs).to.eql([1]);
  });

  it('loses nothing when a comparer throws', () => {
    const array = observable([2, 1]);
    expect(() => array.sort(() => JSON.parse('{'))).to.throw(SyntaxError);
    expect(array).to.eql([2, 1]);
  });

  it('behaves as a native array, and its changes replay', () => {
    const number = fc.integer({ min: -6, max: 6 });
    const names = ['push', 'pop', 'shift', 'unshift', 'splice', 'reverse', 'fill', 'copyWithin', 'indexOf'];
    const call = fc.tuple(fc.constantFrom(...names), fc.array(fc.option(number, { nil: undefined }), { maxLength: 4 }));
    const property = fc.property(fc.array(number), fc.array(call, { maxLength: 30 }), (start, calls) => {
      const [model, copy, array] = [[...start], [...start], observable([...start])];
      new CollectionView(array).collectionChanged$.subscribe((change) => replay(copy, change));
      for (const [name, args] of calls) {
        expect(array[name](...args)).to.eql(model[name](...args));
        expect([[...array], copy]).to.eql([model, model]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
