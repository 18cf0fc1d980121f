import { expect, fixture } from '@open-wc/testing';
import { observable } from 'xamlet';
import { mount, testIds } from '../../templates/test/support.js';

describe('xaml-content-control', () => {
  it('shows text as text, and a node as itself, without a view', async () => {
    const control = await fixture('<xaml-content-control content="<b>Hi</b>"></xaml-content-control>');
    expect([control.textContent, control.children.length]).to.eql(['<b>Hi</b>', 0]);
    control.content = document.createElement('hr');
    expect([...control.childNodes]).to.eql([control.content]);
  });

  it('takes up a template that comes after its content', async () => {
    const control = await fixture('<xaml-content-control></xaml-content-control>');
    control.content = { Name: 'Fig' };
    control.insertAdjacentHTML('beforeend', '<template><b>{Binding Name}</b></template>');
    await control.updateComplete;
    expect(control.textContent).to.equal('Fig');
  });

  it('shows bound data through its template, and qualifies the names in it', async () => {
    const model = observable({ Pick: { Name: 'Fig' } });
    const view = await mount(
      `<xaml-content-control x:Name="Detail" Content="{Binding Pick}"><template><b x:Name="Title">{Binding Name}</b></template></xaml-content-control>`,
      model,
    );
    model.Pick = { Name: 'Date' };
    expect([view.textContent, testIds(view)]).to.eql(['Date', ['Detail', 'Detail.Title']]);
    model.Pick = null;
    expect(view.textContent).to.equal('');
  });
});
