import { expect, nextFrame } from '@open-wc/testing';
import { getByTestId, reveal } from 'xamlet/testing';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';

describe('a grid, a menu and a combo box that are imported after their view was stamped', () => {
  const diagnostics = expectNoDiagnostics();

  it('work from then on', async () => {
    const Orders = [
      { Id: 1, Customer: 'Mill' },
      { Id: 2, Customer: 'Dairy' },
    ];
    const { model } = await stamp(
      `<xaml-resources><template x:Key="Menu"><xaml-menu><xaml-menu-item x:Name="Delete" Header="Delete"></xaml-menu-item></xaml-menu></template></xaml-resources>
      <xaml-menu Orientation="Horizontal" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Open{0}" DisplayMemberPath="Customer"></xaml-menu>
      <xaml-combo-box x:Name="Pick" ItemsSource="{Binding Orders}" DisplayMemberPath="Customer" SelectedItem="{Binding Current}"></xaml-combo-box>
      <xaml-data-grid x:Name="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}" SelectedItem="{Binding Current}" ContextMenu="{StaticResource Menu}">
        <xaml-column Header="{Binding Title}" Binding="{Binding Customer}"></xaml-column>
      </xaml-data-grid>
      <p x:Name="Note" ContextMenu="{StaticResource Menu}">Note</p>`,
      { Orders, Current: Orders[1], Title: 'Who' },
    );
    getByTestId('Note').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }));
    expect(diagnostics.take()).to.eql(['missing-feature']);
    await Promise.all([import('xamlet/data-grid'), import('xamlet/menu'), import('xamlet/combo-box')]);
    await nextFrame();
    const texts = ['Orders.Customer', 'Order1.Customer', 'Pick.Field', 'Open1'].map(
      (id) => getByTestId(id).textContent,
    );
    expect(texts).to.eql(['Who', 'Mill', 'Dairy', 'Mill']);
    expect([getByTestId('Order2').ariaSelected, getByTestId('Open1').role, model.Current.Id]).to.eql([
      'true',
      'menuitem',
      2,
    ]);
    expect((await reveal('Delete')).role).to.equal('menuitem');
  });
});
