// Installs the package outside the checkout, and runs scripts/sample-app on it: from a tarball, from a git URL, beside
// the lowest versions of Lit and RxJS that it allows, and in a new Vite project. Name `tarball`, `git`, `lowest` or
// `vite` to try only those. The git install takes the last commit, not the working tree.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium, openPage } from './browser.mjs';
import { manifest, root } from './project.mjs';
import { binOf, run } from './run.mjs';
import { startServer } from './server.mjs';

const capture = (program, args, cwd = root) => run(program, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] }).trim();
const npm = (args, cwd) => capture('npm', ['--loglevel=error', ...args], cwd);

const install = (app, ...packages) => npm(['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages], app);
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

const folder = mkdtempSync(join(tmpdir(), 'xamlet-package-'));
let packed;
const tarball = () => (packed ??= join(folder, npm(['pack', '--pack-destination', folder]).split('\n').at(-1)));
const gitUrl = () => `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${capture('git', ['rev-parse', 'HEAD'])}`;

const { lit, rxjs } = manifest.dependencies;
/** Lit is made of these, which an application's lock file holds at old versions too. */
const LIT_PARTS = ['lit-html', 'lit-element', '@lit/reactive-element'];
const lowestOf = (range) => /^[\^~](\d+\.\d+\.\d+)$/.exec(range)[1];

function lowestVersions() {
  const parts = JSON.parse(npm(['view', `lit@${lowestOf(lit)}`, 'dependencies', '--json']));
  return Object.fromEntries(Object.entries({ lit, rxjs, ...parts }).map(([name, range]) => [name, lowestOf(range)]));
}

function checkOneCopy(app) {
  const installed = Object.keys(readJson(app, 'package-lock.json').packages);
  for (const name of ['lit', 'rxjs', ...LIT_PARTS]) {
    const copies = installed.filter((path) => path.endsWith(`node_modules/${name}`));
    assert.deepEqual(copies, [`node_modules/${name}`], `There is not one copy of ${name}.`);
  }
}

function checkLinks(installed) {
  const manual = readdirSync(join(installed, 'docs')).map((name) => join('docs', name));
  for (const page of ['README.md', 'CONTRIBUTING.md', ...manual].filter((name) => name.endsWith('.md'))) {
    const prose = readFileSync(join(installed, page), 'utf8').replace(/^```[^]*?^```$/gm, '');
    for (const [, path] of prose.matchAll(/\]\((?!https?:)([^)#\s]+)[^)]*\)/g))
      assert.ok(existsSync(join(installed, dirname(page), path)), `${page} links to ${path}, which is not installed.`);
  }
}

function checkInNode(app) {
  const installed = join(app, 'node_modules/xamlet');
  checkLinks(installed);
  assert.match(readFileSync(join(installed, manifest.customElements), 'utf8'), /"tagName": "xaml-view"/);
  assert.ok(existsSync(join(installed, 'dist/xamlet.min.js.map')), 'The source map is missing.');
  const program = `
    import { DependencyProperty, getValue } from 'xamlet';
    import 'xamlet/playwright';
    console.log(getValue({}, DependencyProperty.registerAttached('Tag', String, class {}, { defaultValue: 'ok' })));`;
  assert.equal(capture(process.execPath, ['--input-type=module', '--eval', program], app), 'ok');
  assert.equal(capture('npm', ['exec', '--no', '--', 'xamlet', 'check', 'script-tag', 'bundled'], app), '');
}

async function bundle(app) {
  capture(process.execPath, [binOf('typescript', 'tsc'), '-p', app]);
  const { metafile } = await build({
    absWorkingDir: app,
    entryPoints: ['bundled/main.ts'],
    outfile: 'bundled/main.js',
    bundle: true,
    minify: true,
    format: 'esm',
    // The paths of the tsconfig lead to types alone.
    tsconfigRaw: {},
    target: 'es2022',
    metafile: true,
  });
  const copies = Object.keys(metafile.inputs).filter((file) => /node_modules\/.+\/node_modules\//.test(file));
  assert.deepEqual(copies, [], 'The package brought its own copy of a library.');
}

/** Runs the menu page, and returns what `more` reads from it. */
async function checkPage(browser, url, more) {
  const { page, problems } = await openPage(browser, url);
  assert.deepEqual(problems, []);
  await page.getByTestId('MenuBtn9').click();
  assert.equal(await page.getByTestId('MenuBtn9').textContent(), 'Stage');
  await page.evaluate(() => {
    const { Panels } = document.querySelector('xaml-view').dataContext;
    Panels.removeAt(0);
    Panels.add({ Id: 11, Title: 'Lights' });
  });
  const ids = await page.getByRole('button').evaluateAll((buttons) => buttons.map(({ dataset }) => dataset.testid));
  assert.deepEqual(ids, ['MenuBtn9', 'MenuBtn11']);
  const result = await page.evaluate(more);
  assert.deepEqual(problems, []);
  await page.close();
  return result;
}

async function withChromium(app, folders, use) {
  const server = await startServer({ root: app, folders });
  const browser = await launchChromium();
  try {
    await use(browser, server.url);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

async function checkBundledPage(browser, url) {
  const checks = await checkPage(browser, url, () => globalThis.checks());
  for (const [claim, holds] of Object.entries(checks)) assert.ok(holds, `Not so: ${claim}.`);
}

function checkInChromium(app) {
  return withChromium(app, ['script-tag', 'bundled', 'node_modules'], async (browser, url) => {
    const litCopies = await checkPage(browser, `${url}/script-tag/`, async () => {
      for (const part of ['testing', 'devtools', 'virtual', 'data-grid', 'menu', 'combo-box']) {
        await import(`/node_modules/xamlet/dist/xamlet-${part}.min.js`);
      }
      return globalThis.litHtmlVersions.length;
    });
    assert.equal(litCopies, 1, 'An opt-in part brought a second Lit.');
    await checkBundledPage(browser, `${url}/bundled/`);
  });
}

async function checkSampleApp(app, dependencies, compilerOptions) {
  cpSync(join(root, 'scripts/sample-app'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  const tsconfig = readJson(app, 'tsconfig.json');
  Object.assign(tsconfig.compilerOptions, compilerOptions);
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify(tsconfig));
  install(app);
  checkOneCopy(app);
  checkInNode(app);
  await bundle(app);
  await checkInChromium(app);
}

/** The release of create-vite whose Lit template is tried, with the Vite and the TypeScript that it asks for. */
const CREATE_VITE = 'create-vite@9.4.1';

async function checkViteProject(app) {
  npm(['exec', '--yes', '--', CREATE_VITE, basename(app), '--template', 'lit-ts', '--no-interactive'], folder);
  install(app, tarball());
  checkOneCopy(app);
  const sample = join(root, 'scripts/sample-app/bundled');
  cpSync(sample, join(app, 'src'), { recursive: true });
  writeFileSync(
    join(app, 'index.html'),
    readFileSync(join(sample, 'index.html'), 'utf8').replace('main.js', 'src/main.ts'),
  );
  npm(['run', 'build', '--', '--base=./'], app);
  await withChromium(app, ['dist'], (browser, url) => checkBundledPage(browser, `${url}/dist/`));
}

const CHECKS = {
  tarball: (app) => checkSampleApp(app, { lit, rxjs, xamlet: tarball() }),
  git: (app) => checkSampleApp(app, { lit, rxjs, xamlet: gitUrl() }),
  // Before 7.5.5, RxJS does not list its types in its exports, so any application that uses it has to point at them.
  lowest: (app) =>
    checkSampleApp(
      app,
      { ...lowestVersions(), xamlet: tarball() },
      {
        paths: {
          rxjs: ['./node_modules/rxjs/dist/types/index.d.ts'],
          'rxjs/operators': ['./node_modules/rxjs/dist/types/operators/index.d.ts'],
        },
      },
    ),
  vite: checkViteProject,
};

console.log(`Installing into ${folder}, which is kept if a check fails.`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  assert.ok(Object.hasOwn(CHECKS, name), `"${name}" is none of ${Object.keys(CHECKS).join(', ')}.`);
  await CHECKS[name](join(folder, name));
  console.log(`The check "${name}" has passed.`);
}
rmSync(folder, { recursive: true });
