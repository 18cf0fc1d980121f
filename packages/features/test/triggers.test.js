import { aTimeout, expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import {
  addLogicalChild,
  Binding,
  clearBinding,
  clearValue,
  DataTrigger,
  DependencyProperty,
  FrameworkElement,
  getValue,
  getValueSource,
  MultiTrigger,
  observable,
  ObservableCollection,
  setBinding,
  setTemplateTriggers,
  Setter,
  setValue,
  Style,
  StyleProperty,
  Trigger,
  xName,
} from 'xamlet';
import { mount, recordDiagnostics, texts } from '../../templates/test/support.js';

const set = (property, value, more = '') => `<xaml-setter Property="${property}" Value="${value}" ${more}/>`;
const when = (path, value, ...setters) =>
  `<xaml-data-trigger Binding="{Binding ${path}}" Value="${value}">${setters.join('')}</xaml-data-trigger>`;
const implicit = (tag, ...body) =>
  `<xaml-resources><xaml-style TargetType="${tag}">${body.join('')}</xaml-style></xaml-resources>`;

describe('a trigger', () => {
  const diagnostics = recordDiagnostics();

  it('reveals the next value when it stops matching, and the last that matches wins', async () => {
    const model = observable({ A: true, B: true });
    const view = await mount(
      `${implicit('p', when('A', 'True', set('title', 'a')), when('B', 'True', set('title', 'b')), set('title', 'setter'))}
       <p></p><p title="local"></p>`,
      model,
    );
    const titles = () => [...view.querySelectorAll('p')].map(({ title }) => title).join();
    expect(titles()).to.equal('b,local');
    model.B = false;
    expect(titles()).to.equal('a,local');
    model.A = false;
    expect(titles()).to.equal('setter,local');
    expect(diagnostics).to.eql([]);
  });

  it("of a base style beats a derived style's setter, but not its trigger", () => {
    const element = document.createElement('button');
    const base = new Style({ triggers: [new Trigger('disabled', false, [new Setter('title', 'base trigger')])] });
    setValue(element, StyleProperty, new Style({ basedOn: base, setters: [new Setter('title', 'setter')] }));
    expect(element.title).to.equal('base trigger');
    const triggers = [new Trigger('disabled', 'False', [new Setter('title', 'trigger')])];
    setValue(element, StyleProperty, new Style({ basedOn: base, triggers }));
    expect(element.title).to.equal('trigger');
  });

  it('follows DOM properties, as the user, a binding or a script changes them', async () => {
    const model = observable({ Off: false });
    const on = (property, name) =>
      `<xaml-trigger Property="${property}" Value="True">${set(`class.${name}`, 'True')}</xaml-trigger>`;
    const view = await mount(
      `${implicit('input', on('checked', 'ticked'), on('disabled', 'off'), on('aria-busy', 'busy'))}
       <input type="checkbox" disabled="{Binding Off}">`,
      model,
    );
    const box = view.querySelector('input');
    box.click();
    expect(box.className).to.equal('ticked');
    box.click();
    model.Off = true;
    expect(box.className).to.equal('off');
    box.setAttribute('aria-busy', 'true');
    await aTimeout(0);
    expect(box.className).to.equal('off busy');
    expect(diagnostics).to.eql([]);
  });

  it('with several conditions needs them all', async () => {
    const model = observable({ A: 1, B: 'x' });
    const view = await mount(
      `${implicit(
        'input',
        `<xaml-multi-data-trigger><xaml-condition Binding="{Binding A}" Value="1"/>
           <xaml-condition Binding="{Binding B}" Value="y"/>${set('title', 'both')}</xaml-multi-data-trigger>
         <xaml-multi-trigger><xaml-condition Property="title" Value="both"/>
           <xaml-condition Property="checked" Value="True"/>${set('lang', 'de')}</xaml-multi-trigger>`,
      )}<input type="checkbox">`,
      model,
    );
    const box = view.querySelector('input');
    box.click();
    expect(box).to.include({ title: '', lang: '' });
    model.B = 'y';
    expect(box).to.include({ title: 'both', lang: 'de' });
    model.A = 2;
    expect(box).to.include({ title: '', lang: '' });
  });

  it("converts its text to the bound value's present type, and compares by value", () => {
    const matches = (actual, value) => {
      const element = document.createElement('p');
      const trigger = new DataTrigger(new Binding({ source: { actual }, path: 'actual' }), value, [
        new Setter('hidden', true),
      ]);
      setValue(element, StyleProperty, new Style({ triggers: [trigger] }));
      return element.hidden;
    };
    const equal = [
      [5, '5.0'],
      [true, 'true'],
      [null, null],
      [NaN, NaN],
      [new Date(2020, 0, 2), '2020-01-02'],
      [2n, '2'],
    ];
    const unequal = [
      ['5', '5.0'],
      [0, 'none'],
      [null, ''],
      [0, null],
      ['True', 'true'],
      [{}, {}],
    ];
    expect(equal.filter((pair) => !matches(...pair))).to.eql([]);
    expect(unequal.filter((pair) => matches(...pair))).to.eql([]);
  });

  it('that undoes its own condition is stopped with a diagnostic', () => {
    const Flag = DependencyProperty.registerAttached('Flag', Boolean, class Flicker {});
    setValue({}, StyleProperty, new Style({ triggers: [new Trigger(Flag, false, [new Setter(Flag, true)])] }));
    expect(diagnostics.map(({ code }) => code)).to.eql(['cycle']);
  });

  it('reports an unknown property, in its condition or in a setter that is not yet on', async () => {
    await mount(
      `${implicit('p', `<xaml-trigger Property="IsShiny" Value="True">${set('Colour', 'red')}</xaml-trigger>`)}<p></p>`,
    );
    expect(diagnostics.map(({ message }) => /"(\w+)"/.exec(message)[1])).to.eql(['IsShiny', 'Colour']);
  });

  it('hears after metadata callbacks, and before descendants and bindings', () => {
    const order = [];
    class Order {}
    const [parent, child, reader] = [{ name: 'callback' }, { name: 'descendant' }, { name: 'binding' }];
    const log = (name, inherits, word) =>
      DependencyProperty.registerAttached(name, Number, Order, {
        inherits,
        changed: (target) => order.push(word ?? target.name),
      });
    const [Source, Copy, Effect] = [log('Source', true), log('Copy', false), log('Effect', false, 'trigger')];
    addLogicalChild(parent, child);
    setBinding(reader, Copy, new Binding({ source: parent, path: '(0)', pathParameters: [Source] }));
    setValue(parent, StyleProperty, new Style({ triggers: [new Trigger(Source, 1, [new Setter(Effect, 1)])] }));
    setValue(parent, Source, 1);
    expect(order).to.eql(['callback', 'trigger', 'descendant', 'binding']);
  });

  describe('in a template', () => {
    it('beats a plain attribute of the template, even one that a command has been laid over', async () => {
      const item = observable({ IsReady: false, CanRun: false });
      item.Run = { execute() {}, canExecute: () => item.CanRun };
      const view = await mount(
        `<div ItemsSource="{Binding}"><template>
  <button x:Name="Run" disabled Command="{Binding Run}"></button>
  ${when('IsReady', 'True', set('disabled', 'False', 'TargetName="Run"'))}
</template></div>`,
        [item],
      );
      item.CanRun = true;
      expect(view.querySelector('button').disabled).to.be.true;
      item.IsReady = true;
      expect(view.querySelector('button').disabled).to.be.false;
    });

    it("overrides a named part's attribute, and an item's root, in each row by itself", async () => {
      const items = new ObservableCollection([observable({ Late: true }), observable({ Late: false })]);
      const view = await mount(
        `<ul ItemsSource="{Binding}"><template><li lang="en"><b x:Name="Tag" title="due"></b></li>
          ${when('Late', 'True', set('title', 'late', 'TargetName="Tag"'), set('lang', 'de'))}</template></ul>`,
        items,
      );
      const rows = () => [...view.querySelectorAll('li')].map((row) => `${row.lang} ${row.firstChild.title}`);
      expect(rows()).to.eql(['de late', 'en due']);
      items.at(0).Late = false;
      items.at(1).Late = true;
      expect(rows()).to.eql(['en due', 'de late']);
      expect(view.querySelector('ul').children).to.have.length(2);
      expect(diagnostics).to.eql([]);
    });

    it('watches a part by SourceName, and lets go of the host with its content', async () => {
      const model = observable({ Item: {} });
      const view = await mount(
        `<div Content="{Binding Item}"><template><input x:Name="Box" type="checkbox">
          <xaml-trigger SourceName="Box" Property="checked" Value="True">${set('title', 'ticked')}</xaml-trigger>
        </template></div>`,
        model,
      );
      view.querySelector('input').click();
      expect(view.querySelector('div').title).to.equal('ticked');
      model.Item = null;
      expect(view.querySelector('div').title).to.equal('');
      expect(diagnostics).to.eql([]);
    });

    it("works at the top of a view, and reports a part that isn't there", async () => {
      const view = await mount(
        `<p x:Name="Note"></p>${when('On', 'True', set('title', 'on', 'TargetName="Note"'), set('title', 'on', 'TargetName="Nope"'))}`,
        { On: true },
      );
      expect(view.names.Note.title).to.equal('on');
      expect(diagnostics).to.have.length(1);
      expect(diagnostics[0].message).to.include('"Nope"');
    });

    it("of a component acts on the component and on its shadow root's parts", async () => {
      class TriggerLamp extends FrameworkElement {
        static dependencyProperties = { lit: { type: Boolean } };
        constructor() {
          super();
          setTemplateTriggers(this, [
            new Trigger('lit', true, [new Setter('title', 'on'), new Setter('title', 'on', 'Bulb')]),
          ]);
        }
        render = () => html`<b ${xName('Bulb')} title="off"></b>`;
      }
      customElements.define('trigger-lamp', TriggerLamp);
      const lamp = await fixture('<trigger-lamp lit></trigger-lamp>');
      expect([lamp.title, lamp.findName('Bulb').title]).to.eql(['on', 'on']);
      lamp.lit = false;
      expect([lamp.title, lamp.findName('Bulb').title]).to.eql(['', 'off']);
    });
  });

  it('takes its place among all the sources of a value', async () => {
    class Ladder {}
    const Rung = DependencyProperty.registerAttached('Rung', String, Ladder, {
      inherits: true,
      defaultValue: 'default',
    });
    const model = observable({ Outer: true, Style: true, Own: true, Attribute: 'attribute' });
    const rung = (value, more) => set('Ladder.Rung', value, more);
    const view = await mount(
      `${implicit('button', rung('setter'), when('Style', 'True', rung('style trigger')))}
       <div Content="{Binding}"><template>
         <button x:Name="Part" Ladder.Rung="{Binding Attribute}" Content="{Binding}">
           <template><b></b>${when('Own', 'True', rung('own trigger'))}</template>
         </button>
         ${when('Outer', 'True', rung('outer trigger', 'TargetName="Part"'))}
       </template></div>`,
      model,
    );
    const part = view.querySelector('button');
    setValue(view, Rung, 'inherited');
    setValue(part, Rung, 'local');
    const steps = [
      ['Local', 'local', () => clearValue(part, Rung)],
      ['ParentTemplateTrigger', 'outer trigger', () => (model.Outer = false)],
      ['ParentTemplate', 'attribute', () => clearBinding(part, Rung)],
      ['StyleTrigger', 'style trigger', () => (model.Style = false)],
      ['TemplateTrigger', 'own trigger', () => (model.Own = false)],
      ['Style', 'setter', () => view.resources.clear()],
      ['Inherited', 'inherited', () => clearValue(view, Rung)],
      ['Default', 'default', () => {}],
    ];
    for (const [source, value, remove] of steps) {
      expect([getValueSource(part, Rung).baseValueSource, getValue(part, Rung)]).to.eql([source, value]);
      remove();
    }
    expect(diagnostics).to.eql([]);
  });

  it('is refused in code without a condition', () => {
    expect(() => new MultiTrigger([])).to.throw('needs a condition');
  });
});

describe('slow content', () => {
  const ways = {
    'a FallbackValue': `<p Content="{Binding Slow, FallbackValue='Please wait'}"></p>`,
    'a PriorityBinding': '<p Content="{PriorityBinding {Binding Slow}, {Binding Notice}}"></p>',
    'a DataTrigger': `${implicit('p', set('Content', '{Binding Slow}'), when('Slow', '{x:Null}', set('Content', 'Please wait')))}<p></p>`,
  };
  for (const [way, markup] of Object.entries(ways)) {
    it(`says "Please wait" until it arrives, by ${way}`, async () => {
      let arrive;
      const view = await mount(markup, { Slow: new Promise((resolve) => (arrive = resolve)), Notice: 'Please wait' });
      expect(texts(view, 'p')).to.eql(['Please wait']);
      arrive('Report');
      await aTimeout(0);
      expect(texts(view, 'p')).to.eql(['Report']);
    });
  }
});
