import { nodeResolve } from '@rollup/plugin-node-resolve';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { rollup } from 'rollup';
import { build, createLogger, createServer, preview } from 'vite';
import xamlet from 'xamlet/vite';
import { root } from '../scripts/project.mjs';
import { projectOf } from './checker-support.mjs';
import { useSite } from './support.mjs';

const pages = {};
const site = useSite({ pages, csp: false });

const CARD = `<xaml-import src="./price-tag.html"></xaml-import>
<xaml-component tag="order-card" CodeBehind="./order-card.js" x:DataType="../models.js#order">
  <template>
    <link rel="stylesheet" href="card.css">
    <xaml-resources Source="./words.html"></xaml-resources>
    <input x:Name="Customer" value="{Binding Customer, UpdateSourceTrigger=PropertyChanged}">
    <b x:Name="Echo">{StaticResource Greeting} {Binding Customer} \`$\{a}\\</b>
    <price-tag Amount="{Binding Total}"></price-tag>
    <button x:Name="Clear" on.click="clear">Clear</button>
  </template>
</xaml-component>`;
const BODY = '<xaml-view><template><order-card x:Name="Card"></order-card></template></xaml-view>';
const FILES = {
  'index.html': `<!doctype html><html lang="en"><link rel="icon" href="data:,">${BODY}<script type="module" src="/main.js"></script>`,
  'main.js': `import './cards/order-card.html';
    import { order } from './models.js';
    document.querySelector('xaml-view').dataContext = order;`,
  'models.js': `import { observable } from 'xamlet/core';
    export const order = observable({ Customer: 'Mill', Total: 1234.5 });`,
  'cards/order-card.html': CARD,
  'cards/order-card.js': `import { UserControl } from 'xamlet/features/components.js';
    export default class extends UserControl { clear() { this.dataContext.Customer = 'nobody'; } }`,
  'cards/card.css': 'b { color: rgb(1, 2, 3); }',
  'cards/words.html': '<xaml-resources><xaml-string x:Key="Greeting">Hello</xaml-string></xaml-resources>',
  'cards/price-tag.html': `<xaml-component tag="price-tag"><xaml-property Name="Amount" Type="Number"></xaml-property>
    <template>{Binding Amount, RelativeSource={RelativeSource TemplatedParent}, StringFormat=N2}</template></xaml-component>`,
};
const MISSPELT = { ...FILES, 'cards/order-card.html': CARD.replace('Binding Total', 'Binding Totl') };

/** The package is the one that the tests are in, so nothing is installed by its name. */
const self = {
  name: 'self',
  enforce: 'pre',
  resolveId: (id) => (/^xamlet\b/.test(id) ? new URL(import.meta.resolve(id)).pathname : null),
};
const configFor = (name, files, options) => ({
  root: projectOf(name, files),
  configFile: false,
  logLevel: 'silent',
  cacheDir: 'node_modules/.vite',
  plugins: [self, xamlet(options)],
  server: { host: '127.0.0.1', port: 0, fs: { allow: [root] } },
  preview: { host: '127.0.0.1', port: 0 },
});

async function useCard(page) {
  const echo = page.getByTestId('Card.Echo');
  await echo.getByText('Hello Mill `${a}\\').waitFor();
  await page.getByText('1,234.50').waitFor();
  assert.equal(await echo.evaluate((element) => getComputedStyle(element).color), 'rgb(1, 2, 3)');
  await page.getByTestId('Card.Customer').fill('Park');
  await echo.getByText('Hello Park').waitFor();
  await page.getByTestId('Card.Clear').click();
  await echo.getByText('Hello nobody').waitFor();
}

test('Vite builds an imported file of components, with the features and files that it needs', async (t) => {
  const config = configFor('vite-build', FILES);
  await build(config);
  const server = await preview(config);
  t.after(() => server.close());
  await useCard((await site.open(server.resolvedUrls.local[0], t)).page);
});

test('Vite serves an imported file of components, and reloads the page when that is saved', async (t) => {
  const config = configFor('vite-serve', FILES);
  const errors = [];
  const customLogger = { ...createLogger('silent'), error: (message) => errors.push(message) };
  const server = await (await createServer({ ...config, customLogger })).listen();
  const { page } = await site.open(server.resolvedUrls.local[0], t);
  t.after(() => server.close());
  await useCard(page);
  writeFileSync(join(config.root, 'cards/order-card.html'), CARD.replace('>Clear<', '>Empty<'));
  await page.getByText('Empty').waitFor();
  writeFileSync(join(config.root, 'cards/words.html'), FILES['cards/words.html'].replace('Hello', 'Welcome'));
  await page.getByText('Welcome Mill').waitFor();
  assert.deepEqual(errors, []);
});

test('what the checker finds fails Vite’s build, unless it is turned off', async () => {
  await assert.rejects(build(configFor('vite-wrong', MISSPELT)), /order-card\.html:8:33 path-error .*"Totl"/);
  const page = {
    ...FILES,
    'index.html': FILES['index.html'].replace('<order-card', '<b Visibilty="{Binding A}"></b><order-card'),
  };
  await assert.rejects(build(configFor('vite-wrong', page)), /index\.html:1:\d+ markup-error/);
  await build(configFor('vite-wrong', MISSPELT, { check: false }));
});

const byRollup = (name, files) =>
  rollup({
    input: join(projectOf(name, files), 'main.js'),
    plugins: [xamlet(), self, nodeResolve({ exportConditions: ['es2015', 'browser'] })],
    logLevel: 'silent',
  });

test('Rollup builds an imported file of components, and fails on what the checker finds', async (t) => {
  const { output } = await (await byRollup('rollup', FILES)).generate({});
  Object.assign(pages, { '/rollup.html': FILES['index.html'], '/main.js': output[0].code });
  await useCard((await site.open('/rollup.html', t)).page);
  await assert.rejects(byRollup('rollup-wrong', MISSPELT), /path-error .*"Totl"/);
});
