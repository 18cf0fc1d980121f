import { expect } from '@open-wc/testing';
import { Subject } from 'rxjs';
import { Binding, getBindingExpression, observable, setBinding, Validation } from 'xamlet';
import {
  bound,
  Edited,
  expectDiagnostics,
  fails,
  mount,
  nextTask,
  spy,
  Text,
  type,
} from '../../binding/test/support.js';

const errorsOf = (target) => Validation.getErrors(target.box ?? target).map(({ errorContent }) => errorContent);
const STEPS = ['RawProposedValue', 'ConvertedProposedValue', 'UpdatedValue', 'CommittedValue'];

describe('validation', () => {
  const { take, test } = expectDiagnostics();

  function edited(validationRules, options, source = observable({ A: 1 })) {
    return Object.assign(bound({ source, path: 'A', validationRules, ...options }, Edited), { source });
  }

  describe('by rules', () => {
    test('runs the steps in order around conversion and the write', () => {
      const log = [];
      const rule = (validationStep) => ({
        validationStep,
        validate: (value, culture) => void log.push([value, target.source.A, culture]),
      });
      const target = edited(STEPS.map(rule).reverse());
      target.value = '2';
      const { expression } = target;
      expect(log).to.eql([
        ['2', 1, 'en-US'],
        [2, 1, 'en-US'],
        [expression, 2, 'en-US'],
        [expression, 2, 'en-US'],
      ]);
    });

    STEPS.forEach((validationStep, index) => {
      test(`stops at a failure in the ${validationStep} step`, () => {
        const [rule, later] = [{ validationStep, validate: () => 'no' }, spy()];
        const target = edited([rule, ...STEPS.slice(index).map((step) => ({ validationStep: step, validate: later }))]);
        target.value = '2';
        expect([target.source.A, target.value, later.calls]).to.eql([index < 2 ? 1 : 2, '2', []]);
        expect(Validation.getErrors(target.box)[0]).to.include({
          errorContent: 'no',
          ruleInError: rule,
          bindingInError: target.expression,
        });
      });
    });

    test('understands every kind of verdict', () => {
      const verdicts = [
        true,
        undefined,
        null,
        '',
        { isValid: true },
        false,
        'bad',
        { isValid: false, errorContent: 5 },
      ];
      const errors = verdicts.map((verdict) => errorsOf(Object.assign(edited([() => verdict]), { value: '2' })));
      expect(errors).to.eql([[], [], [], [], [], ['The value is not valid.'], ['bad'], [5]]);
    });

    test('clears the error on a good value, a value from the source, or removal', () => {
      const target = edited([(text) => text !== '0' || 'zero']);
      const cures = [() => (target.value = '2'), () => (target.source.A = 0), () => target.expression.unsubscribe()];
      for (const cure of cures) {
        target.value = '5';
        target.value = '0';
        expect([errorsOf(target), target.expression.status]).to.eql([['zero'], 'UpdateSourceError']);
        cure();
        expect([errorsOf(target), Validation.getHasError(target.box)]).to.eql([[], false]);
      }
    });

    test("checks the source's values only if the rule asks for that", () => {
      const rule = {
        validatesOnTargetUpdated: true,
        validationStep: 'ConvertedProposedValue',
        validate: (n) => n > 1 || 'small',
      };
      for (const mode of ['TwoWay', 'OneWay']) {
        const target = edited([() => 'never', rule], { mode });
        expect([target.value, errorsOf(target)]).to.eql(['1', ['small']]);
        target.source.A = 2;
        expect(errorsOf(target)).to.eql([]);
      }
    });

    test('holds the write for an asynchronous rule, and heeds only the latest answer', async () => {
      const answers = [];
      const target = edited([() => new Promise((resolve) => answers.push(resolve)), (text) => text !== '4' || 'four']);
      target.value = '2';
      target.value = '3';
      expect(target.source.A).to.equal(1);
      answers[1](true);
      answers[0]('stale');
      await nextTask();
      expect([target.source.A, errorsOf(target)]).to.eql([3, []]);
      target.value = '4';
      answers[2](true);
      await nextTask();
      expect([target.source.A, errorsOf(target)]).to.eql([3, ['four']]);
    });

    test('drops a pending check when the source changes or the binding goes', () => {
      const answer = new Subject();
      const target = edited([() => answer]);
      for (const interrupt of [() => (target.source.A = 9), () => target.expression.unsubscribe()]) {
        target.value = '2';
        expect(answer.observed).to.equal(true);
        interrupt();
        expect([answer.observed, target.source.A]).to.eql([false, 9]);
      }
    });
  });

  test("makes a setter's exception an error only with ValidatesOnExceptions", () => {
    const source = Object.defineProperty({}, 'A', { get: () => 1, set: fails });
    expect(errorsOf(Object.assign(edited([], {}, source), { value: '2' }))).to.eql([]);
    take('source-error');
    const target = Object.assign(edited([], { validatesOnExceptions: true }, source), { value: '2' });
    expect([target.value, errorsOf(target)]).to.eql(['2', ['boom']]);
    expect(Validation.getErrors(target.box)[0].exception).to.be.instanceOf(Error);
  });

  describe('by the view model', () => {
    test('shows several errors by default, as they are announced', () => {
      const errors = { A: ['first'] };
      const source = { A: 1, B: 1, errorsChanged$: new Subject(), getErrors: (name) => errors[name] };
      const [a, b, off] = [
        edited([], {}, source),
        edited([], { path: 'B' }, source),
        edited([], { validatesOnNotifyDataErrors: false }, source),
      ];
      expect(errorsOf(a)).to.eql(['first']);
      errors.A = ['first', 'second'];
      source.errorsChanged$.next('A');
      expect([a, b, off].map(errorsOf)).to.eql([['first', 'second'], [], []]);
      for (const { expression } of [a, b, off]) expression.unsubscribe();
      expect([errorsOf(a), source.errorsChanged$.observed]).to.eql([[], false]);
    });

    test('follows observable state, and the object at the end of the path', () => {
      const source = observable({
        Order: {
          A: 1,
          Limit: 5,
          getErrors() {
            return this.A > this.Limit ? 'too many' : null;
          },
        },
      });
      const target = edited([], { path: 'Order.A' }, source);
      target.value = '6';
      expect([source.Order.A, errorsOf(target)]).to.eql([6, ['too many']]);
      source.Order.Limit = 6;
      expect(errorsOf(target)).to.eql([]);
      source.Order.Limit = 0;
      source.Order = null;
      expect(errorsOf(target)).to.eql([]);
    });

    test('asks getError only with ValidatesOnDataErrors', () => {
      const source = {
        A: 1,
        getError(name) {
          return this[name] > 1 ? 'big' : '';
        },
      };
      const targets = [edited([], {}, source), edited([], { validatesOnDataErrors: true }, source)];
      for (const target of targets) target.value = '2';
      expect(targets.map(errorsOf)).to.eql([[], ['big']]);
    });

    test('keeps the value if getErrors throws', () => {
      expect(edited([], {}, { A: 1, getErrors: fails }).value).to.equal('1');
      take('source-error');
    });

    test('is caught up with when a view returns', async () => {
      const data = observable({
        A: 1,
        Errors: [],
        getErrors() {
          return this.Errors;
        },
      });
      const view = await mount('<input value="{Binding A}">', data);
      const { parentNode } = view;
      view.remove();
      await nextTask();
      data.Errors.push('late');
      parentNode.append(view);
      expect(errorsOf(view.firstChild)).to.eql(['late']);
    });
  });

  test("gathers the errors of all a target's bindings", () => {
    const target = edited([() => 'one']);
    setBinding(target.box, Text, new Binding({ source: { A: 'a', getErrors: () => ['two'] }, path: 'A' }));
    target.value = '2';
    expect(errorsOf(target)).to.have.members(['one', 'two']);
    target.expression.updateTarget();
    expect(errorsOf(target)).to.eql(['two']);
  });

  test('can be bound to as in WPF', async () => {
    const view = await mount(
      `<input x:Name="Age" value="{Binding A, ValidationRules={StaticResource adult}}"
        class.bad="{Binding (Validation.HasError), RelativeSource={RelativeSource Self}}"><p>{Binding (Validation.Errors)[0].ErrorContent, ElementName=Age}|{Binding (Validation.Errors)/ErrorContent, ElementName=Age}|{Binding (Validation.Errors).CurrentItem.ErrorContent, ElementName=Age}|{Binding (Validation.Errors).Count, ElementName=Age}</p>`,
      { A: 20 },
      { adult: (text) => text >= 18 || 'young' },
    );
    const { Age } = view.names;
    type(Age, '3');
    expect([Age.className, view.textContent, getBindingExpression(Age, 'value').hasError]).to.eql([
      'bad',
      'young|young|young|1',
      true,
    ]);
    type(Age, '30');
    expect([Age.className, view.textContent]).to.eql(['', '|||0']);
  });
});
