import { expect, fixture } from '@open-wc/testing';
import { whenSettled } from 'xamlet/testing';
import { mount, recordDiagnostics } from '../../templates/test/support.js';

const at = (name) => new URL(`files/${name}`, import.meta.url).pathname;
const shown = (element) => element.textContent.replace(/\s+/g, '');
const requests = (name) => performance.getEntriesByName(new URL(at(name), location).href).length;

describe('files of components and resources', () => {
  const diagnostics = recordDiagnostics();
  before(() => performance.clearResourceTimings());

  it('defines components with their class, styles and resources, through a cycle of imports, and loads each once', async () => {
    const page = await fixture(
      `<div><filed-card></filed-card><xaml-import src="${at('cards.html')}"></xaml-import><xaml-import src="${at('cards.html')}#again"></xaml-import></div>`,
    );
    await whenSettled(page);
    expect([shown(page), getComputedStyle(page.firstChild).order, page.firstChild.constructor.name]).to.eql([
      'Orderredé',
      '7',
      'FiledCard',
    ]);
    page.querySelector('button').click();
    expect(shown(page)).to.equal('Openredé');
    expect([['cards.html', 'parts/badge.html', 'theme.html'].map(requests), diagnostics]).to.eql([[1, 1, 1], []]);
  });

  it('has a view wait for its resources, whose own keys win', async () => {
    const view = await mount(
      `<xaml-resources Source="${at('buttons.html')}"><xaml-string x:Key="Own">own</xaml-string></xaml-resources><button>{StaticResource Word}{StaticResource Own}</button>`,
    );
    expect([shown(view), view.querySelector('button').title, diagnostics]).to.eql(['filedown', 'themed', []]);
  });

  it('has the resources and CSS of imports count in their written order, whichever arrives first', async () => {
    await fixture(
      `<div><xaml-import src="${at('first.html')}"></xaml-import><xaml-import src="${at('second.html')}"></xaml-import></div>`,
    );
    const view = await mount('<p class="ordered">{StaticResource Which}</p><filed-picture></filed-picture>');
    const { order, zIndex } = getComputedStyle(view.querySelector('p'));
    expect([shown(view), order, zIndex, diagnostics]).to.eql(['second', '2', '1', []]);
    const base = new URL(at('parts/'), location);
    expect(view.querySelector('source').srcset).to.equal(`${base}a.png 1x, ${base}b.png 2x, ${base}c.png`);
  });

  it('serves a plain element of the page, and the views in it', async () => {
    const page =
      await fixture(`<div><xaml-resources Source="${at('buttons.html')}?page"><xaml-string x:Key="Own">own</xaml-string></xaml-resources>
      <button></button><xaml-view><template>{StaticResource Word}{StaticResource Own}</template></xaml-view></div>`);
    await whenSettled(page);
    expect([shown(page), page.querySelector('button').title, diagnostics]).to.eql(['filedown', 'themed', []]);
  });

  it('ends a cycle of resource files', async () => {
    const view = await mount(
      `<p><xaml-resources Source="${at('parts/base.html')}"></xaml-resources>{StaticResource Colour}{StaticResource Shape}</p>`,
    );
    expect([shown(view), diagnostics]).to.eql(['redround', []]);
  });

  for (const [what, address, named = address] of [
    ['missing', at('missing.html')],
    ['no HTML', at('card.js')],
    ['without a declaration', at('page.html')],
    ['a page with imports of its own', at('app.html')],
    ['foreign', `${location.protocol}//localhost:${location.port}${at('cards.html')}`],
    ['made of data', 'data:text/html,x'],
    ['without its class', at('no-class.html'), 'missing.js'],
  ]) {
    it(`names a file that is ${what}, and the page works`, async () => {
      const view = await mount(`<xaml-import src="${address}"></xaml-import><p>{Binding}</p>`, 'rest');
      expect([shown(view), diagnostics.map(({ code }) => code)]).to.eql(['rest', ['import-error']]);
      expect(diagnostics[0].message).to.contain(named);
    });
  }

  it('stamps a view whose resource file is missing', async () => {
    const view = await mount(`<xaml-resources Source="${at('gone.html')}"></xaml-resources><p>rest</p>`);
    expect([shown(view), diagnostics.map(({ code }) => code)]).to.eql(['rest', ['import-error']]);
  });

  it('never loads an address that comes from data', async () => {
    const Address = at('secret.html');
    await mount(
      `<xaml-resources Source="{Binding Address}"></xaml-resources><xaml-resources Source="{StaticResource Address}"></xaml-resources>
      <xaml-import src="{Binding Address}"></xaml-import><xaml-import attr.src="{Binding Address}"></xaml-import>
      <xaml-component tag="bound-class" CodeBehind="{Binding Address}"><template></template></xaml-component>`,
      { Address },
      { Address },
    );
    expect([diagnostics.map(({ code }) => code), requests('secret.html')]).to.eql([Array(5).fill('import-error'), 0]);
  });
});
