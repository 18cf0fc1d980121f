import { expect, fixture } from '@open-wc/testing';
import { observable } from 'xamlet';
import { mount, recordDiagnostics, testIds } from '../../templates/test/support.js';
import { all, focused, fruit, press, selected, textOf } from './control-support.js';

const shown = (root) => all(root, 'tabpanel').filter((panel) => panel.offsetParent);

const PAGES = `<section header="One">1</section><section header="Two" disabled>2</section><section header="Three">3</section><section header="Four">4</section>`;

describe('xaml-tab-control', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics, diagnostics[0]?.message).to.be.empty);

  async function boundTabs() {
    const model = observable({ Items: fruit().slice(0, 3), Open: null });
    const view = await mount(
      `<xaml-tab-control x:Name="Tabs" aria-label="Fruit" ItemsSource="{Binding Items}" SelectedItem="{Binding Open}" ItemName="Tab{0}">
        <template slot="content"><p x:Name="Number">No. {Binding Id}</p></template>
        <template>{Binding Name}</template>
      </xaml-tab-control>`,
      model,
    );
    return { view, model };
  }

  it('opens the first item, and shows the content of the selected one', async () => {
    const { view, model } = await boundTabs();
    expect([model.Open.Name, shown(view).map(textOf)]).to.eql(['Apple', ['No. 1']]);
    view.findName('Tab2').click();
    expect([model.Open.Name, shown(view).map(textOf)]).to.eql(['Blueberry', ['No. 3']]);
    expect(shown(view)[0].getAttribute('aria-labelledby')).to.equal(view.findName('Tab2').id);
    expect(testIds(view)).to.eql(['Tabs', 'Tab0', 'Tab1', 'Tab2', 'Tabs.Number']);
    await expect(view).to.be.accessible();
  });

  it('opens a neighbour when the open tab is closed', async () => {
    const { view, model } = await boundTabs();
    model.Open = model.Items[1];
    model.Items.splice(1, 1);
    expect(selected(view)).to.eql(['Blueberry']);
    model.Items.pop();
    expect(selected(view)).to.eql(['Apple']);
    model.Items.pop();
    expect([model.Open, shown(view)]).to.eql([null, []]);
  });

  it('makes a tab for each child, whose names stay in the page’s scope', async () => {
    const model = observable({ Title: 'Notes', Page: 1 });
    const view = await mount(
      `<xaml-tab-control SelectedIndex="{Binding Page}" ItemKey="id" ItemName="{0}Tab">
        <section id="Main" header="Main"><input aria-label="Street" x:Name="Street"></section>
        <xaml-tab-item id="Notes" Header="{Binding Title}">Text</xaml-tab-item>
      </xaml-tab-control>`,
      model,
    );
    expect([selected(view), shown(view).map(textOf)]).to.eql([['Notes'], ['Text']]);
    view.findName('MainTab').click();
    expect([model.Page, view.findName('Street').parentNode]).to.eql([0, shown(view)[0]]);
    model.Title = 'Notes (2)';
    await null;
    expect(all(view, 'tab').map(textOf)).to.eql(['Main', 'Notes (2)']);
    await expect(view).to.be.accessible();
  });

  it('follows pages that come and go, without a view', async () => {
    const tabs = await fixture(`<xaml-tab-control>${PAGES}</xaml-tab-control>`);
    tabs.querySelector('section').remove();
    tabs.insertAdjacentHTML('beforeend', '<div header="Five">5</div>');
    await null;
    expect([all(tabs, 'tab').length, shown(tabs).map(textOf)]).to.eql([4, ['3']]);
  });

  for (const [attributes, on, back] of [
    ['', 'ArrowRight', 'ArrowLeft'],
    ['dir="rtl"', 'ArrowLeft', 'ArrowRight'],
    ['orientation="Vertical"', 'ArrowDown', 'ArrowUp'],
  ]) {
    it(`goes on with ${on}, round and past disabled tabs`, async () => {
      const tabs = await fixture(`<xaml-tab-control ${attributes}>${PAGES}</xaml-tab-control>`);
      tabs.focus();
      for (const [key, name] of [
        [on, 'Three'],
        ['End', 'Four'],
        [on, 'One'],
        [back, 'Four'],
        ['Home', 'One'],
      ]) {
        await press(key);
        expect([focused(), selected(tabs)], key).to.eql([name, [name]]);
      }
      await press('Tab');
      expect(document.activeElement).to.equal(shown(tabs)[0]);
    });
  }

  it('keeps apart from the tabs inside its pages', async () => {
    const outer = await fixture(
      `<xaml-tab-control><div header="A"><xaml-tab-control>${PAGES}</xaml-tab-control></div><div header="B"></div></xaml-tab-control>`,
    );
    outer.addEventListener('selection-changed', () => expect.fail());
    all(outer, 'tab').at(-1).click();
    expect(selected(outer)).to.eql(['A', 'Four']);
  });
});
