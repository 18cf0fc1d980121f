import { aTimeout, expect, nextFrame, oneEvent } from '@open-wc/testing';
import {
  DependencyObject,
  DependencyProperty,
  getValue,
  IsEnabledProperty,
  observable,
  ObservableMap,
  ObservableSet,
  registerType,
  RelayCommand,
  Storyboard,
  toRaw,
} from 'xamlet';
import { define, edit, expectNoDiagnostics, newTag, press, stamp } from '../../dom/test/support.js';
import { nextTask } from '../../properties/test/support.js';
import { mount, testIds, texts } from '../../templates/test/support.js';

const rows = (item, source = 'Rows', more = '') =>
  `<div ItemsSource="{Binding ${source}}" ${more}><template>${item}</template></div>`;

describe('paths that look outward', () => {
  const diagnostics = expectNoDiagnostics();

  it('reach the DataContext outside an item with $parent, and that of the view with $root', async () => {
    const { model, view, $ } = await stamp(
      rows(
        rows('<p>{Binding $parent.N}{Binding $parent.$parent.N}{Binding $root.N}</p><input value="{Binding $root.N}">'),
      ),
      { N: 'r', Rows: [{ N: 'a', Rows: [1] }] },
    );
    model.Rows[0].N = 'b';
    edit($('input'), 's');
    expect(texts(view, 'p')).to.eql(['bss']);
    view.dataContext = { N: 't', Rows: model.Rows };
    expect(texts(view, 'p')).to.eql(['btt']);
  });

  it('let a member of that name win, and report a $parent that there is not', async () => {
    const { view } = await stamp(`${rows('<p>{Binding $parent.N}</p>')}<p>{Binding $parent.N}</p>`, {
      N: 'outer',
      Rows: [{ $parent: { N: 'own' } }],
    });
    expect([texts(view, 'p'), diagnostics.take()]).to.eql([['own', ''], ['path-error']]);
  });

  it('negate both ways, and take what is not there for false', async () => {
    const { model, view, $ } = await stamp(
      '<input type="checkbox" checked="{Binding !Busy}"><p>{Binding !Sel.On}{Binding !!Busy}</p>',
      { Busy: false, Sel: null },
    );
    expect([$('input').checked, texts(view, 'p')]).to.eql([true, ['TrueFalse']]);
    $('input').click();
    expect(model.Busy).to.be.true;
  });

  it('read the statics of a registered class', async () => {
    registerType(
      'Preferences',
      class {
        static Contrast = 'high';
      },
    );
    expect(texts(await mount('<p>{Binding Path=(local:Preferences.Contrast)}</p>'), 'p')).to.eql(['high']);
  });
});

describe('handlers', () => {
  const diagnostics = expectNoDiagnostics();

  it('are found by name on the nearest DataContext that has them', async () => {
    const log = [];
    const { view } = await stamp(rows('<button on.click="Hit"></button>'), {
      N: 'page',
      Hit() {
        log.push(this.N);
      },
      Rows: [{}, { Hit: () => log.push('row') }, { Hit: true }],
    });
    for (const button of view.querySelectorAll('button')) button.click();
    expect(log).to.eql(['page', 'row', 'page']);
  });

  it('may be commands, which get the CommandParameter', async () => {
    const log = [];
    const { view } = await stamp(rows('<p on.click="{Binding $parent.Open}" CommandParameter="{Binding}"></p>'), {
      Rows: [1, 2],
      Open: new RelayCommand(
        (item) => log.push(item),
        (item) => item > 1,
      ),
    });
    for (const row of view.querySelectorAll('p')) row.click();
    expect(log).to.eql([2]);
  });

  it('can be set by a tag, for any name of an event, and come and go with it', async () => {
    let hits = 0;
    const { model, element } = await stamp(
      '<p><xaml-event-setter Event="URLhit" Handler="Hit" x:Load="{Binding On}"></xaml-event-setter><xaml-event-setter Event="Click" Handler="{Binding Hit}"/>text</p>',
      { On: true, Hit: () => hits++ },
    );
    element.dispatchEvent(new Event('URLhit'));
    element.click();
    model.On = false;
    element.dispatchEvent(new Event('URLhit'));
    expect([hits, element.children.length, element.textContent]).to.eql([2, 0, 'text']);
    await stamp('<p><xaml-event-setter Handler="Hit"/></p>');
    expect(diagnostics.take()).to.eql(['markup-error']);
  });
});

