import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html } from 'lit';
import { BehaviorSubject, map } from 'rxjs';
import {
  batch,
  bind,
  Binding,
  CollectionView,
  commitEdits,
  discardEdits,
  FrameworkElement,
  observable,
  ObservableCollection,
  RelayCommand,
} from 'xamlet';
import { define, edit, errorsOf, expectNoDiagnostics, mouse, press, stamp, typeOver } from '../../dom/test/support.js';

const DEFERRED = { LostFocus: ', UpdateSourceTrigger=LostFocus', Delay: ', Delay=60000' };
const TRIGGERS = { PropertyChanged: '', ...DEFERRED };
const EXPLICIT = ', UpdateSourceTrigger=Explicit';

const type = (text) => sendKeys({ type: text });
const copy = (value) => JSON.parse(JSON.stringify(value));
const rows = (content, more = 'ItemKey="Key"') =>
  `<div ItemsSource="{Binding Rows}" ${more}><template>${content}</template></div>`;

describe('an open edit', () => {
  expectNoDiagnostics();

  for (const [trigger, options] of Object.entries(TRIGGERS)) {
    const POLLED = {
      'a keyed row': [
        rows(`<input value="{Binding N${options}}">`),
        () => ({ Rows: [{ Key: 1, N: 1 }] }),
        (model) => model.Rows[0],
      ],
      'a record with an Id': [
        `<input value="{Binding Order.Line.N${options}}">`,
        () => ({ Order: { Id: 7, Line: { N: 1 } } }),
        (model) => model.Order.Line,
      ],
    };
    for (const [what, [markup, load, recordOf]] of Object.entries(POLLED)) {
      for (const [how, poll] of Object.entries({ 'what was typed': copy, 'the old value': load })) {
        it(`under ${trigger} outlasts a poll of ${what} that brings ${how}`, async () => {
          const { $, model } = await stamp(markup, load());
          await typeOver($('input'), '2.');
          Object.assign(model, poll(model));
          expect([$('input').value, $('input').selectionStart]).to.eql(['2.', 2]);
          await type('5');
          $('input').blur();
          expect(recordOf(model).N).to.equal(2.5);
        });
      }
    }

    it(`under ${trigger} gives the source its value back when refused text is left`, async () => {
      const { element, model } = await stamp(`<input value="{Binding N${options}}">`, { N: 42 });
      await typeOver(element, '1,5');
      element.blur();
      expect([element.value, model.N, errorsOf(element).length]).to.eql(['1,5', 42, 1]);
    });
  }

  const box = `<input value="{Binding A${DEFERRED.LostFocus}}">`;
  for (const [what, markup, load, recordOf] of [
    [
      'behind two DataContexts',
      `<p DataContext="{Binding Order}"><b DataContext="{Binding Line}">${box}</b></p>`,
      () => ({ Order: { Id: 1, Line: { A: 'a' } } }),
      (model) => model.Order.Line,
    ],
    [
      "that a list box's key knows",
      `<xaml-list-box ItemsSource="{Binding Rows}" ItemKey="Sku" SelectedIndex="0" SelectedItem="{Binding Current}"></xaml-list-box><p DataContext="{Binding Current}">${box}</p>`,
      () => ({ Rows: [{ Sku: 's', A: 'a' }] }),
      (model) => model.Rows[0],
    ],
  ]) {
    it(`outlasts a poll of a record ${what}`, async () => {
      const { $, model } = await stamp(markup, { ...load(), Current: null });
      model.Current = recordOf(model);
      await typeOver($('input'), 'b');
      Object.assign(model, load());
      await type('c');
      $('input').blur();
      expect(recordOf(model).A).to.equal('bc');
    });
  }

  it("does not follow its key into another parent's list", async () => {
    const [first, second] = [1, 2].map((Id) => ({ Id, Rows: [{ Key: 1, A: 'a' }] }));
    const { $, view } = await stamp(rows(box), first);
    await typeOver($('input'), 'b');
    view.dataContext = second;
    expect([first.Rows[0].A, second.Rows[0].A, $('input').value]).to.eql(['b', 'a', 'a']);
  });

  it('goes on while a part of the value that it does not show changes', async () => {
    const { element, model } = await stamp(`<input type="date" value="{Binding D${EXPLICIT}}">`, {
      D: new Date(2026, 2, 4, 9),
    });
    edit(element, '2027-01-02');
    model.D = new Date(2026, 2, 4, 11);
    await commitEdits(element);
    expect(model.D).to.eql(new Date(2027, 0, 2, 11));
  });

  it('shows what the source made of it at Enter', async () => {
    let stored = 1;
    const { element } = await stamp('<input value="{Binding N}">', {
      get N() {
        return stored;
      },
      set N(value) {
        stored = Math.min(value, 10);
      },
    });
    await typeOver(element, '55');
    await press('Enter');
    expect(element.value).to.equal('10');
  });

  it('keeps its text for a record without a key whose value the text means', async () => {
    const { element, model } = await stamp('<input value="{Binding Order.N}">', { Order: { N: 1 } });
    await typeOver(element, '2.');
    model.Order = copy(model.Order);
    await type('5');
    expect(model.Order.N).to.equal(2.5);
  });

  it('is not undone by the late echo of an earlier key', async () => {
    const sent = [];
    const state = observable({ Text: '' });
    const { element } = await stamp('<input value="{Binding Text}">', {
      get Text() {
        return state.Text;
      },
      set Text(text) {
        sent.push(text);
      },
    });
    await typeOver(element, 'abc');
    for (const text of sent) {
      state.Text = text;
      expect(element.value).to.equal('abc');
    }
    state.Text = 'a';
    expect(element.value).to.equal('a');
  });

  it('ends when a click puts a copy in the place of its record', async () => {
    const { element, $, model } = await stamp(
      `<input value="{Binding Draft.A${EXPLICIT}}"><button on.click="Cancel">Cancel</button>`,
      {
        Draft: { Id: 1, A: 'a' },
        Cancel() {
          this.Draft = copy(this.Draft);
        },
      },
    );
    await typeOver(element, 'b');
    await mouse('click', $('button'));
    expect([element.value, model.Draft.A]).to.eql(['a', 'a']);
  });

  it('is read in the culture in which it began', async () => {
    const { element, model } = await stamp(`<input lang="de" value="{Binding N${DEFERRED.LostFocus}}">`, { N: 1 });
    await typeOver(element, '1,5');
    element.lang = 'en';
    await aTimeout(0);
    element.blur();
    expect([model.N, element.value]).to.eql([1.5, '1.5']);
  });

  it("takes text that has no value out of a number input, for the next record's null", async () => {
    const { element, model } = await stamp('<input type="number" value="{Binding Order.N}">', { Order: { N: 1 } });
    const { Order } = model;
    await typeOver(element, '-');
    model.Order = { N: null };
    expect([Order.N, element.validity.valid, errorsOf(element)]).to.eql([1, true, []]);
  });
});

