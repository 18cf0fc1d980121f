import { expect } from '@open-wc/testing';
import {
  BehaviorSubject,
  catchError,
  debounceTime,
  defer,
  EMPTY,
  filter,
  from,
  map,
  Observable,
  of,
  retry,
  scan,
  Subject,
  Subscription,
  switchMap,
  throwError,
  toArray,
} from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import {
  batch,
  Binding,
  clearBinding,
  getBindingExpression,
  isDataBound,
  MultiBinding,
  observable,
  ObservableCollection,
  UnsetValue,
} from 'xamlet';
import {
  bound,
  Edited,
  expectDiagnostics,
  fails,
  mount,
  nextTask,
  spy,
  type,
  Value,
} from '../../binding/test/support.js';

/** A stream that counts its subscriptions. */
function counted(inner) {
  const stream = new Observable((subscriber) => {
    stream.opened++;
    stream.open++;
    subscriber.add(() => stream.open--);
    return inner.subscribe(subscriber);
  });
  return Object.assign(stream, { opened: 0, open: 0 });
}

describe('RxJS', () => {
  const { take, test } = expectDiagnostics();

  describe('in a path', () => {
    test('is unwrapped at the start, in the middle and at the end', async () => {
      const Name = new BehaviorSubject('a');
      const user = observable({ Name });
      const source = of({ User: Promise.resolve(of(user)) });
      const target = bound({ source, path: 'User.Name.length', fallbackValue: 'wait' });
      expect([target.value, target.expression.status]).to.eql(['wait', 'AsyncRequestPending']);
      await nextTask();
      Name.next('ab');
      expect([target.value, target.expression.status]).to.eql([2, 'Active']);
      user.Name = 'abc';
      expect([target.value, Name.observed]).to.eql([3, false]);
    });

    test('lets the latest stream or promise win', async () => {
      const resolvers = [];
      const later = () => new Promise((resolve) => resolvers.push(resolve));
      const first = new BehaviorSubject('first');
      const source = observable({ A: first });
      const target = bound({ source, path: 'A', fallbackValue: 'wait' });
      source.A = later();
      source.A = later();
      expect([target.value, first.observed]).to.eql(['wait', false]);
      resolvers[1]('new');
      resolvers[0]('old');
      await nextTask();
      expect(target.value).to.equal('new');
    });

    test('does not call a getter again for what its own stream emits', async () => {
      const numbers = new Subject();
      const user = observable({ Name: 'a' });
      const load = spy(() => Promise.resolve(user));
      const data = {
        get Twice() {
          return numbers.pipe(map((n) => n * 2));
        },
        get User() {
          return load();
        },
      };
      const view = await mount('<input value="{Binding User.Name}">{Binding Twice}', data);
      await nextTask();
      numbers.next(2);
      user.Name = 'b';
      view.parentNode.append(view);
      expect([view.textContent, view.firstChild.value]).to.eql(['4', 'b']);
      type(view.firstChild, 'c');
      expect([user.Name, load.calls.length]).to.eql(['c', 1]);
    });

    test('falls back on an error, and recovers with another stream', async () => {
      const source = observable({ A: new BehaviorSubject(1), B: Promise.reject(new Error('refused')) });
      const [a, b] = ['A', 'B'].map((path) => bound({ source, path, fallbackValue: 'none' }));
      const error = new Error('lost');
      source.A.error(error);
      await nextTask();
      const [lost, refused] = take('source-error', 'source-error');
      expect([a.value, b.value, lost.error]).to.eql(['none', 'none', error]);
      expect(refused.message).to.include('Promise').and.include('refused');
      source.A = of(2);
      expect(a.value).to.equal(2);
    });

    test('keeps the last value on completion, and stops waiting if there was none', () => {
      const source = { Done: of(1, 2), Empty: new Subject(), Never: EMPTY };
      const bindings = Object.keys(source).map((path) => new Binding({ source, path }));
      const target = bound(new MultiBinding({ bindings, converter: (values) => values }));
      expect(target.value).to.equal(null);
      source.Empty.complete();
      expect(target.value).to.eql([2, UnsetValue, UnsetValue]);
    });

    test('is subscribed once for all bindings, until the last one goes', () => {
      const source = counted(new BehaviorSubject(1));
      const [a, b] = [bound({ source }), bound({ source })];
      clearBinding(a.box, Value);
      expect([b.value, source.opened, source.open]).to.eql([1, 1, 1]);
      b.value = 2;
      expect(source.open).to.equal(0);
    });

    test('gives a OneTime binding its first value alone', () => {
      const A = new Subject();
      const target = bound({ source: { A }, path: 'A', mode: 'OneTime' });
      A.next(1);
      expect(A.observed).to.equal(false);
      A.next(2);
      expect(target.value).to.equal(1);
    });

    test('takes writes if it is a Subject', async () => {
      const data = { Count: new BehaviorSubject(1), Text: new Subject() };
      const heard = [];
      data.Text.subscribe((text) => heard.push(text));
      const view = await mount(
        '<input value="{Binding Count}"><input value="{Binding Text}">{Binding Count}{Binding Text}',
        data,
      );
      type(view.children[0], '2');
      type(view.children[1], 'a');
      expect([data.Count.value, heard, view.textContent]).to.eql([2, ['a'], '2a']);
      bound({ source: data.Text }, Edited).value = 'b';
      expect(view.children[1].value).to.equal('b');
      expect(() => bound({ source: { A: of(1) }, path: 'A', mode: 'TwoWay' })).to.throw('no Subject');
    });

    test('writes to the new Subject when there is another', () => {
      const [old, next] = [new BehaviorSubject('a'), new BehaviorSubject('a')];
      const source = observable({ A: old });
      const target = bound({ source, path: 'A' }, Edited);
      source.A = next;
      target.value = 'b';
      expect([old.value, next.value]).to.eql(['a', 'b']);
    });
  });

  describe('as a pipe', () => {
    const sum = scan((total, value) => total + value, 0);

    test("takes a property's values, before the converter", () => {
      const source = observable({ A: 1 });
      const target = bound({
        source,
        path: 'A',
        pipe: [filter((n) => n % 2 === 0), sum],
        converter: String,
        fallbackValue: 'wait',
      });
      expect(target.value).to.equal('wait');
      for (const value of [2, 3, 4]) source.A = value;
      expect(target.value).to.equal('6');
    });

    test('sees every value of a stream, repeats and batches too, and its end', () => {
      const source = new Subject();
      const [total, all] = [bound({ source, pipe: sum }), bound({ source, pipe: toArray() })];
      batch(() => [1, 1, 2].forEach((value) => source.next(value)));
      source.complete();
      expect([total.value, all.value, bound({ source: of(1, 2, 3), pipe: sum }).value]).to.eql([4, [1, 1, 2], 6]);
    });

    test("can catch and retry the stream's errors", () => {
      let tries = 0;
      const flaky = defer(() => (++tries < 3 ? throwError(() => new Error('busy')) : of('answer')));
      expect(bound({ source: flaky, pipe: retry(5) }).value).to.equal('answer');
      expect(
        bound({ source: throwError(() => new Error('lost')), pipe: catchError(({ message }) => of(message)) }).value,
      ).to.equal('lost');
    });

    test('runs again when a collection changes', () => {
      const source = new ObservableCollection([1]);
      const target = bound({ source, pipe: map((items) => items.length) });
      source.add(2);
      expect(target.value).to.equal(2);
    });

    test('works in virtual time, and cancels what is outdated', () => {
      new TestScheduler((actual, expected) => expect(actual).to.eql(expected)).run(({ cold, expectObservable }) => {
        const source = observable({ A: 'a' });
        const pipe = [debounceTime(3), switchMap((text) => cold('-----x', { x: text.toUpperCase() }))];
        cold('-b---c').subscribe((text) => (source.A = text));
        expectObservable(from(bound({ source, path: 'A', pipe }).expression)).toBe('13ms C');
      });
    });

    test('is not in the way of writes', () => {
      const source = observable({ A: 'a' });
      const target = bound({ source, path: 'A', pipe: filter((text) => text.length < 2) }, Edited);
      target.value = 'long';
      expect([source.A, target.value]).to.eql(['long', 'long']);
    });

    test('that throws falls back, and starts again with the next value', () => {
      const source = observable({ A: 1 });
      const target = bound({ source, path: 'A', pipe: map((n) => (n === 2 ? fails() : n)), fallbackValue: 0 });
      source.A = 2;
      expect(target.value).to.equal(0);
      expect(take('source-error')[0].message).to.include('its pipe failed: boom');
      source.A = 3;
      expect([target.value, bound({ source, pipe: fails, fallbackValue: 0 }).value]).to.eql([3, 0]);
      take('source-error');
    });

    test('is unsubscribed with the binding, or when the path breaks', () => {
      const inner = new Subject();
      const source = observable({ A: { B: 1 } });
      const { expression } = bound({ source, path: 'A.B', pipe: switchMap(() => inner) });
      source.A = null;
      expect(inner.observed).to.equal(false);
      source.A = { B: 2 };
      expect(inner.observed).to.equal(true);
      expression.unsubscribe();
      expect(inner.observed).to.equal(false);
    });
  });

  describe('and an expression', () => {
    test('which streams its values, written ones too, and completes when it is removed', () => {
      const source = observable({ A: 1 });
      const target = bound({ source, path: 'A', mode: 'TwoWay' });
      const seen = [];
      from(target.expression).subscribe({ next: (value) => seen.push(value), complete: () => seen.push('end') });
      source.A = 2;
      target.value = 3;
      clearBinding(target.box, Value);
      source.A = 4;
      expect(seen).to.eql([1, 2, 3, 'end']);
    });

    test('which is a Subscription', async () => {
      const data = observable(['a']);
      const view = await mount(
        '<div ItemsSource="{Binding}"><template><p title="{Binding}"></p></template></div>',
        data,
      );
      const p = view.querySelector('p');
      const [all, teardown] = [new Subscription(), spy()];
      all.add(getBindingExpression(p, 'title'));
      getBindingExpression(p, 'title').add(teardown);
      all.unsubscribe();
      expect([isDataBound(p, 'title'), p.title, teardown.calls.length]).to.eql([false, '', 1]);
    });
  });

  describe('in a view that leaves the page', () => {
    async function leave(view, meanwhile) {
      const { parentNode } = view;
      view.remove();
      await nextTask();
      await meanwhile();
      parentNode.append(view);
    }

    test('is let go of, and caught up with on return', async () => {
      const data = observable({ Live: new BehaviorSubject('a'), Quiet: new Subject(), Plain: 1, List: [1] });
      const view = await mount(
        '<p title="{Binding Live}">{Binding Live}{Binding Quiet}{Binding Plain}{Binding List, Converter={StaticResource join}}{MultiBinding {Binding Plain}, {Binding Live}, StringFormat={}{0}{1}}</p>',
        data,
        { join: (list) => list.join('') },
      );
      const expression = getBindingExpression(view.firstChild, 'title');
      data.Quiet.next('q');
      await leave(view, () => {
        expect([data.Live.observed, data.Quiet.observed, expression.closed]).to.eql([false, false, false]);
        data.Live.next('b');
        data.List.push((data.Plain = 2));
        expect(view.textContent).to.equal('aq111a');
      });
      expect(view.textContent).to.equal('bq2122b');
      data.Quiet.next('r');
      expect(view.textContent).to.equal('br2122b');
    });

    test('is not subscribed again if it had completed', async () => {
      const data = { Done: counted(of('done')), Open: counted(new BehaviorSubject('open')) };
      const view = await mount('{Binding Done} {Binding Open} {Binding Done, Pipe={StaticResource same}}', data, {
        same: map(String),
      });
      const before = data.Done.opened;
      await leave(view, () => {});
      expect([view.textContent, data.Done.opened, data.Open.opened]).to.eql(['done open done', before, 2]);
    });

    test('gives the result of a promise that settled meanwhile', async () => {
      let arrive;
      const view = await mount('{Binding}', new Promise((resolve) => (arrive = resolve)));
      await leave(view, () => (arrive('a'), nextTask()));
      await nextTask();
      expect(view.textContent).to.equal('a');
    });

    test('stays subscribed through a move, which converts nothing again', async () => {
      const subject = new BehaviorSubject('a');
      const data = observable({ A: counted(subject), List: [1] });
      const join = spy(String);
      const view = await mount('{Binding A}{Binding List, Converter={StaticResource join}}', data, { join });
      const { parentNode } = view;
      view.remove();
      subject.next('b');
      parentNode.append(view);
      await nextTask();
      expect([view.textContent, data.A.opened, data.A.open, join.calls.length]).to.eql(['b1', 1, 1, 1]);
    });

    test('is not held on to after a write or a read that comes while it is away', async () => {
      const A = new BehaviorSubject('a');
      const view = await mount('<input value="{Binding A, UpdateSourceTrigger=Explicit}">', { A });
      const expression = getBindingExpression(view.firstChild, 'value');
      type(view.firstChild, 'b');
      await leave(view, () => {
        expression.updateSource();
        expression.updateTarget();
        expect([A.value, A.observed]).to.eql(['b', false]);
      });
      A.next('c');
      expect(view.firstChild.value).to.equal('c');
    });
  });
});