describe("WPF's names for properties", () => {
  expectNoDiagnostics();

  it('IsEnabled reaches descendants, new and late ones too, and none can enable itself', async () => {
    const tag = newTag();
    let clicks = 0;
    const { model, view, element, $ } = await stamp(
      `<div IsEnabled="{Binding On}"><input IsEnabled="True"><input disabled><a href="#" on.click="Hit">a</a><${tag}></${tag}>${rows('<button></button>')}</div>`,
      { On: false, Rows: [1], Hit: () => clicks++ },
    );
    define(
      class extends HTMLElement {
        disabled = false;
      },
      tag,
    );
    model.Rows.push(2);
    await nextTask();
    const disabled = () => [...view.querySelectorAll(`input, button, ${tag}`)].map((control) => control.disabled);
    $('a').click();
    expect([disabled(), element.ariaDisabled, $('a').ariaDisabled, clicks]).to.eql([
      Array(5).fill(true),
      'true',
      'true',
      0,
    ]);
    expect(getValue($('input'), IsEnabledProperty)).to.be.false;
    model.On = { truthy: 1 };
    expect([disabled(), element.ariaDisabled]).to.eql([[false, true, false, false, false], null]);
  });

  it('IsEnabled and a command each disable a button, and a trigger sees either', async () => {
    const flags = observable({ On: true, Can: true });
    const { $ } = await stamp(
      `<xaml-resources><xaml-style TargetType="button"><xaml-trigger Property="IsEnabled" Value="False"><xaml-setter Property="ToolTip" Value="off"/></xaml-trigger></xaml-style></xaml-resources>
      <p IsEnabled="{Binding Flags.On}"><button Command="{Binding Run}"></button></p>`,
      {
        Flags: flags,
        Run: new RelayCommand(
          () => {},
          () => flags.Can,
        ),
      },
    );
    for (const [On, Can] of [
      [false, true],
      [false, false],
      [true, false],
      [true, true],
    ]) {
      Object.assign(flags, { On, Can });
      expect([$('button').disabled, $('button').title]).to.eql(On && Can ? [false, ''] : [true, 'off']);
    }
  });

  it('IsChecked and Text are two-way on controls, and IsReadOnly is readOnly', async () => {
    const { model, $ } = await stamp(
      '<input type="checkbox" IsChecked="{Binding On}"><textarea Text="{Binding Word}" IsReadOnly="{Binding On}"></textarea>',
      { On: false, Word: 'a' },
    );
    edit($('textarea'), 'b');
    $('input').click();
    expect([model.On, model.Word, $('textarea').readOnly]).to.eql([true, 'b', true]);
  });

  it('Text and ToolTip stay attributes too, and what the author wrote wins', async () => {
    const { view } = await stamp(
      '<p Text="{Binding On}" ToolTip="tip"></p><p Text="x" ToolTip="{Binding On}" title="own">child</p>',
      { On: true },
    );
    const facts = [...view.querySelectorAll('p')].map((p) => [
      p.textContent,
      p.title,
      p.getAttribute('text'),
      p.getAttribute('tooltip'),
    ]);
    expect(facts).to.eql([
      ['True', 'tip', 'true', 'tip'],
      ['child', 'own', 'x', 'true'],
    ]);
  });

  it('Text leaves a value that is not text, and content from elsewhere, alone', async () => {
    const tag = define(
      class extends HTMLElement {
        connectedCallback() {
          this.append(`[${this.getAttribute('text')}]`);
        }
      },
    );
    const { view, $ } = await stamp(
      `<input type="checkbox" value="de" text="Germany"><${tag} text="a"></${tag}><p text="b" Content="{Binding N}"></p><p text="c" ItemsSource="{Binding Rows}"></p>`,
      { N: 'n', Rows: [] },
    );
    expect([$('input').value, view.textContent]).to.eql(['de', '[a]n']);
  });

  it("IsChecked is two-way on a library's switch, and HasFocus passes over a library's private state", async () => {
    await Promise.all([
      import('@material/web/switch/switch.js'),
      import('@shoelace-style/shoelace/dist/components/input/input.js'),
    ]);
    const { model, $ } = await stamp(
      '<md-switch IsChecked="{Binding On}"></md-switch><sl-input HasFocus="{Binding On}"></sl-input>',
      { On: false },
    );
    await Promise.all([$('md-switch').updateComplete, $('sl-input').updateComplete]);
    $('md-switch').click();
    await nextTask();
    expect([model.On, document.activeElement.localName]).to.eql([true, 'sl-input']);
  });

  it('IsEnabled is false in a disabled fieldset', async () => {
    const { model, view } = await stamp(
      '<fieldset disabled="{Binding Off}"><input x:Name="I"></fieldset>{Binding IsEnabled, ElementName=I}',
      { Off: false },
    );
    model.Off = true;
    expect(view.textContent).to.equal('False');
  });

  it('Text never fills a script or a style, nor shows a password', async () => {
    const { view } = await stamp(
      '<style Text="{Binding A}"></style><svg><script Text="{Binding B}"></script></svg><input type="password" Text="{Binding A}">',
      { A: 'p{}', B: '' },
    );
    expect([texts(view, 'style'), view.querySelector('input').hasAttribute('text')]).to.eql([[''], false]);
  });

  it("leave an element's own property of that name alone", async () => {
    const tag = define(
      class extends HTMLElement {
        text = '';
        isEnabled = true;
      },
    );
    const { element } = await stamp(`<${tag} Text="{Binding A}" IsEnabled="{Binding No}"></${tag}>`, {
      A: 'a',
      No: false,
    });
    expect([element.text, element.isEnabled, element.textContent, element.ariaDisabled]).to.eql(['a', false, '', null]);
  });

  it('ContentStringFormat and ItemStringFormat format what shows as text', async () => {
    const { view } = await stamp(
      `<p Content="{Binding N}" ContentStringFormat="C"></p><ul ItemsSource="{Binding Rows}" ItemStringFormat="{}{0:F1}'s, ok"></ul>`,
      { N: 2, Rows: [1] },
    );
    expect(texts(view, 'p, li')).to.eql(['$2.00', "1.0's, ok"]);
  });
});