describe('a pending edit', () => {
  expectNoDiagnostics();

  for (const [trigger, options] of Object.entries(DEFERRED)) {
    const field = (path) => `<input value="{Binding ${path}${options}}">`;
    const GOINGS = {
      'the path leads to another record': [field('Current.A'), ({ model }) => (model.Current = model.Rows[1])],
      'the path leads nowhere': [field('Current.A'), ({ model }) => (model.Current = null)],
      'the DataContext changes': [
        `<p DataContext="{Binding Current}">${field('A')}</p>`,
        ({ model }) => (model.Current = model.Rows[1]),
      ],
      'the content changes': [
        `<div Content="{Binding Current}"><template>${field('A')}</template></div>`,
        ({ model }) => (model.Current = model.Rows[1]),
      ],
      'the current item moves': [
        field('Rows/A'),
        ({ model }) => CollectionView.getDefaultView(model.Rows).moveCurrentToNext(),
      ],
      'its row is removed': [rows(field('A')), ({ model }) => model.Rows.shift()],
      'its row is filtered out': [
        rows(field('A')),
        ({ model }) => (CollectionView.getDefaultView(model.Rows).filter = ({ Key }) => Key > 1),
      ],
      'its list is emptied in a batch': [rows(field('A')), ({ model }) => batch(() => (model.Rows = []))],
      'its view is removed': [field('Current.A'), ({ view }) => view.remove()],
      'the page is left': [field('Current.A'), () => dispatchEvent(new Event('pagehide'))],
    };
    for (const [how, [markup, go]] of Object.entries(GOINGS)) {
      for (const [entry, enter] of Object.entries({ keys: typeOver, 'a script': edit })) {
        it(`by ${entry} under ${trigger} reaches its record when ${how}`, async () => {
          const Rows = [
            { Key: 1, A: 'a' },
            { Key: 2, A: 'b' },
          ];
          const records = [...Rows];
          const page = await stamp(markup, { Rows, Current: Rows[0] });
          await enter(page.$('input'), 'new');
          await go(page);
          expect(records.map(({ A }) => A)).to.eql(['new', 'b']);
        });
      }
    }

    const GESTURES = {
      Enter: [`<form Command="{Binding Send}">${field('A')}</form>`, () => press('Enter')],
      'a submission by a script': [`<form on.submit="Send">${field('A')}</form>`, ($) => $('form').requestSubmit()],
      'a handler of Enter': [`<p on.keyup="Send">${field('A')}</p>`, () => press('Enter')],
      'a function key': [`<p on.keydown="Send">${field('A')}</p>`, () => press('F2')],
      'a button that leaves the focus where it is': [
        `${field('A')}<button on.mousedown="Send">Send</button>`,
        ($) => mouse('click', $('button')),
      ],
      'a click by a script': [
        `${field('A')}<button Command="{Binding Send}">Send</button>`,
        ($) => $('button').click(),
      ],
    };
    for (const [what, [markup, act]] of Object.entries(GESTURES)) {
      it(`under ${trigger} is written before ${what}, and not before`, async () => {
        const sent = [];
        const { $, model } = await stamp(markup, {
          A: 'a',
          Send(event) {
            event?.preventDefault();
            sent.push(this.A);
          },
        });
        edit($('input'), 'new');
        $('input').focus();
        expect(model.A).to.equal('a');
        await act($);
        expect(sent).to.eql(['new']);
      });
    }
  }

  it('of a MultiBinding reaches the record that it was typed for', async () => {
    const Names = { convert: (parts) => parts.join(' '), convertBack: (text) => text.split(' ') };
    const [first, second] = [
      { A: 'a', B: 'b' },
      { A: 'c', B: 'd' },
    ];
    const { element, view } = await stamp(
      `<input value="{MultiBinding {Binding A}, {Binding B}, Converter={StaticResource Names}${DEFERRED.Delay}}">`,
      first,
      { Names },
    );
    await typeOver(element, 'x y');
    view.dataContext = second;
    expect([first, second, element.value]).to.eql([{ A: 'x', B: 'y' }, { A: 'c', B: 'd' }, 'c d']);
  });

  it('that waits for a rule does not land after a newer one', async () => {
    const answers = [];
    const { element, model } = await stamp(
      '<input value="{Binding Order.A, ValidationRules={StaticResource Ask}}">',
      { Order: { A: 'a' } },
      { Ask: () => new Promise((resolve) => answers.push(resolve)) },
    );
    const { Order } = model;
    edit(element, 'old');
    model.Order = { A: 'b' };
    model.Order = Order;
    edit(element, 'new');
    for (const answer of answers.reverse()) await answer(true);
    await aTimeout(0);
    expect([Order.A, element.value]).to.eql(['new', 'new']);
  });

  it('in a text area is written at Enter only for a handler', async () => {
    const area = `<textarea value="{Binding A${DEFERRED.LostFocus}}"></textarea>`;
    for (const [markup, expected] of [
      [area, 'a'],
      [`<p on.keydown="Key">${area}</p>`, 'b'],
    ]) {
      const { $, model } = await stamp(markup, { A: 'a', Key() {} });
      await typeOver($('textarea'), 'b');
      await press('Enter');
      expect(model.A).to.equal(expected);
    }
  });

  it('reaches its record when a rule answers after the binding has gone on', async () => {
    const { element, model } = await stamp(
      '<input value="{Binding Order.A, ValidationRules={StaticResource Slow}}">',
      { Order: { A: 'a' } },
      { Slow: () => aTimeout(0) },
    );
    const { Order } = model;
    edit(element, 'new');
    model.Order = { A: 'b' };
    await aTimeout(10);
    expect([Order.A, model.Order.A, element.value]).to.eql(['new', 'b', 'b']);
  });
});

