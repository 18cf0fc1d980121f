import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { entries, filesIn, readText, root } from '../scripts/project.mjs';
import { contentSecurityPolicy, startServer } from '../scripts/server.mjs';
import { deadLinksIn } from '../scripts/site/dead-links.mjs';
import { specifierOf } from '../scripts/site/entries.mjs';
import { siteFolder, writeFile } from '../scripts/site/folders.mjs';
import { assertAccessible, useBuiltSite } from './site-support.mjs';

const site = useBuiltSite();

const whenInteractive = (page) => page.waitForFunction(() => document.querySelector('#app').__vue_app__);

for (const colorScheme of ['light', 'dark']) {
  test(`the home page fits one screen and passes axe-core, in ${colorScheme} colours`, async (t) => {
    const { page } = await site.open('/', t, { colorScheme, viewport: { width: 1280, height: 800 } });
    await whenInteractive(page);
    const { y, height } = await page.getByRole('main').boundingBox();
    assert.ok(y + height <= 800);
    await assertAccessible(page);
  });
}

test('the home page leads to the tutorial, the playground and demos that run', async (t) => {
  const { page } = await site.open('/', t);
  const destinations = {
    'Start the tutorial': page.getByRole('heading', { level: 1, name: 'Tutorial' }),
    Playground: page.frameLocator('iframe').getByTestId('Summary'),
    Demos: page.getByTestId('todo.Open'),
  };
  for (const [name, landmark] of Object.entries(destinations)) {
    await whenInteractive(page);
    await page.getByRole('main').getByRole('link', { name }).click();
    await landmark.waitFor();
    await page.getByRole('link', { name: 'Xamlet', exact: true }).first().click();
    await page.getByRole('link', { name: 'Start the tutorial' }).waitFor();
  }
});

test('the sidebar leads to every page of the manual, and an example to the playground', async (t) => {
  const { page } = await site.open('/docs/markup.html', t);
  await whenInteractive(page);
  const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map((link) => link.pathname));
  const pages = filesIn('docs', /(?<!README)\.md$/).map((file) => `/${file.replace(/md$/, 'html')}`);
  assert.deepEqual(links.sort(), pages.sort());
  await page.getByRole('link', { name: 'Open in playground' }).first().click();
  await page.getByRole('textbox', { name: 'Markup' }).filter({ hasText: '<xaml-view' }).waitFor();
});

test('search finds the manual and the API reference', async (t) => {
  const { page } = await site.open('/docs/', t);
  await whenInteractive(page);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('content security policy');
  await page.locator('.result[href^="/docs/limits-and-security"]').first().waitFor();
  await page.getByRole('searchbox').fill('registerMarkupExtension');
  await page.locator('.result[href*="/registerMarkupExtension."]').first().click();
  await page.getByRole('heading', { level: 1, name: 'registerMarkupExtension' }).waitFor();
});

test('diagrams are pictures, and only their page loads what draws them', async (t) => {
  const { page, requests } = await site.open('/docs/diagnostics.html', t);
  const loadsMermaid = () => requests.some((url) => url.includes('mermaid'));
  await whenInteractive(page);
  assert.ok(!loadsMermaid());
  await page.locator('.VPSidebar').getByRole('link', { name: 'Architecture' }).click();
  const count = readText('docs/architecture.md').match(/^```mermaid/gm).length;
  await page.waitForFunction((expected) => document.querySelectorAll('.diagram > svg').length === expected, count);
  assert.ok(loadsMermaid());
});

test('no page or style sheet loads anything from another host', () => {
  const foreign = /<(?!a )\w[^<>]* (src|href)="(https?:)?\/\/|(url\(|@import )['"]?(https?:)?\/\//;
  const files = filesIn(siteFolder, /\.(html|css)$/);
  assert.ok(files.length > 100);
  assert.deepEqual(
    files.filter((file) => foreign.test(readText(file))),
    [],
  );
});

test('the API reference links every export of every entry to its one page, and names no internals', async () => {
  const pageOfValue = new Map();
  for (const specifier of entries().map(specifierOf)) {
    const html = readText(`${siteFolder}/api/${specifier}/index.html`).split('<main')[1];
    for (const [name, value] of Object.entries(await import(specifier))) {
      const [, link] = new RegExp(`href="([^"]+)">(?:<code>)?${name.replace('$', '\\$')}<`).exec(html) ?? [];
      assert.ok(link, `${specifier} does not list ${name}.`);
      const { pathname } = new URL(link, `http://localhost/api/${specifier}/`);
      assert.equal(pathname, pageOfValue.get(value) ?? pathname, `${name} has two pages.`);
      pageOfValue.set(value, pathname);
    }
  }
  // A mixin declares these, and no other page has them.
  assert.match(readText(`${siteFolder}/api/xamlet/classes/FrameworkElement.html`), /id="findname"/);
  const leaks = filesIn(`${siteFolder}/api`).filter((file) => /@xamlet\/|layers\/|@internal/.test(readText(file)));
  assert.deepEqual(leaks, []);
});

test('the check of links finds a missing file, anchor or picture', (t) => {
  const folder = 'temp/dead-links';
  t.after(() => rmSync(join(root, folder), { recursive: true }));
  const good = ['a/', 'a/#here', '/base/a/index.html', 'https://example.com/'];
  const bad = ['b.html', 'a/#gone', '#here', '/a/'];
  writeFile(`${folder}/a/index.html`, '<h1 id="here"></h1>');
  writeFile(
    `${folder}/index.html`,
    `${[...good, ...bad].map((link) => `<a href="${link}">`).join('')}<img src="c.png">`,
  );
  assert.deepEqual(
    deadLinksIn(folder, '/base/'),
    [...bad, 'c.png'].map((link) => `/base/index.html: ${link}`),
  );
});

test('npm start serves the site and the demos on PORT, and does not build a site that is current', async (t) => {
  const free = await startServer();
  await free.close();
  const env = { ...process.env, PORT: free.port };
  const child = spawn(process.execPath, ['scripts/start.mjs'], {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => child.kill());
  const lines = on(createInterface({ input: child.stdout }), 'line');
  assert.match((await lines.next()).value[0], new RegExp(`localhost:${free.port}/`));
  assert.match((await lines.next()).value[0], /up to date/);
  const answerTo = async (path) => {
    const { status, headers } = await fetch(free.url + path, { method: 'HEAD' });
    return [status, headers.get('content-security-policy')];
  };
  assert.deepEqual(await answerTo('/docs/markup.html'), [200, null]);
  assert.deepEqual(await answerTo('/demos/todo/'), [200, contentSecurityPolicy]);
  assert.deepEqual(await answerTo('/package.json'), [404, null]);
});

test('while there is no site, a notice shows and the demos are served', async (t) => {
  const server = await startServer({ site: { folder: join(root, 'temp/absent'), notice: () => 'Being built' } });
  t.after(() => server.close());
  assert.equal(await (await fetch(server.url)).text(), 'Being built');
  assert.equal((await fetch(`${server.url}/docs/`)).status, 503);
  assert.match(await (await fetch(`${server.url}/demos/`)).text(), /Xamlet demos/);
});
