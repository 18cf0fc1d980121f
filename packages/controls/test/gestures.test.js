import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { diagnostics$, RelayCommand } from 'xamlet';
import { expectNoDiagnostics, mouse, stamp } from '../../dom/test/support.js';
import { all, focused, press, selected, textOf } from './control-support.js';

const UP = (path) => `{Binding DataContext.${path}, RelativeSource={RelativeSource AncestorType=ItemsControl}}`;

const rightClick = (element) => element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, composed: true }));

describe('a click in a row', () => {
  expectNoDiagnostics();

  const rows = (content, root = '', data = {}, mode = 'Multiple') =>
    stamp(
      `<xaml-list-box SelectionMode="${mode}" ItemsSource="{Binding Items}" SelectedItem="{Binding Pick}">
        <template><div ${root}><b>{Binding}</b> ${content}</div></template>
      </xaml-list-box>`,
      { Items: ['a', 'b'], Pick: null, ...data },
    );

  for (const content of [
    '<input id="it">',
    '<input id="it" type="checkbox">',
    '<label><input type="checkbox"><i id="it">name</i></label>',
    '<button><i id="it">Go</i></button>',
    '<a id="it" href="#">More</a>',
    '<i id="it" contenteditable>note</i>',
    '<i id="it" role="switch">on</i>',
    `<i id="it" Command="${UP('Other')}">Go</i>`,
  ]) {
    it(`on ${content} neither selects the row nor runs its command`, async () => {
      let runs = 0;
      const { $, model } = await rows(content, `Command="${UP('Open')}"`, { Open: () => runs++, Other() {} });
      await mouse('click', $('#it'));
      expect([model.Pick, runs]).to.eql([null, 0]);
      await mouse('click', $('b'));
      expect([model.Pick, runs]).to.eql(['a', 1]);
    });
  }

  it('is not made by a drag that starts in a field', async () => {
    const { $, model } = await rows('<input value="some text">');
    await mouse('move', $('input'));
    await sendMouse({ type: 'down' });
    await mouse('move', $('b'));
    await sendMouse({ type: 'up' });
    expect(model.Pick).to.equal(null);
  });

  it('selects the row before its command runs, unless a handler inside stops it', async () => {
    const seen = [];
    const { $, element, model } = await rows(
      '<i>stop</i>',
      `Command="${UP('Open')}"`,
      { Pick: 'b', Open: () => seen.push(model.Pick) },
      'Single',
    );
    $('i').addEventListener('click', (event) => event.stopPropagation());
    $('i').click();
    expect(model.Pick).to.equal('b');
    $('b').click();
    all(element, 'option')[1].click();
    expect(seen).to.eql(['a', 'b']);
  });

  it('with the right button selects the row for its menu, but keeps a selection that has it', async () => {
    const { $, element } = await rows('<button>Go</button><input>', '', { Items: ['a', 'b', 'c'] }, 'Extended');
    const seen = [];
    element.addEventListener('contextmenu', () => seen.push([...element.selectedItems].join('')));
    rightClick($('button'));
    element.selectedItems.reset(['b', 'c']);
    for (const target of [all(element, 'option')[2], $('input'), $('b')]) rightClick(target);
    expect(seen).to.eql(['a', 'bc', 'bc', 'a']);
  });

  it('opens no menu for a row that the source refuses, since its commands would act on another', async () => {
    let picked = 'a';
    const { element } = await stamp(
      '<xaml-list-box ItemsSource="{Binding Items}" SelectedItem="{Binding Picked}"></xaml-list-box>',
      {
        Items: ['a', 'refused', 'c'],
        get Picked() {
          return picked;
        },
        set Picked(item) {
          if (item !== 'refused') picked = item;
        },
      },
    );
    const results = all(element, 'option').map((row) => [
      row.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
      element.selectedItem,
    ]);
    expect(results).to.eql([
      [true, 'a'],
      [false, 'a'],
      [true, 'c'],
    ]);
  });

  it('selects a row whose root has a role, and runs a command of the list', async () => {
    let runs = 0;
    const { $, element } = await stamp(
      '<xaml-list-box ItemsSource="{Binding Items}" Command="{Binding Go}"><template><p role="button">{Binding}</p></template></xaml-list-box>',
      { Items: ['a'], Go: () => runs++ },
    );
    $('p').click();
    expect([element.selectedItem, runs]).to.eql(['a', 1]);
  });

  it('runs the command of a label once', async () => {
    let runs = 0;
    const { $ } = await stamp('<label Command="{Binding Go}"><input type="checkbox"><b>name</b></label>', {
      Go: () => runs++,
    });
    $('b').click();
    $('input').click();
    expect(runs).to.equal(2);
  });
});

describe('a command', () => {
  expectNoDiagnostics();

  it('is not asked before a parameter from a later element is there', async () => {
    const seen = [];
    const Go = new RelayCommand(
      () => {},
      (text) => seen.push(text),
    );
    await stamp(
      '<button Command="{Binding Go}" CommandParameter="{Binding value, ElementName=Box}"></button><input x:Name="Box">',
      { Go },
    );
    expect(new Set(seen)).to.eql(new Set(['']));
  });
});

