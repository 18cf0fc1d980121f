import { expect, fixture } from '@open-wc/testing';
import {
  applicationResources,
  DynamicResource,
  findResource,
  getBinding,
  getBindingExpression,
  getResources,
  getValue,
  isDataBound,
  registerType,
  ResourceDictionary,
  setBinding,
  setValue,
  tryFindResource,
  VisibilityProperty,
} from 'xamlet';
import { mount, recordDiagnostics, texts } from '../../templates/test/support.js';

const text = (key, value) => `<xaml-string x:Key="${key}">${value}</xaml-string>`;
const resources = (...entries) => `<xaml-resources>${entries.join('')}</xaml-resources>`;

describe('resources', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => {
    applicationResources.clear();
    applicationResources.mergedDictionaries.clear();
  });

  it('belong to the parent of their tag, and the nearest wins', async () => {
    applicationResources.set('A', 'app').set('B', 'app').set('C', 'app');
    const view = await mount(`${resources(text('A', 'view'), text('B', 'view'))}
      <div>${resources(text('A', 'div'))}<p>{StaticResource A} {StaticResource B} {StaticResource C}</p></div>
      <p>{StaticResource A}</p>`);
    expect(texts(view, 'p')).to.eql(['div view app', 'view']);
    expect(view.resources.get('A')).to.equal('view');
    expect(view.querySelector('xaml-resources')).to.equal(null);
    expect(diagnostics).to.eql([]);
  });

  it("are found in an element's own dictionary, then its style's, then its template's", async () => {
    const view = await mount(
      `<ul ItemsSource="{Binding}"><template>
        ${resources(
          text('A', 'template'),
          text('B', 'template'),
          text('C', 'template'),
          `<xaml-style x:Key="S">${resources(text('A', 'style'), text('B', 'style'))}</xaml-style>`,
        )}
        <li x:Style="{StaticResource S}">${resources(text('A', 'own'))}{DynamicResource A} {DynamicResource B} {DynamicResource C}</li>
        <li>{StaticResource A}</li>
      </template></ul>`,
      [1, 2],
    );
    expect(texts(view, 'li')).to.eql(['own style template', 'template', 'own style template', 'template']);
    expect(diagnostics).to.eql([]);
  });

  it('can be declared in a table, by a template that is compiled away', async () => {
    const view = await mount(`<table><template x:Resources>${text('A', 'cell')}</template>
      <tr><td>{StaticResource A}</td></tr></table>`);
    expect(texts(view, 'td')).to.eql(['cell']);
    expect(view.querySelector('table template')).to.equal(null);
  });

  it("can stand beside a view's template, or in a control that is in no view", async () => {
    const host = await fixture('<div></div>');
    host.innerHTML = `
      <xaml-view><template><p>{StaticResource A}</p></template>${resources(text('A', 'beside'))}</xaml-view>
      <xaml-items-control>${resources(text('A', 'list'))}<template><p>{StaticResource A}</p></template></xaml-items-control>`;
    const [view, list] = host.children;
    list.itemsSource = [1];
    await Promise.all([view.updateComplete, list.updateComplete]);
    expect(texts(host, 'p')).to.eql(['beside', 'list']);
    expect(host.querySelector('xaml-resources')).to.equal(null);
    expect(diagnostics).to.eql([]);
  });

  it('can be text, numbers, booleans, any value, an element or an instance of a class', async () => {
    class Scale {
      factor = 1;
      convert = (value) => value * this.factor;
    }
    registerType('Scale', Scale);
    const view = await mount(
      `${resources(`<xaml-number x:Key="N">1.5</xaml-number> <sys:Boolean x:Key="B">True</sys:Boolean>
        <local:Scale x:Key="Twice" Factor="2"/> <xaml-string x:Key="S" Value="a"/>
        <xaml-object x:Key="O" Value="{x:Null}"/> <b x:Key="E">bold</b>`)}
       <p>{Binding Converter={StaticResource Twice}}</p>`,
      21,
    );
    expect(['N', 'B', 'S', 'O'].map((key) => view.findResource(key))).to.eql([1.5, true, 'a', null]);
    expect(view.findResource('E').textContent).to.equal('bold');
    expect(texts(view, 'p')).to.eql(['42']);
    expect(diagnostics).to.eql([]);
  });

  it('prefer their own keys to merged ones, and later merged dictionaries to earlier', async () => {
    const view = await mount(
      resources(
        resources(text('A', 1), text('B', 1), text('C', 1)),
        '<xaml-resources Source="{StaticResource Shared}"></xaml-resources>',
        text('A', 3),
      ),
      null,
      { Shared: new ResourceDictionary({ A: '2', B: '2' }) },
    );
    expect([...'ABC'].map((key) => view.findResource(key))).to.eql(['3', '2', '1']);
  });

  it('keep what code has set before the view is stamped', async () => {
    const view = await mount(`${resources(text('A', 'markup'))}<p>{StaticResource A}</p>`, null, { A: 'code' });
    expect(texts(view, 'p')).to.eql(['code']);
  });

  it('are read once by StaticResource, and followed by DynamicResource', async () => {
    const [light, dark] = [new ResourceDictionary({ Ink: 'black' }), new ResourceDictionary({ Ink: 'white' })];
    applicationResources.mergedDictionaries.add(light);
    const view = await mount('<p>{StaticResource Ink} {DynamicResource Ink}</p>');
    applicationResources.mergedDictionaries.clear();
    applicationResources.mergedDictionaries.add(dark);
    expect(texts(view, 'p')).to.eql(['black white']);
    dark.set('Ink', 'ivory');
    expect(texts(view, 'p')).to.eql(['black ivory']);
    view.resources.set('Ink', 'red');
    expect(texts(view, 'p')).to.eql(['black red']);
    await null;
    expect(diagnostics).to.eql([]);
  });

  it('are looked up again when an element with a DynamicResource is moved', async () => {
    const host = await fixture('<div><p><b></b></p><p></p></div>');
    const [first, second] = host.children;
    const moved = first.firstChild;
    getResources(first).set('A', 'first');
    getResources(second).set('A', 'second');
    setBinding(moved, 'title', new DynamicResource('A'));
    second.append(moved);
    await null;
    expect(moved.title).to.equal('second');
  });

  it('give a missing DynamicResource the default and a diagnostic, until the key arrives or a value is set', async () => {
    const view = await mount('<p Visibility="{DynamicResource Shown}"></p>', null, { Show: 'Hidden' });
    const element = view.querySelector('p');
    expect(getValue(element, VisibilityProperty)).to.equal('Visible');
    expect(diagnostics.map(({ code }) => code)).to.eql(['missing-resource']);
    expect(diagnostics[0].message).to.include('"Shown"').and.include('"Show"');
    view.resources.set('Shown', 'Hidden');
    expect(getValue(element, VisibilityProperty)).to.equal('Hidden');
    setValue(element, VisibilityProperty, 'Collapsed');
    view.resources.set('Shown', 'Visible');
    expect(getValue(element, VisibilityProperty)).to.equal('Collapsed');
  });

  it('do not count a DynamicResource as a binding', async () => {
    const element = (await mount('<p title="{DynamicResource A}"></p>', null, { A: 'a' })).querySelector('p');
    const found = [getBinding, getBindingExpression, isDataBound].map((ask) => ask(element, 'title') && true);
    expect([element.title, ...found]).to.eql(['a', null, null, false]);
  });

  it('report a missing StaticResource by its key, and throw for one that code asks for', async () => {
    const view = await mount('<p title="{StaticResource Nope}">{Binding}</p>', 'works');
    expect(diagnostics.map(({ code }) => code)).to.eql(['missing-resource']);
    expect(diagnostics[0].message).to.include('"Nope"');
    expect(texts(view, 'p')).to.eql(['works']);
    expect(() => findResource(view, 'Nope')).to.throw('Nope');
    expect(tryFindResource(view, 'Nope')).to.equal(null);
  });

  it('report a name, a missing or repeated key and a bad value, and keep the other entries', async () => {
    const view = await mount(
      resources(
        '<template x:Key="T" x:Name="Named"><b x:Name="Fine"></b></template>',
        '<xaml-string>keyless</xaml-string><xaml-number x:Key="N">many</xaml-number><my:Unknown x:Key="U"/>',
        text('A', 'first'),
        text('A', 'second'),
      ),
    );
    const expected = ['Named', 'needs an x:Key', '"many"', 'my:unknown', '"A" is taken'];
    expect(diagnostics).to.have.length(expected.length);
    expected.forEach((words, at) => expect(diagnostics[at].message).to.include(words));
    expect(diagnostics[0].code).to.equal('invalid-name');
    expect([view.findResource('A'), view.findName('Named')]).to.eql(['first', null]);
  });
});
