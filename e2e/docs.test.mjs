import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { features, readText, root, sourceFiles } from '../scripts/project.mjs';
import { binOf } from '../scripts/run.mjs';
import { examplesIn, manualPages, pageOf, withChecks } from './doc-examples.mjs';
import { useSite } from './support.mjs';

const pages = {};
const site = useSite({ pages, csp: false });
const examples = manualPages.flatMap(examplesIn);
for (const { file, html } of examples) if (file) pages[`/${file}`] = html;

/** Bundles an example against the built package, as an application would. */
async function bundle(code) {
  const stdin = {
    contents: `import 'xamlet/elements';\n${withChecks(code)}\nglobalThis.finished = true;`,
    resolveDir: root,
  };
  const options = { bundle: true, format: 'esm', write: false, logLevel: 'silent', keepNames: true, tsconfigRaw: {} };
  return (await build({ ...options, stdin })).outputFiles[0].text;
}

const CHECKS = `<script>
  globalThis.checks = [];
  globalThis.check = (actual, expected) => checks.push(structuredClone([actual, expected]));
</script>`;

const button = (page, name) => page.getByRole('button', { name }).first();
const shows = (page, text) => page.getByText(text).waitFor();
const hasItems = async (page, texts) => assert.deepEqual(await page.getByRole('listitem').allTextContents(), texts);

/** What a user does with each recipe, by its heading, and what must come of it. */
const RECIPE_USES = {
  async 'Load data, with a spinner and an error'(page) {
    await shows(page, 'The server is busy.');
    const spins = await button(page, 'Try again').evaluate((retry) => {
      retry.click();
      return document.querySelector('progress') !== null;
    });
    assert.ok(spins);
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    await hasItems(page, ['Lyon', 'Porto']);
    assert.equal(await page.getByRole('alert').count(), 0);
  },
  async 'Search a server as the user types'(page) {
    await shows(page, 'Porto');
    await page.getByLabel('City').fill('L');
    await page.getByText('Porto').waitFor({ state: 'detached' });
    await hasItems(page, ['Lisbon', 'Lyon']);
  },
  async 'Refresh a list and keep its rows'(page) {
    const row = await page.getByRole('listitem').first().elementHandle();
    await page.waitForFunction(([item, text]) => item.textContent !== text, [row, await row.textContent()]);
    assert.ok(await row.isVisible());
  },
  async 'Save to localStorage'(page) {
    await page.getByLabel('Name').fill('Ada');
    await page.getByRole('checkbox').check();
    await page.reload();
    await page.waitForFunction(() => document.querySelector('input')?.value === 'Ada');
    assert.ok(await page.getByRole('checkbox').isChecked());
  },
  async 'Search and sort a list'(page) {
    await hasItems(page, ['Ada, 36', 'Alan, 41', 'Grace, 45']);
    await page.getByLabel('Order').selectOption('Oldest first');
    await hasItems(page, ['Grace, 45', 'Alan, 41', 'Ada, 36']);
    await page.getByLabel('Search').fill('al');
    await hasItems(page, ['Alan, 41']);
  },
  async 'Show an empty state'(page) {
    assert.equal(await page.getByText('Your inbox is empty.').count(), 0);
    await button(page, 'Clear').click();
    await shows(page, 'Your inbox is empty.');
  },
  async 'Page through a list'(page) {
    assert.ok(await button(page, 'Previous').isDisabled());
    await button(page, 'Next').click();
    await hasItems(page, ['Order 6', 'Order 7', 'Order 8']);
    assert.ok(await button(page, 'Next').isDisabled());
  },
  async 'Master and detail'(page) {
    await shows(page, 'Choose a person.');
    await page.getByRole('option', { name: 'Grace' }).click();
    assert.equal(await page.getByLabel('City').inputValue(), 'New York');
    await page.getByLabel('Name').fill('Hopper');
    await page.getByRole('option', { name: 'Hopper' }).waitFor();
  },
  async 'Validate and submit a form'(page) {
    await page.getByLabel('Email').fill('ada@example.com');
    await page.getByLabel('Seats').fill('9');
    await button(page, 'Book').click();
    await shows(page, 'Book from 1 to 6 seats.');
    assert.equal(await page.getByRole('status').textContent(), '');
    await page.getByLabel('Seats').fill('3');
    await button(page, 'Book').click();
    await shows(page, 'Booked 3 seats for ada@example.com.');
  },
  async "Show the server's errors"(page) {
    await button(page, 'Register').click();
    await shows(page, 'That name is taken.');
    await page.getByLabel('User name').fill('grace');
    await button(page, 'Register').click();
    await shows(page, 'Welcome!');
  },
  async 'Confirm in a dialog'(page) {
    for (const answer of ['No', 'Yes']) {
      await button(page, 'Delete').click();
      await shows(page, 'Delete notes.txt?');
      await button(page, answer).click();
    }
    await hasItems(page, ['plan.pdf Delete']);
  },
  async 'Edit in a dialog, with OK and Cancel'(page) {
    await button(page, 'Edit').click();
    await page.getByLabel('Name').fill('Alan');
    await button(page, 'Cancel').click();
    await page.waitForFunction(() => document.querySelector('input').value === 'Ada');
    await button(page, 'Edit').click();
    await page.getByLabel('Name').fill('Grace');
    await shows(page, 'Hello, Ada.');
    await button(page, 'OK').click();
    await shows(page, 'Hello, Grace.');
  },
  async 'Make one select depend on another'(page) {
    await page.getByLabel('Country').selectOption('Portugal');
    await shows(page, 'Ship to Lisbon, Portugal.');
    await page.getByLabel('City').selectOption('Porto');
    await shows(page, 'Ship to Porto, Portugal.');
  },
  async 'Switch the theme'(page) {
    await page.getByLabel('Dark').check();
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).color), 'rgb(238, 238, 238)');
  },
  async 'Switch the language'(page) {
    await page.getByLabel('Language').selectOption('Deutsch');
    await shows(page, 'Fällig: Freitag, 5. März 2027');
  },
  async 'Add keyboard shortcuts'(page) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type('tea');
    assert.equal(await page.getByLabel('Search').inputValue(), 'tea');
    await page.keyboard.press('Escape');
    assert.equal(await page.getByLabel('Search').inputValue(), '');
  },
  async 'Route with the hash'(page) {
    await page.getByRole('link', { name: 'Order 42' }).click();
    await page.getByRole('heading', { name: 'Order 42' }).waitFor();
    await page.goBack();
    await page.getByRole('heading', { name: 'Home' }).waitFor();
  },
};

