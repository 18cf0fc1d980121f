import { aTimeout, expect, fixture } from '@open-wc/testing';
import {
  applicationResources,
  Binding,
  clearValue,
  DataTrigger,
  DependencyProperty,
  DynamicResource,
  EventSetter,
  findItem,
  FrameworkElement,
  getResources,
  getValue,
  getValueSource,
  observable,
  ObservableCollection,
  Setter,
  setValue,
  Style,
  StyleProperty,
  Trigger,
} from 'xamlet';
import { collectUntil } from '../../properties/test/support.js';
import { html } from 'lit';
import { BehaviorSubject } from 'rxjs';
import { mount, recordDiagnostics } from '../../templates/test/support.js';

const set = (property, value) => `<xaml-setter Property="${property}" Value="${value}"/>`;
const style = (attributes, ...body) => `<xaml-style ${attributes}>${body.join('')}</xaml-style>`;
const resources = (...entries) => `<xaml-resources>${entries.join('')}</xaml-resources>`;
const titled = (targetType, title) => new Style({ targetType, setters: [new Setter('title', title)] });
const titles = (root, selector) => [...root.querySelectorAll(selector)].map(({ title }) => title);

class StyledCard extends FrameworkElement {
  static dependencyProperties = { level: { type: Number, defaultValue: 1 } };
  render = () => html`<button></button><span></span>`;
}
class FancyCard extends StyledCard {}
customElements.define('styled-card', StyledCard);
customElements.define('fancy-card', FancyCard);