describe('the focus, popups and attributes from data', () => {
  expectNoDiagnostics();

  it('HasFocus is two-way, also for an element that is loaded in the same change', async () => {
    const { model, $ } = await stamp('<input x:Load="{Binding On}" HasFocus="{Binding Has}"><button>b</button>', {
      On: false,
      Has: true,
    });
    model.On = true;
    expect(document.activeElement === $('input')).to.be.true;
    $('button').focus();
    expect(model.Has).to.be.false;
    $('input').focus();
    expect(model.Has).to.be.true;
    model.Has = false;
    expect(document.activeElement === document.body).to.be.true;
  });

  for (const markup of [
    '<dialog IsModal="True" open="{Binding On}"><button></button>BOX</dialog>',
    '<p Visibility="{Binding On}">BOX</p>',
    '<p IsEnabled="{Binding On}">BOX</p>',
  ]) {
    it(`HasFocus waits until the element can take it: ${markup}`, async () => {
      const { model, $ } = await stamp(markup.replace('BOX', '<input HasFocus="{Binding Has}">'), {
        On: false,
        Has: true,
      });
      await nextFrame();
      model.On = true;
      await nextFrame();
      await nextFrame();
      expect([document.activeElement === $('input'), model.Has]).to.eql([true, true]);
    });
  }

  it('HasFocus on what takes no focus itself goes to the first stop of the Tab key in it', async () => {
    const { model, $ } = await stamp(
      `<form HasFocus="{Binding Has}">
        <h2 tabindex="-1">Order</h2><input disabled><input hidden><p><textarea></textarea></p><button>b</button>
      </form>`,
      { Has: false },
    );
    model.Has = true;
    expect([document.activeElement.localName, model.Has]).to.eql(['textarea', true]);
    $('button').focus();
    expect([document.activeElement.localName, model.Has]).to.eql(['button', true]);
  });

  it('HasFocus can be read where nothing sets it', async () => {
    const { view, $ } = await stamp('<input x:Name="Box">{Binding HasFocus, ElementName=Box}');
    $('input').focus();
    expect(view.textContent).to.equal('True');
  });

  it("a popover's open is two-way, from the start", async () => {
    const { model, element } = await stamp('<div popover open="{Binding Open}">tip</div>', { Open: true });
    expect(element.matches(':popover-open')).to.be.true;
    await aTimeout(20);
    element.hidePopover();
    await oneEvent(element, 'toggle');
    expect(model.Open).to.be.false;
    model.Open = true;
    expect(element.matches(':popover-open')).to.be.true;
  });

  it('a dialog with IsModal opens modally, tells of Escape, and gives the focus back', async () => {
    const { model, $ } = await stamp(
      '<button>b</button><dialog IsModal="True" open="{Binding Open}" x:Load="{Binding On}"><input></dialog>',
      { Open: false, On: true },
    );
    $('button').focus();
    await press('a');
    model.Open = true;
    expect([$('dialog').matches(':modal'), document.activeElement.localName]).to.eql([true, 'input']);
    const closed = oneEvent($('dialog'), 'close');
    await press('Escape');
    await closed;
    expect(model.Open).to.be.false;
    model.Open = true;
    model.On = false;
    expect(document.activeElement.localName).to.equal('button');
  });

  it('x:Reference gives an id, in each row its own, and follows one that is bound', async () => {
    const { model, view, $ } = await stamp(
      `${rows('<label for="{x:Reference Box}"></label><input x:Name="Box">')}<b aria-labelledby="{x:Reference H}"></b><h1 x:Name="H" id="{Binding Id}"></h1>`,
      { Rows: [1, 2], Id: 'one' },
    );
    expect([...view.querySelectorAll('label')].map((label) => label.control === label.nextSibling)).to.eql([
      true,
      true,
    ]);
    model.Id = 'two';
    expect($('b').getAttribute('aria-labelledby')).to.equal('two');
  });

  it('flag. is an attribute that is there or not', async () => {
    const { model, element } = await stamp('<p flag.active="{Binding On}"></p>', { On: 1 });
    expect(element.getAttribute('active')).to.equal('');
    model.On = 0;
    expect(element.hasAttribute('active')).to.be.false;
  });
});

