import '@material/web/button/filled-button.js';
import '@material/web/checkbox/checkbox.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';
import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/radio-group/radio-group.js';
import '@shoelace-style/shoelace/dist/components/radio/radio.js';
import '@shoelace-style/shoelace/dist/components/range/range.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import { sendKeys } from '@web/test-runner-commands';
import { html, LitElement } from 'lit';
import { whenSettled } from 'xamlet/testing';
import {
  define,
  errorsOf,
  expectNoDiagnostics,
  mouse,
  newTag,
  press,
  stamp,
  typeOver,
} from '../../dom/test/support.js';

const LIBRARIES = {
  Shoelace: {
    field: 'sl-input',
    select: 'sl-select',
    option: 'sl-option',
    button: 'sl-button',
    toggles: { 'sl-checkbox': 'checked', 'sl-switch': 'checked' },
  },
  Material: {
    field: 'md-outlined-text-field',
    select: 'md-outlined-select',
    option: 'md-select-option',
    button: 'md-filled-button',
    toggles: { 'md-checkbox': 'checked', 'md-switch': 'selected' },
  },
};

async function settled() {
  await whenSettled();
  await aTimeout(20);
}

async function show(markup, data, resources) {
  const page = await stamp(markup, data, resources);
  await settled();
  return page;
}

const shownIn = (field) => field.shadowRoot.querySelector('input').value;
const people = () => [
  { Id: 1, Name: 'Ann' },
  { Id: 2, Name: 'Bob' },
];

