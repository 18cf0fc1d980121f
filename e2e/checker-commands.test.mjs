import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { cli, findingsIn, MODELS, projectOf, view, xamlet } from './checker-support.mjs';
import { useSite } from './support.mjs';

const pages = {};
const site = useSite({ pages, csp: false });
const WRONG = view('<p>é</p> {Binding Titel}');
const folder = projectOf('commands', {
  'models.ts': MODELS,
  'right.html': view('{Binding Title}'),
  'wrong.html': WRONG,
  'no-type.html': view('').replace('#Desk', '#Dsk'),
  'untyped.js': 'export const desk = { Self: desk };',
  'untyped.html': view('').replace('models.ts#Desk', 'untyped.js#desk'),
  'no-file.html': view('').replace('models', 'model'),
});

test('check is silent and exits 0 if all is well, and prints a line and exits 1 if not', () => {
  const [right, wrong] = ['right.html', 'wrong.html'].map((file) => xamlet(folder, 'check', file));
  assert.deepEqual([right.status, right.stdout, right.stderr], [0, '', '']);
  assert.equal(wrong.status, 1);
  assert.equal(wrong.stdout, 'wrong.html:3:19 path-error Desk has no "Titel". Did you mean "Title"?\n');
});

for (const [args, cause] of [
  ['check gone.html', 'gone.html'],
  ['check no-type.html', '"Dsk"'],
  ['check no-file.html', './model.ts'],
  ['check untyped.html', '"desk"'],
  ['check --fromat json', '--fromat'],
  ['check --format xml', '"xml"'],
  ['chekc', '"chekc"'],
]) {
  test(`"${args}" gives one line that names the cause, and exits 2`, () => {
    const { status, stdout, stderr } = xamlet(folder, ...args.split(' '));
    assert.deepEqual([status, stdout, stderr.trimEnd().split('\n').length], [2, '', 1]);
    assert.ok(stderr.includes(cause), stderr);
  });
}

test('files give the same findings in every encoding and with every line ending', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const saved = {
    'mark.html': `\ufeff${WRONG}`,
    'crlf.html': WRONG.replaceAll('\n', '\r\n'),
    'little.html': utf16(WRONG),
    'big.html': utf16(WRONG).swap16(),
    'with space.HTM': Buffer.from(WRONG, 'latin1'),
  };
  const findings = findingsIn(projectOf('saved', { ...saved, 'models.ts': utf16(MODELS) }));
  assert.deepEqual(
    findings.map(({ file, line, column }) => [file, line, column]),
    Object.keys(saved)
      .sort()
      .map((file) => [file, 3, 19]),
  );
});

test('the checker runs none of the code that it reads', () => {
  const project = projectOf('inert', {
    'main.js': `import { writeFileSync } from 'node:fs';\nwriteFileSync('ran', '');\nexport const desk = { Title: '' };`,
    'index.html': `<script type="module" src="main.js"></script>${WRONG.replace('models.ts#Desk', 'main.js#desk')}`,
  });
  assert.equal(findingsIn(project).length, 1);
  assert.equal(existsSync(join(project, 'ran')), false);
});

test('--watch checks again when a view model is saved', { timeout: 120_000 }, async (t) => {
  const cwd = projectOf('watch', { 'models.ts': MODELS, 'index.html': WRONG });
  const child = spawn(process.execPath, [cli, 'check', '--watch', 'index.html'], { cwd });
  t.after(() => child.kill());
  const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  assert.match((await lines.next()).value, /^Found 1\./);
  writeFileSync(join(cwd, 'models.ts'), MODELS.replace("Title = ''", "Titel = ''"));
  assert.match((await lines.next()).value, /^Found 0\./);
});

const NAMED = view(`
  <input x:Name="Search">
  <ul x:Name="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}">
    <template><li><button x:Name="Delete">Delete {Binding Id}</button></li></template>
  </ul>`);
const named = projectOf('named', { 'models.ts': MODELS, 'index.html': NAMED });
pages['/named.html'] = `<!doctype html><html lang="en">${NAMED}<script type="module">
  import '/dist/xamlet.min.js';
  document.querySelector('xaml-view').dataContext = { Orders: [{ Id: 7 }, { Id: 42 }] };
</script>`;

test('ids prints the patterns of the ids that the page has in a browser', async (t) => {
  const { stdout } = xamlet(named, 'ids');
  assert.equal(stdout, 'Orders\nOrder{Id}\nOrder{Id}.Delete\nSearch\n');
  const { page } = await site.open('/named.html', t);
  await page.getByTestId('Order42.Delete').waitFor();
  const ids = await page.locator('[data-testid]').evaluateAll((all) => all.map(({ dataset }) => dataset.testid));
  assert.deepEqual([...new Set(ids.map((id) => id.replace(/\d+/, '{Id}')))].sort(), stdout.trimEnd().split('\n'));
});

test('ids knows a grid’s check box column by its type', () => {
  const grid = `<xaml-data-grid x:Name="Grid" ItemsSource="{Binding View}" ItemKey="Id" ItemName="Order{0}">
    <xaml-column Binding="{Binding Paid}"></xaml-column><xaml-column Binding="{Binding Price}"></xaml-column></xaml-data-grid>`;
  const { stdout } = xamlet(projectOf('grid', { 'models.ts': MODELS, 'index.html': view(grid) }), 'ids');
  assert.deepEqual(stdout.match(/.*_.*/g), ['Order{Id}.Paid_Box', 'Order{Id}.Price_Editor']);
});

test('ids has the names in a template that is chosen by DataType', () => {
  const markup = `<xaml-resources><template DataType="Order"><b x:Name="Due"></b></template></xaml-resources>
    <p x:Name="Current" Content="{Binding Selected}"></p><p ItemsSource="{Binding Orders}" ItemKey="Id"></p>`;
  const { stdout } = xamlet(projectOf('by-type', { 'models.ts': MODELS, 'index.html': view(markup) }), 'ids');
  assert.equal(stdout, 'Current\nCurrent.Due\nOrders_{Id}.Due\n');
});

test('page-object prints a page object that finds the elements in a browser', async (t) => {
  const print = (...flags) => xamlet(named, 'page-object', '--name', 'desk', ...flags).stdout;
  const modules = { compiled: transformSync(print(), { loader: 'ts' }).code, plain: print('--format', 'js') };
  const { page } = await site.open('/named.html', t);
  for (const [name, code] of Object.entries(modules)) {
    writeFileSync(join(named, `${name}.mjs`), code);
    const { desk } = await import(join(named, `${name}.mjs`));
    assert.equal(await desk(page).order(42).delete.textContent(), 'Delete 42');
  }
});
