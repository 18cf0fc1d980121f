import { expect } from '@open-wc/testing';
import { BehaviorSubject, Observable, Subject, throwError } from 'rxjs';
import { AsyncCommand, observable, RelayCommand } from 'xamlet';
import { diagnosticsOf, follow, record } from './recording.js';

const nothing = () => {};

describe('a RelayCommand', () => {
  it('hands its parameter to both functions', () => {
    const command = new RelayCommand((n) => n * 2, Number.isInteger);
    expect([command.execute(2), command.canExecute(2), command.canExecute(0.5)]).to.eql([4, true, false]);
    expect(new RelayCommand(nothing).canExecute()).to.equal(true);
  });

  it('follows the state that its test reads now, and emits only new answers', () => {
    const form = observable({ checked: false, text: '' });
    let calls = 0;
    const answers = record(new RelayCommand(nothing, () => (calls++, form.checked && form.text)).canExecute$);
    form.text = 'a';
    expect(calls).to.equal(1);
    form.checked = true;
    form.text = 'b';
    form.text = '';
    expect(answers).to.eql([false, true, false]);
  });

  it('asks again when told to', () => {
    let ready = false;
    const command = new RelayCommand(nothing, () => ready);
    const answers = record(command.canExecute$);
    ready = true;
    command.notifyCanExecuteChanged();
    expect(answers).to.eql([false, true]);
  });

  it('subscribes to a stream of answers only while someone listens', () => {
    const ready = new BehaviorSubject(true);
    const command = new RelayCommand(nothing, ready);
    expect([command.canExecute(), ready.observed]).to.eql([true, false]);
    const answers = [];
    const subscription = command.canExecute$.subscribe((answer) => answers.push(answer));
    ready.next(false);
    subscription.unsubscribe();
    expect([answers, ready.observed]).to.eql([[true, false], false]);
  });

  it('subscribes once to a stream while what else is read comes and goes', () => {
    let subscriptions = 0;
    const command = new RelayCommand(nothing, new Observable(() => void subscriptions++));
    const state = observable({ more: false, other: 1 });
    const answers = follow(() => (state.more && state.other, command.canExecute()));
    state.more = true;
    state.more = false;
    expect([answers, subscriptions]).to.eql([[false, false, false], 1]);
  });

  it('lets a subscriber change the state that it tests', () => {
    const state = observable({ ready: true });
    const answers = [];
    new RelayCommand(nothing, () => state.ready).canExecute$.subscribe((answer) => {
      state.ready = false;
      answers.push(answer);
    });
    expect(answers).to.eql([true, false]);
  });

  it('reports a stream that fails, and refuses what is no function', () => {
    const command = new RelayCommand(nothing, throwError(Error));
    expect(diagnosticsOf(() => command.canExecute()).map(({ code }) => code)).to.eql(['source-error']);
    expect(() => new RelayCommand(nothing, true)).to.throw(TypeError, 'not true');
    expect(() => new AsyncCommand()).to.throw(TypeError, 'not undefined');
  });
});

describe('an AsyncCommand', () => {
  it('runs once at a time', async () => {
    let runs = 0;
    const command = new AsyncCommand(async (n) => n + ++runs);
    const answers = record(command.canExecute$);
    const busy = follow(() => command.isExecuting);
    expect(await Promise.all([command.execute(10), command.execute(20)])).to.eql([11, 11]);
    expect(answers).to.eql([true, false, true]);
    expect(busy).to.eql([false, true, false]);
  });

  it('gives the last value of an Observable', async () => {
    const work = new Subject();
    const result = new AsyncCommand(() => work).execute();
    work.next(1);
    work.next(2);
    work.complete();
    expect(await result).to.equal(2);
  });

  it('hands any failure to its caller, and can run again', async () => {
    const fail = () => JSON.parse('{');
    for (const work of [fail, async () => fail(), () => new Observable(fail)]) {
      const command = new AsyncCommand(work);
      expect(await command.execute().catch((error) => error)).to.be.instanceOf(SyntaxError);
      expect(command.canExecute()).to.equal(true);
    }
  });

  it('is cancelled through its signal or subscription, with no error', async () => {
    const stream = new Subject();
    const promise = (_, signal) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    for (const work of [promise, () => stream]) {
      const command = new AsyncCommand(work);
      const result = command.execute();
      command.cancel();
      expect([await result, command.isExecuting, stream.observed]).to.eql([undefined, false, false]);
    }
  });
});