describe('a form', () => {
  expectNoDiagnostics();

  async function checkedForm() {
    const [sent, answers] = [[], []];
    const page = await stamp(
      '<form Command="{Binding Send}"><input value="{Binding A, ValidationRules={StaticResource Ask}}"><button>Send</button></form>',
      {
        A: 'a',
        Send() {
          sent.push(this.A);
        },
      },
      { Ask: () => new Promise((resolve) => answers.push(resolve)) },
    );
    const answer = async (verdict) => {
      answers.at(-1)(verdict);
      await aTimeout(20);
    };
    return { ...page, sent, answer };
  }

  it('waits for an asynchronous rule, and is then submitted once', async () => {
    const { $, sent, answer } = await checkedForm();
    await typeOver($('input'), 'b');
    await press('Enter', 'Enter');
    expect(sent).to.eql([]);
    await answer(true);
    expect(sent).to.eql(['b']);
  });

  it('is not submitted if the rule refuses, and is once the text has been corrected', async () => {
    const { $, sent, answer } = await checkedForm();
    await typeOver($('input'), 'b');
    await press('Enter');
    await answer('Taken.');
    expect([sent, errorsOf($('input'))]).to.eql([[], ['Taken.']]);
    await type('c');
    await press('Enter');
    await answer(true);
    expect(sent).to.eql(['bc']);
  });

  it('is not submitted with text that was typed while it waited', async () => {
    const { $, model, sent, answer } = await checkedForm();
    await typeOver($('input'), 'b');
    await press('Enter');
    await type('c');
    await answer(true);
    expect([sent, model.A]).to.eql([[], 'bc']);
  });

  for (const [how, cancel] of Object.entries({ discarded: discardEdits, reset: (form) => form.reset() })) {
    it(`is not submitted if it is ${how} while it waits`, async () => {
      const { element, $, sent, answer } = await checkedForm();
      await typeOver($('input'), 'b');
      await press('Enter');
      await cancel(element);
      await answer(true);
      expect(sent).to.eql([]);
    });
  }

  it('is submitted by an Enter that came while its button waited for the rule', async () => {
    const sent = [];
    const model = observable({ A: '' });
    model.Send = new RelayCommand(
      () => sent.push(model.A),
      () => model.A,
    );
    const { $ } = await stamp(
      '<form Command="{Binding Send}"><input value="{Binding A, ValidationRules={StaticResource Slow}}"><button>Send</button></form>',
      model,
      { Slow: () => aTimeout(300) },
    );
    await typeOver($('input'), 'b');
    await press('Enter');
    await waitUntil(() => sent.length, 'no submission', { timeout: 5000 });
    expect(sent).to.eql(['b']);
  });

  it("is not stopped by the source's error about a value that has been corrected", async () => {
    const { $, model } = await stamp(
      `<form Command="{Binding Send}"><input value="{Binding A${EXPLICIT}}"><button>Send</button></form>`,
      {
        A: '',
        getErrors() {
          return this.A ? [] : ['Needed.'];
        },
        Send: () => commitEdits(),
      },
    );
    await typeOver($('input'), 'b');
    await press('Enter');
    expect(model.A).to.equal('b');
  });

  it('that is reset just before it gets another record leaves that alone', async () => {
    const { element, $, model } = await stamp('<form><input value="{Binding Order.A}"></form>', { Order: { A: 'a' } });
    element.reset();
    model.Order = { A: 'a' };
    await aTimeout(0);
    expect([model.Order.A, $('input').value]).to.eql(['a', 'a']);
  });

  it('is not submitted with a refused edit that the browser does not know of', async () => {
    let count = 0;
    const { $ } = await stamp(
      '<form Command="{Binding Send}"><p contenteditable textContent="{Binding N}"></p><button>Send</button></form>',
      { N: 1, Send: () => count++ },
    );
    await typeOver($('p'), 'x');
    await mouse('click', $('button'));
    expect(count).to.equal(0);
  });

  it('opens what hides its first invalid control, but not for a mere check', async () => {
    const { element, view, $ } = await stamp(
      `<form><xaml-tab-control><section header="One">-</section>
         <section header="Two"><details><input x:Name="Box" required value="{Binding A}"></details></section></xaml-tab-control>
       <button>Send</button></form>`,
      { A: '' },
    );
    element.checkValidity();
    expect($('xaml-tab-control').selectedIndex).to.equal(0);
    await mouse('click', $('form > button'));
    expect([$('xaml-tab-control').selectedIndex, $('details').open, view.names.Box.checkVisibility()]).to.eql([
      1,
      true,
      true,
    ]);
  });
});

