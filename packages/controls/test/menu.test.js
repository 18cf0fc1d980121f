import { aTimeout, expect, nextFrame, waitUntil } from '@open-wc/testing';
import { RelayCommand, RoutedCommand } from 'xamlet';
import 'xamlet/menu';
import { queryByTestId } from 'xamlet/testing';
import { expectNoDiagnostics, mouse, stamp } from '../../dom/test/support.js';
import { press } from './control-support.js';
import { $, focusedId, isSeen } from './grid-support.js';

const item = (name, attributes = '', content = '') =>
  `<xaml-menu-item x:Name="${name}" Header="${name}" ${attributes}>${content}</xaml-menu-item>`;

const openIds = () => [...document.querySelectorAll('[aria-expanded=true]')].map(({ dataset }) => dataset.testid);

async function menuBar(attributes = '') {
  const runs = [];
  const page = await stamp(
    `<input x:Name="Field" aria-label="Field">
    <xaml-menu aria-label="Main" Orientation="Horizontal" ${attributes}>
      ${item('File', '', `${item('Save', 'Command="{Binding Save}" InputGestureText="Ctrl+S"')}<hr>${item('Send', 'Command="{Binding Send}"')}${item('Recent', '', item('Notes'))}`)}
      ${item('View', '', item('Wrap', 'IsCheckable="True" IsChecked="{Binding Wraps}"') + item('Small', 'GroupName="Size" IsChecked="{Binding IsSmall}"') + item('Large', 'GroupName="Size" IsChecked="{Binding IsLarge}"'))}
    </xaml-menu><button x:Name="After">After</button>`,
    {
      Save: () => runs.push([focusedId(), openIds()]),
      Send: new RelayCommand(
        () => runs.push('sent'),
        () => false,
      ),
      Wraps: false,
      IsSmall: true,
      IsLarge: false,
    },
  );
  $('Field').focus();
  return { ...page, runs };
}

describe('a menu bar', () => {
  expectNoDiagnostics();

  it('has the roles and states of the pattern', async () => {
    await menuBar();
    expect(['File', 'Wrap', 'Small'].map((id) => $(id).role)).to.eql(['menuitem', 'menuitemcheckbox', 'menuitemradio']);
    expect([$('File').parentElement.role, $('File').ariaHasPopup, $('Send').ariaDisabled]).to.eql([
      'menubar',
      'menu',
      'true',
    ]);
    expect([$('Save').textContent, $('Save').ariaKeyShortcuts]).to.eql(['SaveCtrl+S', 'Control+S']);
  });

  it('runs a command once it has closed and given the focus back', async () => {
    const { runs } = await menuBar();
    await mouse('click', $('File'));
    expect(isSeen($('Save'))).to.equal(true);
    await mouse('click', $('Save'));
    expect(runs).to.eql([['Field', []]]);
  });

  it('moves, opens and closes by the keys', async () => {
    await menuBar();
    const visit = async (...keys) => (await press(...keys), [focusedId(), ...openIds()]);
    expect(await visit('Tab', 'ArrowUp')).to.eql(['Recent', 'File']);
    expect(await visit('ArrowRight')).to.eql(['Notes', 'File', 'Recent']);
    expect(await visit('ArrowLeft', 'ArrowDown')).to.eql(['Save', 'File']);
    expect(await visit('s')).to.eql(['Send', 'File']);
    expect(await visit('ArrowRight')).to.eql(['View', 'View']);
    expect(await visit('ArrowDown', 'End', 'Escape')).to.eql(['View']);
    expect(await visit('Enter', 'Tab')).to.eql(['After']);
  });

  it('mirrors its keys and its submenus right to left', async () => {
    await menuBar('dir="rtl"');
    await press('Tab', 'ArrowUp', 'ArrowLeft');
    expect(focusedId()).to.equal('Notes');
    expect($('Notes').getBoundingClientRect().left).to.be.below($('Recent').getBoundingClientRect().left);
  });

  it('does nothing for a disabled item, and stays open', async () => {
    const { runs } = await menuBar();
    await press('Tab', 'ArrowDown', 'ArrowDown', 'Enter');
    await mouse('click', $('Send'));
    expect([runs, openIds()]).to.eql([[], ['File']]);
  });

  it('checks an item, and one radio item of a group', async () => {
    const { model } = await menuBar();
    await press('Tab', 'ArrowRight', 'ArrowDown', 'Space', 'End', 'Enter');
    expect([model.Wraps, model.IsSmall, model.IsLarge, openIds()]).to.eql([true, false, true, []]);
    model.IsSmall = true;
    expect([model.IsLarge, $('Small').ariaChecked]).to.eql([false, 'true']);
  });

  it('gives the focus to the neighbour of an item that goes', async () => {
    await menuBar();
    await press('Tab', 'ArrowDown');
    $('Save').remove();
    await nextFrame();
    expect([focusedId(), openIds()]).to.eql(['Send', ['File']]);
  });

  it('closes one submenu when code opens another', async () => {
    await menuBar();
    $('File').isSubmenuOpen = true;
    $('View').isSubmenuOpen = true;
    expect(openIds()).to.eql(['View']);
  });

  it("follows an item's link from anywhere in its row", async () => {
    let clicks = 0;
    await stamp(
      '<xaml-menu><xaml-menu-item x:Name="Go"><a href="#go" on.click="Count">Go</a></xaml-menu-item></xaml-menu>',
      {
        Count: (event) => (event.preventDefault(), clicks++),
      },
    );
    await mouse('click', $('Go'));
    $('Go').focus();
    await press('Enter');
    expect(clicks).to.equal(2);
  });

  it('follows the pointer along the bar, and closes for a click elsewhere', async () => {
    await menuBar();
    await mouse('click', $('File'));
    await mouse('move', $('Recent'));
    await waitUntil(() => openIds().includes('Recent'));
    await mouse('click', $('View'));
    expect(openIds()).to.eql(['View']);
    await mouse('click', $('Field'));
    expect([openIds(), focusedId()]).to.eql([[], 'Field']);
  });

  for (const [kind, content] of [
    ['an item', '<xaml-menu-item Header="{Binding Id}"></xaml-menu-item>'],
    ['text', '{Binding Id}'],
  ])
    it(`makes submenus of data, from a template that is ${kind}`, async () => {
      const { model } = await stamp(
        `<xaml-menu Orientation="Horizontal" ItemsSource="{Binding Menu}" ItemKey="Id" ItemName="{}{0}">
          <template ItemsSource="{Binding Items}">${content}</template></xaml-menu>`,
        { Menu: [{ Id: 'File', Items: [{ Id: 'Open' }, { Id: 'Recent', Items: [] }] }] },
      );
      model.Menu[0].Items[1].Items.push({ Id: 'Notes' });
      await nextFrame();
      $('File').focus();
      await press('ArrowDown', 'r', 'ArrowRight');
      expect([focusedId(), isSeen($('File.Recent.Notes')), $('File.Open').ariaHasPopup]).to.eql([
        'File.Recent.Notes',
        true,
        null,
      ]);
    });
});

