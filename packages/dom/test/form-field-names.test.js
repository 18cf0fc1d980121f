import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import * as xamlet from 'xamlet';
import 'xamlet/combo-box';
import 'xamlet/data-grid';
import 'xamlet/menu';
import 'xamlet/virtual';
import { edit, expectNoDiagnostics, press, stamp } from './support.js';

const { Binding, DataContextProperty, observable, RelayCommand, RoutedCommand, setBinding, setValue } = xamlet;

/** Every member that a form has, and those that Xamlet looks for on other elements. */
const NAMES = ['host', 'renderRoot', 'updateComplete', 'dataContext', 'control', 'form', 'value', 'type', 'disabled'];
for (const name in document.createElement('form')) if (!/^on|^[A-Z]/.test(name)) NAMES.push(name);

const FIELDS = NAMES.map((name) => `<input type="hidden" name="${name}">`).join('');

/** A form in which each member is hidden by a field. */
const form = (attributes, content = '') => `<form ${attributes}>${content}${FIELDS}</form>`;

const member = (element, name) => Reflect.get(HTMLFormElement.prototype, name, element);
const attribute = (element, name) => Element.prototype.getAttribute.call(element, name);
const texts = (view, css = 'b') => [...view.querySelectorAll(css)].map(({ textContent }) => textContent);
const ids = (view, css = 'form') => [...view.querySelectorAll(css)].map((element) => attribute(element, 'data-testid'));
const rows = (...names) => names.map((N) => ({ N }));
const ROW = `<template>${form('', '<b x:Name="Text">{Binding N}</b>')}</template>`;

