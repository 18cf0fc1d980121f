import { expect } from '@open-wc/testing';
import {
  batch,
  Binding,
  BooleanBoxes,
  clearValue,
  coerceValue,
  DependencyObject,
  DependencyProperty,
  getBindingExpression,
  getValue,
  getValueSource,
  isDataBound,
  localValues,
  observable,
  observe,
  readLocalValue,
  setBinding,
  setCurrentValue,
  setValue,
  UnsetValue,
} from 'xamlet';
import { mount, recordDiagnostics } from '../../templates/test/support.js';
import { attached, chain, collected, inheriting, recorder } from './support.js';

const sourceOf = (target, property) => getValueSource(target, property).baseValueSource;
const bindTo = (target, property, source, mode) =>
  setBinding(target, property, new Binding({ path: 'n', source, mode }));

describe('values', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  describe('targets', () => {
    const targets = {
      'a plain object': () => ({}),
      'a frozen object': () => Object.freeze({}),
      'an object without a prototype': () => Object.create(null),
      'a function': () => () => {},
      'a native element': () => document.createElement('button'),
      'a DependencyObject': () => new DependencyObject(),
    };
    for (const [kind, make] of Object.entries(targets)) {
      it(`sets and clears a value on ${kind}, adding no key`, () => {
        const property = attached(Number, { defaultValue: 3 });
        const target = make();
        setValue(target, property, 4);
        expect([getValue(target, property), getValue(make(), property)]).to.deep.equal([4, 3]);
        expect(Object.keys(target)).to.deep.equal([]);
        clearValue(target, property);
        expect(getValue(target, property)).to.equal(3);
      });
    }

    it('refuses what is no object, and what is no property', () => {
      for (const call of [getValue, setValue, clearValue, coerceValue, readLocalValue, observe, getValueSource]) {
        expect(() => call(null, attached(Number), 1)).to.throw(TypeError, 'no object');
        expect(() => call({}, 'Level', 1)).to.throw(TypeError, 'not a DependencyProperty');
      }
    });

    it('offers every function as a method of a DependencyObject', () => {
      const property = attached(Number);
      const target = new DependencyObject();
      const seen = collected(target.observe(property));
      target.setValue(property, 1);
      expect(target.localValues()).to.deep.equal([{ property, value: 1 }]);
      target.setCurrentValue(property, 2);
      target.coerceValue(property);
      expect([target.getValue(property), target.readLocalValue(property)]).to.deep.equal([2, 2]);
      expect(target.getValueSource(property).isCurrent).to.equal(true);
      target.clearValue(property);
      expect(seen).to.deep.equal([0, 1, 2, 0]);
    });
  });

  describe('precedence', () => {
    it("ranks a local value over a template's attribute, that over an inherited value, and that over the default", async () => {
      class Ranked {}
      const property = DependencyProperty.registerAttached('Depth', Number, Ranked, { inherits: true });
      const view = await mount(
        '<p ItemsSource="{Binding}"><template><b ext:Ranked.Depth="2"><i></i></b></template></p>',
        [1],
      );
      const [list, item] = view.querySelectorAll('p, b');
      const state = (target) => [getValue(target, property), sourceOf(target, property)];
      expect(state(list)).to.deep.equal([0, 'Default']);
      setValue(view, property, 1);
      expect(state(list)).to.deep.equal([1, 'Inherited']);
      expect(state(item)).to.deep.equal([2, 'ParentTemplate']);
      setValue(item, property, 3);
      expect(state(item)).to.deep.equal([3, 'Local']);
      clearValue(item, property);
      expect(state(item)).to.deep.equal([2, 'ParentTemplate']);
      expect(state(item.firstChild)).to.deep.equal([2, 'Inherited']);
    });

    it('lays a current value over a binding, and coercion over both', () => {
      const property = attached(Number, { coerce: (_, value) => Math.min(value, 10) });
      const target = {};
      bindTo(target, property, { n: 1 });
      setCurrentValue(target, property, 50);
      expect(getValue(target, property)).to.equal(10);
      expect(getValueSource(target, property)).to.deep.equal({
        baseValueSource: 'Local',
        isExpression: true,
        isAnimated: false,
        isCurrent: true,
        isCoerced: true,
      });
    });
  });

  describe('checks', () => {
    const wrong = [
      [Number, '1'],
      [Number, null],
      [Number, undefined],
      [String, 1],
      [Boolean, 0],
      [Number, BooleanBoxes.TrueBox],
      [Date, {}],
      [Array, 'a'],
      [BigInt, 1],
    ];
    it('refuses a value of the wrong type, and changes nothing', () => {
      for (const [type, value] of wrong) {
        const target = {};
        const property = attached(type);
        expect(() => setValue(target, property, value)).to.throw(TypeError, 'Owner.Level');
        expect(() => setCurrentValue(target, property, value)).to.throw(TypeError, 'Owner.Level');
        expect(readLocalValue(target, property)).to.equal(UnsetValue);
      }
    });

    it('takes subclasses, null for a class, and anything for Object', () => {
      for (const [type, value] of [
        [Element, document.body],
        [Element, null],
        [String, null],
        [Object, 5],
        [Function, Math.abs],
      ]) {
        const [target, property] = [{}, attached(type)];
        setValue(target, property, value);
        expect(readLocalValue(target, property)).to.equal(value);
      }
    });

    it('names owner, property and value when validation fails, and keeps value and binding', () => {
      const seen = [];
      const property = attached(Number, {}, (...given) => (seen.push(given), given[0] >= 0));
      const target = {};
      bindTo(target, property, { n: 1 });
      expect(() => setValue(target, property, -7)).to.throw(RangeError, /-7.*Owner\.Level/);
      expect([getValue(target, property), isDataBound(target, property)]).to.deep.equal([1, true]);
      expect(seen.at(-1)).to.deep.equal([-7]);
    });

    it('validates what the coercer gives, and then keeps the old base', () => {
      const property = attached(Number, { coerce: (_, value) => (value > 5 ? -1 : value) }, (value) => value >= 0);
      const target = {};
      setValue(target, property, 2);
      expect(() => setValue(target, property, 6)).to.throw(RangeError, 'coerced');
      expect(() => setCurrentValue(target, property, 6)).to.throw(RangeError, 'coerced');
      expect([getValue(target, property), readLocalValue(target, property)]).to.deep.equal([2, 2]);
    });
  });

  describe('coercion', () => {
    const capped = (metadata) =>
      attached(Number, { coerce: (target, value) => Math.min(value, target.cap), ...metadata });

    it('keeps the base, and returns to it when the cap is raised', () => {
      const { calls, changed } = recorder();
      const [target, property] = [{ id: 'a', cap: 100 }, capped({ changed })];
      setValue(target, property, 150);
      expect([getValue(target, property), readLocalValue(target, property)]).to.deep.equal([100, 150]);
      target.cap = 200;
      coerceValue(target, property);
      expect(calls).to.deep.equal([
        ['a', 0, 100],
        ['a', 100, 150],
      ]);
      expect(getValueSource(target, property).isCoerced).to.equal(false);
    });

    it('keeps the previous value, but stores the base, when the coercer gives UnsetValue', () => {
      const property = attached(Number, { coerce: (target, value) => (target.isLocked ? UnsetValue : value) });
      const target = {};
      setValue(target, property, 1);
      target.isLocked = true;
      setValue(target, property, 2);
      expect([getValue(target, property), readLocalValue(target, property)]).to.deep.equal([1, 2]);
      target.isLocked = false;
      coerceValue(target, property);
      expect(getValue(target, property)).to.equal(2);
    });

    it('coerces a default only when asked to', () => {
      const [target, property] = [{ cap: 5 }, capped({ defaultValue: 9 })];
      expect(getValue(target, property)).to.equal(9);
      coerceValue(target, property);
      expect(getValue(target, property)).to.equal(5);
      setValue(target, property, 1);
      clearValue(target, property);
      expect(getValue(target, property)).to.equal(9);
    });

    it('keeps a current value that the coercer accepts', () => {
      const [target, property] = [{ cap: 10 }, capped()];
      setValue(target, property, 1);
      setCurrentValue(target, property, 7);
      coerceValue(target, property);
      expect(getValue(target, property)).to.equal(7);
    });
  });

  describe('clearing', () => {
    it('treats setting UnsetValue as clearing', () => {
      const [target, property] = [{}, attached(Number, { defaultValue: 3 })];
      setValue(target, property, 1);
      setValue(target, property, UnsetValue);
      expect([getValue(target, property), sourceOf(target, property)]).to.deep.equal([3, 'Default']);
    });

    it('removes a two-way binding without writing to its source, and a current value', () => {
      const [target, property, source] = [{}, attached(Number), observable({ n: 1 })];
      bindTo(target, property, source, 'TwoWay');
      clearValue(target, property);
      expect(source.n).to.equal(1);
      source.n = 2;
      expect(getValue(target, property)).to.equal(0);
      setCurrentValue(target, property, 5);
      clearValue(target, property);
      expect(getValue(target, property)).to.equal(0);
    });
  });

  describe('current values', () => {
    it('lets a control change a property that is bound one way, and the binding lives', () => {
      const [target, property, source] = [{}, attached(Number), observable({ n: 1 })];
      bindTo(target, property, source);
      setCurrentValue(target, property, 5);
      expect([getValue(target, property), source.n]).to.deep.equal([5, 1]);
      source.n = 2;
      expect([getValue(target, property), getValueSource(target, property).isCurrent]).to.deep.equal([2, false]);
    });

    it('keeps the source, and ends with setValue', () => {
      const [target, property] = [{}, attached(Number)];
      setCurrentValue(target, property, 5);
      expect(sourceOf(target, property)).to.equal('Default');
      setValue(target, property, 0);
      expect(getValue(target, property)).to.equal(0);
    });

    it('ends with the next inherited value, unless its source is higher', () => {
      const property = inheriting();
      const [root, inherits, sets] = chain({}, {}, {});
      setValue(sets, property, 1);
      setCurrentValue(inherits, property, 5);
      setCurrentValue(sets, property, 6);
      setValue(root, property, 2);
      expect([getValue(inherits, property), getValue(sets, property)]).to.deep.equal([2, 6]);
    });
  });

  describe('local values', () => {
    it('reads the value, the binding expression, a current value or UnsetValue', () => {
      const property = inheriting();
      const [parent, target] = chain({}, {});
      setValue(parent, property, 1);
      expect(readLocalValue(target, property)).to.equal(UnsetValue);
      const expression = bindTo(target, property, { n: 2 });
      expect(readLocalValue(target, property)).to.equal(expression);
      setCurrentValue(target, property, 3);
      expect(readLocalValue(target, property)).to.equal(3);
    });

    it('lists only what is set, as a snapshot', () => {
      const [set, bound, cleared, read] = [
        attached(Number),
        attached(Number),
        attached(Number),
        attached(Array, { createDefault: () => [] }),
      ];
      const target = {};
      setValue(target, set, 0);
      const expression = bindTo(target, bound, { n: 1 });
      setValue(target, cleared, 1);
      clearValue(target, cleared);
      getValue(target, read);
      const entries = localValues(target);
      expect(entries.map(({ property }) => property)).to.have.ordered.members([set, bound]);
      expect(entries.map(({ value }) => value)).to.have.ordered.members([0, expression]);
      for (const { property } of entries) clearValue(target, property);
      expect(localValues(target)).to.deep.equal([]);
    });
  });

  describe('setting a bound property', () => {
    for (const mode of ['OneWay', 'OneTime']) {
      it(`discards a ${mode} binding`, () => {
        const [target, property, source] = [{}, attached(Number), observable({ n: 1 })];
        bindTo(target, property, source, mode);
        setValue(target, property, 5);
        source.n = 2;
        expect([getValue(target, property), isDataBound(target, property)]).to.deep.equal([5, false]);
      });
    }

    for (const mode of ['TwoWay', 'OneWayToSource']) {
      it(`goes through a ${mode} binding`, () => {
        const [target, property, source] = [{}, attached(Number), observable({ n: 1 })];
        const expression = bindTo(target, property, source, mode);
        setValue(target, property, 5);
        expect(source.n).to.equal(5);
        setCurrentValue(target, property, 6);
        expect([source.n, getValue(target, property)]).to.deep.equal([6, 6]);
        expect(getBindingExpression(target, property)).to.equal(expression);
      });
    }
  });

  describe('notification', () => {
    it('calls back at once, and not for a mere change of source', () => {
      const calls = [];
      const property = attached(Number, {
        defaultValue: 1,
        changed: (target, change) => calls.push([getValue(target, property), change]),
      });
      const target = {};
      setValue(target, property, 1);
      clearValue(target, property);
      setValue(target, property, 2);
      expect(calls).to.deep.equal([[2, { property, oldValue: 1, newValue: 2 }]]);
    });

    it('compares numbers, text and dates by value, and other objects by reference', () => {
      const changes = (type, first, second) => {
        const { calls, changed } = recorder();
        const [target, property] = [{}, attached(type, { changed })];
        setValue(target, property, first);
        calls.length = 0;
        setValue(target, property, second);
        return calls.length;
      };
      expect([
        changes(Number, NaN, NaN),
        changes(Number, 0, -0),
        changes(String, 'a', 'a'),
        changes(Date, new Date(5), new Date(5)),
      ]).to.deep.equal([0, 0, 0, 0]);
      expect([
        changes(Object, {}, {}),
        changes(Array, [], []),
        changes(Object, new Date(5), new Date(5)),
      ]).to.deep.equal([1, 1, 1]);
    });

    it('tells callbacks, then descendants, then bindings', () => {
      const order = [];
      const property = inheriting({ changed: (target) => order.push(target.id) });
      const [parent] = chain({ id: 'parent' }, { id: 'child' });
      const copy = attached(Number, { changed: () => order.push('binding') });
      const reader = {};
      setBinding(reader, copy, new Binding({ path: '(0)', pathParameters: [property], source: parent }));
      setValue(parent, property, 1);
      expect(order).to.deep.equal(['parent', 'child', 'binding']);
      expect(getValue(reader, copy)).to.equal(1);
    });

    it('observes the current value and each later one, until unsubscribed', () => {
      const [target, property, seen] = [{}, attached(Number), []];
      const subscription = observe(target, property).subscribe((value) => seen.push(value));
      for (const value of [1, 1, 2]) setValue(target, property, value);
      subscription.unsubscribe();
      setValue(target, property, 3);
      expect(seen).to.deep.equal([0, 1, 2]);
    });

    it('gives observers only the last value of a batch', () => {
      const [target, property] = [{}, attached(Number)];
      const seen = collected(observe(target, property));
      batch(() => [1, 2, 3].forEach((value) => setValue(target, property, value)));
      expect(seen).to.deep.equal([0, 3]);
    });
  });

  describe('boolean boxes', () => {
    const { TrueBox, FalseBox, box } = BooleanBoxes;

    it('has one frozen box for each value', () => {
      expect([box(true), box(false)]).to.have.ordered.members([TrueBox, FalseBox]);
      expect([TrueBox, FalseBox, BooleanBoxes].every(Object.isFrozen)).to.equal(true);
    });

    it('takes boxes, and gives primitives to reads, callbacks, coercers, validation and bindings', () => {
      const seen = [];
      const property = attached(
        Boolean,
        {
          defaultValue: TrueBox,
          changed: (_, { oldValue, newValue }) => seen.push(oldValue, newValue),
          coerce: (_, value) => (seen.push(value), value),
        },
        (value) => seen.push(value) > 0,
      );
      const [target, reader, copy] = [{}, {}, attached(Object)];
      setBinding(reader, copy, new Binding({ path: '(0)', pathParameters: [property], source: target }));
      const observed = collected(observe(target, property));
      setValue(target, property, FalseBox);
      expect([getValue(target, property), readLocalValue(target, property), getValue(reader, copy)]).to.deep.equal([
        false,
        false,
        false,
      ]);
      expect(property.getMetadata().defaultValue).to.equal(true);
      expect(observed).to.deep.equal([true, false]);
      expect(new Set(seen.map((value) => typeof value))).to.deep.equal(new Set(['boolean']));
    });

    it('sees no change between a box and its primitive, and shares no state through a box', () => {
      const { calls, changed } = recorder();
      const [a, b, property] = [{ id: 'a' }, { id: 'b' }, attached(Object, { changed })];
      setValue(a, property, TrueBox);
      setValue(a, property, true);
      setValue(b, property, true);
      setValue(b, property, 'text');
      expect(calls).to.deep.equal([
        ['a', null, true],
        ['b', null, true],
        ['b', true, 'text'],
      ]);
      expect([getValue(a, property), TrueBox.value]).to.deep.equal([true, true]);
    });
  });
});