for (const [library, { field, select, option, button, toggles }] of Object.entries(LIBRARIES)) {
  const fieldFor = (binding, more = '') => `<${field} ${more} value="{Binding ${binding}, Mode=TwoWay}"></${field}>`;

  describe(`${library}'s text field`, () => {
    expectNoDiagnostics();

    it('edits text', async () => {
      const { element, model } = await show(fieldFor('A'), { A: 'old' });
      await typeOver(element, 'a b');
      expect(model.A).to.equal('a b');
      model.A = 'new';
      await settled();
      expect(shownIn(element)).to.equal('new');
    });

    for (const [more, before, typed, after] of [
      ['lang="en"', '2.5', '1.05', '1.05'],
      ['lang="de"', '2,5', '1,050', '1,05'],
      ['lang="de" type="number"', '2.5', '1.05', '1.05'],
    ]) {
      it(`edits a number with ${more}, and keeps the text until it is left`, async () => {
        const { element, model } = await show(fieldFor('N', more) + '<input>', { N: 2.5 });
        expect(shownIn(element)).to.equal(before);
        await typeOver(element, typed);
        await settled();
        expect([model.N, shownIn(element)]).to.eql([1.05, typed]);
        await press('Tab');
        await settled();
        expect([model.N, shownIn(element)]).to.eql([1.05, after]);
      });
    }

    it('takes a negative number key by key', async () => {
      const { element, model } = await show(fieldFor('N', 'type="number"'), { N: 3 });
      await typeOver(element, '-12');
      expect([model.N, shownIn(element)]).to.eql([-12, '-12']);
    });

    it("keeps its form's command from running while it is needed and empty", async () => {
      let count = 0;
      const { $ } = await show(
        `<form Command="{Binding Send}">${fieldFor('A', 'required')}<button>Send</button></form>`,
        { A: '', Send: () => count++ },
      );
      await mouse('click', $('button'));
      expect(count).to.equal(0);
    });

    it('shows null as nothing, leaves it null, and gives null for an emptied number', async () => {
      const { element, model } = await show(fieldFor('N'), { N: null });
      expect([shownIn(element), model.N]).to.eql(['', null]);
      model.N = 3;
      await settled();
      await typeOver(element, '');
      expect(model.N).to.equal(null);
    });

    it('edits a date, and keeps its time', async () => {
      const { element, model } = await show(fieldFor("D, StringFormat='dd/MM/yyyy'"), { D: new Date(2026, 2, 4, 9) });
      await typeOver(element, '05/03/2027');
      expect(model.D).to.eql(new Date(2027, 2, 5, 9));
    });

    it('keeps refused text with its error, and gives the source its value back', async () => {
      const { element, model } = await show(fieldFor('N') + '<input>', { N: 42 });
      await typeOver(element, '1,5');
      await press('Tab');
      await settled();
      expect([shownIn(element), model.N, element.checkValidity()]).to.eql(['1,5', 42, false]);
    });

    it('keeps its text through a poll', async () => {
      const { $, model } = await show(
        `<p ItemsSource="{Binding Rows}" ItemKey="Id"><template>${fieldFor('N')}</template></p>`,
        { Rows: [{ Id: 1, N: 1 }] },
      );
      await typeOver($(field), '2.');
      model.Rows = JSON.parse(JSON.stringify(model.Rows));
      await sendKeys({ type: '5' });
      expect(model.Rows[0].N).to.equal(2.5);
    });

    it("has the view model's error from the start", async () => {
      const { element, model } = await show(fieldFor('A'), {
        A: '',
        getErrors() {
          return this.A ? [] : ['Needed.'];
        },
      });
      expect([errorsOf(element), element.validationMessage]).to.eql([['Needed.'], 'Needed.']);
      await typeOver(element, 'a');
      expect([model.A, element.checkValidity()]).to.eql(['a', true]);
    });

    it('is committed before its form is submitted, which waits for a rule and stops at an error', async () => {
      const sent = [];
      const { $ } = await show(
        `<form Command="{Binding Send}">${fieldFor('N, UpdateSourceTrigger=LostFocus, ValidationRules={StaticResource Slow}')}
           <${button} type="submit">Send</${button}></form>`,
        {
          N: 1,
          Send() {
            sent.push(this.N);
          },
        },
        { Slow: (text) => aTimeout(30).then(() => text !== '13' || 'Unlucky.') },
      );
      await typeOver($(field), '13');
      await mouse('click', $(button));
      await settled();
      expect([sent, errorsOf($(field))]).to.eql([[], ['Unlucky.']]);
      await typeOver($(field), '7');
      await mouse('click', $(button));
      await settled();
      expect(sent).to.eql([7]);
    });

    it('tells its source of a reset', async () => {
      const { element, model } = await show(`<form>${fieldFor('A')}</form>`, { A: 'a' });
      element.reset();
      await settled();
      expect(model.A).to.equal('');
    });
  });

  describe(`${library}'s select`, () => {
    expectNoDiagnostics();
    const GENERATED = `<${select} value="{Binding Id, Mode=TwoWay}" ItemsSource="{Binding People}" Command="{Binding Picked}">
      <template><${option} value="{Binding Id}">{Binding Name}</${option}></template></${select}>`;
    const chosen = (element) =>
      [...element.children].filter((child) => child.selected).map((child) => child.textContent);

    async function pick(element, index) {
      await mouse('click', element);
      await waitUntil(() => element.open);
      await aTimeout(700);
      await mouse('click', element.querySelectorAll(option)[index]);
      await settled();
    }

    it('finds a numeric id among options that come late or are reloaded, and leaves the source alone', async () => {
      const { element, model } = await show(GENERATED, { Id: 2, People: [], Picked: null });
      expect(model.Id).to.equal(2);
      for (const [People, names] of [
        [people(), ['Bob']],
        [[], []],
        [people().reverse(), ['Bob']],
        [people(), ['Bob']],
      ]) {
        model.People = People;
        await settled();
        expect([chosen(element), model.Id], JSON.stringify(People)).to.eql([names, 2]);
      }
    });

    it('shows nothing for null, or for an id that no option has', async () => {
      const { element, model } = await show(GENERATED, { Id: 1, People: people(), Picked: null });
      for (const [Id, names] of [
        [null, []],
        [2, ['Bob']],
        [9, []],
        [1, ['Ann']],
      ]) {
        model.Id = Id;
        await settled();
        expect([chosen(element), model.Id]).to.eql([names, Id]);
      }
    });

    it('writes the id as a number, and then runs its command once', async () => {
      const seen = [];
      const { element } = await show(GENERATED, {
        Id: null,
        People: people(),
        Picked() {
          seen.push(this.Id);
        },
      });
      await pick(element, 1);
      expect(seen).to.eql([2]);
    });

    it('holds the item that an option was made for', async () => {
      const People = people();
      const { element, model } = await show(GENERATED.replace(' value="{Binding Id}"', ''), {
        Id: People[1],
        People,
        Picked: null,
      });
      expect(chosen(element)).to.eql(['Bob']);
      await pick(element, 0);
      expect(model.Id).to.equal(model.People[0]);
    });

    it('goes back when its source ignores the choice', async () => {
      const { element } = await show(GENERATED, {
        get Id() {
          return 1;
        },
        set Id(_) {},
        People: people(),
        Picked: null,
      });
      await pick(element, 1);
      expect(chosen(element)).to.eql(['Ann']);
    });

    it('matches a number with options that are written out', async () => {
      const { element, model } = await show(
        `<${select} value="{Binding Id, Mode=TwoWay}"><${option} value="1">Ann</${option}><${option} value="2">Bob</${option}></${select}>`,
        { Id: 2 },
      );
      expect(chosen(element)).to.eql(['Bob']);
      await pick(element, 0);
      expect(model.Id).to.equal(1);
    });
  });

  describe(`${library}'s check boxes`, () => {
    expectNoDiagnostics();

    for (const [tag, name] of Object.entries(toggles)) {
      it(`${tag} runs its command once for a click or a key, after its source is written`, async () => {
        const seen = [];
        const { element } = await show(
          `<${tag} Command="{Binding Save}" ${name}="{Binding On, Mode=TwoWay}">On</${tag}>`,
          {
            On: false,
            Save() {
              seen.push(this.On);
            },
          },
        );
        await mouse('click', element);
        await settled();
        element.focus();
        await press(' ');
        await settled();
        expect(seen).to.eql([true, false]);
      });
    }
  });
}

