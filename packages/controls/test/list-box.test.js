import { expect, fixture } from '@open-wc/testing';
import {
  batch,
  CollectionView,
  getValue,
  IsSelectedProperty,
  observable,
  ObservableCollection,
  setValue,
} from 'xamlet';
import { mount, recordDiagnostics, testIds } from '../../templates/test/support.js';
import { all, click, focused, fruit, press, selected, textOf } from './control-support.js';

async function listBox(attributes, data, content = '') {
  const model = observable({ Items: fruit(), ...data });
  const view = await mount(
    `<button>Before</button>
     <xaml-list-box aria-label="Fruit" ItemsSource="{Binding Items}" DisplayMemberPath="Name" ${attributes}>${content}</xaml-list-box>
     <button>After</button>`,
    model,
  );
  const list = view.querySelector('xaml-list-box');
  return { view, list, model, options: all(list, 'option') };
}

describe('xaml-list-box', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics, diagnostics[0]?.message).to.be.empty);

  describe('selection', () => {
    const bound = `SelectedItem="{Binding Item}" SelectedIndex="{Binding Index}" SelectedValue="{Binding Id}" SelectedValuePath="Id"`;
    const none = { Item: null, Index: -1, Id: null };

    it('keeps item, index and value in step, and writes each to its source', async () => {
      const { list, model, options } = await listBox(bound, none);
      options[1].click();
      expect([model.Item.Name, model.Index, model.Id]).to.eql(['Banana', 1, 2]);
      model.Id = 4;
      expect([model.Item.Name, model.Index]).to.eql(['Cherry', 3]);
      model.Index = 0;
      expect([model.Item.Name, model.Id, selected(list)]).to.eql(['Apple', 1, ['Apple']]);
      model.Item = null;
      expect([model.Index, model.Id, selected(list)]).to.eql([-1, null, []]);
    });

    for (const [key, value] of [
      ['Index', 2],
      ['Id', 3],
    ]) {
      it(`waits for the items when ${key} comes first`, async () => {
        const { list, model } = await listBox(bound, { ...none, Items: [], [key]: value });
        for (const item of fruit()) {
          expect(model[key]).to.equal(value);
          model.Items.push(item);
        }
        expect([selected(list), model.Item.Name]).to.eql([['Blueberry'], 'Blueberry']);
      });
    }

    it('matches raw and wrapped items alike, frozen ones too', async () => {
      const raw = [...fruit(), Object.freeze({ Name: 'Fig' })];
      const { list } = await listBox('', { Items: raw });
      list.selectedItem = raw[3];
      expect(list.selectedIndex).to.equal(3);
      list.selectedItem = raw[5];
      expect(selected(list)).to.eql(['Fig']);
      list.itemsSource = raw.slice();
      list.selectedItem = observable(raw[1]);
      expect(selected(list)).to.eql(['Banana']);
    });

    it('follows its item through a sort and a splice, and is cleared when the item goes', async () => {
      const { list, model } = await listBox(bound, { ...none, Id: 2 });
      const events = [];
      list.addEventListener('selection-changed', ({ detail }) => events.push(detail));
      model.Items.sort((a, b) => b.Id - a.Id);
      expect(model.Index).to.equal(3);
      model.Items.splice(0, 2);
      expect([model.Index, events]).to.eql([1, []]);
      model.Items.splice(1, 1);
      expect([model.Item, model.Index, model.Id]).to.eql([null, -1, null]);
      expect(events).to.eql([{ addedItems: [], removedItems: [{ Id: 2, Name: 'Banana' }] }]);
    });

    it('finds its value again among reloaded items', async () => {
      const { model } = await listBox(bound, { ...none, Id: 2 });
      model.Items = fruit().reverse();
      expect(model.Item).to.equal(model.Items[3]);
    });

    it('writes nothing to a new DataContext that brings both items and selection', async () => {
      const { view, list } = await listBox('SelectedIndex="{Binding Index}"', { Index: 1 });
      view.dataContext = { Items: fruit().reverse(), Index: 1 };
      expect(selected(list)).to.eql(['Cherry']);
    });

    it('goes back, with no event, when the source refuses', async () => {
      const items = fruit();
      const { view, list } = await listBox('SelectedItem="{Binding Item}"', { Item: null });
      view.dataContext = {
        Items: items,
        get Item() {
          return items[0];
        },
        set Item(_) {},
      };
      let events = 0;
      list.addEventListener('selection-changed', () => events++);
      all(list, 'option')[2].click();
      expect([selected(list), list.selectedIndex, events]).to.eql([['Apple'], 0, 0]);
    });

    it('leaves a one-way binding in place', async () => {
      const { list, model, options } = await listBox('SelectedIndex="{Binding Index, Mode=OneWay}"', { Index: 0 });
      options[2].click();
      expect([list.selectedIndex, model.Index]).to.eql([2, 0]);
      model.Index = 4;
      expect(selected(list)).to.eql(['Date']);
    });

    it('tells equal items apart by index', async () => {
      const list = await fixture('<xaml-list-box></xaml-list-box>');
      list.itemsSource = ['a', 'b', 'a', 0, null];
      for (const index of [2, 0, 3, 4]) {
        all(list, 'option')[index].click();
        expect(list.selectedIndex).to.equal(index);
      }
    });

    it('keeps a bound SelectedItems up to date, and follows it', async () => {
      const Picked = new ObservableCollection();
      const { list, model, options } = await listBox('SelectionMode="Multiple" SelectedItems="{Binding Picked}"', {
        Picked,
      });
      for (const at of [3, 0, 1, 0]) options[at].click();
      expect([...Picked].map(({ Name }) => Name)).to.eql(['Cherry', 'Banana']);
      Picked.add(model.Items[4]);
      expect([selected(list), list.selectedIndex]).to.eql([['Banana', 'Cherry', 'Date'], 3]);
      list.selectionMode = 'Single';
      expect([selected(list), Picked.length]).to.eql([['Cherry'], 1]);
    });

    it('selects ranges and toggles with Shift and Ctrl in Extended mode', async () => {
      const { list, options } = await listBox('SelectionMode="Extended"');
      click(options[3]);
      click(options[1], { shiftKey: true });
      click(options[2], { ctrlKey: true });
      expect(list.selectedItems.toArray().map(({ Id }) => Id)).to.eql([4, 2]);
      click(options[0]);
      expect(selected(list)).to.eql(['Apple']);
    });

    it('follows IsSelected on its containers, both ways', async () => {
      const Items = fruit().map((item) => ({ ...item, On: item.Id === 2 }));
      const { list, model, options } = await listBox(
        '',
        { Items },
        '<template><p IsSelected="{Binding On}">{Binding Name}</p></template>',
      );
      expect(list.selectedIndex).to.equal(1);
      model.Items[3].On = true;
      expect(model.Items.map(({ On }) => +On)).to.eql([0, 0, 0, 1, 0]);
      options[0].click();
      expect([model.Items[0].On, getValue(options[3], IsSelectedProperty)]).to.eql([true, false]);
      setValue(options[0], IsSelectedProperty, false);
      expect(list.selectedItem).to.equal(null);
    });

    it('sends one event for a batch', async () => {
      const { list } = await listBox('');
      const added = [];
      list.addEventListener('selection-changed', ({ detail }) => added.push(detail.addedItems[0].Name));
      batch(() => [1, 2].forEach((index) => (list.selectedIndex = index)));
      expect(added).to.eql(['Blueberry']);
    });

    it('refuses a mode or an index that makes no sense', async () => {
      const { list } = await listBox('');
      expect(() => (list.selectionMode = 'Many')).to.throw(/SelectionMode/);
      expect(() => (list.selectedIndex = -2)).to.throw(/SelectedIndex/);
    });
  });

  describe('the current item', () => {
    const own = () => new CollectionView(new ObservableCollection(fruit()));
    const shared = () => CollectionView.getDefaultView(fruit());
    for (const [what, make, attributes, follows] of [
      ['a view of its own', own, '', true],
      ['a default view', shared, '', false],
      ['multiple selection', own, 'SelectionMode="Multiple"', false],
      ['a view of its own, when told not to', own, 'IsSynchronizedWithCurrentItem="False"', false],
      ['a default view, when told to', shared, 'IsSynchronizedWithCurrentItem="True"', true],
    ]) {
      it(`is ${follows ? '' : 'not '}followed with ${what}`, async () => {
        const Items = make();
        const { list, options } = await listBox(attributes, { Items });
        expect(list.selectedIndex).to.equal(follows ? 0 : -1);
        Items.moveCurrentToLast();
        expect(list.selectedIndex).to.equal(follows ? 4 : -1);
        options[2].click();
        expect(Items.currentPosition).to.equal(follows ? 2 : 4);
      });
    }

    it('yields to a selection that is there from the start, and passes it on when its item goes', async () => {
      const Items = own();
      const { list } = await listBox('SelectedIndex="2"', { Items });
      expect(Items.currentPosition).to.equal(2);
      Items.sourceCollection.removeAt(2);
      expect(selected(list)).to.eql(['Cherry']);
    });

    it('is let go of while the view is out of the page, and caught up with', async () => {
      const Items = own();
      const { view, list, model } = await listBox('SelectedItem="{Binding Item}"', { Items, Item: null });
      const { parentNode } = view;
      view.remove();
      await null;
      Items.moveCurrentToLast();
      expect(model.Item.Name).to.equal('Apple');
      parentNode.append(view);
      expect([model.Item.Name, selected(list)]).to.eql(['Date', ['Date']]);
    });

    it('can veto a selection', async () => {
      const Items = own();
      const { list, options } = await listBox('', { Items });
      Items.currentChanging$.subscribe((event) => (event.cancel = true));
      options[2].click();
      expect(selected(list)).to.eql(['Apple']);
    });

    it('moves to the first match of what is typed, and the detail follows', async () => {
      const Items = new CollectionView(fruit(), {
        sortDescriptions: [{ propertyName: 'Name', direction: 'Descending' }],
      });
      const find = ({ target }) =>
        Items.moveCurrentTo(Items.find(({ Name }) => Name.toLowerCase().startsWith(target.value)));
      const view = await mount(
        `<input on.input="{Binding find}"><xaml-list-box ItemsSource="{Binding Items}" DisplayMemberPath="Name"></xaml-list-box>
         <output>{Binding Items/Id}</output>`,
        { Items, find },
      );
      view.querySelector('input').focus();
      await press('b');
      expect([selected(view), textOf(view.querySelector('output'))]).to.eql([['Blueberry'], '3']);
      await press('a');
      expect([selected(view), textOf(view.querySelector('output'))]).to.eql([['Banana'], '2']);
    });
  });

  describe('keyboard', () => {
    it('is one tab stop, at the selected item', async () => {
      const { view } = await listBox('SelectedIndex="2"');
      view.querySelector('button').focus();
      await press('Tab');
      expect(focused()).to.equal('Blueberry');
      await press('Tab');
      expect(focused()).to.equal('After');
      await press('Shift+Tab', 'Shift+Tab');
      expect(focused()).to.equal('Before');
    });

    it('moves the selection with the arrows, Home, End and letters', async () => {
      const { list } = await listBox('');
      list.focus();
      const steps =
        'Space Apple,ArrowUp Apple,ArrowDown Banana,End Date,Home Apple,PageDown Date,b Banana,b Blueberry,Home Apple,b Banana,l Blueberry,c Cherry';
      for (const [key, name] of steps.split(',').map((step) => step.split(' '))) {
        await press(key);
        expect([focused(), selected(list)], key).to.eql([name, [name]]);
      }
    });

    it('toggles with Space in Multiple mode', async () => {
      const { list } = await listBox('SelectionMode="Multiple"');
      list.focus();
      await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
      expect([selected(list), list.ariaMultiSelectable]).to.eql([['Banana', 'Cherry'], 'true']);
      await press('Control+a');
      expect(list.selectedItems.length).to.equal(5);
    });

    it('extends with Shift, and moves past with Ctrl, in Extended mode', async () => {
      const { list } = await listBox('SelectionMode="Extended"');
      list.focus();
      await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp', 'Control+End', 'Control+Space');
      expect(selected(list)).to.eql(['Apple', 'Banana', 'Date']);
    });

    it('passes over disabled items, and takes no input when disabled', async () => {
      const Items = fruit().map((item) => ({ ...item, Off: item.Id === 2 }));
      const { list, options } = await listBox(
        '',
        { Items },
        '<template><p aria-disabled="{Binding Off}">{Binding Name}</p></template>',
      );
      list.focus();
      await press('ArrowDown');
      options[1].click();
      expect(selected(list)).to.eql(['Blueberry']);
      list.disabled = true;
      options[0].click();
      expect([selected(list), list.ariaDisabled, list.querySelector('[tabindex="0"]')]).to.eql([
        ['Blueberry'],
        'true',
        null,
      ]);
    });

    it('leaves keys to a field inside an item', async () => {
      const { list } = await listBox('', {}, '<template>{Binding Name}<input></template>');
      list.querySelector('input').focus();
      await press('c', 'Space', 'ArrowDown');
      expect([document.activeElement.value, selected(list)]).to.eql(['c ', []]);
    });

    it('lets Enter click a container that is a button', async () => {
      let clicks = 0;
      const Items = [{ Name: 'Fig', count: () => clicks++ }];
      const { list } = await listBox(
        'SelectionMode="Multiple"',
        { Items },
        '<template><button on.click="count">{Binding Name}</button></template>',
      );
      list.focus();
      await press('Enter');
      expect([clicks, selected(list)]).to.eql([1, ['Fig']]);
    });

    it('keeps the focus when the focused item is removed', async () => {
      const { model, options } = await listBox('');
      options[1].click();
      model.Items.splice(1, 1);
      expect(focused()).to.equal('Blueberry');
    });
  });

  it('names its containers as any list names its items', async () => {
    const { list, options } = await listBox(
      'ItemKey="Id" ItemName="Fruit{0}"',
      { Items: fruit().slice(0, 1) },
      '<template><b x:Name="Title">{Binding Name}</b> fruit</template>',
    );
    expect([testIds(list), options[0].dataset.testid]).to.eql([['Fruit1', 'Fruit1.Title'], 'Fruit1']);
    const bound = await listBox(
      '',
      { Items: fruit().slice(0, 1) },
      '<template><p x:Name="{Binding Name}"><b x:Name="Title"></b></p></template>',
    );
    expect(testIds(bound.list)).to.eql(['Apple', 'Apple.Title']);
    expect(bound.view.findName('Apple')).to.equal(bound.options[0]);
  });

  it('works without a view, with properties set before its upgrade', async () => {
    const { content } = Object.assign(document.createElement('template'), {
      innerHTML:
        '<xaml-list-box selected-value-path="Id" selected-value="4"><template>{Binding Name}</template></xaml-list-box>',
    });
    const list = Object.assign(content.firstChild, { itemsSource: fruit() });
    (await fixture('<div></div>')).append(list);
    await list.updateComplete;
    expect([selected(list), list.selectedItem.Id]).to.eql([['Cherry'], 4]);
  });

  it('takes its children as items when it has no ItemsSource', async () => {
    const list = await fixture('<xaml-list-box selected-index="1"><p>One</p><p>Two</p></xaml-list-box>');
    expect(list.selectedItem).to.equal(list.children[1]);
    list.prepend(document.createElement('p'));
    await null;
    expect([list.selectedIndex, all(list, 'option').length]).to.eql([2, 3]);
  });

  it('is accessible, and yields to the weakest rule of the page', async () => {
    const { view, options } = await listBox('SelectedIndex="1"');
    await expect(view).to.be.accessible();
    view.append(Object.assign(document.createElement('style'), { textContent: 'div { padding: 7px }' }));
    expect(getComputedStyle(options[0]).paddingTop).to.equal('7px');
  });
});