describe('a context menu', () => {
  const diagnostics = expectNoDiagnostics();

  async function list(around = (markup) => markup) {
    const page = await stamp(
      `<xaml-resources><template x:Key="Menu"><xaml-menu aria-label="Order">
        ${item('Delete', 'Command="{Binding $parent.Delete}" CommandParameter="{Binding}"')}${item('Other')}
      </xaml-menu></template></xaml-resources>
      ${around(`<xaml-list-box x:Name="List" aria-label="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}">
        <template><div ContextMenu="{StaticResource Menu}">{Binding Id} <input x:Name="Note" aria-label="Note"></div></template>
      </xaml-list-box>`)}`,
      {
        Orders: [{ Id: 41 }, { Id: 42 }, { Id: 43 }],
        Delete: (order) => page.model.Orders.splice(page.model.Orders.indexOf(order), 1),
      },
    );
    return page;
  }

  /** WebKit's driver never lets go of the right button, so a real one is left to the tests of the demo. */
  function rightClick(element) {
    const { left, top } = element.getBoundingClientRect();
    element.dispatchEvent(
      new MouseEvent('contextmenu', {
        bubbles: true,
        cancelable: true,
        button: 2,
        clientX: left + 9,
        clientY: top + 9,
      }),
    );
  }

  it("opens in the window with its row's data and names, and runs a command that removes the row", async () => {
    const { model } = await list();
    rightClick($('Order42'));
    expect([$('List').selectedItem.Id, isSeen($('Order42.Delete'))]).to.eql([42, true]);
    await mouse('click', $('Order42.Delete'));
    expect([model.Orders.length, queryByTestId('Order42.Delete'), focusedId()]).to.eql([2, null, 'Order43']);
  });

  it('opens by the keyboard, and Escape closes it but not its dialog', async () => {
    const { $: find } = await list((markup) => `<dialog>${markup}</dialog>`);
    find('dialog').showModal();
    $('Order41').focus();
    await press('Shift+F10', 'ArrowDown');
    expect(focusedId()).to.equal('Order41.Other');
    await press('Escape');
    await waitUntil(() => !queryByTestId('Order41.Other'));
    expect([find('dialog').open, focusedId()]).to.eql([true, 'Order41']);
  });

  it('opens for a long press, but not for a finger that moves', async () => {
    await list();
    const touch = (type, clientY) =>
      $('Order41').dispatchEvent(
        new PointerEvent(type, { bubbles: true, pointerType: 'touch', isPrimary: true, clientX: 30, clientY }),
      );
    touch('pointerdown', 20);
    touch('pointermove', 60);
    await aTimeout(600);
    expect(queryByTestId('Order41.Delete')).to.equal(null);
    touch('pointerdown', 20);
    await waitUntil(() => queryByTestId('Order41.Delete'), 'It did not open.', { timeout: 3000 });
    touch('pointerup', 20);
  });

  it("leaves a text field the browser's menu, and closes when its row goes", async () => {
    const { model } = await list();
    const ask = (id) => $(id).dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    expect([ask('Order41.Note'), ask('Order41')]).to.eql([true, false]);
    model.Orders.shift();
    expect(document.querySelector('xaml-menu')).to.equal(null);
  });

  it("gives the focus to its row's neighbour when that row goes", async () => {
    const { model } = await list();
    $('Order42').focus();
    await press('Shift+F10');
    model.Orders.splice(1, 1);
    expect(focusedId()).to.equal('Order43');
  });

  it('closes when its element shows another record or is hidden, but not for a reload', async () => {
    const { model } = await stamp(
      `<xaml-resources><template x:Key="Menu"><xaml-menu>${item('Do')}</xaml-menu></template></xaml-resources>
      <div Visibility="{Binding IsShown}"><button x:Name="Open" DataContext="{Binding Order}" ContextMenu="{StaticResource Menu}">Order</button></div>`,
      { Order: { Id: 1 }, IsShown: true },
    );
    $('Open').focus();
    await press('Shift+F10');
    model.Order = { Id: 1 };
    expect(focusedId()).to.equal('Do');
    model.Order = { Id: 2 };
    expect([queryByTestId('Do'), focusedId()]).to.eql([null, 'Open']);
    await press('Shift+F10');
    model.IsShown = false;
    await waitUntil(() => !queryByTestId('Do'));
  });

  it('starts a routed command at its element', async () => {
    const runs = [];
    await stamp(
      `<xaml-resources><template x:Key="Menu"><xaml-menu>${item('Do', 'Command="{Binding Do}"')}</xaml-menu></template></xaml-resources>
      <p x:Name="Text" ContextMenu="{StaticResource Menu}"><xaml-command-binding Command="{Binding Do}" Executed="Done"></xaml-command-binding>Text</p>`,
      { Do: new RoutedCommand('Do'), Done: () => runs.push('done') },
    );
    rightClick($('Text'));
    await press('Enter');
    expect(runs).to.eql(['done']);
  });

  it('reports a template that holds no menu', async () => {
    await stamp(
      '<xaml-resources><template x:Key="Menu"><p>No</p></template></xaml-resources><p x:Name="Text" ContextMenu="{StaticResource Menu}">Text</p>',
    );
    $('Text').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    expect(diagnostics.take()).to.eql(['markup-error']);
  });
});