describe('resources in markup', () => {
  const diagnostics = expectNoDiagnostics();

  it('an element is copied for a second host, and x:Shared="False" makes each anew', async () => {
    registerType(
      'Counter',
      class {
        n = 0;
      },
    );
    const { view } = await stamp(
      `<xaml-resources><b x:Key="Icon">*</b><local:Counter x:Key="C" x:Shared="False"></local:Counter></xaml-resources>${rows('<p Content="{StaticResource Icon}"></p>')}`,
      { Rows: [1, 2] },
    );
    expect([texts(view, 'p'), view.findResource('C') === view.findResource('C')]).to.eql([['*', '*'], false]);
  });

  it('a collection view sorts, groups and filters, and follows its Source', async () => {
    const order = (Name, Total) => ({ Name, Total, Kind: Total > 1 });
    const { model, view } = await stamp(
      `<xaml-resources><xaml-collection-view x:Key="V" Source="{Binding Orders}" SortBy="Total desc, Name" GroupBy="Kind" Filter="Passes"/></xaml-resources>
      <div ItemsSource="{StaticResource V}"><template slot="group"><h3>{Binding Name}</h3></template><template><p>{Binding Name}</p></template></div>`,
      {
        Orders: [order('b', 2), order('c', 1), order('a', 2)],
        Not: '',
        Passes({ Name }) {
          return Name !== this.Not;
        },
      },
    );
    expect(texts(view, 'h3, p')).to.eql(['True', 'a', 'b', 'False', 'c']);
    model.Not = 'a';
    expect(texts(view, 'p')).to.eql(['b', 'c']);
    const old = model.Orders;
    model.Orders = [order('a', 1), order('z', 1)];
    old.push(order('o', 1));
    model.Orders.push(order('y', 1));
    expect(texts(view, 'p')).to.eql(['y', 'z']);
    model.Orders = null;
    expect(texts(view, 'p')).to.eql([]);
  });

  for (const more of ['', 'IsSynchronizedWithCurrentItem="False"']) {
    it(`a selection over a collection view waits while its Source is loading ${more}`, async () => {
      const items = () => [1, 2, 3].map((Id) => ({ Id }));
      const { model, element } = await stamp(
        `<xaml-resources><xaml-collection-view x:Key="V" Source="{Binding Rows}"/></xaml-resources>
        <xaml-list-box ItemsSource="{StaticResource V}" ItemKey="Id" SelectedItem="{Binding Sel}" ${more}></xaml-list-box>`,
        { Rows: items(), Sel: null },
      );
      await element.updateComplete;
      element.selectedIndex = 1;
      for (const nothing of [null, []]) {
        model.Rows = nothing;
        await nextTask();
        expect(model.Sel?.Id).to.equal(2);
        model.Rows = items();
        expect([model.Sel === model.Rows[1], element.selectedIndex]).to.eql([true, 1]);
      }
    });
  }

  it("a collection view's filter turns to a new model that has the same method", async () => {
    const Rows = ['a', 'b', 'c'];
    function Passes(item) {
      return item === this.Only;
    }
    const { view } = await stamp(
      `<xaml-resources><xaml-collection-view x:Key="V" Source="{Binding Rows}" SortBy="{Binding By}" Filter="Passes"/></xaml-resources><p ItemsSource="{StaticResource V}"></p>`,
      { Rows, By: 'length', Only: 'a', Passes },
    );
    view.dataContext = observable({ Rows, By: 'length desc', Only: 'c', Passes });
    expect(view.textContent).to.equal('c');
    view.dataContext.Only = 'b';
    expect(view.textContent).to.equal('b');
  });

  it("a trigger's storyboards run on each row by itself, and one without To goes back", async () => {
    const { model, view } = await stamp(
      `<xaml-resources>
        <xaml-storyboard x:Key="In"><xaml-animation TargetName="B" Property="style.opacity" To="0.5" Duration="0:0:0.01"/></xaml-storyboard>
        <xaml-storyboard x:Key="Out"><xaml-animation TargetName="B" Property="style.opacity" Duration="10ms"/></xaml-storyboard>
      </xaml-resources>
      ${rows('<p><b x:Name="B"></b></p><xaml-data-trigger Binding="{Binding On}" Value="True" EnterActions="{StaticResource In}" ExitActions="{StaticResource Out}"></xaml-data-trigger>')}`,
      { Rows: [{ On: true }, { On: false }] },
    );
    const opacities = () => [...view.querySelectorAll('b')].map(({ style }) => style.opacity);
    model.Rows[1].On = true;
    await view.findResource('In').finished;
    expect(opacities()).to.eql(['0.5', '0.5']);
    model.Rows[0].On = false;
    await view.findResource('Out').finished;
    expect(opacities()).to.eql(['', '0.5']);
  });

  it('a storyboard can be a handler', async () => {
    const Fade = new Storyboard([{ property: 'style.opacity', to: 0.25, duration: 1 }]);
    const { element } = await stamp('<p on.click="{StaticResource Fade}"></p>', {}, { Fade });
    element.click();
    await Fade.finished;
    expect(element.style.opacity).to.equal('0.25');
  });

  it('reports a duration or an order that it cannot read', async () => {
    await stamp(
      `<xaml-resources><xaml-storyboard x:Key="S"><xaml-animation Property="style.opacity" To="1" Duration="soon"/></xaml-storyboard>
      <xaml-collection-view x:Key="V" Source="{Binding Rows}" SortBy="A upward"/></xaml-resources>`,
      { Rows: [] },
    );
    expect(diagnostics.take()).to.eql(['markup-error', 'markup-error']);
  });
});

