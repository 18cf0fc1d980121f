import { expect, fixture } from '@open-wc/testing';
import { TestScheduler } from 'rxjs/testing';
import { VirtualTimeScheduler } from 'rxjs';
import {
  batch,
  Binding,
  clearBinding,
  configure,
  DataContextProperty,
  DependencyProperty,
  getBinding,
  getBindingExpression,
  isDataBound,
  localValues,
  MultiBinding,
  observable,
  ObservableObject,
  readLocalValue,
  setBinding,
  setValue,
  BindingExpression,
} from 'xamlet';
import { bound, Box, Edited, expectDiagnostics, mount, nextTask, Size, spy, Text, type, Value } from './support.js';

describe('a binding', () => {
  const { take, test } = expectDiagnostics();

  describe('as a declaration', () => {
    test('takes one kind of source', () => {
      expect(() => new Binding({ source: {}, elementName: 'a' })).to.throw('only one of');
      expect(() => new Binding({ relativeSource: 'Self', elementName: 'a' })).to.throw('only one of');
      const late = Object.assign(new Binding({ source: {} }), { relativeSource: { mode: 'Self' } });
      expect(() => bound(late)).to.throw('only one of');
    });

    test('can be changed until it is used, and can be used many times', () => {
      const binding = new Binding('A');
      Object.assign(binding, { path: 'B', source: { B: 2 } });
      expect([bound(binding).value, bound(binding).value]).to.eql([2, 2]);
      expect(() => (binding.path = 'A')).to.throw(TypeError);
    });

    test('names the option that is wrong', () => {
      expect(() => new Binding({ Path: 'A' })).to.throw('Did you mean "path"');
      expect(() => new Binding({ mode: 'Both' })).to.throw('Mode is one of');
      expect(() => new Binding({ delay: -1 })).to.throw('Delay');
      expect(() => new Binding({ converter: {} })).to.throw('convert method');
      expect(() => new Binding({ validationRules: ['x'] })).to.throw('ValidationRules');
      expect(() => new Binding({ pipe: 3 })).to.throw('pipe');
      expect(() => new Binding({ stringFormat: 3 })).to.throw('StringFormat');
      expect(() => setBinding(new Box(), Value, { path: 'A' })).to.throw('not a binding');
    });

    test('can be listed among local values, cleared and set again', () => {
      expect(new Binding('A')).to.eql(new Binding({ path: 'A' }));
      const box = new Box();
      const data = observable({ A: 1, B: 'b' });
      box.setValue(DataContextProperty, data);
      setBinding(box, Value, new Binding('A'));
      setBinding(box, Text, 'B');
      const entries = localValues(box).filter(({ property }) => isDataBound(box, property));
      expect(entries.map(({ property }) => property)).to.have.members([Value, Text]);
      for (const { property, value } of entries) {
        expect(value).to.be.instanceOf(BindingExpression).and.equal(getBindingExpression(box, property));
        const binding = getBinding(box, property);
        clearBinding(box, property);
        expect([value.status, getBinding(box, property)]).to.eql(['Detached', null]);
        setBinding(box, property, binding);
      }
      data.A = 2;
      expect([box.getValue(Value), box.getValue(Text)]).to.eql([2, 'b']);
    });

    test('refuses a read-only target', () => {
      const key = DependencyProperty.registerReadOnly('Fixed', Number, Box);
      expect(() => bound({ source: 1 }, key.property)).to.throw('read-only');
    });
  });

  describe('one way', () => {
    test('is the default, survives setCurrentValue and gives way to setValue', () => {
      const source = observable({ A: 1 });
      const target = bound({ source, path: 'A' });
      target.box.setCurrentValue(Value, 5);
      expect([target.value, source.A]).to.eql([5, 1]);
      source.A = 2;
      expect(target.value).to.equal(2);
      target.value = 9;
      source.A = 3;
      expect([target.value, target.expression.closed]).to.eql([9, true]);
    });

    test('reads a plain object again only when asked', () => {
      const source = { A: 1 };
      const target = bound({ source, path: 'A' });
      source.A = 2;
      expect(target.value).to.equal(1);
      target.expression.updateTarget();
      expect(target.value).to.equal(2);
    });

    test('tells its source and the holder of its last step', () => {
      const source = observable({ A: { B: 1 } });
      for (const mode of ['OneWay', 'OneTime', 'TwoWay']) {
        const { expression } = bound({ source, path: 'A.B', mode });
        expect(expression.dataItem).to.equal(source);
        expect(expression.resolvedSource).to.equal(source.A);
      }
    });

    test('on DataContext reads the context of the parent', async () => {
      const data = observable({ Inner: { Name: 'a' }, Name: 'outer' });
      const view = await mount('<p DataContext="{Binding Inner}" title="{Binding Name}">{Binding Name}</p>', data);
      const p = view.querySelector('p');
      data.Inner = { Name: 'b' };
      expect([p.title, p.textContent]).to.eql(['b', 'b']);
      view.dataContext = { Inner: { Name: 'c' } };
      expect([p.title, p.textContent]).to.eql(['c', 'c']);
    });

    test('waits for the end of a batch, and converts once', () => {
      const source = observable({ A: 1 });
      const converter = spy();
      const target = bound({ source, path: 'A', converter });
      batch(() => {
        source.A = 2;
        batch(() => (source.A = 3));
        expect(target.value).to.equal(1);
      });
      expect(converter.calls.map(([value]) => value)).to.eql([1, 3]);
    });
  });

  describe('one time', () => {
    test('ignores notifications, and reads each new DataContext', async () => {
      const data = observable({ A: { B: 1 } });
      const view = await mount('{Binding A.B, Mode=OneTime}', data);
      data.A.B = 2;
      data.A = { B: 3 };
      view.parentNode.append(view);
      expect(view.textContent).to.equal('1');
      view.dataContext = { A: { B: 4 } };
      expect(view.textContent).to.equal('4');
    });

    test('reads again when asked', () => {
      const source = observable({ A: 1 });
      const target = bound({ source, path: 'A', mode: 'OneTime' });
      source.A = 2;
      target.expression.updateTarget();
      source.A = 3;
      expect(target.value).to.equal(2);
    });

    test('formats its old value for a new language', async () => {
      const data = observable({ A: 1.5 });
      const view = await mount('{Binding A, Mode=OneTime}', data);
      data.A = 2.5;
      view.lang = 'de';
      await nextTask();
      expect(view.textContent).to.equal('1,5');
    });

    test("waits for an ancestor's late DataContext", async () => {
      const view = await mount('<p>{Binding DataContext.A, Mode=OneTime, RelativeSource={RelativeSource Self}}</p>');
      const data = (view.dataContext = observable({ A: 1 }));
      data.A = 2;
      expect(view.textContent).to.equal('1');
    });
  });

  describe('two way', () => {
    test('is the default where metadata says so, and stays through setValue', () => {
      const source = observable({ A: 'a' });
      const target = bound({ source, path: 'A' }, Edited);
      target.value = 'b';
      expect(source.A).to.equal('b');
      target.box.setCurrentValue(Edited, 'c');
      expect(source.A).to.equal('c');
      source.A = 'd';
      expect([target.value, readLocalValue(target.box, Edited)]).to.eql(['d', target.expression]);
    });

    test('throws for an empty path or a read-only end', () => {
      const source = Object.defineProperty({}, 'A', { get: () => 1 });
      for (const mode of ['TwoWay', 'OneWayToSource']) {
        expect(() => bound({ source, mode })).to.throw('needs a path');
        expect(() => bound({ source, path: 'A', mode })).to.throw('read-only');
      }
    });

    test('reports a read-only end that arrives later, and shows its value', async () => {
      const view = await mount('<input value="{Binding A}">');
      view.dataContext = Object.freeze({ A: 'a' });
      expect(take('invalid-binding')[0].message).to.include('Mode=OneWay');
      expect(view.querySelector('input').value).to.equal('a');
    });

    test('writes the uncoerced value, before the callbacks of the target run', () => {
      const log = [];
      const Capped = DependencyProperty.register('Capped', Number, Box, {
        coerce: (_, value) => Math.min(value, 100),
        changed: (_, { newValue }) => log.push(`changed ${newValue}, source ${source.A}`),
      });
      const source = observable({ A: 0 });
      const target = bound({ source, path: 'A', mode: 'TwoWay' }, Capped);
      target.value = 150;
      expect(log).to.eql(['changed 100, source 150']);
    });

    test('reads back what a silent source made of the write', () => {
      let name = 'A';
      const source = {
        get Name() {
          return name;
        },
        set Name(value) {
          name = value.toUpperCase();
        },
      };
      const target = bound({ source, path: 'Name' }, Edited);
      target.value = 'b';
      expect(target.value).to.equal('B');
    });

    test('does not hear its own write, while others do', () => {
      class Model extends ObservableObject {
        #a = 1;
        get A() {
          return this.#a;
        }
        set A(value) {
          this.#a = value;
          this.notifyPropertyChanged('A');
          this.notifyPropertyChanged('A');
        }
      }
      const source = new Model();
      const convert = spy();
      const target = bound({
        source,
        path: 'A',
        mode: 'TwoWay',
        converter: { convert, convertBack: (value) => value },
      });
      const other = bound({ source, path: 'A' });
      target.value = 2;
      expect([convert.calls.length, other.value]).to.eql([2, 2]);
    });

    test('drops a write through a path that leads nowhere', () => {
      const source = observable({ A: null });
      const target = bound({ source, path: 'A.B', mode: 'TwoWay' });
      target.value = 1;
      expect([source.A, target.expression.hasError]).to.eql([null, false]);
      source.A = { B: 2 };
      expect([target.value, source.A.B]).to.eql([2, 2]);
    });
  });

  describe('one way to source', () => {
    test("writes the target's default, not its earlier value, and then each change", () => {
      const source = observable({ A: 1 });
      const box = new Box();
      box.setValue(Size, 50);
      setBinding(box, Size, new Binding({ source, path: 'A', mode: 'OneWayToSource' }));
      expect(source.A).to.equal(7);
      box.setValue(Size, 8);
      expect(source.A).to.equal(8);
      source.A = 9;
      expect(box.getValue(Size)).to.equal(8);
    });

    test('writes its FallbackValue to each new DataContext', () => {
      const box = new Box();
      const [first, second] = [{ A: 1 }, { A: 2 }];
      setBinding(box, Size, new Binding({ path: 'A', mode: 'OneWayToSource', fallbackValue: '3' }));
      box.setValue(DataContextProperty, first);
      expect(first.A).to.equal(3);
      box.setValue(Size, 4);
      box.setValue(DataContextProperty, second);
      expect([first.A, second.A]).to.eql([4, 3]);
    });

    test('works through a MultiBinding, which changes of the source leave alone', () => {
      const source = observable({ A: 'a', B: 'b' });
      const bindings = ['A', 'B'].map((path) => new Binding({ source, path }));
      const converter = { convert: spy(), convertBack: (text) => text.split(' ') };
      const target = bound(
        new MultiBinding({ bindings, converter, mode: 'OneWayToSource', fallbackValue: 'x y' }),
        Edited,
      );
      expect({ ...source }).to.eql({ A: 'x', B: 'y' });
      target.value = 'c d';
      source.A = 'e';
      expect([target.value, source.A, source.B, converter.convert.calls]).to.eql(['c d', 'e', 'd', []]);
    });
  });

  describe('with a trigger', () => {
    test('of LostFocus writes on leaving, and only after a change', async () => {
      const set = spy();
      const data = Object.defineProperty({}, 'A', { get: () => 'a', set });
      const input = (await mount('<input value="{Binding A, UpdateSourceTrigger=LostFocus}">', data)).firstChild;
      input.dispatchEvent(new Event('blur'));
      type(input, 'b');
      expect([set.calls, getBindingExpression(input, 'value').isDirty]).to.eql([[], true]);
      input.dispatchEvent(new Event('blur'));
      input.dispatchEvent(new Event('focusout'));
      expect(set.calls).to.eql([['b']]);
    });

    test('from metadata uses that one', async () => {
      const Lazy = DependencyProperty.registerAttached('Lazy', String, Box, {
        bindsTwoWayByDefault: true,
        defaultUpdateSourceTrigger: 'LostFocus',
      });
      const [element, source] = [await fixture('<div></div>'), { A: 'a' }];
      setBinding(element, Lazy, new Binding({ source, path: 'A' }));
      setValue(element, Lazy, 'b');
      expect(source.A).to.equal('a');
      element.dispatchEvent(new Event('blur'));
      expect(source.A).to.equal('b');
    });

    test('of Explicit writes only when asked, changed or not, and throws once removed', () => {
      const source = { A: 'a' };
      const target = bound({ source, path: 'A', updateSourceTrigger: 'Explicit' }, Edited);
      target.value = 'b';
      expect(source.A).to.equal('a');
      target.expression.updateSource();
      expect(source.A).to.equal('b');
      source.A = 'c';
      target.expression.updateSource();
      expect(source.A).to.equal('b');
      target.value = 'd';
      target.expression.updateTarget();
      expect([target.value, target.expression.isDirty]).to.eql(['b', false]);
      target.expression.unsubscribe();
      expect(() => target.expression.updateSource()).to.throw('removed');
    });

    test('ignores updateSource in a mode that does not write', () => {
      const source = { A: 1 };
      const target = bound({ source, path: 'A' });
      target.box.setCurrentValue(Value, 2);
      target.expression.updateSource();
      expect(source.A).to.equal(1);
    });
  });

  describe('with a Delay', () => {
    let scheduler, source, target;
    const advance = (frames) => {
      const end = (scheduler.maxFrames = scheduler.frame + frames);
      scheduler.schedule(() => {}, frames);
      while (scheduler.actions[0]?.delay <= end) {
        const action = scheduler.actions.shift();
        scheduler.frame = action.delay;
        action.execute(action.state, action.delay);
      }
    };
    beforeEach(() => {
      configure({ scheduler: (scheduler = new VirtualTimeScheduler()) });
      source = observable({ A: 'a' });
      target = bound({ source, path: 'A', delay: 100 }, Edited);
    });
    afterEach(() => configure({ scheduler: undefined }));

    test('restarts the timer at each change', () => {
      target.value = 'b';
      advance(99);
      target.value = 'c';
      advance(99);
      expect([source.A, target.value]).to.eql(['a', 'c']);
      advance(1);
      expect(source.A).to.equal('c');
    });

    test('writes at once when asked, and not again', () => {
      target.value = 'b';
      target.expression.updateSource();
      expect([source.A, scheduler.actions.length]).to.eql(['b', 0]);
    });

    test('does not delay the source, whose change cancels the write', () => {
      target.value = 'b';
      source.A = 'c';
      expect(target.value).to.equal('c');
      advance(100);
      expect(source.A).to.equal('c');
    });

    test('writes nothing once it is removed, and to the old DataContext when a new one comes', async () => {
      const [first, second] = [{ A: 'a' }, { A: 'a' }];
      const view = await mount('<input value="{Binding A, Delay=100}">', first);
      type(view.firstChild, 'b');
      view.dataContext = second;
      target.value = 'b';
      target.expression.unsubscribe();
      advance(100);
      expect([source.A, first.A, second.A, view.firstChild.value]).to.eql(['a', 'b', 'a', 'a']);
    });

    test('does not apply to LostFocus', async () => {
      const input = (await mount('<input value="{Binding A, Delay=100, UpdateSourceTrigger=LostFocus}">', source))
        .firstChild;
      type(input, 'b');
      input.dispatchEvent(new Event('blur'));
      expect(source.A).to.equal('b');
    });

    test('runs on the virtual time of TestScheduler.run', () => {
      configure({ scheduler: undefined });
      new TestScheduler((actual, expected) => expect(actual).to.eql(expected)).run(({ cold, expectObservable }) => {
        cold('b 49ms c').subscribe((text) => (target.value = text));
        expectObservable(source.propertyChanged$).toBe('150ms A');
      });
      expect(source.A).to.equal('c');
    });
  });
});