describe('a tooltip from a template', () => {
  expectNoDiagnostics();

  const page = () =>
    stamp(
      `<xaml-resources><template x:Key="Tip"><b x:Name="Hint">Order {Binding Id}</b></template></xaml-resources>
      <input x:Name="First" aria-label="First"><div ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}" style="margin-top: 4em">
        <template><button ToolTip="{StaticResource Tip}" aria-describedby="own">Open</button></template></div>`,
      { Orders: [{ Id: 42 }] },
    );

  it("shows while the pointer rests, with its element's data and names", async () => {
    await page();
    await mouse('move', $('Order42'));
    await waitUntil(() => queryByTestId('Order42.Hint'), 'It did not show.', { timeout: 3000 });
    expect([$('Order42.Hint').textContent, isSeen($('Order42.Hint')), $('Order42').title]).to.eql([
      'Order 42',
      true,
      '',
    ]);
    await mouse('move', $('First'));
    await waitUntil(() => !queryByTestId('Order42.Hint'), 'It stayed.', { timeout: 3000 });
  });

  it("describes the element that has the keyboard's focus, until Escape", async () => {
    await page();
    $('First').focus();
    await press('Tab');
    expect($('Order42').getAttribute('aria-describedby')).to.equal(
      `own ${$('Order42.Hint').closest('[role=tooltip]').id}`,
    );
    await press('Escape');
    expect([queryByTestId('Order42.Hint'), $('Order42').getAttribute('aria-describedby')]).to.eql([null, 'own']);
  });
});
