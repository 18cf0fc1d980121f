import { expect } from '@open-wc/testing';
import 'xamlet/combo-box';
import 'xamlet/menu';
import { getByTestId, queryByTestId, reveal } from 'xamlet/testing';
import 'xamlet/virtual';
import { COLUMNS, isSeen, orders } from '../../controls/test/grid-support.js';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';

const MENU = `<xaml-resources><template x:Key="Menu"><xaml-menu>
  <xaml-menu-item x:Name="More" Header="More"><xaml-menu-item x:Name="Delete" Header="Delete"></xaml-menu-item></xaml-menu-item>
</xaml-menu></template><xaml-style x:Key="Row"><xaml-setter Property="ContextMenu" Value="{StaticResource Menu}"></xaml-setter></xaml-style></xaml-resources>`;

const ITEMS = 'ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}"';
const GRID = `<xaml-data-grid ${ITEMS} ItemContainerStyle="{StaticResource Row}">${COLUMNS}</xaml-data-grid>`;

const sees = async (testId) => isSeen(await reveal(testId, { timeout: 5000 }));

describe('reveal', () => {
  expectNoDiagnostics();

  it("opens a tab, scrolls a grid, and opens a row's context menu and its submenu", async () => {
    await stamp(`${MENU}<xaml-tab-control><p header="One">One</p><div header="Two">${GRID}</div></xaml-tab-control>`, {
      Orders: orders(5000),
    });
    expect([await sees('Order4000.Customer'), await sees('Order77.Delete'), await sees('Order78.Delete')]).to.eql([
      true,
      true,
      true,
    ]);
  });

  it('scrolls a virtual list inside closed details', async () => {
    await stamp(
      `<details><summary>All</summary><xaml-virtual-list ${ITEMS}><template><p><b x:Name="Who">{Binding Customer}</b></p></template></xaml-virtual-list></details>`,
      { Orders: orders(5000) },
    );
    expect(await sees('Order4000.Who')).to.equal(true);
  });

  it("opens a combo box at an item, and a tree's branches down to one", async () => {
    await stamp(
      `<xaml-tree-view ItemsSource="{Binding Roots}" ItemKey="Id" ItemName="{}{0}"><template ItemsSource="{Binding Parts}"><span>{Binding Id}</span></template></xaml-tree-view>
      <xaml-combo-box ${ITEMS} DisplayMemberPath="Customer"></xaml-combo-box>`,
      {
        Orders: orders(5000),
        Roots: [
          { Id: 'A', Parts: [{ Id: 'X' }] },
          { Id: 'B', Parts: [{ Id: 'C', Parts: [{ Id: 'D' }] }] },
        ],
      },
    );
    expect([await sees('B.C.D'), queryByTestId('A.X'), await sees('Order4000')]).to.eql([true, null, true]);
  });

  const tabs = () =>
    stamp(
      `${MENU}<xaml-tab-control x:Name="Tabs" ItemsSource="{Binding Tabs}"><template>Tab</template><template slot="content">${GRID}</template></xaml-tab-control>`,
      {
        Tabs: [{ Orders: orders(2) }, { Orders: orders(900) }, { Orders: [] }],
      },
    );

  it('tries each tab of an ItemsSource', async () => {
    await tabs();
    expect([await sees('Tabs.Order800.Sum'), getByTestId('Tabs').selectedIndex]).to.eql([true, 1]);
  });

  it('rejects an unknown id with the near matches, and opens the first tab again', async () => {
    await tabs();
    const error = await reveal('Tabs.Order800.Custmer', { timeout: 0 }).catch((thrown) => thrown);
    expect(error.message).to.contain('"Tabs.Order800.Custmer"').and.contain('Near matches: Tabs.Order800.Customer');
    expect(getByTestId('Tabs').selectedIndex).to.equal(0);
  });

  it('waits for items that are loading', async () => {
    await stamp(MENU + GRID, { Orders: new Promise((resolve) => setTimeout(resolve, 50, orders(900))) });
    expect(await sees('Order800')).to.equal(true);
  });

  it('rejects what is no test id', async () => {
    expect((await reveal(42).catch((error) => error)).message).to.equal('42 is no test id.');
  });

  it('rejects an element that no user could get at', async () => {
    await stamp(
      '<xaml-tab-control x:Name="Tabs"><p header="One">One</p><p header="Two" disabled><b x:Name="Off">Off</b></p></xaml-tab-control>',
    );
    expect((await reveal('Off', { timeout: 0 }).catch((error) => error)).message).to.contain('stays out of sight');
    expect(getByTestId('Tabs').selectedIndex).to.equal(0);
  });

  it('closes a menu that would cover the element', async () => {
    await stamp(MENU + GRID, { Orders: orders(9) });
    await reveal('Order1.Delete');
    expect([await sees('Order2.Id'), document.querySelector(':popover-open')]).to.eql([true, null]);
  });
});
