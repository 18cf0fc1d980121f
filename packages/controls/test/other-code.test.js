import { aTimeout, expect, fixture } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import 'xamlet/data-grid';
import 'xamlet/elements';
import 'xamlet/menu';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';

const rolesIn = (root) => [...root.querySelectorAll('[role]')].map(({ role }) => role);

async function morphed(html) {
  const box = await fixture(`<div>${html}</div>`);
  await aTimeout(0);
  Idiomorph.morph(box, html, { morphStyle: 'innerHTML' });
  await aTimeout(0);
  return box;
}

describe('a control that other code has rewritten', () => {
  expectNoDiagnostics();

  it('is still a menu after a morph', async () => {
    const box = await morphed('<xaml-menu><xaml-menu-item Header="File"></xaml-menu-item></xaml-menu>');
    expect(rolesIn(box)).to.eql(['menu', 'menuitem']);
  });

  it('still selects among its written items after a morph', async () => {
    const box = await morphed('<xaml-list-box selected-index="0"><p>a</p><p>b</p></xaml-list-box>');
    const selected = () => [...box.querySelectorAll('p')].map((item) => item.getAttribute('aria-selected'));
    expect([rolesIn(box), selected()]).to.eql([
      ['listbox', 'option', 'option'],
      ['true', 'false'],
    ]);
    box.querySelector('p + p').click();
    expect(selected()).to.eql(['false', 'true']);
  });

  it('keeps its bound columns after innerHTML +=', async () => {
    const { model, element, $ } = await stamp(
      `<xaml-data-grid ItemsSource="{Binding Rows}">
        <xaml-column Header="{Binding Title}" Binding="{Binding Name}"></xaml-column>
      </xaml-data-grid>`,
      { Title: 'Old', Rows: [{ Name: 'a' }] },
    );
    element.innerHTML += '';
    await aTimeout(0);
    model.Title = 'New';
    await element.updateComplete;
    expect($('[role=columnheader]').textContent).to.equal('New');
  });
});
