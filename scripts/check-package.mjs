// Installs the package outside the checkout, from a tarball and from a git URL, and runs scripts/sample-app on each.
// Name `tarball` or `git` to try only that one. The git install takes the last commit, not the working tree.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium, openPage } from './browser.mjs';
import { manifest, root } from './project.mjs';
import { binOf, run } from './run.mjs';
import { startServer } from './server.mjs';

const capture = (program, args, cwd = root) => run(program, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] }).trim();
const npm = (args, cwd) => capture('npm', [...args, '--loglevel=error'], cwd);

const origins = {
  tarball: (folder) => join(folder, npm(['pack', '--pack-destination', folder]).split('\n').at(-1)),
  git: () => `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${capture('git', ['rev-parse', 'HEAD'])}`,
};

function install(origin, app) {
  cpSync(join(root, 'scripts/sample-app'), app, { recursive: true });
  const { lit, rxjs } = manifest.dependencies;
  const dependencies = { lit, rxjs, xamlet: origins[origin](app) };
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline'], app);
}

function checkInNode(app) {
  const installed = join(app, 'node_modules/xamlet');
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

async function checkInChromium(app) {
  const server = await startServer({ root: app, folders: ['script-tag', 'bundled', 'node_modules'] });
  const browser = await launchChromium();
  try {
    const litCopies = await checkPage(browser, `${server.url}/script-tag/`, async () => {
      for (const part of ['testing', 'devtools', 'virtual', 'data-grid', 'menu', 'combo-box']) {
        await import(`/node_modules/xamlet/dist/xamlet-${part}.min.js`);
      }
      return globalThis.litHtmlVersions.length;
    });
    assert.equal(litCopies, 1, 'An opt-in part brought a second Lit.');
    const checks = await checkPage(browser, `${server.url}/bundled/`, () => globalThis.checks);
    for (const [claim, holds] of Object.entries(checks)) assert.ok(holds, `Not so: ${claim}.`);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

for (const origin of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(origins)) {
  assert.ok(Object.hasOwn(origins, origin), `"${origin}" is neither tarball nor git.`);
  const app = mkdtempSync(join(tmpdir(), `xamlet-${origin}-`));
  console.log(`Installing from ${origin} into ${app}, which is kept if a check fails.`);
  install(origin, app);
  checkInNode(app);
  await bundle(app);
  await checkInChromium(app);
  rmSync(app, { recursive: true });
  console.log(`From ${origin}, it runs in Node, by script tag and through a bundler.`);
}
