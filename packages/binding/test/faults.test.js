import { expect } from '@open-wc/testing';
import { BehaviorSubject, config, from } from 'rxjs';
import {
  batch,
  Binding,
  configure,
  DependencyProperty,
  MultiBinding,
  observable,
  setBinding,
  Validation,
} from 'xamlet';
import { bound, Box, Edited, expectDiagnostics, fails, mount, nextTask, spy, texts, Value } from './support.js';

describe('a diagnostic', () => {
  const { take, test } = expectDiagnostics();

  test('names the element, the path, the failing step and a near match', async () => {
    const view = await mount('<p id="a" title="{Binding Customer.Nmae.length}">{Binding customer}</p>', {
      Customer: { Name: 'a' },
    });
    const [typo, wrongCase] = take('path-error', 'path-error');
    expect(typo).to.include({ target: view.firstChild, property: 'title', path: 'Customer.Nmae.length' });
    expect(typo.message).to.equal(
      '<p#a> title="{Binding Customer.Nmae.length}": Object has no "Nmae". Did you mean "Name"?',
    );
    expect(wrongCase.message).to.include('<p#a>').and.include('Did you mean "Customer"');
  });

  test('comes for each row, but only once to the console, and not again while the fault stands', async () => {
    console.warn = spy();
    const view = await mount('<div ItemsSource="{Binding}"><template><p>{Binding OnceOnly}</p></template></div>', [
      {},
      {},
    ]);
    view.parentNode.append(view);
    take('path-error', 'path-error');
    expect(console.warn.calls.length).to.equal(1);
  });

  test('is thrown in strict mode, once the change is complete', () => {
    const source = observable({ A: { B: 1 } });
    const [broken, other] = [bound({ source, path: 'A.B', fallbackValue: 0 }), bound({ source, path: 'A' })];
    configure({ strict: true });
    try {
      expect(() => (source.A = {}))
        .to.throw('has no "B"')
        .with.property('code', 'path-error');
    } finally {
      configure({ strict: false });
    }
    expect([broken.value, other.value]).to.eql([0, source.A]);
    take('path-error');
  });
});

describe('a fault', () => {
  const { take, test } = expectDiagnostics();
  const failsAt2 = (value) => (+value === 2 ? fails() : value);

  const readers = {
    getter: [
      (source) => ({
        source: {
          get Risky() {
            return failsAt2(source.A);
          },
        },
        path: 'Risky',
      }),
      'source-error',
      'reading "Risky" failed: boom',
    ],
    converter: [(source) => ({ source, path: 'A', converter: failsAt2 }), 'converter-error', 'boom'],
    'multi-value converter': [
      (source) =>
        new MultiBinding({ bindings: [new Binding({ source, path: 'A' })], converter: ([value]) => failsAt2(value) }),
      'converter-error',
      'boom',
    ],
  };
  for (const [kind, [binding, code, message]] of Object.entries(readers)) {
    test(`in a ${kind} stops no other binding, and passes`, () => {
      const source = observable({ A: 1 });
      const targets = [bound(binding(source)), bound({ source, path: 'A' })];
      source.A = 2;
      expect(targets.map(({ value }) => value)).to.eql([null, 2]);
      expect(take(code)[0].message).to.include(message);
      source.A = 3;
      expect([targets[0].value, targets[0].expression.status]).to.eql([3, 'Active']);
    });
  }

  const writers = {
    rule: [{ validationRules: [(value) => !!failsAt2(value)] }, 'callback-error'],
    'late rule': [{ validationRules: [async (value) => !!failsAt2(value)] }, 'callback-error'],
    convertBack: [{ converter: { convert: String, convertBack: failsAt2 } }, 'converter-error'],
  };
  for (const [kind, [options, code]] of Object.entries(writers)) {
    test(`in a ${kind} keeps the value from the source, and passes`, async () => {
      const source = { A: 1 };
      const target = bound({ source, path: 'A', ...options }, Edited);
      target.value = '2';
      await nextTask();
      expect([source.A, target.value, Validation.getHasError(target.box)]).to.eql([1, '2', true]);
      take(code);
      target.value = '3';
      await nextTask();
      expect([source.A, Validation.getHasError(target.box), target.expression.status]).to.eql([3, false, 'Active']);
    });
  }

  test('in a setter leaves the binding listening', () => {
    const source = observable({
      value: '1',
      get A() {
        return this.value;
      },
      set A(value) {
        this.value = failsAt2(value);
      },
    });
    const target = bound({ source, path: 'A' }, Edited);
    target.value = '2';
    take('source-error');
    source.A = '3';
    expect(target.value).to.equal('3');
  });

  test('in a subscriber or teardown stops no other', async () => {
    const source = observable({ A: 1 });
    const { expression } = bound({ source, path: 'A' });
    const [seen, unhandled] = [spy(), spy()];
    config.onUnhandledError = unhandled;
    from(expression).subscribe(failsAt2);
    expression.add(fails);
    from(expression).subscribe({ next: seen, complete: seen });
    source.A = 2;
    expression.unsubscribe();
    await nextTask();
    config.onUnhandledError = null;
    expect([seen.calls, unhandled.calls.length]).to.eql([[[1], [2], []], 1]);
    take('callback-error');
  });

  test("in the target's own setter or coercer leaves the binding working", async () => {
    customElements.define(
      'x-fussy',
      class extends HTMLElement {
        get size() {
          return this.own;
        }
        set size(value) {
          this.own = failsAt2(value);
        }
      },
    );
    const Fussy = DependencyProperty.register('Fussy', Number, Box, { coerce: (_, value) => failsAt2(value) });
    const source = observable({ A: 2 });
    const view = await mount(
      '<div ItemsSource="{Binding}"><template><x-fussy size="{Binding A}"></x-fussy></template></div>',
      [source],
    );
    take('callback-error');
    source.A = 1;
    const target = bound({ source, path: 'A' }, Fussy);
    source.A = 2;
    take('callback-error', 'callback-error');
    source.A = 3;
    expect([view.querySelector('x-fussy').size, target.value]).to.eql([3, 3]);
  });

  test('in a batch still lets its changes through', () => {
    const source = observable({ A: 1 });
    const target = bound({ source, path: 'A' });
    expect(() => batch(() => fails((source.A = 2)))).to.throw('boom');
    expect(target.value).to.equal(2);
  });

  test('is not caused by removing a view during its update', async () => {
    const A = new BehaviorSubject(1);
    const view = await mount(
      '<p>{Binding A, Converter={StaticResource leave}}</p><p>{Binding A}</p>',
      { A },
      {
        leave: (value) => (value === 2 && view.remove(), value),
      },
    );
    const { parentNode } = view;
    A.next(2);
    await nextTask();
    expect(A.observed).to.equal(false);
    parentNode.append(view);
    expect(texts(view, 'p')).to.eql(['2', '2']);
  });

  test('is not caused by a getter that removes its own binding', () => {
    const stream = new BehaviorSubject(1);
    const source = observable({
      Leave: false,
      get A() {
        return this.Leave ? (target.expression.unsubscribe(), stream) : 0;
      },
    });
    const target = bound({ source, path: 'A' });
    source.Leave = true;
    expect([target.value, stream.observed]).to.eql([null, false]);
  });
});

