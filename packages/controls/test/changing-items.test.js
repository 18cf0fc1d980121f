import { aTimeout, expect } from '@open-wc/testing';
import { batch, CollectionView, commitEdits, discardEdits, observable, ObservableCollection } from 'xamlet';
import 'xamlet/virtual';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';
import { all, click, focused, selected, textOf } from './control-support.js';

const itemsOf = (names, more) => [...names].map((Id) => ({ Id, ...more }));
const ids = (items) => [...items].map(({ Id }) => Id).join('');
const shown = (element) =>
  (element.localName === 'select' ? [...element.selectedOptions].map(textOf) : selected(element)).join('');

/** Data whose `Pick` notes what is written to it. */
function picking(Items, pick, writes) {
  const state = observable({ pick });
  return {
    Items,
    state,
    get Pick() {
      return state.pick;
    },
    set Pick(value) {
      writes.push(value);
      state.pick = value;
    },
  };
}

describe('a selection whose items change', () => {
  const diagnostics = expectNoDiagnostics();

  for (const tag of ['xaml-list-box', 'xaml-tree-view', 'xaml-virtual-list SelectionMode="Single"', 'select']) {
    describe(`in ${tag}`, () => {
      async function list(data, attributes = 'SelectedValue="{Binding Pick}" ItemsSource="{Binding Items}"') {
        const name = tag.split(' ')[0];
        const page = await stamp(
          `<${tag} ItemKey="Id" DisplayMemberPath="Id" SelectedValuePath="Id" ${attributes}></${name}>`,
          data,
        );
        const showing = async () => {
          await page.element.updateComplete;
          await page.element.updateComplete;
          return shown(page.element);
        };
        await showing();
        return { ...page, showing };
      }

      for (const [what, loading] of [
        ['null', () => null],
        ['an empty array', () => []],
        ['a Promise', () => new Promise(() => {})],
      ]) {
        it(`waits while they are ${what}, and tells no one`, async () => {
          const writes = [];
          const { element, model, showing } = await list(picking(itemsOf('abc'), 'b', writes));
          element.addEventListener('selection-changed', ({ detail }) => writes.push(detail));
          const { Items } = model;
          model.Items = loading();
          await aTimeout(0);
          model.Items = Items;
          expect([await showing(), writes]).to.eql(['b', []]);
        });
      }

      it('writes nothing when a path goes on to a record that names no item', async () => {
        const writes = [];
        const records = [picking(itemsOf('ab'), 'b', writes), picking(itemsOf('ac'), 'b', writes)];
        const { model, showing } = await list(
          { R: records[0] },
          'SelectedValue="{Binding R.Pick}" ItemsSource="{Binding R.Items}"',
        );
        model.R = records[1];
        expect(await showing()).to.equal('');
        model.R.Items.push({ Id: 'b' });
        expect([await showing(), writes]).to.eql(['b', []]);
      });

      it('keeps its value for another list, and loses it to a removal', async () => {
        const writes = [];
        const { model, showing } = await list(picking(itemsOf('abc'), 'b', writes));
        model.Items = itemsOf('xy');
        expect([await showing(), writes]).to.eql(['', []]);
        model.Items = itemsOf('abc');
        expect(await showing()).to.equal('b');
        model.Items = itemsOf('ac');
        expect(writes).to.eql([null]);
      });

      it('outlasts a refill and a swap, but not a later return', async () => {
        const { model, showing } = await list({ Items: itemsOf('abc'), Pick: 'b' });
        const { Items } = model;
        Items.length = 0;
        for (const item of itemsOf('abc')) Items.push(item);
        [Items[1], Items[2]] = [Items[2], Items[1]];
        expect([model.Pick, await showing()]).to.eql(['b', 'b']);
        const gone = Items.pop();
        await null;
        Items.push(gone);
        expect([model.Pick, await showing()]).to.eql([null, '']);
      });

      for (const keeps of [false, true]) {
        it(`${keeps ? 'keeps' : 'loses'} an item that is filtered out, with KeepsHiddenSelection=${keeps}`, async () => {
          const source = new ObservableCollection(itemsOf('abc'));
          const Items = new CollectionView(source);
          const { model, showing } = await list(
            { Items, Pick: 'b' },
            `SelectedValue="{Binding Pick}" ItemsSource="{Binding Items}" KeepsHiddenSelection="${keeps}"`,
          );
          Items.filter = ({ Id }) => Id !== 'b';
          expect(model.Pick).to.equal(keeps ? 'b' : 'a');
          Items.filter = null;
          expect(await showing()).to.equal(keeps ? 'b' : 'a');
          Items.filter = ({ Id }) => Id !== 'b';
          source.removeAt(1);
          expect(model.Pick).to.not.equal('b');
        });
      }

      it('follows a change of the value of its item', async () => {
        const { model } = await list({ Items: itemsOf([-1, 2]), Pick: -1 });
        model.Items[0].Id = 7;
        expect(model.Pick).to.equal(7);
      });

      it('takes a copy of an item for the item, and leaves the copy in its source', async () => {
        const writes = [];
        const { showing } = await list(
          picking(itemsOf('ab'), { Id: 'b' }, writes),
          'SelectedItem="{Binding Pick}" ItemsSource="{Binding Items}"',
        );
        expect([await showing(), writes]).to.eql(['b', []]);
      });
    });
  }

  const listBox = (attributes, data, root = '') =>
    stamp(
      `<xaml-list-box ItemsSource="{Binding Items}" ItemKey="Id" ${attributes}><template><p ${root}>{Binding Id}</p></template></xaml-list-box>`,
      data,
    );
  const FLAG = 'IsSelected="{Binding On}"';
  const flagged = (items) => ids([...items].filter(({ On }) => On));

  it('reports a SelectedValuePath that no item has, once, and keeps the value', async () => {
    const { model } = await listBox('SelectedValuePath="Idd" SelectedValue="{Binding Pick}"', {
      Items: itemsOf('ab'),
      Pick: 'b',
    });
    model.Items.push({ Id: 'c' });
    expect([model.Pick, diagnostics.take()]).to.eql(['b', ['path-error']]);
  });

  it('keeps a bound index through a load of other objects', async () => {
    const { element, model } = await listBox('SelectedIndex="{Binding At}"', { Items: itemsOf('ab'), At: 1 });
    model.Items = null;
    model.Items = itemsOf('xy');
    expect([model.At, shown(element)]).to.eql([1, 'y']);
  });

  it('keeps the current item on its key through a reload', async () => {
    const source = new ObservableCollection(itemsOf('abc'));
    const { element, model } = await listBox('', { Items: new CollectionView(source) });
    all(element, 'option')[2].click();
    source.reset(itemsOf('abc'));
    expect([shown(element), model.Items.currentItem]).to.eql(['c', source.at(2)]);
  });

  it('lists a Map by Key and Value', async () => {
    const { element, model } = await stamp(
      '<xaml-list-box ItemsSource="{Binding M}" DisplayMemberPath="Value" SelectedValuePath="Key" SelectedValue="{Binding K}"></xaml-list-box>',
      {
        M: new Map([
          [1, 'one'],
          [2, 'two'],
        ]),
        K: 2,
      },
    );
    expect(shown(element)).to.equal('two');
    all(element, 'option')[0].click();
    expect(model.K).to.equal(1);
  });

  it('shows an entry of a Map that another list has chosen', async () => {
    const list =
      '<xaml-list-box ItemsSource="{Binding M}" DisplayMemberPath="Value" SelectedItem="{Binding Pick}"></xaml-list-box>';
    const { view } = await stamp(list + list, { M: new Map([[1, 'one']]), Pick: null });
    all(view, 'option')[0].click();
    expect(selected(view)).to.eql(['one', 'one']);
  });

  it('goes back when a setter throws', async () => {
    const Items = itemsOf('ab');
    const { element } = await listBox('SelectedItem="{Binding Pick}"', {
      Items,
      get Pick() {
        return Items[0];
      },
      set Pick(_) {
        throw new Error('Not now.');
      },
    });
    all(element, 'option')[1].click();
    expect([shown(element), diagnostics.take()]).to.eql(['a', ['source-error']]);
  });

  describe('with SelectedItems', () => {
    const MANY = 'SelectionMode="Extended" SelectedItems="{Binding Picks}"';

    it('lets SelectedItem name any of them', async () => {
      const Items = itemsOf('abc');
      const { element, model } = await listBox(`${MANY} SelectedItem="{Binding Pick}"`, {
        Items,
        Picks: Items.slice(0, 2),
        Pick: Items[1],
      });
      expect([shown(element), ids(model.Picks), model.Pick.Id]).to.eql(['ab', 'ab', 'b']);
    });

    it('keeps those that name no item in their places, until a click replaces all', async () => {
      const { element, model } = await listBox(MANY, { Items: itemsOf('ab'), Picks: itemsOf('za') });
      click(all(element, 'option')[1], { ctrlKey: true });
      expect(ids(model.Picks)).to.equal('zab');
      click(all(element, 'option')[0]);
      expect(ids(model.Picks)).to.equal('a');
    });

    it('announces one toggle as one addition or removal', async () => {
      const Picks = new ObservableCollection();
      const { element } = await listBox(MANY, { Items: itemsOf('abc'), Picks });
      const actions = [];
      Picks.collectionChanged$.subscribe(({ action }) => actions.push(action));
      for (const at of [0, 1, 0]) click(all(element, 'option')[at], { ctrlKey: true });
      expect(actions).to.eql(['Add', 'Add', 'Remove']);
    });

    it('waits for an Explicit binding, and goes back when that is discarded', async () => {
      const { element, model } = await listBox(
        'SelectionMode="Multiple" SelectedItems="{Binding Picks, Mode=TwoWay, UpdateSourceTrigger=Explicit}"',
        { Items: itemsOf('abc'), Picks: itemsOf('a') },
      );
      click(all(element, 'option')[2]);
      expect([shown(element), ids(model.Picks)]).to.eql(['ac', 'a']);
      discardEdits(element);
      expect(shown(element)).to.equal('a');
      click(all(element, 'option')[1]);
      await commitEdits(element);
      expect([shown(element), ids(model.Picks)]).to.eql(['ab', 'ab']);
    });

    it('fills a Set', async () => {
      const Picks = new Set();
      const { element } = await listBox(MANY, { Items: itemsOf('abc'), Picks });
      click(all(element, 'option')[0]);
      click(all(element, 'option')[2], { shiftKey: true });
      expect(ids(Picks)).to.equal('abc');
    });
  });

  describe('with a bound IsSelected', () => {
    const filtered = () => new CollectionView(observable(itemsOf('abc', { On: false })));

    it('clears the flag of an item that a filter hides', async () => {
      const Items = filtered();
      const { element } = await listBox('IsSynchronizedWithCurrentItem="False"', { Items }, FLAG);
      all(element, 'option')[0].click();
      Items.filter = ({ Id }) => Id !== 'a';
      expect(flagged(Items.sourceCollection)).to.equal('');
    });

    it('hears the flag of a hidden item that is kept', async () => {
      const Items = filtered();
      const { element } = await listBox('SelectionMode="Multiple" KeepsHiddenSelection="True"', { Items }, FLAG);
      for (const option of all(element, 'option')) option.click();
      Items.filter = ({ Id }) => Id !== 'a';
      Items.sourceCollection[0].On = false;
      expect(ids(element.selectedItems)).to.equal('bc');
    });

    it('flags the new object for an item that another property names', async () => {
      const { element, model } = await listBox(
        'SelectedItem="{Binding Pick}"',
        { Items: itemsOf('ab', { On: false }), Pick: null },
        FLAG,
      );
      all(element, 'option')[1].click();
      model.Items = itemsOf('ab', { On: false });
      expect([model.Pick.Id, flagged(model.Items)]).to.eql(['b', 'b']);
    });

    it('leaves each record its own flags', async () => {
      const [first, second] = [itemsOf('ab', { On: false }), itemsOf('ab', { On: false })];
      const { element, model } = await listBox('', { Items: first }, FLAG);
      all(element, 'option')[1].click();
      model.Items = second;
      expect([flagged(first), flagged(second), shown(element)]).to.eql(['b', '', '']);
    });

    it('stays where it was when an item refuses', async () => {
      const refusing = {
        Id: 'b',
        get On() {
          return false;
        },
        set On(_) {},
      };
      const { element, model } = await listBox('', { Items: [{ Id: 'a', On: true }, refusing] }, FLAG);
      all(element, 'option')[1].click();
      expect([shown(element), flagged(model.Items)]).to.eql(['a', 'a']);
    });
  });

  describe('in a tree', () => {
    const node = (Id, Open, ...Kids) => ({ Id, Open, Kids });
    const tree = (Items, attributes = '') =>
      stamp(
        `<xaml-tree-view ItemsSource="{Binding Items}" ItemKey="Id" ItemName="{}{0}" SelectedItem="{Binding Pick}" ${attributes}>
          <template ItemsSource="{Binding Kids}"><p IsExpanded="{Binding Open}">{Binding Id}</p></template>
        </xaml-tree-view>`,
        { Items, Pick: null, PickedId: null },
      );
    const named = (id) => `[data-testid="${id}"]`;

    it('keeps an item that is moved deep into a closed branch, until it is removed there', async () => {
      const { $, model } = await tree([node('a', true, node('x')), node('b', false, node('c', false))]);
      $(named('a.x')).click();
      const [a, b] = model.Items;
      batch(() => b.Kids[0].Kids.push(a.Kids.pop()));
      expect(model.Pick.Id).to.equal('x');
      b.Kids[0].Kids.pop();
      expect(model.Pick).to.equal(null);
    });

    it('finds a value in a closed branch', async () => {
      const { model } = await tree(
        [node('a', false, node('x'))],
        'SelectedValuePath="Id" SelectedValue="{Binding PickedId}"',
      );
      model.PickedId = 'x';
      expect(model.Pick).to.equal(model.Items[0].Kids[0]);
    });

    it('tells equal keys apart by their parents', async () => {
      const load = () => [node('a', true, node('x')), node('b', true, node('x'), node('y'))];
      const { $, model } = await tree(load());
      $(named('b.x')).click();
      model.Items = load();
      expect(model.Pick).to.equal(model.Items[1].Kids[0]);
      model.Items[1].Kids.shift();
      expect(model.Pick).to.equal(null);
    });

    it('follows a key to another parent through a reload', async () => {
      const { $, model } = await tree([node('a', true, node('x'), node('y')), node('b', true)]);
      $(named('a.x')).click();
      model.Items = [node('a', true, node('y')), node('b', true, node('x'))];
      expect(model.Pick).to.equal(model.Items[1].Kids[0]);
    });

    it('keeps the selection and the focus while children load', async () => {
      const { $, model } = await tree([node('a', true, node('x'), node('y'))]);
      $(named('a.y')).click();
      model.Items[0].Kids = aTimeout(0).then(() => [node('x'), node('y')]);
      await aTimeout(20);
      expect([model.Pick.Id, focused()]).to.eql(['y', 'y']);
    });

    it('selects a child below a view of roots, and can keep it when its parent is filtered out', async () => {
      const Items = new CollectionView([node('a', true, node('x')), node('b')]);
      const { $, element, model } = await tree(Items, 'KeepsHiddenSelection="True"');
      $(named('a.x')).click();
      Items.filter = ({ Id }) => Id === 'b';
      expect(model.Pick.Id).to.equal('x');
      Items.filter = null;
      expect(shown(element)).to.equal('x');
    });
  });
});
