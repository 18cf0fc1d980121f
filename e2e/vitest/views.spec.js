import { getAllByRole, getByRole, queryAllByRole } from '@testing-library/dom';
import { html } from 'lit';
import { describe, expect, test, vi } from 'vitest';
import { bind, CollectionView, commitEdits, FrameworkElement, observable, RelayCommand } from 'xamlet';
import { UserControl, xaml, xName } from 'xamlet';
import 'xamlet/combo-box';
import 'xamlet/data-grid';
import 'xamlet/elements';
import 'xamlet/menu';
import { auditNames, getByName, getByTestId, nameTree, reveal, waitForTestId, whenSettled } from 'xamlet/testing';
import 'xamlet/virtual';
import { $, mount, press, texts, type } from './support.js';

const rows = (length) => Array.from({ length }, (_, Id) => ({ Id, Name: `n${Id}` }));
const roleTexts = (role, options) =>
  queryAllByRole(document.body, role, options).map((node) => node.textContent.trim());

describe('a view', () => {
  test('names its elements and rows, for the testing helpers', async () => {
    const data = observable({ Title: 'Orders', Rows: rows(1), IsAdmin: false });
    const view = await mount(
      `<h1 x:Name="Title">{Binding Title}</h1><p x:Name="Admin" x:Load="{Binding IsAdmin}">!</p>
      <ul ItemsSource="{Binding Rows}" ItemKey="Id" ItemName="Row{0}"><template>
        <li><b x:Name="Name">{Binding Name}</b></li>
      </template></ul>`,
      data,
    );
    const late = waitForTestId('Row7.Name');
    data.Rows.push({ Id: 7, Name: 'late' });
    data.IsAdmin = true;
    expect((await late).textContent).toBe('late');
    expect([getByName(view, 'Title').textContent, getByTestId('Admin').textContent]).toEqual(['Orders', '!']);
    expect(nameTree(view)).toContain('Row7');
    expect(auditNames(view).duplicates).toEqual([]);
  });

  test('has a form that the finders find, and a link that the audit lists', async () => {
    const view = await mount(`<form x:Name="Order"><a href="#terms">Terms</a></form>`, {});
    expect([getByTestId('Order').localName, nameTree(view)]).toEqual(['form', 'Order']);
    expect(auditNames(view).unnamed.map((element) => element.localName)).toEqual(['a']);
  });

  test('writes what is typed, checked and chosen to its source', async () => {
    const data = observable({ Name: 'a', Age: 1, Ok: false, Sizes: ['S', 'M'], Size: 'M', Way: 'air', Note: 'n' });
    await mount(
      `<form><input x:Name="Name" value="{Binding Name}"><input x:Name="Age" type="number" value="{Binding Age}">
      <input x:Name="Ok" type="checkbox" checked="{Binding Ok}"><textarea value="{Binding Note}"></textarea>
      <select ItemsSource="{Binding Sizes}" SelectedItem="{Binding Size}"></select>
      <input type="radio" name="way" value="air" SelectedValue="{Binding Way}">
      <input x:Name="Sea" type="radio" name="way" value="sea" SelectedValue="{Binding Way}"></form>`,
      data,
    );
    expect([$('select').selectedIndex, $('[value=air]').checked]).toEqual([1, true]);
    type(getByTestId('Name'), 'b');
    type(getByTestId('Age'), '2');
    type($('textarea'), 'm');
    getByTestId('Ok').click();
    getByTestId('Sea').click();
    $('select').selectedIndex = 0;
    $('select').dispatchEvent(new Event('change', { bubbles: true }));
    expect(data).toMatchObject({ Name: 'b', Age: 2, Ok: true, Size: 'S', Way: 'sea', Note: 'm' });
  });

  test('validates, and submits through a command', async () => {
    const saved = [];
    const data = observable({ Total: 1, IsOpen: false });
    data.Save = new RelayCommand(
      () => saved.push(data.Total),
      () => data.IsOpen,
    );
    const view = await mount(
      `<form key.f9="{Binding Save}"><input x:Name="Total" value="{Binding Total, StringFormat=N2}">
      <button Command="{Binding Save}">Save</button></form>`,
      data,
    );
    expect([$('input').value, $('button').disabled]).toEqual(['1.00', true]);
    type($('input'), 'x');
    expect([await commitEdits(view), $('input').getAttribute('aria-invalid')]).toEqual([false, 'true']);
    type($('input'), '2.5');
    data.IsOpen = true;
    $('button').click();
    press('F9');
    await whenSettled();
    expect(saved).toEqual([2.5, 2.5]);
  });

  test('applies styles, triggers and storyboards', async () => {
    const data = observable({ IsLate: false });
    await mount(
      `<p Visibility="{Binding IsLate}" style.height="{Binding ActualWidth, RelativeSource={RelativeSource Self}}"></p>
      <button on.click="{StaticResource Flash}" x:Name="Go">Go</button>`,
      data,
      `<xaml-resources>
        <xaml-style TargetType="button">
          <xaml-setter Property="title" Value="early"></xaml-setter>
          <xaml-data-trigger Binding="{Binding IsLate}" Value="True">
            <xaml-setter Property="title" Value="late"></xaml-setter>
          </xaml-data-trigger>
        </xaml-style>
        <xaml-storyboard x:Key="Flash">
          <xaml-animation TargetName="Go" Property="style.color" To="red" Duration="0:0:0.02"></xaml-animation>
        </xaml-storyboard>
      </xaml-resources>`,
    );
    expect([$('button').title, getComputedStyle($('p')).display]).toEqual(['early', 'none']);
    data.IsLate = true;
    expect([$('button').title, getComputedStyle($('p')).display]).toEqual(['late', 'block']);
    $('button').click();
    expect($('button').style.color).toBe('red');
  });

  test('opens popovers and dialogs, and moves the focus', async () => {
    const data = observable({ IsOpen: false });
    await mount(
      `<div popover open="{Binding IsOpen}"><button>Tip</button></div>
      <dialog IsModal="True" open="{Binding IsOpen}"><input HasFocus="{Binding IsOpen, Mode=OneWay}"></dialog>`,
      data,
    );
    expect(roleTexts('button')).toEqual([]);
    data.IsOpen = true;
    await whenSettled();
    expect([roleTexts('button'), $('dialog').open, document.activeElement]).toEqual([['Tip'], true, $('input')]);
    data.IsOpen = false;
    expect([roleTexts('button'), $('dialog').open]).toEqual([[], false]);
  });
});

