import { expect, fixture } from '@open-wc/testing';
import { html, LitElement, ReactiveElement } from 'lit';
import {
  bind,
  Binding,
  DependencyProperty,
  FrameworkElement,
  FrameworkElementMixin,
  getValue,
  observable,
  observe,
  setValue,
} from 'xamlet';
import { mount, recordDiagnostics } from '../../templates/test/support.js';
import {
  attached,
  collected,
  define,
  inheriting,
  isCollected,
  newTag,
  nextTask,
  recorder,
} from '../../properties/test/support.js';

/** A component with these declarations, which notes each of its updates. */
function component(dependencyProperties, Base = FrameworkElement) {
  return class Gauge extends Base {
    static dependencyProperties = dependencyProperties;
    updates = [];

    updated(changed) {
      this.updates.push(Object.fromEntries(changed));
    }
  };
}

async function show(type, attributes = '') {
  const tag = define(type);
  return fixture(`<${tag} ${attributes}></${tag}>`);
}

describe('FrameworkElement', () => {
  const diagnostics = recordDiagnostics();
  const takeCodes = () => diagnostics.splice(0).map(({ code }) => code);
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  describe('declared properties', () => {
    it('gives each an accessor, a static and a type', async () => {
      const Gauge = component({ level: { defaultValue: 1, validate: (value) => value >= 0 } });
      const gauge = await show(Gauge);
      const seen = collected(gauge.observe(Gauge.LevelProperty));
      gauge.level = 2;
      expect(() => (gauge.level = '3')).to.throw(TypeError, 'Gauge.level');
      expect(() => (gauge.level = -1)).to.throw(RangeError, '-1');
      gauge.clearValue(Gauge.LevelProperty);
      expect(seen).to.deep.equal([1, 2, 1]);
    });

    it('adopts a registered property under another name', async () => {
      const property = attached(Number, { affectsRender: true });
      const gauge = await show(component({ fillHeight: property }), 'fill-height="2"');
      gauge.fillHeight++;
      await gauge.updateComplete;
      expect([getValue(gauge, property), gauge.updates.at(-1)]).to.deep.equal([3, { fillHeight: 2 }]);
    });

    it('serves a property that is registered as in WPF', async () => {
      class Ported extends component({}) {
        static MaxLevelProperty = DependencyProperty.register('MaxLevel', Number, Ported, { affectsRender: true });
      }
      const gauge = await show(Ported, 'MaxLevel="4"');
      gauge.setValue(Ported.MaxLevelProperty, 5);
      await gauge.updateComplete;
      expect(gauge.updates.at(-1)).to.deep.equal({ maxLevel: 4 });
    });

    it('lets a subclass declare a property again, to override its metadata', async () => {
      const order = [];
      const Gauge = component({ level: { defaultValue: 1, changed: () => order.push('base') } });
      const Dial = component({ level: { defaultValue: 5, changed: () => order.push('sub') } }, Gauge);
      const [dial, gauge] = [await show(Dial), await show(Gauge)];
      expect([dial.level, gauge.level, Dial.LevelProperty === Gauge.LevelProperty]).to.deep.equal([5, 1, true]);
      dial.level = 6;
      expect(order).to.deep.equal(['base', 'sub']);
    });

    it('hands an inheriting one to native elements too', async () => {
      const Gauge = component({ level: { defaultValue: 0, inherits: true } });
      const gauge = await show(Gauge, 'level="3"');
      expect(getValue(gauge.appendChild(document.createElement('b')), Gauge.LevelProperty)).to.equal(3);
    });
  });

  describe('attributes', () => {
    it('converts them to the type, and clears the value when they go', async () => {
      const declarations = {
        maxLevel: { defaultValue: 9 },
        isOn: { defaultValue: false },
        isOff: { defaultValue: true },
        text: { type: String, attribute: 'caption' },
        secret: { type: String, attribute: false },
      };
      const gauge = await show(component(declarations), 'max-level="1.5" ison is-off="False" caption="Hi" secret="x"');
      expect(Object.keys(declarations).map((name) => gauge[name])).to.deep.equal([1.5, true, false, 'Hi', null]);
      gauge.removeAttribute('max-level');
      expect(gauge.maxLevel).to.equal(9);
    });

    it('reports text that does not convert, and keeps the value', async () => {
      const gauge = await show(component({ level: { defaultValue: 0 } }), 'level="2"');
      gauge.setAttribute('level', 'high');
      expect(diagnostics[0].message).to.contain('level="high"');
      expect([gauge.level, takeCodes()]).to.deep.equal([2, ['conversion-error']]);
    });

    it('reflects the effective value, without changing its source or base', async () => {
      const Gauge = component({
        level: { defaultValue: 1, reflect: true, coerce: (_, value) => Math.min(value, 10) },
        isOn: { defaultValue: false, reflect: true },
        plain: { defaultValue: 0 },
      });
      const gauge = await show(Gauge);
      expect([gauge.getAttribute('level'), gauge.getValueSource(Gauge.LevelProperty).baseValueSource]).to.deep.equal([
        '1',
        'Default',
      ]);
      for (const text of ['50', '60']) gauge.setAttribute('level', text);
      Object.assign(gauge, { isOn: true, plain: 1 });
      expect(['level', 'is-on', 'plain'].map((name) => gauge.getAttribute(name))).to.deep.equal(['10', '', null]);
      expect(gauge.readLocalValue(Gauge.LevelProperty)).to.equal(60);
      gauge.isOn = false;
      expect(gauge.hasAttribute('is-on')).to.equal(false);
    });

    it('keeps a binding when it reflects, and may be set in the constructor', async () => {
      class Preset extends component({ level: { defaultValue: 0, reflect: true } }) {
        constructor() {
          super();
          this.level = 4;
        }
      }
      const gauge = (await fixture('<div></div>')).appendChild(document.createElement(define(Preset)));
      expect(gauge.getAttribute('level')).to.equal('4');
      const source = observable({ n: 1 });
      gauge.setBinding(Preset.LevelProperty, new Binding({ path: 'n', source }));
      source.n = 2;
      source.n = 3;
      expect(gauge.getAttribute('level')).to.equal('3');
    });

    it('reflects a read-only property, which its attribute does not set', async () => {
      const Gauge = component({});
      const key = DependencyProperty.registerReadOnly('IsFull', Boolean, Gauge, { reflect: true });
      const gauge = await show(Gauge, 'is-full');
      expect(gauge.getValue(key.property)).to.equal(false);
      gauge.setValue(key, true);
      expect(gauge.hasAttribute('is-full')).to.equal(true);
    });
  });

  describe('rendering', () => {
    it('updates once, with the oldest value of what affects rendering, beside ordinary Lit properties', async () => {
      class Mixed extends component({ level: { defaultValue: 0, affectsRender: true }, quiet: { defaultValue: 0 } }) {
        static properties = { label: { reflect: true } };

        render() {
          return html`${this.label} ${this.level}`;
        }
      }
      const gauge = await show(Mixed, 'label="a" level="1"');
      gauge.quiet = 1;
      expect(gauge.isUpdatePending).to.equal(false);
      gauge.level = 2;
      Object.assign(gauge, { level: 3, label: 'b' });
      await gauge.updateComplete;
      expect(gauge.updates).to.deep.equal([
        { level: undefined, label: undefined },
        { level: 1, label: 'a' },
      ]);
      expect([gauge.shadowRoot.textContent, gauge.getAttribute('label')]).to.deep.equal(['b 3', 'b']);
    });

    it('renders again when a value that it has inherited changes, or when it moves', async () => {
      const property = inheriting({ affectsRender: true });
      const tag = define(
        class extends FrameworkElement {
          render() {
            return html`${this.getValue(property)}`;
          }
        },
      );
      const [first, second] = (await fixture(`<div><p><${tag}></${tag}></p><p></p></div>`)).children;
      const gauge = first.firstChild;
      const shown = async () => (await gauge.updateComplete, gauge.shadowRoot.textContent);
      expect(await shown()).to.equal('0');
      setValue(first, property, 1);
      expect(await shown()).to.equal('1');
      setValue(second, property, 2);
      second.append(gauge);
      expect(await shown()).to.equal('2');
    });

    it('hears of a move at once, without passing through the default', async () => {
      const { calls, changed } = recorder();
      const property = inheriting({ changed });
      const [first, second] = (await fixture('<div><p></p><p></p></div>')).children;
      setValue(first, property, 1);
      setValue(second, property, 2);
      const gauge = Object.assign(document.createElement(define(component({}))), { id: 'g' });
      first.append(gauge);
      second.append(gauge);
      gauge.remove();
      expect(calls.slice(2)).to.deep.equal([
        ['g', 0, 1],
        ['g', 1, 2],
        ['g', 2, 0],
      ]);
    });

    it('calls back for a native element that is put into it later', async () => {
      const { calls, changed } = recorder();
      const gauge = await show(component({}));
      setValue(gauge, inheriting({ changed }), 1);
      gauge.innerHTML = '<b id="late"></b>';
      await nextTask();
      expect(calls.at(-1)).to.deep.equal(['late', 0, 1]);
    });
  });

  describe('a late upgrade', () => {
    it('replays values that were set before it, over attributes', async () => {
      const { calls, changed } = recorder();
      const tag = newTag();
      const gauge = await fixture(`<${tag} id="g" level="1"></${tag}>`);
      Object.assign(gauge, { level: 50, dataContext: 'data' });
      define(component({ level: { defaultValue: 0, changed, coerce: (_, value) => Math.min(value, 10) } }), tag);
      expect([gauge.level, gauge.dataContext, Object.hasOwn(gauge, 'level')]).to.deep.equal([10, 'data', false]);
      expect(calls.at(-1)).to.deep.equal(['g', 1, 10]);
    });

    it("applies the class's default, coercer and callback to what the store had", async () => {
      const { calls, changed } = recorder();
      const tag = newTag();
      const Gauge = component({});
      const property = attached(Number);
      property.overrideMetadata(Gauge, { defaultValue: 5, changed, coerce: (_, value) => Math.min(value, 10) });
      const [set, watched] = (await fixture(`<div><${tag} id="set"></${tag}><${tag}></${tag}></div>`)).children;
      setValue(set, property, 50);
      const seen = collected(observe(watched, property));
      define(Gauge, tag);
      expect([calls, seen]).to.deep.equal([[['set', 5, 10]], [0, 5]]);
    });

    it('brings children up to date when their provider is defined after them', async () => {
      const property = inheriting({ affectsRender: true });
      const [provider, child] = [newTag(), define(component({ level: property }))];
      const gauge = (await fixture(`<${provider} level="7"><p><${child}></${child}></p></${provider}>`)).querySelector(
        child,
      );
      await gauge.updateComplete;
      define(component({ level: property }), provider);
      await gauge.updateComplete;
      expect([gauge.level, gauge.updates.at(-1)]).to.deep.equal([7, { level: 0 }]);
    });

    it('calls back for what a child that is defined late inherits', async () => {
      const { calls, changed } = recorder();
      const [property, tag, Gauge] = [inheriting(), newTag(), component({})];
      property.overrideMetadata(Gauge, { changed });
      setValue(await fixture(`<div><${tag} id="g"></${tag}></div>`), property, 3);
      define(Gauge, tag);
      expect(calls).to.deep.equal([['g', 0, 3]]);
    });
  });

  it('names a class field that hides an accessor, and mends it', async () => {
    class Careless extends component({ level: { defaultValue: 0 } }) {
      level = 5;
    }
    const gauge = await show(Careless);
    expect(diagnostics[0].message).to.contain('"level"');
    expect(takeCodes()).to.deep.equal(['hidden-property']);
    expect(gauge.getValue(Careless.LevelProperty)).to.equal(5);
  });

  describe('loaded and unloaded', () => {
    const listen = (element) => {
      const events = [];
      for (const type of ['loaded', 'unloaded']) element.addEventListener(type, () => events.push(type));
      return events;
    };

    it('come in turn, after the first render, and not for a move', async () => {
      const [box, gauge] = [await fixture('<div><p></p></div>'), document.createElement(define(component({})))];
      const events = listen(gauge);
      gauge.addEventListener('loaded', () => events.push(gauge.hasUpdated), { once: true });
      box.append(gauge);
      await nextTask();
      box.firstChild.append(gauge);
      await nextTask();
      gauge.remove();
      box.append(gauge);
      gauge.remove();
      await nextTask();
      expect(gauge.isLoaded).to.equal(false);
      box.append(gauge);
      await gauge.updateComplete;
      expect([events, gauge.isLoaded]).to.deep.equal([['loaded', true, 'unloaded', 'loaded'], true]);
    });

    it('reach a native element in a template', async () => {
      const events = [];
      const view = await mount('<b on.loaded="{Binding note}" on.unloaded="{Binding note}"></b>', {
        note: ({ type }) => events.push(type),
      });
      const page = view.parentNode;
      view.remove();
      await nextTask();
      page.append(view);
      await nextTask();
      expect(events).to.deep.equal(['loaded', 'unloaded', 'loaded']);
    });

    it('leave nothing that keeps a removed component alive', async function () {
      if (!globalThis.gc) this.skip();
      const [box, source] = [await fixture('<div></div>'), observable({ n: 1 })];
      class Bound extends component({ level: { defaultValue: 0, inherits: true } }) {
        render() {
          return html`${bind(new Binding({ path: 'n', source }))}`;
        }
      }
      const ref = new WeakRef(box.appendChild(document.createElement(define(Bound))));
      ref.deref().setBinding(Bound.LevelProperty, new Binding({ path: 'n', source }));
      await ref.deref().updateComplete;
      ref.deref().remove();
      expect(await isCollected(ref)).to.equal(true);
      source.n = 2;
    });
  });

  describe('the mixin', () => {
    it('serves a plain HTMLElement, and keeps its attributes and callbacks', async () => {
      const calls = [];
      class Plain extends HTMLElement {
        static observedAttributes = ['own'];

        connectedCallback() {
          calls.push('connected');
        }

        attributeChangedCallback(name) {
          calls.push(name);
        }
      }
      const gauge = await show(
        component({ level: { defaultValue: 0, reflect: true, affectsRender: true } }, FrameworkElementMixin(Plain)),
        'own level="2"',
      );
      expect(calls).to.deep.equal(['own', 'level', 'connected']);
      gauge.level++;
      await nextTask();
      expect([gauge.getAttribute('level'), gauge.isLoaded]).to.deep.equal(['3', true]);
    });

    for (const Lit of [ReactiveElement, LitElement, FrameworkElement]) {
      it(`serves a subclass of ${Lit.name} that has reactive properties`, async () => {
        class Base extends Lit {
          static properties = { size: { type: Number } };
        }
        const gauge = await show(
          component({ level: { defaultValue: 0, affectsRender: true } }, FrameworkElementMixin(Base)),
          'size="1" level="2"',
        );
        Object.assign(gauge, { size: 3, level: 4 });
        await gauge.updateComplete;
        expect(gauge.updates.at(-1)).to.deep.equal({ size: 1, level: 2 });
      });
    }
  });
});