describe('commitEdits and discardEdits', () => {
  const diagnostics = expectNoDiagnostics();
  const fields = (options = '') =>
    `<p><input value="{Binding A${EXPLICIT}}"><input value="{Binding N${EXPLICIT}${options}}"></p><input value="{Binding Other${EXPLICIT}}">`;

  async function edited(texts, markup = fields(), data = { A: 'a', N: 1, Other: 'o' }, resources = undefined) {
    const page = await stamp(markup, data, resources);
    const boxes = [...page.view.querySelectorAll('input')];
    texts.forEach((text, at) => edit(boxes[at], text));
    return { ...page, boxes };
  }

  it('write every edit below the root at once, and no other', async () => {
    const { element, model } = await edited(['b', '2', 'p']);
    const result = commitEdits(element);
    expect({ ...model }).to.eql({ A: 'b', N: 2, Other: 'o' });
    expect(await result).to.equal(true);
  });

  it('write none while one is refused', async () => {
    const { element, model, boxes } = await edited(['b', 'x']);
    expect([await commitEdits(element), model.A, boxes[0].value, errorsOf(boxes[1]).length]).to.eql([
      false,
      'a',
      'b',
      1,
    ]);
    edit(boxes[1], '2');
    expect([boxes[1].validity.valid, await commitEdits(element), model.A, model.N]).to.eql([true, true, 'b', 2]);
  });

  for (const [verdict, expected] of [
    [true, [true, 'b', 2]],
    ['No.', [false, 'a', 1]],
  ]) {
    for (const validationStep of ['RawProposedValue', 'CommittedValue']) {
      it(`wait for a ${validationStep} rule that answers ${verdict}`, async () => {
        const Rule = { validationStep, validate: () => aTimeout(0).then(() => verdict) };
        const { element, model, boxes } = await edited(
          ['b', '2'],
          fields(', ValidationRules={StaticResource Rule}'),
          undefined,
          { Rule },
        );
        expect([await commitEdits(element), model.A, model.N]).to.eql(expected);
        expect([boxes[0].value, boxes[1].value]).to.eql(['b', '2']);
      });
    }
  }

  it('take back what was written when a setter throws', async () => {
    const data = {
      A: 'a',
      Other: 'o',
      get N() {
        return 1;
      },
      set N(_) {
        throw new Error('Locked.');
      },
    };
    const { element, model, boxes } = await edited(['b', '2'], fields(), data);
    expect([await commitEdits(element), model.A, boxes[0].value]).to.eql([false, 'a', 'b']);
    expect(diagnostics.take()).to.eql(['source-error']);
  });

  it('take back what the source finds fault with', async () => {
    const data = {
      A: 'a',
      N: 1,
      Other: 'o',
      getErrors(name) {
        return name === 'N' && this.N > 1 ? ['Too many.'] : [];
      },
    };
    const { element, model, boxes } = await edited(['b', '2'], fields(), data);
    expect([await commitEdits(element), model.A, model.N, errorsOf(boxes[1])]).to.eql([false, 'a', 1, ['Too many.']]);
  });

  it('keep both of two edits to one date', async () => {
    const markup = `<p><input type="date" value="{Binding D${EXPLICIT}}"><input type="time" value="{Binding D${EXPLICIT}}"></p>`;
    const { element, model } = await edited(['2027-01-02', '11:20'], markup, { D: new Date(2026, 2, 4, 9) });
    expect([await commitEdits(element), model.D]).to.eql([true, new Date(2027, 0, 2, 11, 20)]);
  });

  it('do not report success for edits that are discarded while a rule is at work', async () => {
    const { element, model } = await edited(['b', '2'], fields(', ValidationRules={StaticResource Rule}'), undefined, {
      Rule: () => aTimeout(0),
    });
    const result = commitEdits(element);
    discardEdits(element);
    expect([await result, model.A]).to.eql([false, 'a']);
  });

  it('show the sources again, without errors', async () => {
    const { element, boxes } = await edited(['b', 'x', 'p']);
    await commitEdits(element);
    discardEdits(element);
    expect([...boxes.map(({ value }) => value), errorsOf(boxes[1])]).to.eql(['a', '1', 'p', []]);
  });

  it("reach into a component's shadow root", async () => {
    const tag = define(
      class extends FrameworkElement {
        render() {
          return html`<input .value=${bind(new Binding({ path: 'A', updateSourceTrigger: 'Explicit' }))} />`;
        }
      },
    );
    const { element, view, model } = await stamp(`<${tag}></${tag}>`, { A: 'a' });
    await element.updateComplete;
    await typeOver(element.shadowRoot.querySelector('input'), 'b');
    expect([await commitEdits(view), model.A]).to.eql([true, 'b']);
  });
});