describe('a form whose fields are named like its members', () => {
  expectNoDiagnostics();

  it('has its fields in place of those members', async () => {
    const { element } = await stamp(form(''));
    expect([element.parentNode.name, element.children.name]).to.eql(['parentNode', 'children']);
  });

  it('takes bindings of every kind of place', async () => {
    const { model, element } = await stamp(
      form(`x:Name="Main" title="{Binding Text}" id="{Binding Text}" action="{Binding Text}" data-x="{Binding Text}"
        class="{Binding Text}" class.on="{Binding On}" style.color="{Binding Color}" style="{Binding Css}"
        novalidate="{Binding On}" attr.inert="{Binding Off}" flag.busy="{Binding On}" tabindex="{Binding Index}"
        Visibility="{Binding On}" AutomationProperties.Name="{Binding Text}"`),
      { Text: 'a', On: true, Off: false, Color: 'red', Css: 'width: 9px', Index: 0 },
    );
    const shown = () =>
      ['title', 'id', 'action', 'data-x', 'class', 'novalidate', 'busy', 'aria-label'].map((name) =>
        attribute(element, name),
      );
    expect(shown()).to.eql(['a', 'a', 'a', 'a', 'a on', '', '', 'a']);
    expect(getComputedStyle(element)).to.include({ color: 'rgb(255, 0, 0)', width: '9px' });
    Object.assign(model, { Text: null, On: false });
    expect(shown()).to.eql([null, null, null, null, '', null, null, null]);
    expect([getComputedStyle(element).display, attribute(element, 'data-testid')]).to.eql(['none', 'Main']);
  });

  it('hands its DataContext, its culture and its resources down', async () => {
    const resources = '<xaml-resources><xaml-string x:Key="Word">Hi</xaml-string></xaml-resources>';
    const { model, view } = await stamp(
      form(
        'lang="de" DataContext="{Binding Order}"',
        `${resources}<b>{StaticResource Word} {Binding Total, StringFormat=N1}</b><b>{Binding lang, RelativeSource={RelativeSource AncestorType=section}}</b>`,
      ).replace(/.*/s, '<section lang="fr">$&</section>'),
      { Order: { Total: 1 } },
    );
    model.Order = { Total: 2.5 };
    expect(texts(view)).to.eql(['Hi 2,5', 'fr']);
  });

  it('is edited, validated, submitted and reset', async () => {
    const saved = [];
    const rule = { validate: (text) => text !== 'bad' || 'No.' };
    const { model, $, element } = await stamp(
      form(
        'on.submit="Save"',
        `<input id="n" value="{Binding Name, UpdateSourceTrigger=LostFocus, ValidationRules={StaticResource Rule}}">
        <input type="radio" name="size" value="S" SelectedValue="{Binding Size}"><input type="radio" name="size" value="L" SelectedValue="{Binding Size}">
        <select ItemsSource="{Binding Sizes}" SelectedItem="{Binding Size}"></select><button>Save</button>`,
      ),
      {
        Name: 'a',
        Size: 'S',
        Sizes: ['S', 'L'],
        Save(event) {
          event.preventDefault();
          saved.push(this.Name);
        },
      },
      { Rule: rule },
    );
    $('[value=L]').click();
    edit($('#n'), 'b');
    $('#n').focus();
    await press('Enter');
    expect([saved, model.Size, await xamlet.commitEdits(element)]).to.eql([['b'], 'L', true]);
    HTMLFormElement.prototype.reset.call(element);
    await aTimeout(10);
    xamlet.discardEdits(element);
    expect($('#n').value).to.equal(model.Name);
  });

  it('runs its command, key bindings and event setters, and routes commands', async () => {
    const ran = [];
    const Cut = new RoutedCommand('Cut');
    const { $ } = await stamp(
      form(
        'Command="{Binding Save}" key.f2="Rename" key.f4.global="Find"',
        `<xaml-event-setter Event="Ping" Handler="Hear"></xaml-event-setter>
        <xaml-command-binding Command="{Binding Cut}" Executed="CutIt"></xaml-command-binding>
        <button id="save"></button><button id="cut" type="button" Command="{Binding Cut}"></button>`,
      ),
      {
        Cut,
        Save: new RelayCommand(() => ran.push('save')),
        Rename: () => ran.push('rename'),
        Find: () => ran.push('find'),
        Hear: () => ran.push('ping'),
        CutIt: () => ran.push('cut'),
      },
    );
    $('#cut').focus();
    await press('F2', 'F4');
    $('#cut').dispatchEvent(new Event('Ping', { bubbles: true }));
    $('#cut').click();
    $('#save').click();
    expect(ran).to.eql(['rename', 'find', 'ping', 'cut', 'save']);
  });

  it('is disabled, focused, loaded and measured', async () => {
    const heard = [];
    const { model, $, view, element } = await stamp(
      form(
        'x:Name="F" tabindex="-1" style="width: 40px" IsEnabled="{Binding On}" HasFocus="{Binding Focus}" on.loaded="Hear"',
        '<input id="n">',
      ) +
        '<b>{Binding ActualWidth, ElementName=F} {Binding IsKeyboardFocusWithin, ElementName=F} {Binding IsMouseOver, ElementName=F}</b><label for="{x:Reference F}"></label>',
      { On: true, Focus: false, Hear: ({ type }) => heard.push(type) },
    );
    model.Focus = true;
    expect([document.activeElement === element, heard]).to.eql([true, ['loaded']]);
    await waitUntil(() => texts(view)[0].startsWith('40'));
    expect(texts(view)[0]).to.match(/^40 True/);
    expect($('label').htmlFor).to.equal(member(element, 'id'));
    model.On = false;
    expect($('#n').disabled).to.equal(true);
  });

  it('takes styles, triggers and animations', async () => {
    const { model, element } = await stamp(
      `<xaml-resources>
        <xaml-storyboard x:Key="Fade"><xaml-animation Property="style.opacity" From="1" To="0.5" Duration="0"></xaml-animation></xaml-storyboard>
        <xaml-style TargetType="form">
          <xaml-setter Property="title" Value="plain"></xaml-setter>
          <xaml-trigger Property="attr.data-state" Value="on"><xaml-setter Property="class.on" Value="True"></xaml-setter></xaml-trigger>
          <xaml-data-trigger Binding="{Binding State}" Value="on" EnterActions="{StaticResource Fade}"><xaml-setter Property="title" Value="lit"></xaml-setter></xaml-data-trigger>
        </xaml-style></xaml-resources>${form('data-state="{Binding State}"')}`,
      { State: 'off' },
    );
    expect(attribute(element, 'title')).to.equal('plain');
    model.State = 'on';
    await aTimeout(50);
    expect([attribute(element, 'title'), attribute(element, 'class'), getComputedStyle(element).opacity]).to.eql([
      'lit',
      'on',
      '0.5',
    ]);
  });

  it('comes and goes with x:Load, and as Content', async () => {
    const { model, view } = await stamp(
      form('x:Name="A" x:Load="{Binding On}"', '<b x:Load="{Binding On}">a</b><button></button>') +
        `<div Content="{Binding Item}">${ROW}</div>` +
        form('Content="{Binding Item.N}"') +
        form('Content="{Binding Item}"', '<template><b>{Binding N}</b></template>'),
      { On: true, Item: { N: 'x' } },
    );
    view.querySelector('button').focus();
    expect(texts(view)).to.eql(['a', 'x', 'x']);
    Object.assign(model, { On: false, Item: null });
    expect(texts(view)).to.eql([]);
    Object.assign(model, { On: true, Item: { N: 'y' } });
    expect(texts(view)).to.eql(['a', 'y', 'y']);
  });

  it('is a row that is named, moved, focused and removed', async () => {
    const { model, view } = await stamp(
      `<div ItemsSource="{Binding L}" ItemKey="N" ItemName="Row{0}" AlternationCount="2"><template>${form('', '<b x:Name="Text" tabindex="0">{Binding N}</b>')}</template></div>`,
      { L: rows('a', 'b', 'c') },
    );
    view.querySelector('b').focus();
    model.L.reverse();
    model.L.splice(1, 1, { N: 'd' });
    expect([ids(view), ids(view, 'b'), document.activeElement.textContent]).to.eql([
      ['Rowc', 'Rowd', 'Rowa'],
      ['Rowc.Text', 'Rowd.Text', 'Rowa.Text'],
      'a',
    ]);
    expect(xamlet.findItem(view.querySelector('b')).index).to.equal(0);
    model.L = [];
    expect(ids(view)).to.eql([]);
  });

  it('lists items, in groups too', async () => {
    const { model, view } = await stamp(
      `<xaml-resources><xaml-collection-view x:Key="V" Source="{Binding L}" GroupBy="N"></xaml-collection-view></xaml-resources>` +
        form(
          'x:Name="List" ItemsSource="{StaticResource V}"',
          '<template slot="group"><b>[{Binding Name}]</b></template><template><b x:Name="T">{Binding N}</b></template>',
        ),
      { L: rows('a', 'b') },
    );
    model.L.push({ N: 'a' });
    model.L.splice(1, 1);
    expect(texts(view)).to.eql(['[a]', 'a', 'a']);
    model.L = rows(...'abcdefghijk');
    model.L = [];
    expect(texts(view)).to.eql([]);
  });

  for (const control of [
    'xaml-list-box',
    'xaml-tab-control',
    'xaml-tree-view',
    'xaml-virtual-list SelectionMode="Single" style="height: 200px"',
  ]) {
    const [tag] = control.split(' ');
    it(`is an item of ${tag} that is clicked and reached by keys`, async () => {
      const template =
        {
          'xaml-tree-view': ROW.replace('<template', '<template ItemsSource="{Binding Kids}"'),
          // Lit's virtualizer calls this method of each row itself.
          'xaml-virtual-list': ROW.replace('name="getBoundingClientRect"', ''),
        }[tag] ?? ROW;
      const { model, view, element } = await stamp(
        // Without the button, Tab would take the focus out of Firefox's page for the rest of the run.
        `<${control} ItemsSource="{Binding L}" ItemKey="N" SelectedItem="{Binding Item}">${template}</${tag}><button></button>`,
        { L: rows('a', 'b', 'c').map((item) => ({ ...item, Kids: rows(`${item.N}1`) })), Item: null },
      );
      await element.updateComplete;
      await aTimeout(100);
      view.querySelectorAll('b')[1].click();
      expect(model.Item.N).to.equal('b');
      await press('End');
      expect(model.Item.N).to.equal('c');
      await press('a', 'ArrowRight', 'Tab');
      model.L.shift();
      expect(texts(view)).to.include('b').and.not.include('a');
    });
  }

  it('is a written item, a tab page, a cell and an option', async () => {
    const { model, view, $ } = await stamp(
      `<xaml-list-box SelectedIndex="{Binding At}">${form('', '<b>a</b>')}${form('', '<b>b</b>')}</xaml-list-box>
      <xaml-tab-control SelectedIndex="{Binding At}">${form('header="One"')}${form('header="Two"')}</xaml-tab-control>
      <xaml-data-grid ItemsSource="{Binding L}" SelectedIndex="{Binding At}" style="height: 200px"><xaml-column Name="C">${ROW}</xaml-column></xaml-data-grid>
      <xaml-combo-box ItemsSource="{Binding L}" SelectedIndex="{Binding At}" IsDropDownOpen="{Binding Open}">${ROW}</xaml-combo-box>`,
      { At: 0, Open: false, L: rows('a', 'b') },
    );
    await aTimeout(50);
    view.querySelectorAll('b')[1].click();
    expect([...$('xaml-tab-control').querySelectorAll('form')].map((page) => member(page, 'hidden'))).to.eql([
      true,
      false,
    ]);
    $('xaml-data-grid b').click();
    await press('ArrowDown', 'ArrowUp', 'Tab');
    expect(model.At).to.equal(0);
    $('xaml-combo-box').focus();
    await press('ArrowDown', 'ArrowDown');
    model.Open = true;
    await aTimeout(50);
    $('xaml-combo-box').querySelectorAll('[role=option] b')[1].click();
    expect(model.At).to.equal(1);
  });

  it('has a context menu, and holds a menu', async () => {
    const ran = [];
    const item = '<xaml-menu-item Header="Go" Command="{Binding Go}"></xaml-menu-item>';
    const { $, view } = await stamp(
      `<xaml-resources><template x:Key="Menu"><xaml-menu id="context">${item}</xaml-menu></template><template x:Key="Tip">${form('', 'Tip')}</template></xaml-resources>` +
        form(
          'ContextMenu="{StaticResource Menu}" ToolTip="{StaticResource Tip}"',
          `<button type="button"></button><xaml-menu>${item}</xaml-menu>`,
        ),
      { Go: () => ran.push('go') },
    );
    $('xaml-menu-item').click();
    $('button').focus();
    $('button').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, composed: true }));
    await press('Enter');
    await aTimeout(10);
    expect([ran, view.querySelector('#context')]).to.eql([['go', 'go'], null]);
  });

  it("is a component's root, and its child", async () => {
    const { model, view } = await stamp(
      `<xaml-component tag="form-card"><template>${form('', '<b>{Binding T}</b><slot name="foot"></slot>')}<slot></slot></template></xaml-component>
      <form-card>${form('', '<b>{Binding T}!</b>')}<i slot="foot">{Binding T}</i></form-card><form-card>${form('slot="foot"', '<b>foot</b>')}</form-card>`,
      { T: 'a' },
    );
    await aTimeout(10);
    model.T = 'b';
    expect(texts(view, 'form-card :is(b, i)')).to.eql(['b', 'b', 'b!', 'b', 'foot']);
  });

  it('is bound from code, moved, searched and put around a view', async () => {
    const host = await fixture(
      `<div>${form('', '<xaml-view><template><b x:Name="In">{Binding T}</b></template></xaml-view>')}<p></p></div>`,
    );
    const [element, other] = host.children;
    setValue(host, DataContextProperty, observable({ T: 'a' }));
    setValue(other, DataContextProperty, { T: 'b' });
    setValue(element, xamlet.NameProperty, 'Outer');
    setBinding(element, 'title', new Binding('T'));
    await host.querySelector('xaml-view').updateComplete;
    other.append(element);
    await aTimeout(0);
    const inner = xamlet.tryFindName(host, 'In');
    expect([attribute(element, 'title'), texts(host), xamlet.findAncestor(inner, 'p') === other]).to.eql([
      'b',
      ['b'],
      true,
    ]);
    expect([xamlet.findDescendants(host, 'b').length, xamlet.pendingBindings(host).length]).to.eql([1, 0]);
  });
});

describe('a document with an element that is named like one of its members', () => {
  expectNoDiagnostics();

  it('is walked to its end', async () => {
    const { model, view } = await stamp(
      '<b>{Binding N, StringFormat=N0}</b><form name="parentNode"></form><form name="lastChild"></form>',
      { N: 1 },
    );
    model.N = 2;
    expect([texts(view), xamlet.findDescendants(document, 'b').length]).to.eql([['2'], 1]);
  });
});