describe('observable maps and sets', () => {
  expectNoDiagnostics();

  it('a map is a list of entries that keep their rows, and is followed by key', async () => {
    const Stock = new ObservableMap([['a', 1]]);
    const { view, $ } = await stamp(
      `${rows('<input value="{Binding Value}">', 'Stock', 'ItemKey="Key" ItemName="R{0}"')}<p>{Binding Stock[b]}/{Binding Stock.size}/{Binding Stock.Count}</p>`,
      { Stock },
    );
    const first = $('input');
    Stock.set('b', 2).set('a', 5);
    expect([testIds(view), texts(view, 'p'), first.value]).to.eql([['Ra', 'Rb'], ['2/2/2'], '5']);
    edit(first, '7');
    Stock.delete('b');
    expect([[...Stock], texts(view, 'p'), Stock instanceof Map]).to.eql([[['a', 7]], ['/1/1'], true]);
    Stock.clear();
    expect(testIds(view)).to.eql([]);
  });

  it('a map gets a key that is typed for, or that getOrInsert adds', async () => {
    const Stock = new ObservableMap();
    const { view, $ } = await stamp('<input value="{Binding Stock[tea]}"><p>{Binding Stock.size}</p>', { Stock });
    edit($('input'), 'green');
    expect([Stock.getOrInsert('tea', 1), Stock.getOrInsert('milk', 1), texts(view, 'p')]).to.eql(['green', 1, ['2']]);
  });

  it('a set is a list, and check boxes edit it', async () => {
    const Tags = new ObservableSet(['a']);
    const { view, $ } = await stamp(
      `${rows('<p>{Binding}</p>', 'Tags')}<input type="checkbox" value="b" checked="{Binding Tags}"><i>{Binding HasA}</i>`,
      {
        Tags,
        get HasA() {
          return Tags.has('a');
        },
      },
    );
    $('input').click();
    Tags.delete('a');
    expect(texts(view, 'p, i')).to.eql(['b', 'False']);
    Tags.clear();
    expect($('input').checked).to.be.false;
  });

  it('toRaw gives what can be cloned', () => {
    expect(structuredClone(toRaw(observable({ Rows: [{ Id: 1 }] }).Rows[0]))).to.eql({ Id: 1 });
  });
});

describe("WPF's habits in metadata", () => {
  class Box extends DependencyObject {}

  it('a bare default and DefaultValue count', () => {
    const values = [3, { DefaultValue: 3 }].map((metadata, at) =>
      new Box().getValue(DependencyProperty.Register(`D${at}`, Number, Box, metadata)),
    );
    expect(values).to.eql([3, 3]);
  });

  it('the base onPropertyChanged runs the callbacks, and null callbacks keep those of the base', () => {
    const log = [];
    class Own extends Box {
      onPropertyChanged(change) {
        super.onPropertyChanged(change);
        log.push('own');
      }
    }
    const property = DependencyProperty.register('A', Number, Box, {
      changed: (_, { newValue }) => log.push(newValue),
      coerce: (_, value) => value * 2,
    });
    property.overrideMetadata(Own, { changed: null, coerce: null });
    new Own().setValue(property, 1);
    expect(log).to.eql([2, 'own']);
  });
});
