import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { auditNames, generatedName, generatePageObject, getDiagnostics, watchDiagnostics } from 'xamlet/playwright';
import { root } from '../scripts/project.mjs';
import { binOf } from '../scripts/run.mjs';
import { FAULTS, FROM_SCRIPT_TAG, ordersHtml, ordersScript } from './orders-page.mjs';
import { useSite } from './support.mjs';

const FROM_PACKAGE = `import { html } from 'lit'; import 'xamlet/elements';
import { configure, FrameworkElement, ObservableCollection, xName } from 'xamlet';`;

async function bundled(contents) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: '{}', logLevel: 'error' };
  return (await build({ stdin: { contents, resolveDir: root }, ...options })).outputFiles[0].text;
}

const scripts = {
  tag: ordersScript(FROM_SCRIPT_TAG),
  own: await bundled(ordersScript(FROM_PACKAGE)),
  qa: await bundled(ordersScript(`${FROM_PACKAGE} configure({ testIdAttribute: 'data-qa' });`)),
};
const pages = { '/plain': '<!doctype html><title>Plain</title>' };
for (const [name, script] of Object.entries(scripts)) {
  pages[`/${name}.js`] = script;
  pages[`/${name}`] = ordersHtml(`/${name}.js`);
  pages[`/${name}/faulty`] = ordersHtml(`/${name}.js`, FAULTS);
}
const site = useSite({ pages });

// Inside the package, so that generated code can import it by name.
mkdirSync(join(root, 'temp'), { recursive: true });
const folder = mkdtempSync(join(root, 'temp/page-object-'));
after(() => rmSync(folder, { recursive: true }));

let modules = 0;
async function pageObjectOf(page) {
  const outfile = join(folder, `${modules++}.mjs`);
  await build({ stdin: { contents: await generatePageObject(page), loader: 'ts' }, outfile });
  return (await import(pathToFileURL(outfile))).pageObject(page);
}

for (const [copy, title] of [
  ['tag', 'the script-tag file'],
  ['own', 'its own minified copy'],
]) {
  test(`a sound page with ${title} has a clean audit and no diagnostics`, async (t) => {
    const { page } = await site.open(`/${copy}`, t);
    assert.deepEqual(await auditNames(page), { duplicates: [], clashes: [], unnamed: [] });
    assert.deepEqual(await getDiagnostics(page), []);
  });

  test(`the faults of a page with ${title} are found, those of its load too`, async (t) => {
    const { page, problems } = await site.open(`/${copy}/faulty`, t);
    const diagnostics = await getDiagnostics(page);
    assert.deepEqual(diagnostics.map(({ code }) => code).sort(), ['duplicate-name', 'markup-error', 'path-error']);
    assert.equal(diagnostics.find(({ code }) => code === 'path-error').path, 'Titel');
    assert.equal(problems.splice(0).length, 3);

    const { duplicates, clashes, unnamed } = await auditNames(page);
    assert.deepEqual(
      [duplicates.map(({ testId }) => testId), clashes.map(({ name }) => name), unnamed],
      [['Street'], ['Twin1'], ['button#bare']],
    );
    assert.equal(duplicates[0].hosts.length, 2);
    for (const host of duplicates[0].hosts) assert.equal(await page.locator(host).getByTestId('Street').count(), 1);
    for (const input of duplicates[0].elements)
      assert.equal(await page.locator(input).getAttribute('data-testid'), 'Street');
  });

  test(`a generated page object drives a page with ${title}`, async (t) => {
    const { page } = await site.open(`/${copy}`, t);
    const orders = await pageObjectOf(page);
    assert.equal(await orders.order(42).line(1).product.textContent(), 'Milk');
    assert.equal(await orders.order(42).countElement.textContent(), '2');
    assert.equal(await orders.tagsItem("it's v1.0").label.textContent(), "it's v1.0 ");
    await orders.billing.street.fill('High Street');
    await orders.order(42).delete.click();
    assert.deepEqual([await orders.order(42).count(), await orders.order(43).count()], [0, 1]);
  });
}

test('a watch keeps the diagnostics of documents that have been left', async (t) => {
  const { page, problems } = await site.open('/plain', t);
  const seen = await watchDiagnostics(page);
  await page.goto(new URL('/own/faulty', page.url()).href);
  assert.equal((await getDiagnostics(page)).length, 3);
  await page.goto(new URL('/tag', page.url()).href);
  assert.deepEqual([seen.length, (await getDiagnostics(page)).length, problems.splice(0).length], [3, 0, 3]);
});

