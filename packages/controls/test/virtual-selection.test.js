import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { CollectionView, observable } from 'xamlet';
import 'xamlet/virtual';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';
import { all, click, focused, press, selected, textOf } from './control-support.js';

const rowsOf = (length) =>
  Array.from({ length }, (_, Id) => ({ Id, Group: Math.floor(Id / 7), On: false, IsOff: Id % 10 === 9 }));

async function virtualList(Items, row = '<p>{Binding Id}</p>', attributes = 'SelectionMode="Extended"') {
  const page = await stamp(
    `<button>Before</button>
    <xaml-virtual-list x:Name="L" aria-label="Rows" ItemsSource="{Binding Items}" ItemKey="Id" ItemName="R{0}" ${attributes}>
      <template slot="group"><h3 x:Name="Title" style="height: 50px">Group {Binding Name}</h3></template>
      <template>${row}</template>
    </xaml-virtual-list><style>p { margin: 0 }</style>`,
    { Items },
  );
  const list = page.$('xaml-virtual-list');
  await list.scrollToIndex(0);
  return { ...page, list };
}

function isInView(element, list) {
  const [inner, outer] = [element, list].map((box) => box.getBoundingClientRect());
  return !element.hasAttribute('xaml-parked') && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}

const untilInView = (list) =>
  waitUntil(() => isInView(document.activeElement, list), 'The focused row stays out of view.', { timeout: 5000 });

describe('a virtual list with a SelectionMode', () => {
  const diagnostics = expectNoDiagnostics();

  it('selects a range over rows that were never drawn', async () => {
    const { view, list } = await virtualList(rowsOf(5000));
    click(view.findName('R2'));
    click(await list.scrollToIndex(4000), { shiftKey: true });
    expect([list.role, list.selectedItems.length, list.selectedIndex]).to.eql(['listbox', 3999, 2]);
    expect((await list.scrollToIndex(2000)).ariaSelected).to.equal('true');
    await expect(view).to.be.accessible();
  });

  it('selects all without stamping a row', async () => {
    const { list } = await virtualList(rowsOf(100_000));
    list.focus();
    await list.updateComplete;
    const rows = all(list, 'option');
    await press('Control+a');
    expect([list.selectedItems.length, selected(list).length]).to.eql([100_000, rows.length]);
    expect(all(list, 'option')).to.eql(rows);
  });

  it('goes to rows that are not drawn by keys and by letters, and shows them', async () => {
    const { list } = await virtualList(rowsOf(5000));
    list.focus();
    for (const [keys, name] of [
      [['End', 'ArrowUp'], '4998'],
      [['Home'], '0'],
      [[...'731'], '731'],
    ]) {
      await press(...keys);
      expect([focused(), list.selectedItem.Id]).to.eql([name, +name]);
      await untilInView(list);
    }
  });

  it('passes over disabled items, drawn or not', async () => {
    const { list } = await virtualList(rowsOf(1000), '<p aria-disabled="{Binding IsOff}">{Binding Id}</p>');
    list.focus();
    await press('Shift+End');
    expect([focused(), list.selectedItems.length]).to.eql(['998', 900]);
  });

  it('pages by the heights of the rows', async () => {
    const Items = rowsOf(100).map((row) => ({ ...row, Height: row.Id < 5 ? 20 : 100 }));
    const { list } = await virtualList(
      Items,
      '<p style="box-sizing: border-box" style.height="{Binding Height}">{Binding Id}</p>',
    );
    list.focus();
    await press('PageDown');
    expect(focused()).to.equal('6');
  });

  for (const attributes of ['SelectionMode="Single"', '']) {
    it(`keeps the focused row through a scroll and a sort, with "${attributes}"`, async () => {
      const Items = new CollectionView(rowsOf(5000));
      const { view, list } = await virtualList(Items, '<p>{Binding Id}<input></p>', attributes);
      const field = view.findName('R3').querySelector('input');
      field.focus();
      await list.scrollToIndex(2500);
      Items.sortDescriptions = [{ propertyName: 'Id', direction: 'Descending' }];
      await list.updateComplete;
      expect([
        document.activeElement === field,
        field.parentNode.ariaPosInSet,
        isInView(field.parentNode, list),
      ]).to.eql([true, '4997', false]);
      await press('x');
      await waitUntil(() => isInView(field.parentNode, list));
      expect(field.value).to.equal('x');
    });
  }

  it('is one tab stop, at a selected row that is not drawn', async () => {
    const { $, list } = await virtualList(rowsOf(5000));
    list.selectedIndex = 3000;
    $('button').focus();
    await press('Tab');
    expect(focused()).to.equal('3000');
    await untilInView(list);
    await press('Shift+Tab');
    expect(focused()).to.equal('Before');
  });

  it('gives the focus back to its row after a load', async () => {
    const { view, list, model } = await virtualList(rowsOf(50));
    click(view.findName('R3'));
    list.selectedIndex = 1;
    model.Items = null;
    await list.updateComplete;
    model.Items = rowsOf(50);
    expect(focused()).to.equal('3');
  });

  it('reads and writes a bound IsSelected where there is no row', async () => {
    const Items = observable(rowsOf(2000));
    Items[1500].On = true;
    const { view, list } = await virtualList(Items, '<p IsSelected="{Binding On}">{Binding Id}</p>');
    const flagged = () => Items.filter(({ On }) => On).length;
    expect(list.selectedIndex).to.equal(1500);
    Items[1700].On = true;
    await null;
    expect(list.selectedItems.length).to.equal(2);
    list.focus();
    await press('Control+a');
    expect(flagged()).to.equal(2000);
    await list.scrollToIndex(0);
    click(view.findName('R1'));
    expect(flagged()).to.equal(1);
  });

  it('places headers and rows without gaps, also after an insertion', async () => {
    const source = observable(rowsOf(5000));
    const { list } = await virtualList(new CollectionView(source, { groupDescriptions: ['Group'] }));
    await list.scrollToIndex(3000);
    source.splice(2990, 0, { Id: -1, Group: 427 });
    for (let frame = 0; frame < 6; frame++) await nextFrame();
    const boxes = [...list.querySelectorAll(':is(h3, p):not([xaml-parked])')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(boxes.length).to.be.above(8);
    for (const [at, box] of boxes.slice(1).entries()) expect(box.top).to.be.closeTo(boxes[at].bottom, 1);
    expect(textOf(await list.scrollToName('L_Group_20.Title'))).to.equal('Group 20');
  });

  it('is turned on and off, and hints at a selection that it can not show', async () => {
    const { list } = await virtualList(rowsOf(5), undefined, 'SelectedItem="{Binding Items[1], Mode=OneWay}"');
    expect([list.role, diagnostics.take()]).to.eql(['list', ['markup-error']]);
    list.selectionMode = 'Single';
    expect([list.role, selected(list)]).to.eql(['listbox', ['1']]);
  });
});
