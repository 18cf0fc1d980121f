import { aTimeout, expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { define, expectNoDiagnostics, newTag, stamp, WAYS } from './support.js';

describe('a bound boolean', () => {
  expectNoDiagnostics();

  const FLAGS = [
    ['video', 'attr.loop'],
    ['ol', 'attr.reversed'],
    ['form', 'attr.novalidate'],
    ['button', 'attr.formnovalidate'],
    ['iframe', 'attr.allowfullscreen'],
    ['img', 'attr.ismap'],
  ];
  for (const [way, bind] of Object.entries(WAYS)) {
    it(`turns the browser’s flags off and on, ${way}`, async () => {
      for (const [tag, target] of FLAGS) {
        const { element, model } = await bind(tag, target, false);
        const has = () => element.hasAttribute(target.slice('attr.'.length));
        expect(has(), target).to.equal(false);
        model.Value = true;
        expect(has(), target).to.equal(true);
      }
    });
  }

  for (const [tag, name] of [
    ['div', 'popover'],
    ['img', 'crossorigin'],
    ['a', 'download'],
    ['input', 'capture'],
  ]) {
    it(`leaves ${name} absent or bare, since any text would turn it on`, async () => {
      for (const target of [name, `attr.${name}`]) {
        const { element, model } = await stamp(`<${tag} ${target}="{Binding Value}"></${tag}>`, { Value: false });
        const written = [false, true, 'user', false].map((Value) => {
          model.Value = Value;
          return element.getAttribute(name);
        });
        expect(written, target).to.eql([null, '', 'user', null]);
      }
    });
  }

  it('is written as the keyword of an attribute that has one', async () => {
    const { element } = await stamp(
      '<p attr.translate="{Binding Off}" attr.draggable="{Binding Off}" aria-busy="{Binding Off}" data-on="{Binding Off}"></p>',
      { Off: false },
    );
    const values = ['translate', 'draggable', 'aria-busy', 'data-on'].map((name) => element.getAttribute(name));
    expect(values).to.eql(['no', 'false', 'false', 'false']);
  });

  it('turns off a Lit element’s flag under any attribute name, even one that is on by default', async () => {
    const tag = define(
      class extends LitElement {
        static properties = { isBig: { type: Boolean, attribute: 'big-text' } };
        constructor() {
          super();
          this.isBig = true;
        }
      },
    );
    const { element, model } = await stamp(`<${tag} big-text="{Binding On}"></${tag}>`, { On: false });
    expect(element.isBig).to.equal(false);
    model.On = true;
    expect(element.isBig).to.equal(true);
  });

  it('leaves false off an element that is defined later', async () => {
    const tag = newTag();
    const { element } = await stamp(`<${tag} show-all="{Binding On}"></${tag}>`, { On: false });
    define(
      class extends LitElement {
        static properties = { showAll: { type: Boolean, attribute: 'show-all' } };
      },
      tag,
    );
    await aTimeout(0);
    expect(!!element.showAll).to.equal(false);
  });
});

describe('bound text for a boolean property', () => {
  expectNoDiagnostics();

  it('may be one of its keywords', async () => {
    const { element, model } = await stamp('<p translate="{Binding A}"></p>', { A: 'no' });
    expect(element.translate).to.equal(false);
    model.A = 'yes';
    expect(element.translate).to.equal(true);
  });
});

describe('properties that limit each other', () => {
  expectNoDiagnostics();

  it('give a range its valueAsNumber once its limit has made room', async () => {
    const { element, model } = await stamp(
      '<input type="range" valueAsNumber="{Binding Value, Mode=OneWay}" max="{Binding Max}" />',
      { Value: 1, Max: 10 },
    );
    model.Value = 50;
    model.Max = 60;
    expect(element.value).to.equal('50');
  });

  const orders = (attributes) => [attributes, attributes.toReversed()].map((list) => list.join(' '));

  for (const attributes of orders(['value="{Binding Value}"', 'max="{Binding Max}"', 'type="range"'])) {
    it(`give a range its value when written as ${attributes}`, async () => {
      const { element, model } = await stamp(`<input ${attributes} />`, { Value: 150, Max: 200 });
      expect(element.value).to.equal('150');
      Object.assign(model, { Value: 300, Max: 400 });
      expect([element.value, model.Value]).to.eql(['300', 300]);
    });
  }

  it('keep a written value under a bound limit', async () => {
    const { element } = await stamp('<input type="range" max="{Binding Max}" value="150" />', { Max: 200 });
    expect(element.value).to.equal('150');
  });

  for (const attributes of orders(['minlength="{Binding Rule.Min}"', 'maxlength="{Binding Rule.Max}"'])) {
    it(`rise and fall together when written as ${attributes}`, async () => {
      const { element, model } = await stamp(`<input ${attributes} />`, { Rule: { Min: 2, Max: 4 } });
      model.Rule = { Min: 8, Max: 10 };
      expect([element.minLength, element.maxLength]).to.eql([8, 10]);
      model.Rule = { Min: 1, Max: 3 };
      expect([element.minLength, element.maxLength]).to.eql([1, 3]);
    });
  }

  it('scroll to a bound position once the rows are there', async () => {
    const { element, model } = await stamp(
      `<div style="height: 50px; overflow: auto" scrollTop="{Binding Top, ChangeEvent=scroll}" ItemsSource="{Binding Rows}">
        <template><p>{Binding}</p></template>
      </div>`,
      { Top: 100, Rows: Array.from({ length: 50 }, (_, at) => at) },
    );
    await aTimeout(50);
    expect([element.scrollTop, model.Top]).to.eql([100, 100]);
  });
});

describe('an object as class or style', () => {
  expectNoDiagnostics();

  it('follows its members, beside the classes and styles that are bound singly', async () => {
    const { element, model } = await stamp(
      '<p class="{Binding Classes}" class.own="{Binding On}" style="{Binding Styles}" style.top="{Binding Top}"></p>',
      { Classes: { on: true, off: false }, Styles: { backgroundColor: 'red', '--gap': '2px' }, On: true, Top: 3 },
    );
    const look = () => [
      [...element.classList].sort(),
      ...['background-color', '--gap', 'top'].map((name) => element.style.getPropertyValue(name)),
    ];
    expect(look()).to.eql([['on', 'own'], 'red', '2px', '3px']);
    Object.assign(model.Classes, { on: false, off: true });
    model.Styles.backgroundColor = null;
    expect(look()).to.eql([['off', 'own'], '', '2px', '3px']);
  });
});

describe('a meta refresh', () => {
  const diagnostics = expectNoDiagnostics();

  it('refuses a bound address', async () => {
    const { element } = await stamp('<meta http-equiv="refresh" content="{Binding To}" />', { To: '600;url=/away' });
    expect([element.content, diagnostics.take()]).to.eql(['', ['unsafe-value']]);
  });
});
