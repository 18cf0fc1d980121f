import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { BehaviorSubject, map, Subject } from 'rxjs';
import {
  batch,
  Binding,
  DoNothing,
  MultiBinding,
  observable,
  PriorityBinding,
  setBinding,
  UnsetValue,
  Validation,
} from 'xamlet';
import {
  bound,
  Box,
  Edited,
  expectDiagnostics,
  mount,
  nextTask,
  Size,
  spy,
  Text,
  type,
  Value,
} from '../../binding/test/support.js';

const children = (source, ...paths) =>
  paths.map((path) => new Binding({ source, ...(typeof path === 'string' ? { path } : path) }));
const multi = (bindings, converter, property) => bound(new MultiBinding({ bindings, converter }), property);
const resultOf = ({ box }) => new Binding({ source: box, path: 'Value' });
const inputs = (converter) => converter.calls.map(([values]) => values);

describe('a MultiBinding', () => {
  const { take, test } = expectDiagnostics();

  test('needs plain children, and a converter or a format', () => {
    expect(() => new MultiBinding({ bindings: [new PriorityBinding()] })).to.throw('plain Bindings');
    expect(() => new PriorityBinding({ bindings: [new MultiBinding()] })).to.throw('plain Bindings');
    expect(() => bound(new MultiBinding({ bindings: ['A'] }))).to.throw('Converter or a StringFormat');
  });

  test("formats its values, or its converter's result, and converts nothing implicitly", () => {
    const bindings = children({ A: 1, B: 2 }, 'A', 'B');
    const sum = ([a, b]) => a + b;
    expect(bound(new MultiBinding({ bindings, stringFormat: '{1}/{0:F1}' }), Text).value).to.equal('2/1.0');
    expect(bound(new MultiBinding({ bindings, converter: sum, stringFormat: '={0}' }), Text).value).to.equal('=3');
    expect(multi(bindings, sum, Text).value).to.equal('default');
    take('conversion-error');
  });

  test("applies a child's converter and stand-in values, but not its format", () => {
    const bindings = children(
      { A: 1, Null: null },
      { path: 'A', converter: (value) => value + 1, stringFormat: 'F2' },
      { path: 'Null', targetNullValue: 'null' },
      { path: 'Null.A', fallbackValue: 'none' },
      'Null.A',
      'Null',
    );
    expect(multi(bindings, (values) => values).value).to.eql([2, 'null', 'none', UnsetValue, null]);
  });

  test("refuses a child's own trigger", () => {
    for (const updateSourceTrigger of ['LostFocus', 'Explicit']) {
      expect(() => multi(children({ A: 1 }, { path: 'A', updateSourceTrigger }), String)).to.throw(updateSourceTrigger);
    }
  });

  test('that only formats falls back while a child has no value', () => {
    const source = observable({ A: 1, B: null });
    const target = bound(
      new MultiBinding({ bindings: children(source, 'A', 'B.C'), stringFormat: '{0}{1}', fallbackValue: '?' }),
      Text,
    );
    expect(target.value).to.equal('?');
    source.B = { C: 2 };
    expect([target.value, target.expression.status]).to.eql(['12', 'Active']);
  });

  describe('that writes', () => {
    function write(result, options, paths = ['A', 'B'], property = Edited) {
      const source = observable({ A: 'a', B: 1 });
      const converter = { convert: (values) => values.join(), convertBack: spy(() => result) };
      const target = bound(new MultiBinding({ bindings: children(source, ...paths), converter, ...options }), property);
      target.value = 'typed';
      return {
        state: [source.A, source.B, target.value, Validation.getHasError(target.box)],
        calls: converter.convertBack.calls,
      };
    }

    test('gives each child its entry, converted, and reads them back', () => {
      const { state, calls } = write(['x', '2'], { converterParameter: 'p' });
      expect(state).to.eql(['x', 2, 'x,2', false]);
      expect(calls).to.eql([['typed', [String, Number], 'p', 'en-US']]);
    });

    test('skips a child for DoNothing or a short array', () => {
      expect(write([DoNothing, 2]).state).to.eql(['a', 2, 'a,2', false]);
      expect(write(['x']).state).to.eql(['x', 1, 'x,1', false]);
    });

    test('writes nothing for null, UnsetValue or an entry that does not convert', () => {
      for (const result of [null, ['x', UnsetValue], ['x', 'two']])
        expect(write(result).state).to.eql(['a', 1, 'typed', true]);
    });

    test('writes only to children that write, by their own mode or by metadata', () => {
      expect(write(['x', 2], {}, ['A', { path: 'B', mode: 'OneWay' }]).state).to.eql(['x', 1, 'x,1', false]);
      expect(write(['x', 2], { mode: 'TwoWay' }, ['A', { path: 'B', mode: 'TwoWay' }], Text).state).to.eql([
        'a',
        2,
        'a,2',
        false,
      ]);
      expect(write(['x', 2], { mode: 'OneWay' }).state).to.eql(['a', 1, 'typed', false]);
    });

    test("ignores a child's Delay, and honours its converter, TargetNullValue and rules", () => {
      const converter = { convert: (value) => value, convertBack: (value) => value * 2 };
      expect(
        write(['-', 2], {}, [
          { path: 'A', targetNullValue: '-', delay: 500 },
          { path: 'B', converter },
        ]).state,
      ).to.eql([null, 4, '-,4', false]);
      expect(write(['x', 2], {}, ['A', { path: 'B', validationRules: [(value) => value < 2] }]).state).to.eql([
        'a',
        1,
        'typed',
        true,
      ]);
    });

    test('from a text box shows others one change', async () => {
      const data = observable({ First: 'a', Last: 'b' });
      const name = { convert: (values) => values.join(' '), convertBack: (text) => text.split(' ') };
      const seen = spy(String);
      const both = (key) => `{MultiBinding {Binding First}, {Binding Last}, Converter={StaticResource ${key}}}`;
      const view = await mount(`<input value="${both('name')}">${both('seen')}`, data, { name, seen });
      type(view.firstChild, 'c d');
      expect(inputs(seen)).to.eql([
        ['a', 'b'],
        ['c', 'd'],
      ]);
    });
  });

  describe('never converts a mix of old and new', () => {
    test('when its DataContext or a shared step is replaced, or in a batch', async () => {
      const join = spy(String);
      const view = await mount(
        '{MultiBinding {Binding P.A}, {Binding P.B}, Converter={StaticResource join}}',
        { P: { A: 1, B: 1 } },
        { join },
      );
      const data = (view.dataContext = observable({ P: { A: 2, B: 2 } }));
      data.P = { A: 3, B: 3 };
      batch(() => (data.P.A = data.P.B = 4));
      expect(inputs(join)).to.eql([
        [1, 1],
        [2, 2],
        [3, 3],
        [4, 4],
      ]);
    });

    test('when one Subject feeds several children, piped or not', () => {
      const source = new BehaviorSubject({ A: 1 });
      const converter = spy();
      multi(children(source, 'A', { pipe: map(({ A }) => A) }, 'A'), converter);
      source.next({ A: 2 });
      expect(inputs(converter)).to.eql([
        [1, 1, 1],
        [2, 2, 2],
      ]);
    });

    test("when an input is another element's bound DOM property", async () => {
      const join = spy(String);
      const data = observable({ A: 1 });
      await mount(
        `{MultiBinding {Binding A}, {Binding title, ElementName=Other}, Converter={StaticResource join}}
        <p x:Name="Other" title="{MultiBinding {Binding A}, StringFormat={}{0}}"></p>`,
        data,
        { join },
      );
      join.calls.length = 0;
      data.A = 2;
      expect(inputs(join)).to.eql([[2, '2']]);
    });

    test('in any graph of bindings and MultiBindings, whatever order they were made in', () => {
      const node = fc.record({
        from: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
        isPlain: fc.boolean(),
        turn: fc.nat(),
      });
      const graph = fc.property(fc.array(node, { maxLength: 12 }), (nodes) => {
        const boxes = [new Box(), ...nodes.map(() => new Box())];
        const calls = [];
        boxes[0].setValue(Value, 0);
        const order = nodes.map((spec, index) => ({ ...spec, index: index + 1 })).sort((a, b) => a.turn - b.turn);
        for (const { from, isPlain, index } of order) {
          const bindings = from.map((pick) => resultOf({ box: boxes[pick % index] }));
          const converter = (values) => (calls.push(values), values[0]);
          setBinding(boxes[index], Value, isPlain ? bindings[0] : new MultiBinding({ bindings, converter }));
        }
        for (const value of [1, 2]) {
          calls.length = 0;
          boxes[0].setValue(Value, value);
          expect(calls.flat().filter((input) => input !== value)).to.eql([]);
          expect(calls.length).to.equal(nodes.filter(({ isPlain }) => !isPlain).length);
        }
      });
      fc.assert(graph, { seed: 4, numRuns: 200 });
    });
  });
});