describe('a component', () => {
  test('of a class stamps its template and its children', async () => {
    class Card extends UserControl {
      static template = xaml`<h2 x:Name="Title">{TemplateBinding Heading}</h2><slot></slot>`;
      static styles = 'h2 { margin: 0 }';
      static dependencyProperties = { heading: { defaultValue: '' }, count: { defaultValue: 0 } };
    }
    customElements.define('test-card', Card);
    await mount(
      `<div ItemsSource="{Binding}"><template>
        <test-card x:Name="{Binding Name}" Heading="{Binding Name}" Count="{Binding Id}"><i>{Binding Id}</i></test-card>
      </template></div>`,
      rows(2),
    );
    expect([texts('h2, i'), $('test-card').count, $('h2').dataset.testid]).toEqual([
      ['n0', '0', 'n1', '1'],
      0,
      'n0.Title',
    ]);
  });

  test('is declared in HTML', async () => {
    document.body.innerHTML = `<xaml-component tag="test-badge">
      <xaml-property Name="Label" Type="String" Default="none"></xaml-property>
      <template><b>{TemplateBinding Label}</b></template>
    </xaml-component><test-badge Label="new"></test-badge>`;
    await whenSettled();
    expect(texts('test-badge b')).toEqual(['new']);
  });

  test('of Lit binds and names in its shadow root', async () => {
    class Hello extends FrameworkElement {
      render() {
        return html`<p ${xName('Text')}>${bind('Name')}</p>`;
      }
    }
    customElements.define('test-hello', Hello);
    const data = observable({ Name: 'Ada' });
    await mount(`<test-hello x:Name="Hello"></test-hello>`, data);
    data.Name = 'Bo';
    expect(getByTestId('Hello.Text').textContent).toBe('Bo');
  });
});

