// Follows docs/tutorial.md with its own code blocks, and checks what each step says that the reader sees.
// SCREENSHOT=1 renews the tutorial's picture.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import * as vite from 'vite';
import { root } from '../scripts/project.mjs';
import { projectOf, xamlet } from './checker-support.mjs';
import { findChromium, useSite } from './support.mjs';
import { filesAfter, outputOf } from './tutorial-steps.mjs';

const pages = {};
const site = useSite({ pages, csp: false });

function open(step, t) {
  for (const [name, content] of Object.entries(filesAfter(step))) pages[`/${step}/${name}`] = content;
  return site.open(`/${step}/index.html`, t);
}

/** Writes the reader's folder, with the package installed in it. */
function folderOf(name, files) {
  // `npm init -y` writes this type.
  const folder = projectOf(`tutorial-${name}`, { 'package.json': '{ "type": "commonjs" }', ...files });
  for (const part of ['package.json', 'dist']) {
    cpSync(join(root, part), join(folder, 'node_modules/xamlet', part), { recursive: true });
  }
  return folder;
}

/** Runs the reader's test, unchanged, against an address. */
async function runTest(cwd, address) {
  const browser = await findChromium();
  // With NODE_TEST_CONTEXT, Node would take the run for a part of this one, and skip it.
  const env = { ...browser.env, NODE_TEST_CONTEXT: undefined, CHROME_PATH: browser.executablePath, APP_URL: address };
  const child = spawn(process.execPath, ['--test', 'trip.test.mjs'], { cwd, env });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  return { status, output };
}

function assertPassed({ status, output }) {
  assert.equal(status, 0, output);
  assert.match(output, /pass 1\b/);
}

const shows = (page, words) => page.getByText(words, { exact: true }).waitFor();
const withPathMended = (files) => ({ ...files, 'index.html': files['index.html'].replace('Nmae', 'Name') });

async function addMuseum(page) {
  await page.getByLabel('What').fill('Museum');
  await page.getByLabel('Cost').fill('32.5');
  await page.getByRole('button', { name: 'Add' }).click();
}

test('the new folder gives a blank page with a title', async (t) => {
  const { page } = await open(1, t);
  assert.deepEqual([await page.title(), await page.locator('body').innerText()], ['Trip', '']);
});

test('a view shows its data', async (t) => {
  const { page } = await open(2, t);
  await shows(page, 'Weekend in Chicago');
  await shows(page, 'Budget: $300.00');
});

test('typing a budget changes the number in the data, and the line below', async (t) => {
  const { page } = await open(3, t);
  assert.equal(await page.getByLabel('Budget').inputValue(), '300');
  await page.getByLabel('Budget').fill('450');
  await shows(page, '$450.00 left');
  assert.equal(await page.locator('xaml-view').evaluate((view) => view.dataContext.Budget), 450);
});

test('the list has a row for each expense, and the getter follows the budget', async (t) => {
  const { page } = await open(4, t);
  await shows(page, '$56.00 left');
  assert.deepEqual(await page.getByRole('cell').allTextContents(), ['Train', '$64.00', 'Hotel', '$180.00']);
  await page.getByLabel('Budget').fill('400');
  await shows(page, '$156.00 left');
});

test('the form adds an expense and empties, and adds none while it is empty', async (t) => {
  const { page } = await open(5, t);
  await addMuseum(page);
  await shows(page, '$23.50 left');
  assert.deepEqual([await page.getByLabel('What').inputValue(), await page.getByLabel('Cost').inputValue()], ['', '']);
  await page.getByRole('button', { name: 'Add' }).click();
  assert.equal(await page.getByRole('row').count(), 3);
});

test('an overrun budget turns red, and an emptied list says so', async (t) => {
  const { page } = await open(6, t);
  await page.getByLabel('Budget').fill('200');
  const color = await page.getByText('left').evaluate((line) => globalThis.getComputedStyle(line).color);
  assert.equal(color, 'rgb(220, 20, 60)');
  assert.equal(await page.getByText('Nothing spent yet.').count(), 0);
  await page.getByRole('button', { name: 'Remove' }).first().click();
  await page.getByRole('button', { name: 'Remove' }).click();
  await shows(page, 'Nothing spent yet.');
});

test('a row keeps its test id when the one before it goes', async (t) => {
  const { page } = await open(7, t);
  await addMuseum(page);
  if (process.env.SCREENSHOT) {
    await page.setViewportSize({ width: 560, height: 380 });
    await page.screenshot({ path: join(root, 'docs/images/tutorial.png') });
  }
  await page.getByTestId('Expense1.Remove').click();
  const hotel = page.getByRole('row', { name: 'Hotel' }).getByRole('button');
  assert.equal(await hotel.getAttribute('data-testid'), 'Expense2.Remove');
});

test('the reader’s Playwright test passes as it is written', async (t) => {
  const { page } = await open(8, t);
  assertPassed(await runTest(folderOf('test', filesAfter(8)), page.url()));
});

test('a misspelt path gives a diagnostic, and fails the reader’s test', async (t) => {
  const { page, problems } = await open(9, t);
  await shows(page, '$56.00 left');
  assert.equal(await page.locator('h1').textContent(), '');
  assert.match(problems.splice(0).join(), /Nmae.*Did you mean "Name"/s);
  const { status, output } = await runTest(folderOf('mistake', filesAfter(9)), page.url());
  assert.equal(status, 1);
  assert.match(output, /path-error/);
});

test('the checker prints what the tutorial shows, and passes once the path is mended', () => {
  const check = (files) => xamlet(folderOf('checker', files), 'check', 'index.html');
  assert.equal(check(filesAfter(9)).stdout, outputOf(9));
  assert.equal(check(withPathMended(filesAfter(9))).status, 0);
});

test('without the import map and the copied file, Vite serves and builds a page that passes the test', async (t) => {
  const files = withPathMended(filesAfter(10));
  delete files['xamlet.min.js'];
  files['index.html'] = files['index.html'].replace(/<script type="importmap">[^]*?<\/script>/, '');
  const folder = folderOf('vite', files);
  const address = { host: '127.0.0.1', port: 0 };
  const config = { root: folder, configFile: false, logLevel: 'silent', server: address, preview: address };
  await vite.build(config);
  for (const start of [() => vite.preview(config), async () => (await vite.createServer(config)).listen()]) {
    const server = await start();
    t.after(() => server.close());
    assertPassed(await runTest(folder, server.resolvedUrls.local[0]));
  }
});