describe('a list of plain values', () => {
  const diagnostics = expectNoDiagnostics();
  const COLLECTIONS = {
    'an observable array': (items) => observable(items),
    'a plain array': (items) => items,
    'an ObservableCollection': (items) => new ObservableCollection(items),
  };

  for (const [kind, make] of Object.entries(COLLECTIONS)) {
    for (const [trigger, options] of Object.entries(TRIGGERS)) {
      it(`has its item replaced in ${kind} under ${trigger}, and keeps the row`, async () => {
        const Rows = make([1, 1, 2]);
        const { view } = await stamp(
          rows(`<input value="{Binding Mode=TwoWay${options}}">`, ''),
          Object.freeze({ Rows }),
        );
        const boxes = [...view.querySelectorAll('input')];
        await typeOver(boxes[1], '2.5');
        await press('Tab');
        expect([...Rows]).to.eql([1, 2.5, 2]);
        expect([...view.querySelectorAll('input')]).to.have.ordered.members(boxes);
      });
    }
  }

  it('has its item replaced behind a sorted view', async () => {
    const source = new ObservableCollection(['z', 'b', 'm']);
    const { $ } = await stamp(rows('<input value="{Binding Mode=TwoWay}">', ''), {
      Rows: new CollectionView(source, { sortDescriptions: [''] }),
    });
    const box = $('input');
    await typeOver(box, 'pq');
    expect([...source, document.activeElement === box]).to.eql(['z', 'pq', 'm', true]);
  });

  it('writes nothing for an item that is removed, not even to its equal', async () => {
    const { $, model } = await stamp(rows(`<input value="{Binding Mode=TwoWay${DEFERRED.Delay}}">`, ''), {
      Rows: ['a', 'a'],
    });
    await typeOver($('input'), 'b');
    model.Rows.shift();
    expect([...model.Rows]).to.eql(['a']);
  });

  it('keeps the row whose text a handler puts in the array', async () => {
    const { $, model } = await stamp(
      `<p on.input="Put">${rows('<input value="{Binding}">', '').replaceAll('div', 'span')}</p>`,
      {
        Rows: ['a', 'bc'],
        Put({ target }) {
          this.Rows = this.Rows.with(0, target.value);
        },
      },
    );
    await typeOver($('input'), 'bcd');
    expect([...model.Rows]).to.eql(['bcd', 'bc']);
  });

  it('is the only place for a two-way binding without a path', async () => {
    await stamp('<input value="{Binding Mode=TwoWay}">');
    expect(diagnostics.take()).to.eql(['invalid-binding']);
  });
});

