import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CollectionView, commitEdits, discardEdits, observable } from 'xamlet';
import 'xamlet/combo-box';
import { expectNoDiagnostics, mouse, stamp, typeOver } from '../../dom/test/support.js';
import { all, fruit, press, textOf } from './control-support.js';
import { $, focusedId, idOf, isSeen } from './grid-support.js';

const field = () => $('Pick.Field');
const activeId = () => idOf(document.getElementById(field().getAttribute('aria-activedescendant')));
const options = () =>
  all(document, 'option')
    .filter((option) => option.checkVisibility() && !option.hasAttribute('xaml-parked'))
    .map(textOf);

async function combo(attributes = '', data = {}, content = '<template><div>{Binding Name}</div></template>') {
  const page = await stamp(
    `<form><label>Fruit <xaml-combo-box x:Name="Pick" name="fruit" ItemsSource="{Binding Items}" ItemKey="Id" ItemName="Fruit{0}" ${attributes}>${content}</xaml-combo-box></label></form>
    <button x:Name="After">After</button>`,
    { Items: fruit(), Id: null, Text: '', ...data },
  );
  field().focus();
  return { ...page, combo: $('Pick') };
}

const BY_ID = 'SelectedValuePath="Id" SelectedValue="{Binding Id}"';

describe('a combo box', () => {
  expectNoDiagnostics();

  it('opens for a click, and shows the chosen item in its template', async () => {
    const { model } = await combo(
      `${BY_ID} IsDropDownOpen="{Binding IsOpen}"`,
      { IsOpen: false },
      '<template><div><b>{Binding Name}</b></div></template>',
    );
    await mouse('click', field());
    expect([model.IsOpen, field().ariaExpanded]).to.eql([true, 'true']);
    await mouse('click', $('Fruit4'));
    expect([model.Id, model.IsOpen, field().querySelector('b').textContent, focusedId()]).to.eql([
      4,
      false,
      'Cherry',
      'Pick.Field',
    ]);
  });

  it('moves by the keys, and selects only on Enter or Tab', async () => {
    const { model } = await combo(BY_ID, { Id: 2 });
    await press('ArrowDown');
    expect(activeId()).to.equal('Fruit2');
    await press('End', 'Escape');
    expect([model.Id, field().ariaExpanded]).to.eql([2, 'false']);
    await press('c', 'Enter');
    expect(model.Id).to.equal(4);
    await press('Space', 'ArrowUp', 'Tab');
    expect([model.Id, focusedId()]).to.eql([3, 'After']);
  });

  it('passes over an item that is disabled', async () => {
    const Items = fruit().map((one) => ({ ...one, IsOff: one.Id === 2 }));
    const { model } = await combo(
      BY_ID,
      { Items },
      '<template><div aria-disabled="{Binding IsOff}">{Binding Name}</div></template>',
    );
    await press('ArrowDown', 'ArrowDown');
    await mouse('click', $('Fruit2'));
    expect([activeId(), model.Id]).to.eql(['Fruit3', null]);
  });

  it('filters as the user types, and touches neither the view nor the selection', async () => {
    const Items = new CollectionView([...fruit(), { Id: 6, Name: 'Érable' }]);
    const { model } = await combo(`IsEditable="True" ${BY_ID} Text="{Binding Text}"`, { Items, Id: 1 });
    await typeOver(field(), 'ER');
    expect([options(), model.Text, model.Id, Items.length]).to.eql([['Blueberry', 'Cherry', 'Érable'], 'ER', 1, 6]);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([model.Id, model.Text, field().value]).to.eql([4, 'Cherry', 'Cherry']);
    await press('ArrowDown');
    expect([options().length, activeId()]).to.eql([6, 'Fruit4']);
  });

  it('selects by the typed text when it is left, and keeps other text', async () => {
    const { model } = await combo(`IsEditable="True" ${BY_ID} Text="{Binding Text}"`);
    await typeOver(field(), 'date');
    await press('Tab');
    expect([model.Id, field().value]).to.eql([5, 'Date']);
    await typeOver(field(), 'Kiwi');
    await mouse('click', $('After'));
    expect([model.Id, model.Text, field().value]).to.eql([null, 'Kiwi', 'Kiwi']);
  });

  it('puts its text back on a second Escape', async () => {
    const { model } = await combo(`IsEditable="True" ${BY_ID}`, { Id: 1 });
    await typeOver(field(), 'b');
    await press('Escape', 'Escape', 'Tab');
    expect([model.Id, field().value]).to.eql([1, 'Apple']);
  });

  it('keeps what is typed while a server replaces the items', async () => {
    const { model } = await combo('IsEditable="True" Text="{Binding Text}"', { Items: [] });
    await sendKeys({ type: 'an' });
    model.Items = fruit();
    await sendKeys({ type: 'a' });
    expect([field().value, options()]).to.eql(['ana', ['Banana']]);
  });

  it("follows its source, items that come late, and a change of the item's text", async () => {
    const { model } = await combo(`IsEditable="True" ${BY_ID}`, { Items: null, Id: 2 });
    model.Items = fruit();
    expect([model.Id, field().value]).to.eql([2, 'Banana']);
    model.Items[1].Name = 'Plantain';
    expect(field().value).to.equal('Plantain');
    model.Id = null;
    expect(field().value).to.equal('');
  });

  it('selects the item that a bound Text names', async () => {
    const { model, combo: element } = await combo('IsEditable="True" Text="{Binding Text}"', { Text: 'Cherry' });
    expect(element.selectedIndex).to.equal(3);
    model.Text = 'Kiwi';
    expect([element.selectedIndex, field().value]).to.eql([-1, 'Kiwi']);
  });

  it('shows only the groups that a filter leaves', async () => {
    const Items = new CollectionView(observable(fruit()), { groupDescriptions: [({ Name }) => Name[0]] });
    await combo(
      'IsEditable="True"',
      { Items },
      '<template slot="group">{Binding Name}</template><template>{Binding Name}</template>',
    );
    await typeOver(field(), 'rr');
    expect(all(document, 'group').map(textOf)).to.eql(['BBlueberry', 'CCherry']);
  });

  it('opens at the selected one of 100,000 items, and filters them', async () => {
    const Items = Object.freeze(Array.from({ length: 100_000 }, (_, Id) => ({ Id, Name: `Item ${Id}` })));
    const { model } = await combo(`IsEditable="True" ${BY_ID}`, { Items, Id: 77_777 });
    await press('ArrowDown');
    await nextFrame();
    expect([isSeen($('Fruit77777')), $('Fruit77777').ariaPosInSet, options().length < 40]).to.eql([
      true,
      '77778',
      true,
    ]);
    await typeOver(field(), '9999');
    await press('ArrowUp', 'Enter');
    expect(model.Id).to.equal(99_999);
  });

  it('takes its children for items', async () => {
    const { element } = await stamp(
      '<xaml-combo-box x:Name="Pick" aria-label="Size" IsEditable="True"><div x:Name="S">Small</div><div x:Name="L">Large</div></xaml-combo-box>',
    );
    await typeOver(field(), 'la');
    expect(options()).to.eql(['Large']);
    await mouse('click', $('L'));
    expect([element.selectedIndex, field().value]).to.eql([1, 'Large']);
  });

  it('has a label, a value, a validity and a reset in its form', async () => {
    const { model, element: form } = await combo(`${BY_ID} required`);
    expect([document.getElementById(field().getAttribute('aria-labelledby')).localName, form.checkValidity()]).to.eql([
      'label',
      false,
    ]);
    model.Id = 3;
    expect([new FormData(form).get('fruit'), form.checkValidity()]).to.eql(['3', true]);
    form.reset();
    expect(model.Id).to.equal(null);
  });

  it("can't be used while it is disabled", async () => {
    const { model } = await combo('IsEnabled="{Binding IsOn}"', { IsOn: true });
    await press('ArrowDown');
    model.IsOn = false;
    await mouse('click', field());
    expect([field().ariaExpanded, field().ariaDisabled]).to.eql(['false', 'true']);
  });

  it('opens a group of several items below a header that is inline', async () => {
    const Items = new CollectionView(fruit().slice(1), { groupDescriptions: [({ Name }) => Name[0]] });
    await combo('DisplayMemberPath="Name"', { Items }, '<template slot="group"><b>{Binding Name}</b></template>');
    await press('F4');
    await nextFrame();
    expect(options()).to.eql(['Banana', 'Blueberry', 'Cherry', 'Date']);
  });

  it('gives typed text to the record that it was typed for', async () => {
    const [first, second, third] = [2, 2, null].map((Id, at) => observable({ Id: at + 1, FruitId: Id }));
    const { model } = await combo('IsEditable="True" SelectedValuePath="Id" SelectedValue="{Binding Order.FruitId}"', {
      Order: first,
    });
    await typeOver(field(), 'Date');
    model.Order = second;
    expect([first.FruitId, second.FruitId, field().value]).to.eql([5, 2, 'Banana']);
    await typeOver(field(), 'Kiwi');
    await press('Tab');
    model.Order = third;
    expect(field().value).to.equal('');
  });

  it("keeps its selection through a server's answers, shows them all, and takes one that comes late", async () => {
    const { model } = await combo(`IsEditable="True" FiltersItems="False" ${BY_ID} Text="{Binding Text}"`, { Id: 1 });
    await typeOver(field(), 'red');
    model.Items = [fruit()[3]];
    expect([options(), model.Id]).to.eql([['Cherry'], 1]);
    await press('Escape', 'Escape');
    model.Items = fruit();
    expect([field().value, model.Id]).to.eql(['Apple', 1]);
    await typeOver(field(), 'kiwi');
    await press('Tab');
    model.Items.push({ Id: 9, Name: 'Kiwi' });
    expect([field().value, model.Id]).to.eql(['Kiwi', 9]);
  });

  it('has its text committed and discarded with the edits around it', async () => {
    const { model, view } = await combo(`IsEditable="True" ${BY_ID}`);
    await typeOver(field(), 'Date');
    await commitEdits(view);
    await typeOver(field(), 'Kiwi');
    discardEdits(view);
    expect([model.Id, field().value]).to.eql([5, 'Date']);
  });

  it('does not select a disabled item by its text', async () => {
    const Items = fruit().map((one) => ({ ...one, IsOff: one.Id === 5 }));
    const { model } = await combo(
      `IsEditable="True" ${BY_ID}`,
      { Items },
      '<template><div aria-disabled="{Binding IsOff}">{Binding Name}</div></template>',
    );
    await typeOver(field(), 'Date');
    await press('Tab');
    expect(model.Id).to.equal(null);
  });

  it("runs its command once for the user's choice, when the source has that", async () => {
    const runs = [];
    const { model } = await combo(`${BY_ID} Command="{Binding Run}"`, { Run: () => runs.push(model.Id) });
    model.Id = 1;
    await mouse('click', field());
    await mouse('click', $('Fruit3'));
    expect(runs).to.eql([3]);
  });

  it('follows the text of a written item', async () => {
    const { model, element } = await stamp(
      '<xaml-combo-box x:Name="Pick" aria-label="Size" SelectedIndex="0"><div>{Binding Word}</div></xaml-combo-box>',
      { Word: 'Small' },
    );
    model.Word = 'Tiny';
    await nextFrame();
    expect([element.text, textOf(field())]).to.eql(['Tiny', 'Tiny']);
  });
});