describe('items that are out of reach', () => {
  const diagnostics = expectNoDiagnostics();

  const WAYS = [
    'Visibility="{Binding IsOn}"',
    'hidden="{Binding IsOff}"',
    'class.gone="{Binding IsOff}"',
    'aria-disabled="{Binding IsOff}"',
  ];
  const item = (Name, IsOn) => ({
    Name,
    IsOn,
    get IsOff() {
      return !this.IsOn;
    },
  });
  const control = (tag, way) =>
    stamp(
      `<button>Before</button><style>.gone { display: none }</style>
      <${tag} ItemsSource="{Binding Items}"><template><p ${way}>{Binding Name}</p></template></${tag}>`,
      { Items: [item('a', false), item('b', true), item('c', false), item('d', true)] },
    );

  for (const way of WAYS) {
    it(`by ${way} are passed over, and never hold the tab stop`, async () => {
      const { $, model } = await control('xaml-list-box', way);
      $('button').focus();
      await press('Tab');
      expect(focused()).to.equal('b');
      await press('ArrowDown');
      expect(focused()).to.equal('d');
      $('button').focus();
      model.Items[3].IsOn = false;
      await aTimeout(0);
      expect(textOf($('[tabindex="0"]'))).to.equal('b');
    });

    it(`by ${way} are not opened as tabs`, async () => {
      const { view, model } = await control('xaml-tab-control', way);
      expect(selected(view)).to.eql(['b']);
      model.Items[1].IsOn = false;
      await aTimeout(0);
      // One that is disabled for a while stays open.
      expect(selected(view)).to.eql([way.startsWith('aria') ? 'b' : 'd']);
    });
  }

  it('give up the tab stop when a rule of the page hides them', async () => {
    const { $, view } = await control('xaml-list-box', WAYS[0]);
    view.append(Object.assign(document.createElement('style'), { textContent: 'p:nth-of-type(2) { display: none }' }));
    $('button').focus();
    await press('Tab');
    expect(focused()).to.equal('d');
  });

  for (const way of WAYS.slice(0, 3)) {
    it(`by ${way} pass the focus on`, async () => {
      const { view, model } = await control('xaml-list-box', way);
      all(view, 'option')[1].click();
      model.Items[1].IsOn = false;
      await nextFrame();
      await nextFrame();
      expect(focused()).to.equal('d');
    });
  }

  it('stay open as a tab that the user has chosen', async () => {
    const { view, model } = await control('xaml-tab-control', WAYS[0]);
    all(view, 'tab')[3].click();
    model.Items[3].IsOn = false;
    await aTimeout(0);
    expect(selected(view)).to.eql(['d']);
  });

  it('have no tab if they are a collapsed page, in a tab list that its control names', async () => {
    const { $, view } = await stamp(
      '<h2 id="title">Files</h2><xaml-tab-control aria-labelledby="title"><p header="a" Visibility="Collapsed"></p><p header="b"></p></xaml-tab-control>',
    );
    expect([selected(view), all(view, 'tab')[0].hidden]).to.eql([['b'], true]);
    expect($('[role=tablist]').getAttribute('aria-labelledby')).to.equal('title');
  });

  it('are hinted at if they are the children of a list box’s item', async () => {
    const hints = [];
    const subscription = diagnostics$.subscribe(({ isHint }) => hints.push(isHint));
    await stamp(
      '<xaml-list-box ItemsSource="{Binding Items}"><template ItemsSource="{Binding Kids}">x</template></xaml-list-box>',
      { Items: [{ Kids: [1] }] },
    );
    subscription.unsubscribe();
    expect([hints, diagnostics.take()]).to.eql([[true], ['markup-error']]);
  });
});

describe('a list box that is loading', () => {
  expectNoDiagnostics();

  for (const hasLeft of [false, true]) {
    it(
      hasLeft ? 'leaves the focus alone once the user has clicked elsewhere' : 'holds the focus for its item',
      async () => {
        const { $, model } = await stamp('<p>Text</p><xaml-list-box ItemsSource="{Binding Items}"></xaml-list-box>', {
          Items: ['a', 'b'],
        });
        all(document, 'option')[1].click();
        model.Items = null;
        await (hasLeft ? mouse('click', $('p')) : aTimeout(0));
        model.Items = ['a', 'b'];
        expect(document.activeElement).to.equal(hasLeft ? document.body : all(document, 'option')[1]);
      },
    );
  }
});

describe('a container', () => {
  expectNoDiagnostics();

  for (const type of ['ListBoxItem', '{x:Type ListBoxItem}']) {
    it(`is its template's ancestor of type ${type}`, async () => {
      const { $ } = await stamp(
        `<xaml-list-box ItemsSource="{Binding Items}"><template><div><b x:Name="Word">{Binding}</b></div>
          <xaml-data-trigger Binding="{Binding IsSelected, RelativeSource={RelativeSource AncestorType=${type}}}" Value="True">
            <xaml-setter TargetName="Word" Property="title" Value="picked"></xaml-setter>
          </xaml-data-trigger></template></xaml-list-box>`,
        { Items: ['ant'] },
      );
      $('b').click();
      expect($('b').title).to.equal('picked');
    });
  }
});
