import { expect } from '@open-wc/testing';
import { IsExpandedProperty, observable, setValue } from 'xamlet';
import { mount, recordDiagnostics, testIds } from '../../templates/test/support.js';
import { all, clickAt, focused, press, selected, textOf } from './control-support.js';

const node = (Name, ...Children) => ({ Name, Children, Open: false, On: false });
const visible = (root) =>
  all(root, 'treeitem')
    .filter((item) => item.offsetParent)
    .map(textOf)
    .join(' ');

async function tree(attributes = '', content = '<span>{Binding Name}</span>', resources = '') {
  const model = observable({
    Roots: [node('Asia', node('India', node('Goa')), node('Japan')), node('Europe', node('Spain')), node('Moon')],
    Place: null,
  });
  const view = await mount(
    `${resources}<xaml-tree-view aria-label="Places" ItemsSource="{Binding Roots}" SelectedItem="{Binding Place}" ${attributes}>
      <template ItemsSource="{Binding Children}">${content}</template>
    </xaml-tree-view>`,
    model,
  );
  return { view, model, control: view.querySelector('xaml-tree-view') };
}

describe('xaml-tree-view', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics, diagnostics[0]?.message).to.be.empty);

  it('stamps children when their parent is first expanded', async () => {
    const { view, model } = await tree();
    expect(all(view, 'treeitem').map((item) => item.ariaExpanded)).to.eql(['false', 'false', null]);
    model.Roots[2].Children.push(node('Tycho'));
    model.Roots[1].Children.pop();
    expect(all(view, 'treeitem').map((item) => item.ariaExpanded)).to.eql(['false', null, 'false']);
    setValue(all(view, 'treeitem')[0], IsExpandedProperty, true);
    model.Roots[0].Children.push(node('Laos'));
    expect(visible(view)).to.equal('Asia India Japan Laos Europe Moon');
    expect(all(view, 'treeitem').map((item) => +item.ariaLevel)).to.eql([1, 2, 2, 2, 1, 1]);
    await expect(view).to.be.accessible();
  });

  for (const [dir, open, close] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`opens with ${open} and closes with ${close}`, async () => {
      const { control, model } = await tree(`dir="${dir}"`);
      control.focus();
      await press(open, open, open, open, open);
      expect([focused(), model.Place.Name]).to.eql(['Goa', 'Goa']);
      await press(close, close, 'ArrowDown');
      expect([focused(), visible(control)]).to.eql(['Japan', 'Asia India Japan Europe Moon']);
      await press('e', 'Enter');
      expect([selected(control), visible(control)]).to.eql([['Europe'], 'Asia India Japan Europe Spain Moon']);
    });
  }

  it('expands all siblings with *', async () => {
    const { control } = await tree();
    control.focus();
    await press('*');
    expect(visible(control)).to.equal('Asia India Japan Europe Spain Moon');
  });

  it('toggles by its arrow, and takes over a selection that it hides', async () => {
    const { view, model } = await tree();
    await clickAt(all(view, 'treeitem')[0], 16);
    expect([visible(view), model.Place]).to.eql(['Asia India Japan Europe Moon', null]);
    await clickAt(all(view, 'treeitem')[2], 60);
    expect(model.Place.Name).to.equal('Japan');
    await clickAt(all(view, 'treeitem')[0], 16);
    expect([visible(view), model.Place.Name]).to.eql(['Asia Europe Moon', 'Asia']);
  });

  it('binds IsExpanded and IsSelected through a container style, at every level', async () => {
    const { view, model, control } = await tree(
      'ItemContainerStyle="{StaticResource Node}"',
      undefined,
      `<xaml-resources><xaml-style x:Key="Node" TargetType="TreeViewItem">
        <xaml-setter Property="IsExpanded" Value="{Binding Open}"></xaml-setter>
        <xaml-setter Property="IsSelected" Value="{Binding On}"></xaml-setter>
      </xaml-style></xaml-resources>`,
    );
    const [asia] = model.Roots;
    const [india] = asia.Children;
    india.Children[0].On = india.Open = asia.Open = true;
    expect([visible(view), model.Place.Name]).to.eql(['Asia India Goa Japan Europe Moon', 'Goa']);
    control.focus();
    await press('ArrowLeft', 'ArrowLeft');
    expect([india.Open, india.On, india.Children[0].On]).to.eql([false, true, false]);
  });

  it('selects an item that is set before it has been stamped', async () => {
    const { view, model } = await tree('', '<span IsExpanded="{Binding Open}">{Binding Name}</span>');
    model.Place = model.Roots[1].Children[0];
    model.Roots[1].Open = true;
    expect(selected(view)).to.eql(['Spain']);
  });

  it('names items by their path, and follows a change of ItemName', async () => {
    const { view, control } = await tree(
      'ItemKey="Name" ItemName="{0}"',
      '<span IsExpanded="True">{Binding Name}</span>',
    );
    expect(testIds(view).slice(0, 4)).to.eql(['Asia', 'Asia.India', 'Asia.India.Goa', 'Asia.Japan']);
    control.itemName = 'To{0}';
    expect(testIds(view)[2]).to.equal('ToAsia.ToIndia.ToGoa');
  });

  it('lets the user walk round a cycle', async () => {
    const { model, control } = await tree();
    model.Roots[2].Children = model.Roots;
    control.focus();
    await press('End', 'ArrowRight', 'End', 'ArrowRight');
    expect(all(control, 'treeitem').length).to.equal(9);
  });
});
