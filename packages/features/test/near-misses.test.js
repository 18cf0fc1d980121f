import { aTimeout, expect, fixture } from '@open-wc/testing';
import { CollectionView, FrameworkElement, makeObservable, observable, ObservableCollection } from 'xamlet';
import 'xamlet/data-grid';
import 'xamlet/menu';
import { mount, recordDiagnostics, testIds, texts } from '../../templates/test/support.js';

const DATA = { Name: 'Fig', N: 7, Rows: ['a'], Go() {} };

describe('hints at near misses', () => {
  const seen = recordDiagnostics();

  function expectHint(cure) {
    expect(seen.map(({ isHint, message }) => isHint && (message.includes(cure) ? cure : message))).to.eql([cure]);
  }

  for (const [markup, shown, cure] of [
    ['<b>{binding Name}</b>', 'Fig', '"{Binding"'],
    ['<b textContent="{BINDING Name}"></b>', 'Fig', '"{Binding"'],
    ['<b>{Binding N, StringFormat=‘N2’}</b>', '7.00', "StringFormat='N2'"],
    ['<b>{Binding N, StringFormat=“No. {0}, new”}</b>', 'No. 7, new', 'curly quotes'],
    ['<p ItemsSource="{Binding Rows}"><DataTemplate><b>{Binding}</b></DataTemplate></p>', 'a', '<template>'],
    [
      '<div ItemsSource="{Binding Rows}"><div.ItemTemplate><template><b>{Binding}</b></template></div.ItemTemplate></div>',
      'a',
      'property elements',
    ],
    [
      '<div><div.Resources><xaml-string x:Key="K">Fig</xaml-string></div.Resources><b>{StaticResource K}</b></div>',
      'Fig',
      '<xaml-resources>',
    ],
  ])
    it(`reads ${markup} as it was meant, and says what to write`, async () => {
      expect(texts(await mount(markup, DATA), 'b')).to.eql([shown]);
      expectHint(cure);
    });

  it('takes doubled braces in a format for no slip', async () => {
    expect(texts(await mount("<b>{Binding N, StringFormat='{}{0} {{kg}}'}</b>", DATA), 'b')).to.eql(['7 {kg}']);
    expect(seen).to.eql([]);
  });

  it('reads self-closed columns as siblings', async () => {
    const view = await mount(
      '<xaml-data-grid ItemsSource="{Binding}"><xaml-column Binding="Name"/><xaml-column Binding="N"/></xaml-data-grid>',
      [DATA],
    );
    expect(texts(view, '[role=gridcell]')).to.eql(['Fig', '7']);
    expectHint('</xaml-column>');
  });

  for (const [markup, cure] of [
    ['<button Comand="{Binding Go}"></button>', '"Command"'],
    ['<input vaule="{Binding Name}">', '"value"'],
    ['<ul ItemsSource="{Binding Rows}" ItemKy="Id"></ul>', '"ItemKey"'],
    ['<xaml-menu-item Heder="Save"></xaml-menu-item>', '"Header"'],
    ['<button Click="Go"></button>', 'on.click'],
    ['<p>{Bindng Name}</p>', '"{Binding"'],
    ['<p>{Binding: Name}</p>', 'put a space'],
    ['<p>{{ Name }}</p>', '{Binding Name}'],
    ['<p>{x:Bind Name}</p>', 'no x:Bind'],
    ['<a href="/users/{Binding Name}"></a>', 'StringFormat'],
    ['<xaml-listbox ItemsSource="{Binding Rows}"></xaml-listbox>', '<xaml-list-box>'],
    ['<StackPanel></StackPanel>', '<div>'],
    ['<div><div.ToolTip>Tip</div.ToolTip></div>', 'tooltip="…"'],
    ['<span textContent="{Binding Name}"/><button>After</button>', '</span>'],
    ['<xaml-list-box ItemsSource="{Binding Rows}"/><button>After</button>', '</xaml-list-box>'],
    ['<p Name="Total"></p>', 'x:Name="Total"'],
    ['<button Name="Save" Command="{Binding Go}"></button>', 'x:Name="Save"'],
    ['<input Name="Box"><p>{Binding value, ElementName=Box}</p>', 'x:Name="Box"'],
    ['<xaml-resources><xaml-style TargetType="TextBox"></xaml-style></xaml-resources>', 'TargetType="input"'],
  ])
    it(`says what to write for ${markup}`, async () => {
      await mount(markup, DATA);
      expectHint(cure);
    });

  for (const markup of [
    '<input name="email"><details name="faq"></details><button name="act" value="save"></button>',
    '<p>{binding} {name} {0} {Total} { "a": 1 } {}{binding Name}</p><code>{{ Name }} {binding Name}</code>',
    '<p x:Literal title="a {Binding Name}">{{ Name }}</p><p title="{}a {Binding Name}" data-x=\'{"a":{"b":1}}\'></p>',
    '<p>{Binding Name, StringFormat=“{0}”} and ‘so’ on</p>',
    '<span textContent="{Binding Name}"><i>Loading…</i></span>',
    '<label for="a" class="b" tabindex="0" itemref="c" state="{Binding Name}"></label>',
    '<other-thing Comand="{Binding Name}" name="a"></other-thing><xaml-chart></xaml-chart><svg><image></image></svg>',
    '<xaml-resources><xaml-style TargetType="ListBox"></xaml-style><xaml-style TargetType="Button"></xaml-style></xaml-resources>',
  ])
    it(`says nothing of ${markup}`, async () => {
      await mount(markup, DATA);
      expect(seen.map(({ message }) => message)).to.eql([]);
    });

  it('takes a line break in a text binding for a space', async () => {
    const view = await mount("<b>{Binding Name, StringFormat='A\n      {0}'}</b>", DATA);
    expect([texts(view, 'b'), seen]).to.eql([['A Fig'], []]);
  });

  it('stamps the children that a framework has given a template', async () => {
    const make = (tag, ...children) =>
      ((element) => (element.append(...children), element))(document.createElement(tag));
    const list = make('ul', make('template', make('li', '{Binding}')));
    list.setAttribute('ItemsSource', '{Binding Rows}');
    list.setAttribute('x:Name', 'List');
    const view = Object.assign(make('xaml-view', make('template', list)), { dataContext: DATA });
    (await fixture('<div></div>')).append(view);
    await view.updateComplete;
    expect([texts(view, ':scope > ul > li'), testIds(view), seen]).to.eql([['a'], ['List'], []]);
  });

  for (const [content, cure] of [
    ['<template></template>', 'empty <template>'],
    ['<p>{Binding Name}</p>', 'no <template>'],
  ])
    it(`points at a view that holds only ${content}`, async () => {
      await fixture(`<xaml-view>${content}</xaml-view>`);
      await aTimeout(0);
      expectHint(cure);
    });

  it('points at a DataType whose class a minifier has renamed', async () => {
    await mount(
      '<xaml-resources><template DataType="Invoice"><b>i</b></template></xaml-resources><p Content="{Binding}"></p>',
      new (class e {})(),
    );
    await aTimeout(100);
    expectHint("registerType('Invoice', Invoice)");
  });

  it('points at a path to sort or group by that no item has, but not at one that some lack', async () => {
    const source = new ObservableCollection();
    new CollectionView(source, { sortDescriptions: ['Totl', 'Due', 'Who.Name'], groupDescriptions: ['Total'] });
    source.add({ Total: 1, Who: null });
    source.add({ Total: 2, Due: 3 });
    await aTimeout(0);
    expectHint('Did you mean "Total"?');
  });

  it('points at an instance that observable leaves alone, unless it announces its changes', () => {
    class Counter {
      N = 1;
    }
    [makeObservable(new Counter()), new ObservableCollection(), Object.freeze({ N: 1 }), new Counter()].forEach(
      observable,
    );
    expectHint('makeObservable');
  });

  it('points at an empty collection that all instances would share', () => {
    class Chart extends FrameworkElement {
      static dependencyProperties = { series: { defaultValue: [] }, none: { defaultValue: Object.freeze([]) } };
    }
    customElements.define('shared-chart', Chart);
    expectHint('createDefault');
  });

  it('blames a select or a form for a wrong path, and names no class as a minifier would', async () => {
    await mount(
      `<select x:Name="S"><option>a</option></select><p>{Binding Nothing, ElementName=S}</p><p>{Binding Nothing}</p>
      <div ItemsSource="{Binding Rows}" ItemTemplateSelector="{StaticResource Pick}"></div>`,
      new (class e {
        Rows = ['a'];
      })(),
      { Pick: {} },
    );
    expect(seen.map(({ message }) => /\S+ has no|can't be converted to Function/.exec(message)?.[0])).to.eql([
      '<select> has no',
      'Object has no',
      "can't be converted to Function",
    ]);
  });
});