function headingAbove(place) {
  const [file, line] = place.split(':');
  const above = readText(file).split('\n').slice(0, line);
  return above.findLast((text) => text.startsWith('## ')).slice(3);
}

for (const [index, { place, html = '', js = '' }] of examples.filter(({ ts, file }) => !ts && !file).entries()) {
  test(`the example at ${place} runs`, async (t) => {
    const loadsItself = html.includes('<script');
    // A whole page gets its script as written, beside the file that the manual says to copy.
    if (loadsItself) Object.assign(pages, { '/main.js': js, '/xamlet.min.js': readText('dist/xamlet.min.js') });
    const body = pageOf({ html, js });
    pages[`/${index}.js`] = loadsItself ? 'globalThis.finished = true;' : await bundle(js);
    pages[`/${index}.html`] =
      `<!doctype html><html lang="en"><body>${CHECKS}${body}<script type="module" src="/${index}.js"></script>`;
    const { page, problems } = await site.open(`/${index}.html`, t);
    await page
      .waitForFunction(() => globalThis.finished, null, { timeout: 10_000 })
      .catch(() => assert.fail(problems.join('\n') || 'It did not finish.'));
    const checks = await page.evaluate(async () => {
      await Promise.all([...document.querySelectorAll('xaml-view')].map((view) => view.updateComplete));
      return globalThis.checks;
    });
    assert.ok(checks.length >= (js.match(/\/\/ →/g) ?? []).length, 'A stated result was not checked.');
    for (const [actual, expected] of checks) assert.deepEqual(actual, expected);
    // Someone who opens the example in the playground should not face a blank page.
    if (html)
      await page.locator('body :is(:text-matches("."), input, select):visible').first().waitFor({ timeout: 10_000 });
    if (place.startsWith('docs/recipes.md')) await RECIPE_USES[headingAbove(place)](page);
  });
}

test('the TypeScript examples compile against the built package', () => {
  const folder = join(root, 'temp/doc-examples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { place, ts } of examples.filter((example) => example.ts)) {
    writeFileSync(join(folder, `${place.replace(/\W/g, '-')}.ts`), `${ts}\nexport {};\n`);
  }
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: '../../tsconfig.test-types.json',
      compilerOptions: { types: ['node'], experimentalDecorators: true, useDefineForClassFields: false },
      include: ['*.ts'],
    }),
  );
  const { status, stdout } = spawnSync(process.execPath, [binOf('typescript', 'tsc'), '-p', folder], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout);
});

const proseOf = (file) => readText(file).replace(/^```[^]*?^```$/gm, '');

/** The anchors of a page's headings, as GitHub makes them. */
const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads to a file, and to a heading if it names one', () => {
  const broken = [...manualPages, 'CONTRIBUTING.md'].flatMap((file) =>
    [...proseOf(file).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${file}: ${link}`),
  );
  assert.deepEqual(broken, []);
});

test('the table of contents lists every page once', () => {
  const listed = [...readText('docs/README.md').matchAll(/^- \[.*?\]\((.*?)\)/gm)].map(([, name]) => `docs/${name}`);
  assert.deepEqual(listed.sort(), manualPages.filter((file) => !file.endsWith('README.md')).sort());
});

test('the manual lists every diagnostic code, and no other', () => {
  const [, union] = /type DiagnosticCode =([^;]+);/.exec(readText('packages/reactive/src/diagnostics/diagnostics.ts'));
  const [, table] = readText('docs/diagnostics.md').split('## Codes');
  const listed = [...table.matchAll(/^\| `([a-z-]+)` /gm)].map(([, code]) => code);
  assert.deepEqual(listed.sort(), union.match(/[a-z-]+/g).sort());
});

test('the architecture names every slot, and only files that are there', () => {
  const page = readText('docs/architecture.md');
  const slots = sourceFiles().flatMap((file) => readText(file).match(/\w+(?= = .*new Slot(Table)?<)/g) ?? []);
  assert.ok(slots.length > 20);
  assert.deepEqual([...new Set(page.match(/(?<=`)\w+Slots?(?=`)/g))].sort(), slots.sort());
  const paths = page.match(/(?<=`)\w+\/[\w/-]+\.(ts|mjs)(?=`)/g);
  const places = (path) => [path, `packages/${path.replace('/', '/src/')}`];
  assert.deepEqual(
    paths.filter((path) => !places(path).some((place) => existsSync(join(root, place)))),
    [],
  );
});

test('the manual lists every feature, and no other', () => {
  const [, table] = readText('docs/features.md').split(/^## (?:Features|When a feature is missing)$/m);
  const listed = [...table.matchAll(/^\| `([a-z-]+)` /gm)].map(([, name]) => name);
  assert.deepEqual(listed, features());
});
