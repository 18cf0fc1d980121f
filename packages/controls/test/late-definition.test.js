import { expect, fixture, nextFrame } from '@open-wc/testing';
import { observable } from 'xamlet';
import 'xamlet/elements/view.js';

describe('a list box whose tag is defined late', () => {
  it('makes its rows selectable, and keeps the bound selection', async () => {
    const model = observable({ Sizes: ['S', 'M'], Size: 'M' });
    const host = await fixture('<div></div>');
    host.innerHTML = `<xaml-view><template>
      <xaml-list-box ItemsSource="{Binding Sizes}" ItemName="Size{0}" SelectedItem="{Binding Size}">
        <template><p>{Binding}</p></template>
      </xaml-list-box></template></xaml-view>`;
    const view = host.firstElementChild;
    view.dataContext = model;
    await view.updateComplete;

    await import('xamlet/elements/list-box.js');
    await nextFrame();
    const rows = [...view.querySelectorAll('p')].map((row) => [row.dataset.testid, row.role, row.ariaSelected]);
    expect(rows).to.eql([
      ['Size0', 'option', 'false'],
      ['Size1', 'option', 'true'],
    ]);
    view.names.Size0.click();
    expect(model.Size).to.equal('S');
  });
});
