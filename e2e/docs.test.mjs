import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { features, readText, root, sourceFiles } from '../scripts/project.mjs';
import { binOf } from '../scripts/run.mjs';
import { examplesIn, manualPages, withChecks } from './doc-examples.mjs';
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

for (const [index, { place, html = '', js = '' }] of examples.filter(({ ts, file }) => !ts && !file).entries()) {
  test(`the example at ${place} runs`, async (t) => {
    const loadsItself = html.includes('<script');
    // A whole page gets its script as written, beside the file that the manual says to copy.
    if (loadsItself) Object.assign(pages, { '/main.js': js, '/xamlet.min.js': readText('dist/xamlet.min.js') });
    // Markup that comes with no script and no view is a fragment of some view's template.
    const isFragment = !js && !html.includes('<xaml-view');
    const body = isFragment ? `<xaml-view><template>${html}</template></xaml-view>` : html;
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
      compilerOptions: { types: ['node'] },
      include: ['*.ts'],
    }),
  );
  const { status, stdout } = spawnSync(process.execPath, [binOf('typescript', 'tsc'), '-p', folder], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout);
});

test('every link in the manual leads to a file', () => {
  const broken = [...manualPages, 'CONTRIBUTING.md'].flatMap((file) =>
    [...readText(file).matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(file), target)))
      .map(([, target]) => `${file}: ${target}`),
  );
  assert.deepEqual(broken, []);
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
  const listed = [...readText('docs/features.md').matchAll(/^\| `([a-z-]+)` /gm)].map(([, name]) => name);
  assert.deepEqual(listed, features());
});