describe("Shoelace's other choices", () => {
  expectNoDiagnostics();

  it('a select with multiple takes null, and holds a list of numbers', async () => {
    const { element, model } = await show(
      '<sl-select multiple value="{Binding Ids, Mode=TwoWay}"><sl-option value="1">Ann</sl-option><sl-option value="2">Bob</sl-option></sl-select>',
      { Ids: null },
    );
    expect(model.Ids).to.equal(null);
    model.Ids = [2];
    await settled();
    await element.show();
    await mouse('click', element.children[0]);
    await settled();
    expect([...model.Ids]).to.eql([1, 2]);
    model.Ids.pop();
    await settled();
    expect(element.value).to.eql(['1']);
  });

  it('a slider that clamps its first value leaves the source alone, and keeps text as text', async () => {
    const { element, model } = await show('<sl-range value="{Binding N, Mode=TwoWay}"></sl-range>', { N: '500' });
    expect(model.N).to.equal('500');
    element.focus();
    await press('ArrowLeft');
    expect(model.N).to.equal('99');
  });

  it('a radio group holds a number', async () => {
    const { element, model } = await show(
      '<sl-radio-group value="{Binding N, Mode=TwoWay}"><sl-radio value="1">One</sl-radio><sl-radio value="2">Two</sl-radio></sl-radio-group>',
      { N: 2 },
    );
    expect([...element.children].map((radio) => radio.checked)).to.eql([false, true]);
    await mouse('click', element.children[0]);
    await settled();
    expect(model.N).to.equal(1);
  });
});

describe('an element of unknown make', () => {
  const diagnostics = expectNoDiagnostics();

  const textBox = () =>
    class extends HTMLElement {
      #input = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
      get value() {
        return this.#input.value;
      }
      set value(value) {
        this.#input.value = value;
      }
    };

  for (const isLate of [false, true]) {
    it(`keeps the text of a number that is being typed${isLate ? ', when it is defined late' : ''}`, async () => {
      const tag = isLate ? newTag() : define(textBox());
      const { element, model } = await show(`<${tag} value="{Binding N, Mode=TwoWay}"></${tag}>`, { N: 7 });
      if (isLate) define(textBox(), tag);
      await settled();
      await typeOver(element.shadowRoot.firstChild, '1.05');
      expect([model.N, element.value]).to.eql([1.05, '1.05']);
    });
  }

  it('has its own spelling of a number read with a point, in any culture', async () => {
    const tag = define(textBox());
    const { element, model } = await show(`<${tag} lang="de" value="{Binding N, Mode=TwoWay}"></${tag}>`, { N: 1.234 });
    element.shadowRoot.firstChild.focus();
    await press('End', 'Backspace', '5');
    expect(model.N).to.equal(1.235);
  });

  it('has not been edited when it tidies the value that it was given', async () => {
    const tag = define(
      class extends LitElement {
        static properties = { value: {} };
        updated() {
          this.value = String(this.value).toUpperCase();
        }
        render() {
          return html`${this.value}`;
        }
      },
    );
    const { element, model } = await show(`<${tag} value="{Binding A, Mode=TwoWay}"></${tag}>`, { A: 'a' });
    model.A = 'b';
    await settled();
    expect([element.value, model.A]).to.eql(['B', 'b']);
    element.value = 'c';
    await settled();
    expect(model.A).to.equal('C');
  });

  it('is stopped with a cycle when it and its source answer each other for ever', async () => {
    let renders = 0;
    const tag = define(
      class extends LitElement {
        static properties = { given: {}, answer: {} };
        updated() {
          if (++renders < 5000) this.answer = this.given + 1;
        }
      },
    );
    await show(`<${tag} given="{Binding N}" answer="{Binding N, Mode=OneWayToSource, FallbackValue=0}"></${tag}>`, {
      N: 0,
    });
    expect(diagnostics.take()).to.eql(['cycle']);
    expect(renders).to.be.below(500);
  });
});