test('the audit and the page object follow a configured attribute', async (t) => {
  const { page } = await site.open('/qa', t);
  assert.deepEqual((await auditNames(page)).unnamed, []);
  assert.equal(await (await pageObjectOf(page)).order(43).line(0).product.textContent(), 'Rice');
});

test('each way of naming an item gives a function', async (t) => {
  const { page } = await site.open('/demos/menu/', t);
  const menu = await pageObjectOf(page);
  await menu.add.click();
  const buttons = [
    menu.literal.menuItem(3).menuBtn,
    ...[menu.loaded, menu.bound, menu.attached].map((view) => view.menuBtn(13)),
    ...[menu.indexOf, menu.itemName].map((view) => view.menuBtn(3)),
  ];
  for (const button of buttons) assert.equal(await button.textContent(), 'Lights');
});

test('awkward names and keys give members that work', async (t) => {
  const list = (name, format) =>
    `<p ItemsSource="{Binding Cells}"><template><b x:Name="${format}">${name}</b></template></p>`;
  pages['/awkward.js'] = `import '/dist/xamlet.min.js';
    document.querySelector('xaml-view').dataContext = { Cells: [{ Row: 1, Column: 2, Code: '007', Day: new Date(2020, 0, 5) }] };`;
  pages['/awkward'] =
    `<!doctype html><meta charset="utf-8"><script type="module" src="/awkward.js"></script><xaml-view><template>
    <b x:Name="OKButton">ok</b><b x:Name="first-name">first</b><b x:Name="FirstName">First</b><b x:Name="Then">then</b>
    <b x:Name="Größe">size</b><b data-testid="3 'odd'.id">odd</b><b x:Name="Cell">plain</b>
    ${list('cell', "{MultiBinding {Binding Row}, {Binding Column}, StringFormat='Cell{0}x{1}'}")}
    ${list('agent', "{Binding Code, StringFormat='Agent ({0})'}")}${list('day', "{Binding Day, StringFormat='Day{0:yyyy-MM-dd}'}")}
    ${list('code', '{Binding Code}')}</template></xaml-view>`;
  const { page } = await site.open('/awkward', t);
  const it = await pageObjectOf(page);
  const members = [it.okButton, it.firstName, it.firstName2, it.thenElement, it.größe, it._3OddId, it.cell];
  members.push(it.cellX(1, 2), it.agent('007'), it.day('2020-01-05'), it.item('007'));
  const texts = await Promise.all(members.map((member) => member.textContent()));
  assert.deepEqual(texts, ['ok', 'First', 'first', 'then', 'size', 'odd', 'plain', 'cell', 'agent', 'day', 'code']);
});

test('the page object does not depend on which items there are', async (t) => {
  const { page } = await site.open('/tag', t);
  const before = await generatePageObject(page);
  await page.getByTestId('Order42.Delete').click();
  assert.equal(await generatePageObject(page), before);
});

test('a renamed element breaks the compilation of a test, as does a key of the wrong type', async (t) => {
  pages['/renamed'] = pages['/tag'].replace('x:Name="Delete"', 'x:Name="Remove"');
  for (const name of ['tag', 'renamed']) {
    const { page } = await site.open(`/${name}`, t);
    writeFileSync(join(folder, `${name}.ts`), await generatePageObject(page, { name: 'ordersPage' }));
    writeFileSync(
      join(folder, `${name}.spec.ts`),
      `import type { Page } from 'playwright-core';
      import { auditNames, watchDiagnostics } from 'xamlet/playwright';
      import { ordersPage } from './${name}.js';
      export async function run(page: Page): Promise<string[]> {
        await watchDiagnostics(page.context());
        await ordersPage(page).order(42).delete.click();
        await ordersPage(page).order(42).line(0).product.hover();
        // @ts-expect-error
        ordersPage(page).order('x');
        return (await auditNames(page)).unnamed;
      }`,
    );
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  const { stdout } = spawnSync(process.execPath, [binOf('typescript', 'tsc'), '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.match(stdout, /^renamed\.spec\.ts\(6,\d+\): error TS2339: Property 'delete' does not exist[^\n]*\n$/);
});

test('wrong calls are refused with their cause', async (t) => {
  const { page } = await site.open('/plain', t);
  await assert.rejects(auditNames(page), /names are not in use on .*\/plain/);
  await assert.rejects(auditNames(page.locator('body')), /Page or Frame/);
  await assert.rejects(generatePageObject(page, { name: 'my page' }), /can't be a function's name/);
});

test('generatedName formats and escapes as the page does', () => {
  assert.deepEqual([generatedName('Row{0:00}', 7), generatedName('{0}', 'Panel 1')], ['Row07', 'Panel_x0020_1']);
});