describe('a style', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => applicationResources.clear());

  it('sets every kind of target, from setters that arrive nested, and takes them back', async () => {
    const targets = { title: 't', disabled: 'True', 'aria-label': 'l', 'attr.x': 'x', 'class.on': 'true' };
    const more = { 'style.background-color': 'red', Visibility: 'Hidden', 'AutomationProperties.AutomationId': 'id' };
    const setters = Object.entries({ ...targets, ...more }).map((pair) => set(...pair));
    const view = await mount(
      `${resources(style('x:Key="S"', ...setters))}<button x:Style="{StaticResource S}"></button>`,
    );
    const button = view.querySelector('button');
    const shown = () => [
      ...['title', 'disabled', 'aria-label', 'x', 'data-testid'].map((name) => button.getAttribute(name)),
      ...[button.className, button.style.backgroundColor, button.style.visibility],
    ];
    expect(shown()).to.eql(['t', '', 'l', 'x', 'id', 'on', 'red', 'hidden']);
    clearValue(button, StyleProperty);
    expect(shown()).to.eql([null, null, null, null, null, '', '', '']);
    expect(diagnostics).to.eql([]);
  });

  it('yields to attributes, bindings and local values', async () => {
    const view = await mount(
      `${resources(style('TargetType="button"', set('title', 'style')))}
       <button></button><button title="own"></button><button title="{Binding}"></button>`,
      'bound',
    );
    expect(titles(view, 'button')).to.eql(['style', 'own', 'bound']);
    view.resources.delete('button');
    expect(titles(view, 'button')).to.eql(['', 'own', 'bound']);
  });

  it("lets the last setter win, and its own beat its base's, wherever that is declared", async () => {
    const view = await mount(
      `${resources(
        style('x:Key="S" BasedOn="{StaticResource Base}"', set('title', 'first'), set('title', 'last')),
        style('x:Key="Base"', set('title', 'base'), set('lang', 'de')),
      )}<p x:Style="{StaticResource S}"></p>`,
    );
    expect(view.querySelector('p')).to.include({ title: 'last', lang: 'de' });
  });

  it('can be based on the implicit style that it hides', async () => {
    const view = await mount(`${resources(style('TargetType="button"', set('lang', 'de')))}<div>
      ${resources(style('TargetType="button" BasedOn="{StaticResource {x:Type button}}"', set('title', 'inner')))}
      <button></button></div>`);
    expect(view.querySelector('button')).to.include({ title: 'inner', lang: 'de' });
    expect(diagnostics).to.eql([]);
  });

  it('takes bindings, two-way ones too, and dynamic resources as values', async () => {
    const model = observable({ Name: 'Ann' });
    const view = await mount(
      `${resources(style('TargetType="input"', set('value', '{Binding Name}'), set('title', '{DynamicResource Tip}')))}<input>`,
      model,
      { Tip: 'old' },
    );
    const input = view.querySelector('input');
    model.Name = 'Bea';
    view.resources.set('Tip', 'new');
    expect(input).to.include({ value: 'Bea', title: 'new' });
    input.value = 'Cy';
    input.dispatchEvent(new Event('input'));
    expect(model.Name).to.equal('Cy');
    view.dataContext = { Name: 'Di' };
    expect(input.value).to.equal('Di');
  });

  it('changes a property once when it is replaced by another', () => {
    const seen = [];
    const Level = DependencyProperty.registerAttached('Level', Number, class Swap {}, {
      changed: (_, { newValue }) => seen.push(newValue),
    });
    const target = {};
    for (const level of [1, '2', 2])
      setValue(target, StyleProperty, new Style({ setters: [new Setter(Level, level)] }));
    expect(seen).to.eql([1, 2]);
    expect(getValueSource(target, Level).baseValueSource).to.equal('Style');
  });

  it("can be given by XAML's Style attribute, which still takes CSS text", async () => {
    const view = await mount('<p Style="{StaticResource S}"></p><p style="{StaticResource Css}"></p>', null, {
      S: titled('p', 'styled'),
      Css: 'color: red',
    });
    expect([...view.querySelectorAll('p')].map(({ title, style }) => title + style.color)).to.eql(['styled', 'red']);
  });

  it('is frozen once applied', () => {
    const sealed = titled('p', 'a');
    setValue(document.createElement('p'), StyleProperty, sealed);
    expect(() => sealed.setters.push(new Setter('lang', 'de'))).to.throw(TypeError);
  });

  it('waits for a custom element that is defined later', async () => {
    const view = await mount(
      `${resources(style('TargetType="late-styled"', set('someProp', 'a')))}<late-styled></late-styled>`,
    );
    customElements.define(
      'late-styled',
      class extends HTMLElement {
        someProp = '';
      },
    );
    await aTimeout(0);
    expect(view.querySelector('late-styled').someProp).to.equal('a');
    expect(diagnostics).to.eql([]);
  });

  describe('that is implicit', () => {
    it('matches the exact type, and gives way to an explicit style or to null', async () => {
      const view =
        await mount(`${resources(style('TargetType="{x:Type StyledCard}"', set('Level', '5')), style('x:Key="S"'))}
        <styled-card></styled-card><fancy-card></fancy-card>
        <styled-card x:Style="{StaticResource S}"></styled-card><styled-card x:Style="{x:Null}"></styled-card>`);
      const cards = [...view.querySelectorAll('styled-card, fancy-card')];
      expect(cards.map(({ level }) => level)).to.eql([5, 1, 1, 1]);
      expect(getValueSource(cards[0], StyleProperty).baseValueSource).to.equal('ImplicitStyleReference');
      clearValue(cards[2], StyleProperty);
      expect(cards[2].level).to.equal(5);
    });

    it('is not one whose key merely reads as a tag', async () => {
      const view = await mount(
        `${resources(style('x:Key="label" TargetType="label"', set('title', 'a')))}<label></label><header></header>`,
        null,
        { header: titled(undefined, 'b') },
      );
      expect(titles(view, 'label, header')).to.eql(['', '']);
    });

    it('follows the dictionaries, in rows old and new', async () => {
      const items = new ObservableCollection([1]);
      const view = await mount(
        '<ul ItemsSource="{Binding}"><template><li><button></button></li></template></ul>',
        items,
      );
      applicationResources.set(HTMLButtonElement, titled(HTMLButtonElement, 'app'));
      items.add(2);
      expect(titles(view, 'button')).to.eql(['app', 'app']);
      const theme = getResources({}).set('button', titled('button', 'theme'));
      view.resources.mergedDictionaries.add(theme);
      expect(titles(view, 'button')).to.eql(['theme', 'theme']);
      theme.clear();
      applicationResources.clear();
      expect(titles(view, 'button')).to.eql(['', '']);
    });

    it('reaches controls in templates, but other parts only from the templated parent or the application', async () => {
      const view = await mount(
        `${resources(...['button', 'span', 'li'].map((tag) => style(`TargetType="${tag}"`, set('title', 'view'))))}
         <styled-card></styled-card>
         <ul ItemsSource="{Binding}"><template><li><span></span><button></button></li></template></ul>`,
        [1],
      );
      const card = view.querySelector('styled-card');
      await card.updateComplete;
      await aTimeout(0);
      const parts = () => [...titles(card.shadowRoot, '*'), ...titles(view, 'li, li *')];
      expect(parts()).to.eql(['view', '', 'view', '', 'view']);
      applicationResources.set('span', titled('span', 'app'));
      card.resources.set('span', titled('span', 'card'));
      expect(parts()).to.eql(['view', 'card', 'view', 'app', 'view']);
    });

    it("reaches a list box's containers as ListBoxItem", async () => {
      const selected = `<xaml-trigger Property="IsSelected" Value="True">${set('title', 'selected')}</xaml-trigger>`;
      const view = await mount(
        `${resources(style('TargetType="ListBoxItem"', set('title', 'item'), selected))}
         <xaml-list-box ItemsSource="{Binding}"></xaml-list-box>`,
        ['a', 'b'],
      );
      view.querySelectorAll('[role=option]')[1].click();
      expect(titles(view, '[role=option]')).to.eql(['item', 'selected']);
      expect(diagnostics).to.eql([]);
    });

    it('follows an element that other code adds and moves', async () => {
      const host = await fixture('<div><p></p></div>');
      getResources(host.firstChild).set('b', titled('b', 'styled'));
      const added = host.firstChild.appendChild(document.createElement('b'));
      await aTimeout(0);
      expect(added.title).to.equal('styled');
      host.append(added);
      await aTimeout(0);
      expect(added.title).to.equal('');
    });

    it('switches spell checking on and adds dictionaries, to a collection of its own for each text box', async () => {
      class SpellCheck {}
      const { property } = DependencyProperty.registerAttachedReadOnly('CustomDictionaries', Object, SpellCheck, {
        createDefault: () => new ObservableCollection(),
      });
      const items = new ObservableCollection([1]);
      const add = (file) => set('SpellCheck.CustomDictionaries', file);
      const view = await mount(
        `${resources(style('TargetType="textarea"', set('spellcheck', 'True'), add('a.lex'), add('b.lex')))}
         <div spellcheck="false" ItemsSource="{Binding}"><template><textarea></textarea></template></div>`,
        items,
      );
      items.add(2);
      const boxes = [...view.querySelectorAll('textarea')];
      const state = () => boxes.map((box) => [box.getAttribute('spellcheck'), ...getValue(box, property)].join());
      getValue(boxes[0], property).add('own.lex');
      expect(state()).to.eql(['true,a.lex,b.lex,own.lex', 'true,a.lex,b.lex']);
      view.resources.clear();
      expect(state()).to.eql([',own.lex', '']);
    });
  });

  describe('with an event setter', () => {
    it("adds its handler to the element's own and to its base's", async () => {
      const calls = [];
      const base = new Style({ setters: [new EventSetter('click', () => calls.push('base'))] });
      const view = await mount(
        `${resources(style('TargetType="button" BasedOn="{StaticResource Base}"', '<xaml-event-setter Event="Click" Handler="Styled"/>'))}
         <button on.click="{Binding Own}"></button>`,
        { Own: () => calls.push('own'), Styled: () => calls.push('styled') },
        { Base: base },
      );
      view.querySelector('button').click();
      view.resources.delete('button');
      view.querySelector('button').click();
      expect(calls.sort()).to.eql(['base', 'own', 'own', 'styled']);
    });

    it('tells the handler its item, as an ItemContainerStyle', async () => {
      const model = {
        Items: [{ Id: 1 }, { Id: 2 }],
        Open(event) {
          this.opened = findItem(event).item;
        },
      };
      const view = await mount(
        `${resources(style('x:Key="Row"', '<xaml-event-setter Event="click" Handler="{Binding Open}"/>'))}
         <ul ItemsSource="{Binding Items}" ItemContainerStyle="{StaticResource Row}"><template><li></li></template></ul>`,
        model,
      );
      view.querySelectorAll('li')[1].click();
      expect(model.opened).to.equal(model.Items[1]);
      expect(diagnostics).to.eql([]);
    });
  });

  describe('with a mistake', () => {
    const cases = {
      'an unknown property': [set('Titel', 'a'), /"Titel".*"title"/],
      'a CSS property without its prefix': [set('Background', 'red'), /style\.background/],
      'an unknown attached property': [set('Nobody.Thing', 'a'), /Nobody/],
      'a value that does not convert': [set('Visibility', 'Sometimes'), /Sometimes/],
      'a missing resource': [set('lang', '{StaticResource Nope}'), /Nope/],
      'a missing value': ['<xaml-setter Property="lang"/>', /needs a Value/],
      'a read-only property': [set('ActualWidth', '1'), /read-only/],
      'HTML from a string': [set('innerHTML', '<i></i>'), /innerHTML/],
      'a setter for the style itself': [set('x:Style', '{x:Null}'), /can't set the Style/],
      'a tag that is none of its own': ['<xaml-seter></xaml-seter>', /xaml-seter/],
    };
    for (const [mistake, [setter, message]] of Object.entries(cases)) {
      it(`reports ${mistake} once, and applies the rest`, async () => {
        const view = await mount(`${resources(style('TargetType="p"', setter, set('title', 'ok')))}<p></p><p></p>`);
        expect(titles(view, 'p:empty')).to.eql(['ok', 'ok']);
        expect(diagnostics).to.have.length(1);
        expect(diagnostics[0].message).to.match(message);
      });
    }

    it('reports a BasedOn cycle by its keys, and applies each style once', async () => {
      const view = await mount(
        `${resources(
          style('x:Key="A" BasedOn="{StaticResource B}"', set('title', 'a')),
          style('x:Key="B" BasedOn="{StaticResource A}"', set('title', 'b'), set('lang', 'de')),
        )}<p x:Style="{StaticResource A}"></p>`,
      );
      expect(view.querySelector('p')).to.include({ title: 'a', lang: 'de' });
      expect(diagnostics[0].code).to.equal('invalid-style');
      expect(diagnostics[0].message).to.include('cycle: "A" → "B" → "A"');
    });

    it('is reported, and not applied, on an element of another type', async () => {
      const view = await mount('<p x:Style="{StaticResource S}"></p>', null, { S: titled('button', 'a') });
      expect(titles(view, 'p')).to.eql(['']);
      expect(diagnostics[0].message).to.match(/<p>.*is for button/);
    });

    it('throws when it is built in code', () => {
      expect(() => new Style({ setters: [{ property: 'title' }] })).to.throw('is no Setter');
      expect(() => new Setter(undefined, 1)).to.throw('Property');
      expect(() => setValue({}, StyleProperty, 'Big')).to.throw(TypeError);
    });
  });

  describe('and its sources', () => {
    const markup = `${resources(style('TargetType="button"', set('title', '{Binding}')))}
      <ul ItemsSource="{Binding}"><template><li><button></button></li></template></ul>`;

    it('part when a row is removed or the view leaves the page, and meet again when it returns', async () => {
      const [first, second] = [new BehaviorSubject('a'), new BehaviorSubject('b')];
      const items = new ObservableCollection([first, second]);
      const view = await mount(markup, items);
      const { parentNode } = view;
      items.removeAt(0);
      expect([first.observed, second.observed]).to.eql([false, true]);
      view.remove();
      await aTimeout(0);
      expect(second.observed).to.equal(false);
      second.next('c');
      parentNode.append(view);
      expect(titles(view, 'button')).to.eql(['c']);
    });

    it('do not keep styled elements alive', async function () {
      if (!globalThis.gc) this.skip();
      const source = observable({ Name: 'a', On: true });
      const shared = new Style({
        targetType: 'button',
        setters: [
          new Setter('title', new Binding({ source, path: 'Name' })),
          new Setter('lang', new DynamicResource('Lang')),
          new EventSetter('click', () => {}),
        ],
        triggers: [
          new DataTrigger(new Binding({ source, path: 'On' }), true, [new Setter('class.on', true)]),
          new Trigger('disabled', false, [new Setter('class.live', true)]),
        ],
      });
      applicationResources.set('button', shared).set('Lang', 'de');
      const items = new ObservableCollection([1, 2]);
      const view = await mount(
        '<ul ItemsSource="{Binding}"><template><li><button></button></li></template></ul>',
        items,
      );
      const dropped = await (async () => {
        const loose = document.createElement('button');
        setValue(loose, StyleProperty, shared);
        const added = view.appendChild(document.createElement('button'));
        await aTimeout(0);
        const all = [loose, added, view.querySelector('button')];
        expect(all.map((button) => button.title + button.classList.length)).to.eql(['a2', 'a2', 'a2']);
        added.remove();
        items.removeAt(0);
        return all.map((button) => new WeakRef(button));
      })();
      await collectUntil(() => dropped.every((ref) => !ref.deref()));
      expect(dropped.map((ref) => !ref.deref())).to.eql([true, true, true]);
      source.Name = 'b';
      expect(titles(view, 'button')).to.eql(['b']);
    });
  });
});
