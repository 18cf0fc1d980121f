// Runs examples of the manual in a project with the settings of Vite's lit-ts template, where the package is installed
// as a dependency is, so that Vite bundles it beforehand. ALL_EXAMPLES=1 runs every example that has a script.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/project.mjs';
import { binOf } from '../scripts/run.mjs';
import { projectOf } from './checker-support.mjs';
import { examplesIn, manualPages, withChecks } from './doc-examples.mjs';
import { useSite } from './support.mjs';

const site = useSite({ pages: { '/blank': '<!doctype html>' } });

/** What create-vite 9 writes for Vite 8. Version 8, for Vite 7, has the target ES2022 and two more checks. */
const TEMPLATE = {
  target: 'es2023',
  experimentalDecorators: true,
  useDefineForClassFields: false,
  module: 'esnext',
  lib: ['ES2023', 'DOM'],
  types: ['vite/client'],
  allowArbitraryExtensions: true,
  skipLibCheck: true,
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  moduleDetection: 'force',
  noEmit: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
  noFallthroughCasesInSwitch: true,
};
const SETTINGS = {
  vite: TEMPLATE,
  'vite-previous': {
    ...TEMPLATE,
    target: 'es2022',
    lib: ['ES2022', 'DOM', 'DOM.Iterable'],
    strict: true,
    noUncheckedSideEffectImports: true,
  },
};

/** The manual's decorated classes are not used there. This puts each to work, by its name. */
const USES = {
  LevelGauge: `const gauge = new (define(LevelGauge))();
    gauge.level = 150;
    check([gauge.level, gauge.readLocalValue(LevelGauge.LevelProperty), new LevelGauge().level], [100, 150, 0]);`,
  Person: `const [person, names] = [new Person(), []];
    person.propertyChanged$.subscribe((name) => names.push(name));
    person.first = 'Ada';
    check([names, person.fullName], [['first'], 'Ada ']);`,
  OrderEditor: `const editor = document.body.appendChild(new (define(OrderEditor))());
    await editor.updateComplete;
    check(editor.save.textContent, 'Save');`,
};

const ENTRIES = {
  place: 'a page with many entries',
  html: `<xaml-view><template><input x:Name="Total" value="{Binding Total, StringFormat=N1}">
    <xaml-data-grid ItemsSource="{Binding Rows}" ItemKey="Id" ItemName="Row{0}" style="height: 200px">
      <xaml-column Binding="{Binding Id}"></xaml-column></xaml-data-grid></template></xaml-view>`,
  js: `import { LitElement } from 'lit';
import { Observable } from 'rxjs';
import * as full from 'xamlet';
import * as core from 'xamlet/core';
import 'xamlet/data-grid';
import 'xamlet/features/formats.js';
import { UserControl } from 'xamlet/features/components.js';
import { getByTestId, waitForTestId } from 'xamlet/testing';
const Rows = new core.ObservableCollection([{ Id: 7 }]);
document.querySelector('xaml-view').dataContext = core.observable({ Total: 2, Rows });
(await waitForTestId('Row7.Id', { timeout: 10_000 })).textContent; // → '7'
getByTestId('Total').value; // → '2.0'
[full.observable === core.observable, full.UserControl === UserControl]; // → [true, true]
[document.querySelector('xaml-data-grid') instanceof LitElement, Rows.collectionChanged$ instanceof Observable]; // → [true, true]
await import('xamlet/menu');
globalThis.litHtmlVersions.length; // → 1`,
};

const manual = manualPages.flatMap(examplesIn);
const decorated = manual.filter(({ ts }) => /^\s*@\w+/m.test(ts));
const isChosen = ({ place }) => process.env.ALL_EXAMPLES || /getting-started|lit-components/.test(place);
const examples = [ENTRIES, ...decorated, ...manual.filter((example) => example.js && isChosen(example))];

