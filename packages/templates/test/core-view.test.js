// This file imports the core alone, so it can't use the other tests' support.
import { expect, fixture, oneEvent } from '@open-wc/testing';
import { Binding, diagnostics$, observable, ObservableCollection, setBinding } from 'xamlet/core';

describe('the core', () => {
  let messages;
  let subscription;
  const { warn } = console;
  beforeEach(() => {
    messages = [];
    subscription = diagnostics$.subscribe(({ code, message }) => messages.push(`${code}: ${message}`));
    console.warn = () => {};
  });
  afterEach(() => {
    subscription.unsubscribe();
    console.warn = warn;
  });

  async function mount(markup, dataContext, attributes = '') {
    const host = await fixture('<div></div>');
    host.innerHTML = `<xaml-view ${attributes}><template>${markup}</template></xaml-view>`;
    const view = host.firstElementChild;
    view.dataContext = dataContext;
    await view.updateComplete;
    return view;
  }

  const testIds = (root) => [...root.querySelectorAll('[data-testid]')].map(({ dataset }) => dataset.testid);

  it("keys and names a list, under the view's own name", async () => {
    const Orders = new ObservableCollection([{ Id: 7 }, { Id: 9 }]);
    const view = await mount(
      `<ul ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0:00}">
        <template><li><button x:Name="Delete"></button></li></template></ul>`,
      { Orders },
      'x:Name="Desk"',
    );
    const row = view.names.Order09;
    Orders.reset([{ Id: 9 }, { Id: 11 }]);
    expect(testIds(view)).to.eql(['Desk.Order09', 'Desk.Order09.Delete', 'Desk.Order11', 'Desk.Order11.Delete']);
    expect(view.findName('Order09')).to.equal(row);
    expect(messages).to.eql([]);
  });

  it("writes plain numbers with the culture's symbols", async () => {
    const markup = ['en-US', 'de', 'sv'].map((lang) => `<p lang="${lang}">{Binding N}</p>`).join('');
    const view = await mount(markup, { N: -1234.5 });
    expect([...view.querySelectorAll('p')].map((p) => p.textContent)).to.eql(['-1234.5', '-1234,5', '−1234,5']);
    expect(messages).to.eql([]);
  });

  it('has one-way bindings to inputs, handlers, visibility and sources further up', async () => {
    const model = observable({ Name: 'Ada', IsShown: true, Rows: [1], Hide: () => (model.IsShown = false) });
    const view = await mount(
      `<input value="{Binding Name, Mode=OneWay}" Visibility="{Binding IsShown}" on.click="Hide" />
      <ul ItemsSource="{Binding Rows}"><template>
        <li>{Binding DataContext.Name, RelativeSource={RelativeSource AncestorType=XamlView}}</li>
      </template></ul>`,
      model,
    );
    const input = view.querySelector('input');
    model.Name = 'Grace';
    input.click();
    expect([input.value, input.style.display, view.querySelector('li').textContent]).to.eql(['Grace', 'none', 'Grace']);
    expect(messages).to.eql([]);
  });

  it('pauses while it is out of the page, and catches up when it is back', async () => {
    const model = observable({ Name: 'Ada' });
    const view = await mount('{Binding Name}', model);
    const host = view.parentNode;
    view.remove();
    model.Name = 'Grace';
    expect([view.textContent, view.isLoaded]).to.eql(['Ada', false]);
    host.append(view);
    expect(view.textContent).to.equal('Grace');
    await oneEvent(view, 'loaded');
  });

  it('takes a DataContext that was set before the upgrade', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<xaml-view><template>{Binding Name}</template></xaml-view>';
    const view = template.content.firstChild;
    view.dataContext = { Name: 'Ada' };
    (await fixture('<div></div>')).append(view);
    await view.updateComplete;
    expect(view.textContent).to.equal('Ada');
  });

  it('reports what a template lacks once for all rows, and shows the rest', async () => {
    const view = await mount(
      '<ul ItemsSource="{Binding}"><template><li><input value="{Binding Name}" />{Binding Name}</li></template></ul>',
      [{ Name: 'Ada' }, { Name: 'Grace' }],
    );
    expect(view.textContent).to.equal('AdaGrace');
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/^missing-feature: <input> value="{Binding Name}": .* xamlet\/features\/forms\.js/);
  });

  for (const [feature, markup] of [
    ['commands', '<button ButtonBase.Command="{Binding}"></button>'],
    ['element-state', '<p title="{Binding IsMouseOver, RelativeSource={RelativeSource Self}}"></p>'],
    ['element-state', '<p on.loaded="Go"></p>'],
    ['formats', '<p>{Binding Date}</p>'],
    ['formats', '<p ItemsSource="{Binding List}" ItemName="Row{0:X}"><template><i></i></template></p>'],
    ['forms', '<p>{Binding (Validation.HasError), RelativeSource={RelativeSource Self}}</p>'],
    ['forms', '<p title="{Binding Name, ValidatesOnDataErrors=True}"></p>'],
    ['forms', '<input type="checkbox" checked="{Binding Name}" />'],
    ['resources', '<p style="{StaticResource Card}"></p>'],
    ['resources', '<p>{x:Static Double.NaN}</p>'],
    ['styles', '<p x:Style="{StaticResource Card}"></p>'],
    ['styles', '<p AlternationCount="2"></p>'],
    ['styles', '<p></p><xaml-trigger Property="title" Value="a"></xaml-trigger>'],
  ]) {
    it(`names ${feature} for ${markup}`, async () => {
      await mount(markup, { Name: 'Ada', Date: new Date(0), List: [1], Go() {} });
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(new RegExp(`^missing-feature: .* xamlet/features/${feature}\\.js`));
    });
  }

  it('throws for code that needs an absent feature', async () => {
    const input = await fixture('<input />');
    expect(() => setBinding(input, 'value', new Binding('Name'))).to.throw('xamlet/features/forms.js');
  });
});