describe('bindings that depend on each other', () => {
  const { take, test } = expectDiagnostics();
  const link = (target, source, options) =>
    setBinding(target, Value, new Binding({ source, path: 'Value', ...options }));
  const values = (boxes) => boxes.map((box) => box.getValue(Value));

  test('settle when both are two-way', () => {
    const [a, b] = [new Box(), new Box()];
    link(a, b, { mode: 'TwoWay' });
    link(b, a, { mode: 'TwoWay' });
    a.setValue(Value, 1);
    expect(values([a, b])).to.eql([1, 1]);
    b.setValue(Value, 2);
    expect(values([a, b])).to.eql([2, 2]);
  });

  for (const kind of ['OneWay', 'TwoWay', 'Multi']) {
    test(`are stopped if a ${kind} cycle does not settle, and work afterwards`, () => {
      const [a, b] = [new Box(), new Box()];
      const grow = (value) => (+value > 0 ? +value + 1 : +value);
      for (const [target, source] of [
        [a, b],
        [b, a],
      ]) {
        if (kind !== 'Multi') link(target, source, { mode: kind, converter: { convert: grow, convertBack: grow } });
        else
          setBinding(
            target,
            Value,
            new MultiBinding({ bindings: [new Binding({ source, path: 'Value' })], converter: grow }),
          );
      }
      a.setCurrentValue(Value, 1);
      take('cycle');
      a.setCurrentValue(Value, -1);
      expect(values([a, b])).to.eql([-1, -1]);
    });
  }

  describe('in a chain of 10,000', () => {
    const chain = () => Array.from({ length: 10_000 }, () => new Box());

    test('pass a value down, and two-way ones pass it up', () => {
      const boxes = chain();
      boxes.slice(1).forEach((box, index) => link(box, boxes[index], { mode: 'TwoWay' }));
      boxes[0].setValue(Value, 1);
      expect(new Set(values(boxes))).to.eql(new Set([1]));
      boxes.at(-1).setValue(Value, 2);
      expect(new Set(values(boxes))).to.eql(new Set([2]));
    });

    test('convert once each, if they are MultiBindings that all read the first too', () => {
      const boxes = chain();
      const converter = spy(([first]) => first);
      for (let index = boxes.length - 1; index; index--) {
        const bindings = [boxes[0], boxes[index - 1]].map((source) => new Binding({ source, path: 'Value' }));
        setBinding(boxes[index], Value, new MultiBinding({ bindings, converter }));
      }
      converter.calls.length = 0;
      boxes[0].setValue(Value, 1);
      expect([converter.calls.length, boxes.at(-1).getValue(Value)]).to.eql([9999, 1]);
    });
  });
});
