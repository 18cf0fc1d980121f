import { expect } from '@open-wc/testing';
import {
  DataContextProperty,
  DependencyProperty,
  getValue,
  NameProperty,
  observable,
  ObservableCollection,
  setValue,
} from 'xamlet';
import { mount, recordDiagnostics, testIds, texts } from '../../templates/test/support.js';

const panels = () =>
  new ObservableCollection([observable({ Id: 7, Title: 'Camera' }), observable({ Id: 9, Title: 'Stage' })]);
const menu = (attributes, item) =>
  `<xaml-items-control ${attributes}><template>${item}</template></xaml-items-control>`;

class AttachedProperties {
  static NameProperty = DependencyProperty.RegisterAttached('Name', String, AttachedProperties, {
    changed: (target, { newValue }) => setValue(target, NameProperty, newValue),
  });
}

describe('naming the buttons of a generated menu', () => {
  const diagnostics = recordDiagnostics();

  it('follows a bound name through changes of the item and the list', async () => {
    const Panels = panels();
    const button = `<button x:Name="{Binding Id, StringFormat='MenuBtn{0}'}">{Binding Title}</button>`;
    const view = await mount(menu('ItemsSource="{Binding Panels}"', button), { Panels });
    expect(testIds(view)).to.deep.equal(['MenuBtn7', 'MenuBtn9']);
    expect(view.findName('MenuBtn9').textContent).to.equal('Stage');
    Panels.at(0).Id = 8;
    Panels.add({ Id: 1, Title: 'Lens' });
    Panels.move(2, 0);
    Panels.removeAt(2);
    expect(testIds(view)).to.deep.equal(['MenuBtn1', 'MenuBtn8']);
    expect(texts(view, 'button')).to.deep.equal(['Lens', 'Camera']);
    expect(Object.keys(view.names)).to.have.members(['MenuBtn1', 'MenuBtn8']);
    expect(diagnostics).to.deep.equal([]);
  });

  it('qualifies a literal name with the list and the index', async () => {
    const Panels = panels();
    const view = await mount(
      menu('x:Name="Menu" ItemsSource="{Binding Panels}"', '<button x:Name="MenuBtn"></button>'),
      { Panels },
    );
    Panels.insert(0, { Id: 1 });
    expect(testIds(view)).to.deep.equal(['Menu', 'Menu_0.MenuBtn', 'Menu_1.MenuBtn', 'Menu_2.MenuBtn']);
    expect(view.findName('MenuBtn')).to.equal(null);
    expect(diagnostics).to.deep.equal([]);
  });

  it('lets a loaded handler name the button', async () => {
    const Name = ({ target }) => setValue(target, NameProperty, `MenuBtn${getValue(target, DataContextProperty).Id}`);
    const button =
      '<button on.loaded="{Binding DataContext.Name, RelativeSource={RelativeSource AncestorType=ItemsControl}}"></button>';
    const Panels = panels();
    const view = await mount(menu('ItemsSource="{Binding Panels}"', button), { Panels, Name });
    expect(testIds(view)).to.deep.equal(['MenuBtn7', 'MenuBtn9']);
    Panels.removeAt(0);
    expect(Object.keys(view.names)).to.deep.equal(['MenuBtn9']);
  });

  it("names a native button through the user's own attached property", async () => {
    const button = `<button ext:AttachedProperties.Name="{Binding Id, StringFormat='MenuBtn{0}'}"></button>`;
    const view = await mount(menu('ItemsSource="{Binding Panels}"', button), { Panels: panels() });
    expect(testIds(view)).to.deep.equal(['MenuBtn7', 'MenuBtn9']);
    expect(getValue(view.names.MenuBtn9, AttachedProperties.NameProperty)).to.equal('MenuBtn9');
  });

  it('renumbers names that come from IndexOfConverter, and keeps equal strings apart', async () => {
    const Values = new ObservableCollection(['a', 'b']);
    const button = `<button ext:AttachedProperties.Name="{MultiBinding {Binding},
      {Binding DataContext.Values, RelativeSource={RelativeSource AncestorType={x:Type ItemsControl}}},
      Converter={StaticResource IndexOfConverter}, StringFormat='MenuBtn{0:00}'}">{Binding}</button>`;
    const view = await mount(menu('ItemsSource="{Binding Values}"', button), { Values });
    Values.insert(0, 'c');
    expect(testIds(view)).to.deep.equal(['MenuBtn00', 'MenuBtn01', 'MenuBtn02']);
    expect(diagnostics).to.deep.equal([]);
    Values.add('c');
    expect(testIds(view)).to.deep.equal(['MenuBtn00', 'MenuBtn01', 'MenuBtn02', 'MenuBtn00~2']);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['duplicate-name']);
    Values.removeAt(0);
    expect(testIds(view)).to.deep.equal(['MenuBtn00', 'MenuBtn01', 'MenuBtn02']);
  });

  it('gives true indexes to equal items through ItemName and ItemIndex', async () => {
    const Values = new ObservableCollection(['a', 'a']);
    const list =
      '<ul ItemsSource="{Binding Values}" ItemName="Row{0:00}"><template><li>{Binding (ItemsControl.ItemIndex)}</li></template></ul>';
    const view = await mount(list, { Values });
    Values.insert(0, 'a');
    expect(testIds(view)).to.deep.equal(['Row00', 'Row01', 'Row02']);
    expect(texts(view, 'li')).to.deep.equal(['0', '1', '2']);
    expect(diagnostics).to.deep.equal([]);
  });

  it('qualifies nested names with the keyed item', async () => {
    const order = observable({ Id: 42, Lines: ['x'] });
    const view = await mount(
      `<div ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}"><template><section>
        <button x:Name="Delete"></button>
        <ol ItemsSource="{Binding Lines}" ItemName="Line{0}"></ol>
      </section></template></div>`,
      { Orders: [order] },
    );
    expect(testIds(view)).to.deep.equal(['Order42', 'Order42.Delete', 'Order42.Line0']);
    order.Id = 43;
    order.Lines.push('y');
    expect(testIds(view)).to.deep.equal(['Order43', 'Order43.Delete', 'Order43.Line0', 'Order43.Line1']);
  });
});