/** The page and the scripts of an example, as the manual says to write them for a bundler. */
function filesOf({ html = '', js, ts }, index) {
  const name = /class (\w+)/.exec(ts)?.[1];
  const code = js
    ? withChecks(js).replace(/'\.\/xamlet\.min\.js'/, "'xamlet'")
    : `import { ${name} } from './${index}.ts';
      const define = (type) => (customElements.getName(type) ?? customElements.define('an-example', type), type);
      ${USES[name] ?? assert.fail(`Nothing uses the class ${name}.`)}`;
  const head = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>
    globalThis.checks = [];
    globalThis.check = (actual, expected) => checks.push(structuredClone([actual, expected]));</script>`;
  const body = html.replace(/<!doctype html>|<script.*<\/script>/g, '');
  return [
    [`${index}.html`, `${head}<body>${body}<script type="module" src="/src/${index}-main.js"></script>`],
    [`src/${index}-main.js`, `import 'xamlet/elements';\n${code}\nglobalThis.finished = true;`],
    ...(ts ? [[`src/${index}.ts`, `${ts}${ts.includes('export ') ? '' : `export { ${name} };`}`]] : []),
  ];
}

function projectFor(vite) {
  const folder = projectOf(`template-${vite}`, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: SETTINGS[vite], include: ['src'] }),
    'src/entries.ts': readFileSync(join(root, 'scripts/sample-app/bundled/entries.ts')),
    ...Object.fromEntries(manual.filter(({ file }) => file).map(({ file, html }) => [`public/${file}`, html])),
    ...Object.fromEntries(examples.flatMap(filesOf)),
  });
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(folder, 'node_modules/xamlet', part), { recursive: true });
  return folder;
}

async function runExamples(server, t) {
  const { page, problems } = await site.open('/blank');
  t.after(() => page.close().then(() => server.close()));
  for (const [index, { place, html, js, ts }] of examples.entries()) {
    await page.goto(`${server.resolvedUrls.local[0]}${index}.html`);
    const finished = await page
      .waitForFunction(() => globalThis.finished, null, { timeout: 30_000 })
      .then(
        () => true,
        () => false,
      );
    if (html?.includes('<title>Tasks')) {
      await page.getByTestId('Title').fill('Focus the camera');
      await page.getByTestId('Add').click();
      await page.getByTestId('Task2.Done').check();
      assert.equal(await page.getByTestId('Summary').textContent(), '1 of 2 left');
    }
    const checks = await page.evaluate(() => globalThis.checks);
    const unexpected = problems.splice(0).filter((problem) => !problem.startsWith('Lit is in dev mode'));
    assert.deepEqual([place, unexpected, finished], [place, [], true]);
    assert.ok(checks.length >= (ts ? 1 : (js.match(/\/\/ →/g) ?? []).length), `${place}: a result was not checked.`);
    for (const [actual, expected] of checks) assert.deepEqual([place, actual], [place, expected]);
  }
}

for (const name of Object.keys(SETTINGS)) {
  const vite = await import(name);
  const folder = projectFor(name);
  const address = { host: '127.0.0.1', port: 0 };
  const config = { root: folder, configFile: false, logLevel: 'silent', server: address, preview: address };

  test(`the manual's examples pass the tsc step of the template for Vite ${vite.version}`, () => {
    assert.ok(decorated.length >= Object.keys(USES).length);
    const { status, stdout } = spawnSync(process.execPath, [binOf('typescript', 'tsc')], {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout);
  });

  test(`Vite ${vite.version} serves them, with one copy of each library`, async (t) => {
    await runExamples(await (await vite.createServer(config)).listen(), t);
    const { optimized } = JSON.parse(readFileSync(join(folder, 'node_modules/.vite/deps/_metadata.json'), 'utf8'));
    assert.ok(['xamlet', 'xamlet/core', 'xamlet/data-grid'].every((entry) => entry in optimized));
  });

  test(`Vite ${vite.version} builds them`, async (t) => {
    const input = examples.map((_, index) => join(folder, `${index}.html`));
    await vite.build({ ...config, build: { rollupOptions: { input } } });
    await runExamples(await vite.preview(config), t);
  });
}