describe('sources and controls that are easily missed', () => {
  const diagnostics = expectNoDiagnostics();

  it("an edit of a class's instance shows in the other bindings to it", async () => {
    const Person = new (class {
      Name = 'a';
    })();
    const { element, $ } = await stamp('<input value="{Binding Person.Name}"><b>{Binding Person.Name.length}</b>', {
      Person,
    });
    await typeOver(element, 'abc');
    expect($('b').textContent).to.equal('3');
  });

  it("what a Subject's pipe gives is read-only", async () => {
    const cents = new BehaviorSubject(1250);
    const { element } = await stamp('<input value="{Binding Euros}">', {
      Euros: cents.pipe(map((value) => value / 100)),
    });
    await typeOver(element, '3');
    expect(cents.value).to.equal(1250);
    expect(diagnostics.take()).to.include('invalid-binding');
  });

  it('a row is two-way although the first is a hidden input', async () => {
    const Rows = [
      { Type: 'hidden', A: '' },
      { Type: 'text', A: '' },
    ];
    const { $ } = await stamp(rows('<input type="{Binding Type}" value="{Binding A}">', ''), { Rows });
    await typeOver($('[type=text]'), 'b');
    expect(Rows[1].A).to.equal('b');
  });

  for (const Editable of [false, null]) {
    it(`content is two-way although its contenteditable starts as ${Editable}`, async () => {
      const { element, model } = await stamp('<p textContent="{Binding A}" contenteditable="{Binding Editable}"></p>', {
        A: 'a',
        Editable,
      });
      model.Editable = true;
      await typeOver(element, 'b');
      expect(model.A).to.equal('b');
    });
  }

  it('editable content keeps its caret when its row moves', async () => {
    const Rows = new ObservableCollection([{ A: 'abcd' }, { A: 'e' }]);
    const { $ } = await stamp(rows('<p contenteditable textContent="{Binding A}"></p>', ''), { Rows });
    $('p').focus();
    getSelection().collapse($('p').firstChild, 2);
    Rows.move(0, 1);
    await type('X');
    expect([...Rows][1].A).to.equal('abXcd');
  });

  it('emptied content gives empty text', async () => {
    const { element, model } = await stamp('<div contenteditable innerText="{Binding A}"></div>', { A: 'a' });
    await typeOver(element, '');
    expect(model.A).to.equal('');
  });

  it('a select does not write null when its source makes a value that no option has', async () => {
    let stored = 'a';
    const { element } = await stamp('<select value="{Binding A}"><option>a</option><option>b</option></select>', {
      get A() {
        return stored;
      },
      set A(value) {
        stored = value?.toUpperCase();
      },
    });
    edit(element, 'b');
    element.dispatchEvent(new Event('change'));
    expect(stored).to.equal('B');
  });

  it('a volume follows the player', async () => {
    const { element, model } = await stamp('<audio volume="{Binding Volume, Mode=TwoWay}"></audio>', { Volume: 0.5 });
    element.volume = 0.25;
    await waitUntil(() => model.Volume === 0.25);
  });

  it('a bind that Lit replaced while it was out of the page writes no more', async () => {
    const tag = define(
      class extends FrameworkElement {
        static properties = { plain: {} };
        render() {
          return html`<input .value=${this.plain ?? bind('A')} />`;
        }
      },
    );
    const [host, model] = [await fixture('<div></div>'), observable({ A: 'a' })];
    const box = host.appendChild(Object.assign(document.createElement(tag), { dataContext: model }));
    await box.updateComplete;
    box.remove();
    box.plain = 'free';
    await box.updateComplete;
    host.append(box);
    await typeOver(box.shadowRoot.querySelector('input'), 'b');
    expect(model.A).to.equal('a');
  });
});