describe('a PriorityBinding', () => {
  const { take, test } = expectDiagnostics();
  const priority = (bindings, options, property) => bound(new PriorityBinding({ bindings, ...options }), property);

  test('uses the first child that resolves, null too, and switches both ways', () => {
    const source = observable({ A: null, B: 'b' });
    const target = priority(children(source, 'Missing', 'A.X', 'B'));
    expect(target.value).to.equal('b');
    source.A = { X: null };
    source.B = 'c';
    expect(target.value).to.equal(null);
    source.A = null;
    expect(target.value).to.equal('c');
  });

  test("counts a child's FallbackValue, and has its own for when no child has a value", () => {
    const source = { A: null, B: 'b' };
    expect(priority(children(source, { path: 'A.X', fallbackValue: 'own' }, 'B')).value).to.equal('own');
    expect(priority(children(source, 'A.X', 'Missing'), { fallbackValue: '3' }, Size).value).to.equal(3);
    take('path-error');
  });

  test('lends its format and TargetNullValue to children that have none', () => {
    const source = observable({ A: 1 });
    const target = priority(children(source, 'A'), { stringFormat: 'F1', targetNullValue: '-' }, Text);
    expect(target.value).to.equal('1.0');
    source.A = null;
    expect(target.value).to.equal('-');
  });

  test('shows a quick value until slower ones arrive', async () => {
    const Medium = new Subject();
    let arrive;
    const Slow = new Promise((resolve) => (arrive = resolve));
    const view = await mount(
      '{PriorityBinding {Binding Slow, IsAsync=True}, {Binding Medium}, FallbackValue=Please wait}',
      { Slow, Medium },
    );
    expect(view.textContent).to.equal('Please wait');
    Medium.next('medium');
    expect(view.textContent).to.equal('medium');
    arrive('slow');
    await nextTask();
    Medium.next('late');
    expect(view.textContent).to.equal('slow');
  });

  test('writes to the child that it shows', async () => {
    const data = observable({ A: null, B: 1 });
    const input = (await mount('<input value="{PriorityBinding {Binding A.X}, {Binding B}}">', data)).firstChild;
    type(input, '2');
    type(input, 'two');
    expect([data.B, Validation.getHasError(input)]).to.eql([2, true]);
    data.A = { X: 'x' };
    expect([input.value, Validation.getHasError(input)]).to.eql(['x', false]);
    type(input, 'y');
    expect([data.A.X, data.B]).to.eql(['y', 2]);
    data.A = null;
    expect(input.value).to.equal('2');
  });

  test('shows what the source made of a write', () => {
    const source = {
      value: 'A',
      get A() {
        return this.value;
      },
      set A(text) {
        this.value = text.toUpperCase();
      },
    };
    const target = priority(children(source, 'A'), {}, Edited);
    target.value = 'b';
    expect(target.value).to.equal('B');
  });
});
