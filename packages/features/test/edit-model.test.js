import { expect, fixtureCleanup } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import { commitEdits } from 'xamlet';
import { errorsOf, expectNoDiagnostics, press, stamp } from '../../dom/test/support.js';

const TRIGGERS = {
  PropertyChanged: '',
  Delay: ', Delay=60000',
  LostFocus: ', UpdateSourceTrigger=LostFocus',
  Explicit: ', UpdateSourceTrigger=Explicit',
};

/** Where a record is edited: in the form of the one that is selected, or in its own row. */
const LAYOUTS = {
  'a detail form': {
    markup: (options) => `<input value="{Binding Selected.N${options}}">`,
    boxFor: (view) => view.querySelector('input'),
  },
  rows: {
    markup: (options) =>
      `<div ItemsSource="{Binding Records}" ItemKey="Id" ItemName="Row{0}"><template><input value="{Binding N${options}}"></template></div>`,
    boxFor: (view, id) => view.querySelector(`[data-testid=Row${id}]`),
  },
};

const steps = fc.array(
  fc.oneof(
    {
      weight: 8,
      arbitrary: fc.record({ kind: fc.constant('key'), key: fc.constantFrom('1', '5', '0', '.', 'x', 'Backspace') }),
    },
    { weight: 2, arbitrary: fc.record({ kind: fc.constant('poll'), isStale: fc.boolean() }) },
    fc.record({ kind: fc.constant('switch'), by: fc.integer({ min: 1, max: 3 }) }),
    fc.record({ kind: fc.constantFrom('submit', 'leave') }),
    fc.record({ kind: fc.constant('remove') }),
  ),
  { minLength: 8, maxLength: 16 },
);

/** What text means, or `undefined` if it must be refused. */
const meaningOf = (text) => (text === '' ? null : /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : undefined);

/** What should happen, with no thought for how. It has an entry for each record. */
class Model {
  /** The latest value that was committed. */
  stored = new Map([1, 2, 3, 4].map((id) => [id, 10 * id]));
  /** Text that has not been committed, or that was refused. */
  typed = new Map();
  refused = new Set();

  commit(id) {
    if (!this.typed.has(id)) return;
    const meaning = meaningOf(this.typed.get(id));
    if (meaning === undefined) return void this.refused.add(id);
    this.stored.set(id, meaning);
    this.typed.delete(id);
  }

  drop(id) {
    this.typed.delete(id);
    this.refused.delete(id);
  }
}

async function play(layout, trigger, script) {
  const model = new Model();
  const load = (values) => [...values].map(([Id, N]) => ({ Id, N }));
  const sent = [];
  const page = await stamp(
    `<form Command="{Binding Send}">${LAYOUTS[layout].markup(TRIGGERS[trigger])}<button>Send</button></form>`,
    {
      Records: load(model.stored),
      Selected: null,
      Send() {
        if (trigger === 'Explicit') void commitEdits(page.view);
        sent.push(this.Selected.N);
      },
    },
  );
  const data = page.model;
  /** The latest object of each record, the removed ones too. */
  const objects = new Map(data.Records.map((record) => [record.Id, record]));
  const boxFor = (id) => LAYOUTS[layout].boxFor(page.view, id);
  const moveOn = (id) => trigger !== 'Explicit' && model.commit(id);
  let id = 1;
  data.Selected = objects.get(id);

  function select(next) {
    moveOn(id);
    if (layout !== 'rows') model.drop(id);
    id = next;
    data.Selected = objects.get(id);
    boxFor(id).focus();
  }

  const actions = {
    async key({ key }) {
      const box = boxFor(id);
      box.focus();
      const before = box.value;
      box.setSelectionRange(before.length, before.length);
      await sendKeys({ press: key });
      const text = key === 'Backspace' ? before.slice(0, -1) : before + key;
      if (text === before) return;
      model.typed.set(id, text);
      model.refused.delete(id);
    },
    poll({ isStale }) {
      const ids = data.Records.map(({ Id }) => Id);
      data.Records = load(ids.map((other) => [other, isStale ? model.stored.get(other) : objects.get(other).N]));
      for (const record of data.Records) objects.set(record.Id, record);
      data.Selected = objects.get(id);
    },
    switch({ by }) {
      const next = data.Records[(data.Records.indexOf(data.Selected) + by) % data.Records.length].Id;
      if (next !== id) select(next);
    },
    leave() {
      boxFor(id).blur();
      moveOn(id);
    },
    async submit() {
      const count = sent.length;
      boxFor(id).focus();
      await press('Enter');
      moveOn(id);
      const pending = [...model.typed.keys()];
      const refused = pending.filter((other) => meaningOf(model.typed.get(other)) === undefined);
      const isSent = !model.refused.size;
      if (trigger === 'Explicit' && isSent) for (const other of refused.length ? refused : pending) model.commit(other);
      expect(sent.slice(count)).to.eql(isSent ? [model.stored.get(id)] : []);
    },
    remove() {
      if (data.Records.length < 2) return;
      const gone = id;
      data.Records.splice(data.Records.indexOf(data.Selected), 1);
      select(data.Records[0].Id);
      model.drop(gone);
    },
  };

  for (const step of script) {
    await actions[step.kind](step);
    for (const [other, stored] of model.stored) {
      const text = model.typed.get(other);
      const { N } = objects.get(other);
      const isAtOnce = trigger === 'PropertyChanged' && text !== undefined && !model.refused.has(other);
      const meaning = isAtOnce ? meaningOf(text) : stored;
      // On the way to refused text, the source holds the last part of it that was valid.
      if (meaning !== undefined) expect(N, `the value of ${other}`).to.equal(meaning);
      const box = (layout === 'rows' || other === id) && boxFor(other);
      if (!box) continue;
      if (text === undefined) expect(meaningOf(box.value), `the box of ${other}`).to.equal(stored);
      else expect(box.value, `the text of ${other}`).to.equal(text);
      expect(errorsOf(box).length > 0, `the error of ${other}`).to.equal(
        model.refused.has(other) || meaning === undefined,
      );
    }
  }
}

describe('random keys, polls, switches, submissions and removals', () => {
  expectNoDiagnostics();

  for (const layout of Object.keys(LAYOUTS)) {
    for (const trigger of Object.keys(TRIGGERS)) {
      it(`lose nothing in ${layout} under ${trigger}`, async function () {
        this.timeout(120_000);
        const property = fc.asyncProperty(steps, (script) => play(layout, trigger, script).finally(fixtureCleanup));
        await fc.assert(property, { seed: 13, numRuns: 60, includeErrorInReport: true });
      });
    }
  }
});
