import { expect } from '@open-wc/testing';
import { AlternationIndexProperty, CollectionView, getValue, observable, ObservableCollection, setValue } from 'xamlet';
import { mount, recordDiagnostics, testIds, texts } from './support.js';

const template = (innerHTML) => Object.assign(document.createElement('template'), { innerHTML });

describe('the item generator', () => {
  const diagnostics = recordDiagnostics();

  describe('alternation', () => {
    it('cycles, is renumbered after inserts and removals, and is 0 when the count is', async () => {
      const model = observable({ Items: new ObservableCollection([...'abcd']), Count: 3 });
      const view = await mount(
        `<ul ItemsSource="{Binding Items}" AlternationCount="{Binding Count}"><template>
          <li title="{Binding (ItemsControl.AlternationIndex), RelativeSource={RelativeSource Self}}"><b>{Binding (ItemsControl.AlternationIndex), RelativeSource={RelativeSource AncestorType=ContentPresenter}}</b></li>
        </template></ul>`,
        model,
      );
      const shown = () => texts(view, 'li').join('');
      expect(shown()).to.equal('0120');
      model.Items.insert(0, 'e');
      expect(shown()).to.equal('01201');
      model.Items.removeAt(2);
      model.Items.move(0, 2);
      expect([...view.querySelectorAll('li')].map(({ title }) => title).join('')).to.equal('0120');
      expect(getValue(view.querySelectorAll('b')[1], AlternationIndexProperty)).to.equal(0);
      expect(() => setValue(view.querySelector('li'), AlternationIndexProperty, 1)).to.throw(/read-only/);
      model.Count = 0;
      expect(shown()).to.equal('0000');
    });
  });

  describe('templates', () => {
    class Animal {}
    class Cat extends Animal {}

    it('come from the selector, else the item’s type, else show text', async () => {
      const special = template('<li>special</li>');
      const Items = new ObservableCollection([1, new Cat(), 'plain']);
      const view = await mount(
        `<xaml-resources><template DataType="Animal"><li>animal</li></template></xaml-resources>
         <ul ItemsSource="{Binding Items}" ItemTemplateSelector="{StaticResource Pick}"></ul>`,
        { Items },
        { Pick: (item) => (item === 1 ? special : null) },
      );
      expect(texts(view, 'li')).to.eql(['special', 'animal', 'plain']);
      view.resources.set(Cat, template('<li>cat</li>'));
      Items.add(new Animal());
      expect(texts(view, 'li')).to.eql(['special', 'cat', 'plain', 'animal']);
    });

    it('fall back to text for an item on which the selector throws', async () => {
      const Pick = (item) => template(`<li>${item.toFixed(1)}</li>`);
      const view = await mount(
        `<ul ItemsSource="{Binding}" ItemTemplateSelector="{StaticResource Pick}"></ul>`,
        [1, 'a'],
        { Pick },
      );
      expect(texts(view, 'li')).to.eql(['1.0', 'a']);
      expect(diagnostics[0].message).to.contain('ItemTemplateSelector');
    });
  });

  it('styles each container, later ones too, and takes the style off again', async () => {
    const Items = new ObservableCollection(['a']);
    const view = await mount(
      `<xaml-resources><xaml-style x:Key="Row"><xaml-setter Property="title" Value="{Binding}"></xaml-setter></xaml-style></xaml-resources>
       <xaml-items-control ItemsSource="{Binding}" ItemContainerStyle="{StaticResource Row}"><template><p></p></template></xaml-items-control>`,
      Items,
    );
    const titles = () => [...view.querySelectorAll('p')].map(({ title }) => title);
    Items.add('b');
    expect(titles()).to.eql(['a', 'b']);
    view.querySelector('xaml-items-control').itemContainerStyle = null;
    expect(titles()).to.eql(['', '']);
  });

  describe('hierarchies', () => {
    const TREE = `<ul ItemsSource="{Binding}"><template ItemsSource="{Binding Children}"><li><b x:Name="Label">{Binding Name}</b>!</li></template></ul>`;

    it('nest lists, and follow changes at any level', async () => {
      const roots = observable([{ Name: 'a', Children: [{ Name: 'b', Children: [] }] }]);
      const view = await mount(TREE, roots);
      roots[0].Children[0].Children.push({ Name: 'c', Children: null });
      expect(texts(view, 'li > ul > li > ul > li')).to.eql(['c!']);
      expect(testIds(view)).to.eql(['Item_0.Label', 'Item_0.Children_0.Label', 'Item_0.Children_0.Children_0.Label']);
      expect(diagnostics).to.eql([]);
    });

    it('take a leaf that lacks the property for one with no children', async () => {
      const roots = observable([{ Name: 'a' }]);
      const view = await mount(TREE, roots);
      roots[0].Children = [{ Name: 'b' }];
      expect([texts(view, 'b'), diagnostics]).to.eql([['a', 'b'], []]);
    });

    it('report a path to the children that is nearly right', async () => {
      await mount(TREE, [{ Name: 'a', children: [] }]);
      expect(diagnostics[0].message).to.contain('"children"');
    });

    it('stamp and release 3,000 levels', async () => {
      let chain = [];
      for (let level = 0; level < 3000; level++) chain = [{ Children: chain }];
      const view = await mount(
        `<ul hidden ItemsSource="{Binding}"><template ItemsSource="{Binding Children}"><li></li></template></ul>`,
        chain,
      );
      expect(view.querySelectorAll('li').length).to.equal(3000);
      view.dataContext = [];
      expect([view.querySelector('li'), diagnostics]).to.eql([null, []]);
    });

    it('stop at an item that is its own descendant', async () => {
      const loop = { Name: 'a', Children: [] };
      loop.Children.push(loop);
      const view = await mount(TREE, [loop]);
      expect([texts(view, 'b'), diagnostics.map(({ code }) => code)]).to.eql([['a', 'a'], ['cycle']]);
    });

    it('show a view’s groups, with another template for their items', async () => {
      const words = new ObservableCollection(['ant', 'bee', 'ape']);
      const view = await mount(
        `<xaml-resources><template x:Key="Word"><li><i>{Binding}</i></li></template></xaml-resources>
         <ul ItemsSource="{Binding Groups}"><template ItemsSource="{Binding Items}" ItemTemplate="{StaticResource Word}"><li><b>{Binding Name}</b></li></template></ul>`,
        new CollectionView(words, { groupDescriptions: [(word) => word[0]] }),
      );
      words.add('bat');
      expect(texts(view, 'b, i')).to.eql(['a', 'ant', 'ape', 'b', 'bee', 'bat']);
    });
  });

  for (const tag of ['ul', 'xaml-items-control', 'xaml-list-box', 'xaml-tab-control', 'xaml-tree-view']) {
    it(`reports an ItemsSource of <${tag}> that is no collection, and recovers`, async () => {
      const model = observable({ Items: 42 });
      const view = await mount(
        `<${tag} ItemsSource="{Binding Items}"><template><i>{Binding}</i></template></${tag}>`,
        model,
      );
      expect([...new Set(diagnostics.map(({ code }) => code))]).to.eql(['invalid-items-source']);
      expect(diagnostics[0].message).to.contain('42').and.contain(tag);
      model.Items = new Set(['a']);
      expect(texts(view, 'i')).to.eql(['a']);
    });
  }
});