describe('a control', () => {
  test('list box selects by click and by key', async () => {
    const data = observable({ Rows: rows(3), Index: 0 });
    await mount(
      `<xaml-list-box ItemsSource="{Binding Rows}" SelectedIndex="{Binding Index}">
        <template><p>{Binding Name}</p></template>
      </xaml-list-box>`,
      data,
    );
    const option = getAllByRole(document.body, 'option')[1];
    option.click();
    option.focus();
    expect(data.Index).toBe(1);
    press('ArrowDown');
    expect([data.Index, roleTexts('option', { selected: true })]).toEqual([2, ['n2']]);
  });

  test('list box shows groups', async () => {
    await mount(
      `<xaml-list-box ItemsSource="{Binding}"><template slot="group"><b>{Binding Name}</b></template></xaml-list-box>`,
      new CollectionView(['a', 'bb', 'c'], { groupDescriptions: ['length'] }),
    );
    expect(texts('b, [role=option]')).toEqual(['1', 'a', 'c', '2', 'bb']);
  });

  test('tab control, content control and viewbox show their content', async () => {
    await mount(
      `<xaml-tab-control><section Header="One">1</section><section Header="Two">
        <xaml-viewbox><xaml-content-control Content="{Binding Name}"><template>
          <b x:Name="Deep">{Binding}</b>
        </template></xaml-content-control></xaml-viewbox>
      </section></xaml-tab-control>`,
      { Name: 'Ada' },
    );
    expect(roleTexts('tabpanel')).toEqual(['1']);
    await reveal($('b').dataset.testid);
    expect([roleTexts('tab', { selected: true }), roleTexts('tabpanel')]).toEqual([['Two'], ['Ada']]);
    getAllByRole(document.body, 'tab')[0].click();
    expect(roleTexts('tabpanel')).toEqual(['1']);
  });

  test('tree expands by key', async () => {
    const data = observable({ Roots: [{ Name: 'a', Kids: [{ Name: 'b', Kids: [] }] }], Chosen: null });
    await mount(
      `<xaml-tree-view ItemsSource="{Binding Roots}" SelectedItem="{Binding Chosen}">
        <template ItemsSource="{Binding Kids}"><span>{Binding Name}</span></template>
      </xaml-tree-view>`,
      data,
    );
    getByRole(document.body, 'treeitem', { expanded: false }).focus();
    press('ArrowRight');
    press('ArrowDown');
    expect([data.Chosen?.Name, getAllByRole(document.body, 'treeitem').length]).toEqual(['b', 2]);
  });

  test('menu opens, and runs a command', async () => {
    const Save = vi.fn();
    await mount(
      `<xaml-menu Orientation="Horizontal"><xaml-menu-item x:Name="File" Header="File">
        <xaml-menu-item x:Name="Save" Header="Save" Command="{Binding Save}"></xaml-menu-item>
      </xaml-menu-item></xaml-menu>`,
      { Save },
    );
    const item = await reveal('Save');
    expect(getByTestId('File').getAttribute('aria-expanded')).toBe('true');
    item.click();
    expect([Save.mock.calls.length, getByTestId('File').getAttribute('aria-expanded')]).toEqual([1, 'false']);
  });

  test('context menu and tool tip show their templates', async () => {
    const Remove = vi.fn();
    await mount(
      `<button ContextMenu="{StaticResource Menu}" ToolTip="{StaticResource Tip}">Row</button>`,
      { Remove, Name: 'Ada' },
      `<xaml-resources><template x:Key="Tip">{Binding Name}</template><template x:Key="Menu">
        <xaml-menu><xaml-menu-item x:Name="Remove" Header="Remove" Command="{Binding Remove}"></xaml-menu-item></xaml-menu>
      </template></xaml-resources>`,
    );
    $('button').dispatchEvent(new PointerEvent('pointerenter', { pointerType: 'mouse' }));
    await vi.waitFor(() => expect(roleTexts('tooltip')).toEqual(['Ada']), 10_000);
    $('button').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    getByRole(document.body, 'menuitem').click();
    expect([Remove.mock.calls.length, roleTexts('menuitem')]).toEqual([1, []]);
    await whenSettled();
    expect((await reveal('Remove')).textContent).toBe('Remove');
  });

  test('combo box filters, chooses and validates', async () => {
    const data = observable({ Rows: rows(200), Id: null });
    await mount(
      `<form><label for="who">Who</label><xaml-combo-box id="who" required IsEditable="True" DisplayMemberPath="Name"
        ItemsSource="{Binding Rows}" SelectedValuePath="Id" SelectedValue="{Binding Id}"></xaml-combo-box></form>`,
      data,
    );
    const combo = $('xaml-combo-box');
    expect([roleTexts('option'), combo.validity.valueMissing, combo.form]).toEqual([[], true, $('form')]);
    type(getByRole(document.body, 'combobox', { name: 'Who' }), 'n19');
    await whenSettled();
    expect(roleTexts('option').length).toBe(11);
    getByRole(document.body, 'option', { name: 'n195' }).click();
    expect([data.Id, roleTexts('option'), combo.validity.valid]).toEqual([195, [], true]);
  });

  test('virtual list draws some rows, and any that is asked for', async () => {
    const data = observable({ Rows: rows(1000) });
    await mount(
      `<xaml-virtual-list ItemsSource="{Binding Rows}" ItemKey="Id" ItemName="Row{0}">
        <template><p>{Binding Name}</p></template>
      </xaml-virtual-list>`,
      data,
    );
    expect([texts('p').length, texts('p')[0]]).toEqual([50, 'n0']);
    expect((await reveal('Row700')).textContent).toBe('n700');
    data.Rows.length = 2;
    expect(texts('p')).toEqual(['n0', 'n1']);
  });

  test('grid draws some rows, sorts, selects and edits', async () => {
    const data = observable({ Rows: rows(300), Chosen: null });
    await mount(
      `<xaml-data-grid x:Name="Grid" ItemsSource="{Binding Rows}" ItemKey="Id" ItemName="Row{0}" SelectedItem="{Binding Chosen}">
        <xaml-column Header="Id" Binding="{Binding Id}" Width="80"></xaml-column>
        <xaml-column Header="Name" Binding="{Binding Name}"></xaml-column>
        <xaml-column Name="Actions"><template><button x:Name="Ship">{Binding Id}</button></template></xaml-column>
      </xaml-data-grid>`,
      data,
    );
    expect(texts('button').length).toBe(50);
    const cell = await reveal('Row200.Name');
    cell.click();
    cell.focus();
    expect(data.Chosen.Id).toBe(200);
    press('F2');
    type(document.activeElement, 'new');
    press('Enter');
    await whenSettled();
    expect(data.Rows[200].Name).toBe('new');
    getByTestId('Grid.Id').click();
    getByTestId('Grid.Id').click();
    expect(getByTestId('Grid.Id').getAttribute('aria-sort')).toBe('descending');
  });
});
