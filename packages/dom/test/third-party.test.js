import { aTimeout, expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { Binding, clearBinding, getBindingExpression, observable, setBinding } from 'xamlet';
import { define, edit, expectNoDiagnostics, newTag, stamp, typeOver, WAYS } from './support.js';

const KINDS = {
  'a Lit element': () =>
    class extends LitElement {
      static properties = { someProp: { attribute: false }, value: {} };
      constructor() {
        super();
        this.someProp = this.value = 'own';
      }
    },
  'an element with accessors': () =>
    class extends HTMLElement {
      #values = { someProp: 'own', value: 'own' };
      static {
        for (const name of ['someProp', 'value']) {
          Object.defineProperty(this.prototype, name, {
            get() {
              return this.#values[name];
            },
            set(value) {
              this.#values[name] = value;
            },
          });
        }
      }
    },
  'an element with fields': () =>
    class extends HTMLElement {
      someProp = 'own';
      value = 'own';
    },
};

describe('third-party elements', () => {
  expectNoDiagnostics();

  for (const [kind, makeClass] of Object.entries(KINDS)) {
    for (const [way, bind] of Object.entries(WAYS)) {
      for (const target of ['someProp', 'some-prop.camel', 'value']) {
        for (const isLate of [false, true]) {
          it(`${kind}${isLate ? ', defined late,' : ''} gets ${target} as it is ${way}`, async () => {
            const [tag, type, first] = [newTag(), makeClass(), new Date()];
            const name = target === 'value' ? target : 'someProp';
            if (!isLate) define(type, tag);
            const { element, model } = await bind(tag, target, first);
            if (isLate) define(type, tag);
            await aTimeout(0);
            expect(element[name]).to.equal(first);
            for (const value of [3, null, false]) {
              model.Value = value;
              expect(element[name]).to.equal(value);
            }
            expect(Object.hasOwn(element, name)).to.equal(kind.endsWith('fields'));
            expect(element.getAttributeNames()).to.eql(['data-subject']);
            expect(getBindingExpression(element, target).status).to.equal('Active');
          });
        }
      }
    }
  }

  for (const [way, bind] of Object.entries(WAYS)) {
    it(`a name that is no property stays an attribute, before and after the upgrade, ${way}`, async () => {
      const tag = newTag();
      const { element, model } = await bind(tag, 'variant', 'small');
      expect(element.getAttribute('variant')).to.equal('small');
      define(class extends HTMLElement {}, tag);
      await aTimeout(0);
      expect(element.getAttribute('variant')).to.equal('small');
      model.Value = 'large';
      expect([element.getAttribute('variant'), 'variant' in element]).to.eql(['large', false]);
    });

    it(`an element's own property wins over a built-in of that name ${way}`, async () => {
      for (const name of ['content', 'isSelected', 'isFocused']) {
        const tag = define(
          class extends HTMLElement {
            [name] = null;
          },
        );
        const { element } = await bind(tag, name, 'mine');
        expect([element[name], element.textContent]).to.eql(['mine', '']);
      }
    });
  }

  it('gives the element its own value back when the binding goes', async () => {
    const element = await fixture(`<${define(KINDS['a Lit element']())} />`);
    setBinding(element, 'someProp', new Binding({ source: 5 }));
    clearBinding(element, 'someProp');
    expect(element.someProp).to.equal('own');
  });

  it('sets a property from a literal that the element does not read itself', async () => {
    const tag = define(KINDS['an element with accessors']());
    const { element } = await stamp(`<${tag} someProp="text"></${tag}>`);
    expect(element.someProp).to.equal('text');
  });

  it('hands over data that has no text form', async () => {
    const tag = define(
      class extends HTMLElement {
        data = null;
      },
    );
    const Rows = Object.freeze([Object.create(null)]);
    const { element } = await stamp(`<${tag} data="{Binding Rows}"></${tag}>`, { Rows });
    expect(element.data).to.equal(Rows);
  });

  describe('two-way', () => {
    const vanilla = () => define(KINDS['an element with accessors']());

    it('is one-way until asked', async () => {
      const tag = vanilla();
      const { element, model } = await stamp(`<${tag} value="{Binding A}"></${tag}>`, { A: 'a' });
      edit(element, 'b', 'change');
      expect(model.A).to.equal('a');
    });

    it('writes on the event that ChangeEvent names, and on no other', async () => {
      const tag = vanilla();
      const { element, model } = await stamp(`<${tag} value="{Binding A, ChangeEvent=slCommit}"></${tag}>`, { A: 1 });
      edit(element, 2, 'input');
      expect(model.A).to.equal(1);
      edit(element, 3, 'slCommit');
      expect(model.A).to.equal(3);
      clearBinding(element, 'value');
      edit(element, 4, 'slCommit');
      expect(model.A).to.equal(3);
    });

    for (const type of ['input', 'change', 'some-prop-changed']) {
      it(`hears ${type} without being told`, async () => {
        const tag = vanilla();
        const { element, model } = await stamp(`<${tag} someProp="{Binding A, Mode=TwoWay}"></${tag}>`, { A: 'a' });
        edit(element, 'b', type, 'someProp');
        expect(model.A).to.equal('b');
      });
    }

    it('takes what is typed into a Lit element, as the type of the source', async () => {
      const tag = define(
        class extends LitElement {
          static properties = { value: {} };
          render() {
            return html`<input .value=${this.value} @input=${(event) => (this.value = event.target.value)} />`;
          }
        },
      );
      const { element, model } = await stamp(`<${tag} value="{Binding A, Mode=TwoWay}"></${tag}>`, { A: 1 });
      await element.updateComplete;
      await typeOver(element.shadowRoot.querySelector('input'), '42');
      expect(model.A).to.equal(42);
    });

    it("never writes a Lit element's own default to a source that arrives late", async () => {
      const tag = define(KINDS['a Lit element']());
      const { element, model } = await stamp(`<${tag} value="{Binding A.B, Mode=TwoWay}"></${tag}>`, { A: null });
      for (const B of ['b', null]) {
        model.A = { B };
        await element.updateComplete;
        expect([element.value, model.A.B]).to.eql([B, B]);
        model.A = null;
        expect(element.value).to.equal('own');
      }
    });

    it('hears a Lit element that is defined after the binding, and keeps the source meanwhile', async () => {
      const tag = newTag();
      const { element, model } = await stamp(`<${tag} value="{Binding A, Mode=TwoWay}"></${tag}>`, { A: 'a', B: 'b' });
      const other = await fixture(`<${tag}></${tag}>`);
      setBinding(other, 'value', new Binding({ source: model, path: 'B', mode: 'TwoWay' }));
      define(KINDS['a Lit element'](), tag);
      await aTimeout(0);
      expect([model.A, model.B, element.value, other.value]).to.eql(['a', 'b', 'a', 'b']);
      [element.value, other.value] = ['c', 'd'];
      expect([model.A, model.B]).to.eql(['c', 'd']);
    });
  });

  describe('as sources', () => {
    it('a reactive property is followed at once, and written', async () => {
      const tag = define(KINDS['a Lit element']());
      const { element, $ } = await stamp(
        `<${tag} x:Name="Dial"></${tag}><input value="{Binding someProp, ElementName=Dial}">`,
      );
      element.someProp = 'turned';
      expect($('input').value).to.equal('turned');
      edit($('input'), 'typed');
      expect(element.someProp).to.equal('typed');
    });

    it('a path waits for the element to be defined', async () => {
      const tag = newTag();
      const { $ } = await stamp(`<${tag} x:Name="Dial"></${tag}><p>{Binding value, ElementName=Dial}</p>`);
      define(KINDS['a Lit element'](), tag);
      await aTimeout(0);
      expect($('p').textContent).to.equal('own');
    });

    it('a Lit element is a source in code too', async () => {
      const [source, target] = [document.createElement(define(KINDS['a Lit element']())), await fixture('<p></p>')];
      source.value = null;
      setBinding(target, 'title', new Binding({ source, path: 'value.Name' }));
      source.value = observable({ Name: 'a' });
      source.value.Name = 'b';
      expect(target.title).to.equal('b');
    });
  });
});
