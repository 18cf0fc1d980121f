import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { entries } from '../scripts/project.mjs';
import { pageOpener, recipe, writeTemporary } from './frameworks-support.mjs';
import { useSite } from './support.mjs';

const pages = {};
const open = pageOpener(useSite({ pages, csp: false }), pages);
const load = (name, code) => import(pathToFileURL(writeTemporary(name, code)));

const ELEMENTS = `
  import { html } from 'lit';
  import { attach, bind, FrameworkElement, UserControl, VisibilityProperty, xaml, xName } from 'xamlet';
  import 'xamlet/elements'; import 'xamlet/virtual'; import 'xamlet/data-grid'; import 'xamlet/menu'; import 'xamlet/combo-box';
  customElements.define('user-card', class extends UserControl {
    static template = xaml\`<b>card</b><slot></slot>\`;
  });
  customElements.define('lit-panel', class extends FrameworkElement {
    render() {
      return html\`<input \${xName('Edit')} .value=\${bind('Name')} ?required=\${bind('On')} class="a \${bind('Name')}">
        <i \${attach(VisibilityProperty, 'Collapsed')}>gone</i><button @click=\${bind('Shout')}>\${bind('Name')}</button>
        <xaml-list-box .itemsSource=\${bind('Rows')}><template><b>inner {Binding}</b></template></xaml-list-box>\`;
    }
  });`;

const row = (text) => `<template><b>${text} {Binding}</b></template>`;
/** Each light element, and the text that it shows. */
const LIGHT = [
  ['xaml-view', '<template><b>view {Binding Name}</b></template>', 'view Ada'],
  ...['items-control', 'list-box', 'tree-view', 'virtual-list'].map((name) => [`xaml-${name}`, row(name), `${name} r`]),
  ['xaml-content-control', row('content'), 'content r'],
  ['xaml-tab-control', '<section Header="One">page</section>', 'page'],
  ['xaml-data-grid', `<xaml-column Name="A">${row('grid')}</xaml-column>`, 'grid r'],
  ['xaml-menu', '<xaml-menu-item Header="File"></xaml-menu-item>', 'File'],
  ['xaml-combo-box', row('combo'), 'combo r'],
  ['user-card', '<u>child</u>', 'child'],
];
const markupOf = (root = '') => LIGHT.map(([tag, inner]) => `<${tag}>${root}${inner}</${tag}>`).join('');

const CLIENT = `
  import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
  import { DataContextProperty, observable, setValue } from 'xamlet';
  import './elements.js';
  const data = observable({ Name: 'Ada', On: true, Rows: ['r'], Shout: () => (data.Name += '!') });
  setValue(document.body, DataContextProperty, data);
  for (const list of document.querySelectorAll('body > :not(xaml-menu, xaml-tab-control)')) {
    if ('itemsSource' in list) Object.assign(list, { itemsSource: ['r'], selectedItem: 'r' });
  }
  document.querySelector('xaml-content-control').content = 'r';`;

async function assertShown(page) {
  for (const [tag, , text] of LIGHT) {
    const element = page.locator(`body > ${tag}`);
    await element.scrollIntoViewIfNeeded();
    await element.getByText(text, { exact: true }).filter({ visible: true }).waitFor({ timeout: 10_000 });
  }
}

test('every entry loads in Node', async () => {
  for (const entry of entries()) await import(`../dist/${entry}.js`);
  assert.ok(customElements.get('xaml-data-grid'));
});

test('the manual’s page is rendered without its bound values, which the browser adds', async (t) => {
  writeTemporary('card.js', recipe('card.js'));
  const { body } = await load('server.js', recipe('server.js'));
  assert.match(body.replace(/<!--.*?-->/g, ''), /<h2>Author<\/h2>\s*<p\s+title="About ">\s*<\/p>/);
  const page = await open(t, body, recipe('client.js'));
  await page.getByText('Ada').nth(1).waitFor();
  assert.deepEqual(await page.locator('h1, h2, p, b').allInnerTexts(), ['Author', 'Ada', 'People', 'Ada']);
  assert.equal(await page.getByTestId('Name').getAttribute('title'), 'About Ada');
});

test('light elements get no shadow root, and all work in the browser', async (t) => {
  writeTemporary('elements.js', ELEMENTS);
  const { light, panel } = await load(
    'all.js',
    `import { render } from '@lit-labs/ssr';
    import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
    import { html } from 'lit';
    import './elements.js';
    export const light = collectResultSync(render(html\`${markupOf()}\`));
    export const panel = collectResultSync(render(html\`<xaml-viewbox style="width: 9em">boxed</xaml-viewbox><lit-panel></lit-panel>\`));`,
  );
  assert.doesNotMatch(light, /shadowroot/);
  const page = await open(t, panel + light, CLIENT);
  await assertShown(page);
  await page.getByText('boxed').waitFor();
  await page.getByText('inner r').waitFor();
  await page.getByRole('button', { name: 'Ada' }).click();
  const field = await page
    .getByTestId('Edit')
    .evaluate(({ value, required, className }) => [value, required, className]);
  assert.deepEqual(field, ['Ada!', true, 'a Ada!']);
  assert.deepEqual(
    [await page.locator('lit-panel button').innerText(), await page.getByText('gone').isVisible()],
    ['Ada!', false],
  );
});

const EMPTY_ROOT = '<template shadowrootmode="open"><!--lit-part--><!--/lit-part--></template>';

test('light elements show their content through an empty shadow root', async (t) => {
  writeTemporary('elements.js', ELEMENTS);
  await assertShown(await open(t, markupOf(EMPTY_ROOT), CLIENT));
});

test('the core’s view shows its content through an empty shadow root', async (t) => {
  const page = await open(
    t,
    `<xaml-view>${EMPTY_ROOT}${row('core')}</xaml-view>`,
    `import 'xamlet/core'; import 'xamlet/features/recovery.js'; document.querySelector('xaml-view').dataContext = 'r';`,
  );
  await page.getByText('core r').waitFor({ timeout: 10_000 });
});
