// The sixteen kinds of check that custom-elements-everywhere.com makes of a library, in Xamlet's markup.
import { expect } from '@open-wc/testing';
import { define, expectNoDiagnostics, stamp } from './support.js';

const EVENTS = {
  lowercaseevent: 'on.lowercaseevent="{Binding Hear}">',
  'kebab-event': 'on.kebab-event="{Binding Hear}">',
  camelEvent: 'on.camel-event.camel="{Binding Hear}">',
  CAPSevent: '><xaml-event-setter Event="CAPSevent" Handler="Hear"></xaml-event-setter>',
  PascalEvent: '><xaml-event-setter Event="PascalEvent" Handler="Hear"></xaml-event-setter>',
};

const bare = define(class extends HTMLElement {});
const framed = define(
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<h1>Title</h1><slot></slot>';
    }
  },
);
const holder = define(
  class extends HTMLElement {
    given = {};
    static {
      for (const name of ['bool', 'num', 'str', 'arr', 'obj', 'camelCaseObj']) {
        Object.defineProperty(this.prototype, name, {
          get() {
            return this.given[name];
          },
          set(value) {
            this.given[name] = value;
          },
        });
      }
    }
  },
);

describe('another library’s element', () => {
  expectNoDiagnostics();

  it('shows without children', async () => {
    const { element } = await stamp(`<${bare}></${bare}>`);
    expect(element).to.be.instanceOf(customElements.get(bare));
  });

  it('shows its shadow root', async () => {
    const { element } = await stamp(`<${framed}></${framed}>`);
    expect(element.shadowRoot.querySelector('h1').textContent).to.equal('Title');
  });

  it('shows light children that change', async () => {
    const { element, model } = await stamp(`<${framed}>{Binding Count}</${framed}>`, { Count: 1 });
    model.Count++;
    const shown = element.shadowRoot.querySelector('slot').assignedNodes();
    expect(shown.map(({ data }) => data).join('')).to.equal('2');
  });

  it('is hidden and shown again', async () => {
    const { $, model } = await stamp(`<${framed} x:Load="{Binding On}"></${framed}>`, { On: true });
    model.On = false;
    expect($(framed)).to.equal(null);
    model.On = true;
    expect($(framed).shadowRoot.querySelector('h1').textContent).to.equal('Title');
  });

  const VALUES = { bool: true, num: 42, str: 'text', arr: ['a'], obj: { org: 'a' }, camelCaseObj: { label: 'b' } };
  for (const [name, Value] of Object.entries(VALUES)) {
    it(`gets ${JSON.stringify(Value)} as its property ${name}`, async () => {
      const { element } = await stamp(`<${holder} ${name}="{Binding Value}"></${holder}>`, { Value });
      expect(element.given).to.eql({ [name]: Value });
    });
  }

  it('is listened to from code', async () => {
    const { view } = await stamp(`<${bare} x:Name="Source"></${bare}>`);
    const heard = [];
    view.names.Source.addEventListener('camelEvent', ({ type }) => heard.push(type));
    view.querySelector(bare).dispatchEvent(new Event('camelEvent'));
    expect(heard).to.eql(['camelEvent']);
  });

  for (const [type, spelling] of Object.entries(EVENTS)) {
    it(`is listened to in markup for ${type}`, async () => {
      const heard = [];
      const { element } = await stamp(`<${bare} ${spelling}</${bare}>`, { Hear: (event) => heard.push(event.type) });
      element.dispatchEvent(new Event(type));
      expect(heard).to.eql([type]);
    });
  }

  it('is listened to by a style for an event with capitals, and for WPF’s spelling of the DOM’s', async () => {
    const heard = [];
    const { $ } = await stamp(
      `<xaml-resources><xaml-style TargetType="${bare}">
        <xaml-event-setter Event="PascalEvent" Handler="Hear"></xaml-event-setter>
        <xaml-event-setter Event="MouseDown" Handler="Hear"></xaml-event-setter>
      </xaml-style></xaml-resources>
      <${bare}></${bare}>`,
      { Hear: (event) => heard.push(event.type) },
    );
    for (const type of ['PascalEvent', 'mousedown']) $(bare).dispatchEvent(new Event(type));
    expect(heard).to.eql(['PascalEvent', 'mousedown']);
  });
});
