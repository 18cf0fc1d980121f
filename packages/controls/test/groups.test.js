import { aTimeout, expect } from '@open-wc/testing';
import { CollectionView, observable } from 'xamlet';
import 'xamlet/virtual';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';
import { testIds } from '../../templates/test/support.js';
import { all, focused, press, textOf } from './control-support.js';

const dishes = () =>
  observable([...'abcde'].map((Id, at) => ({ Id, Course: at < 2 ? 'One' : 'Two', IsHot: at % 2 > 0 })));
const byCourse = (source = dishes()) => new CollectionView(source, { groupDescriptions: ['Course'] });
const outline = (element) => element.textContent.replace(/\s/g, '');

const LISTS = [
  'div',
  'xaml-list-box',
  'xaml-tree-view',
  'xaml-tab-control',
  'xaml-virtual-list',
  'xaml-virtual-list SelectionMode="Single"',
];
const HEADER = '<h3 x:Name="Title">[{Binding Name}]</h3>';

async function grouped(tag, Items = byCourse(), [header, row] = [HEADER, '<p>{Binding Id}</p>']) {
  const page = await stamp(
    `<${tag} x:Name="Menu" aria-label="Menu" ItemsSource="{Binding Items}" ItemKey="Id" ItemName="Dish{0}">
      <template slot="group">${header}</template><template>${row}</template>
    </${tag.split(' ')[0]}>`,
    { Items },
  );
  const shown = async () => {
    await page.element.updateComplete;
    await page.element.updateComplete;
    return outline(page.$('[role=tablist]') ?? page.element);
  };
  await shown();
  return { ...page, Items, shown };
}

describe('a group template', () => {
  expectNoDiagnostics();

  for (const tag of LISTS) {
    describe(`in ${tag}`, () => {
      it('heads each group, through changes of the items and of the levels', async () => {
        const { Items, shown } = await grouped(tag);
        expect(await shown()).to.equal('[One]ab[Two]cde');
        Items.sourceCollection[0].Course = 'Two';
        expect(await shown()).to.equal('[Two]acde[One]b');
        Items.groupDescriptions = ['Course', 'IsHot'];
        expect(await shown()).to.equal('[Two][False]ace[True]d[One][True]b');
        Items.groupDescriptions = ['Course'];
        Items.sourceCollection.splice(1, 1);
        expect(await shown()).to.equal('[Two]acde');
        Items.groupDescriptions = [];
        expect(await shown()).to.equal('acde');
      });

      it('keeps the row, the focus and the test id of an item that changes group', async () => {
        const { view, Items, shown } = await grouped(tag, undefined, [
          HEADER,
          '<p>{Binding Id}<input aria-label="Note"></p>',
        ]);
        const row = view.findName('Dishb');
        row.querySelector('input').focus();
        Items.sourceCollection[1].Course = 'Three';
        expect(await shown()).to.equal('[One]a[Three]b[Two]cde');
        expect([view.findName('Dishb') === row, document.activeElement.parentNode.dataset.testid]).to.eql([
          true,
          'Dishb',
        ]);
      });

      if (tag !== 'div') it('is accessible', async () => expect((await grouped(tag)).view).to.be.accessible());
    });
  }

  it('labels each group of a list box, whose keys move across them', async () => {
    const { element } = await grouped('xaml-list-box');
    const labelOf = (group) => textOf(document.getElementById(group.getAttribute('aria-labelledby')));
    expect(all(element, 'group').map((group) => [labelOf(group), all(group, 'option').length])).to.eql([
      ['[One]', 2],
      ['[Two]', 3],
    ]);
    element.focus();
    await press('ArrowDown', 'ArrowDown');
    expect(focused()).to.equal('c');
  });

  it('comes into view with its first item', async () => {
    const { element, $ } = await grouped('xaml-list-box style="height: 6em"');
    element.focus();
    await press('End', 'Home');
    expect($('h3').getBoundingClientRect().top).to.be.at.least(element.getBoundingClientRect().top - 1);
  });

  it('qualifies its names by the group, uniquely', async () => {
    const Items = byCourse(['1', 1, null, { Id: 7 }].map((Course, Id) => ({ Id, Course })));
    const { element } = await grouped('div', Items, ['<h3 x:Name="Title"></h3>', '<p></p>']);
    expect(testIds(element).filter((id) => id.includes('Group'))).to.eql(
      ['1', '1~2', '', '7'].map((name) => `Menu_Group_${name}.Title`),
    );
  });

  it('is kept for the same group of another view', async () => {
    const { $, model } = await grouped('div', undefined, ['<button>{Binding ItemCount}</button>', '<p></p>']);
    $('button').focus();
    model.Items = byCourse(dishes().slice(1));
    expect(focused()).to.equal('1');
  });

  it('is a row of a table', async () => {
    const { $ } = await stamp(
      `<table><tbody ItemsSource="{Binding Items}" DisplayMemberPath="Id"><template slot="group"><tr><th>{Binding Name}</th></tr></template></tbody></table>`,
      { Items: byCourse() },
    );
    expect([...$('tbody').rows].map(textOf)).to.eql(['One', 'a', 'b', 'Two', 'c', 'd', 'e']);
  });

  it('serves the children in a tree', async () => {
    const { element } = await stamp(
      `<xaml-tree-view ItemsSource="{Binding Items}"><template slot="group">[{Binding Name}]</template>
        <template ItemsSource="{Binding Kids}"><p IsExpanded="True">{Binding Id}</p></template></xaml-tree-view>`,
      { Items: [{ Id: 'x', Kids: byCourse() }] },
    );
    expect(outline(element)).to.equal('x[One]ab[Two]cde');
    element.focus();
    await press('End', 'ArrowLeft');
    expect(focused()).to.equal('x');
  });

  for (const header of [
    '{Binding Name} ({Binding ItemCount})',
    `<optgroup label="{MultiBinding {Binding Name}, {Binding ItemCount}, StringFormat='{0} ({1})'}"></optgroup>`,
  ]) {
    it(`makes option groups of ${header}`, async () => {
      const Items = byCourse();
      const { element, model } = await stamp(
        `<select ItemsSource="{Binding Items}" DisplayMemberPath="Id" SelectedItem="{Binding Pick}"><template slot="group">${header}</template></select>`,
        { Items, Pick: Items.at(1) },
      );
      const groups = () => [...element.querySelectorAll('optgroup')].map((group) => `${group.label}${outline(group)}`);
      expect(groups()).to.eql(['One (2)ab', 'Two (3)cde']);
      model.Pick.Course = 'Two';
      await aTimeout(0);
      expect([groups(), element.value, model.Pick.Id]).to.eql([['One (1)a', 'Two (4)bcde'], 'b', 'b']);
    });
  }
});
