// Checks the gzipped sizes against their budgets. --layers or --files adds where the bytes of xamlet.min.js go, and
// --floor how small a minifier could at best make it.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { onwarn } from './build/compiled.mjs';
import { minify } from './build/script-tag.mjs';
import { filesIn, readText, root } from './project.mjs';
import { breakDown, floors, gzipped, kB } from './size-analysis.mjs';

// The script-tag file misses its goal of 55 kB: see docs/performance.md. Its budget keeps it from growing unnoticed.
const BUNDLE_BUDGET = 95_000;

function report(name, code, budget = Infinity) {
  const size = gzipped(code);
  const verdict = budget === Infinity ? '' : `  ${size > budget ? 'OVER' : 'within'} ${budget / 1000} kB`;
  console.log(`${name.padEnd(46)}${kB(size).padStart(9)}${verdict}`);
  if (size > budget) process.exitCode = 1;
}

/** Bundles some exports of dist/ as an application would, trusting `sideEffects` in package.json. */
async function bundle(names) {
  const input = join(root, 'application.js');
  const application = {
    name: 'application',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? `export { ${names.join(', ')} } from './dist/index.js';` : null),
  };
  const resolve = nodeResolve({ exportConditions: ['es2015', 'browser', 'production'] });
  const build = await rollup({ input, onwarn, plugins: [application, resolve] });
  const [{ code, modules }] = (await build.generate({ plugins: [minify()] })).output;
  const kept = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  return { code, modules: kept.map((id) => id.slice(root.length).replaceAll('\\', '/')) };
}

const packageOf = (source) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1];

for (const file of filesIn('dist', /\.min\.js$/).reverse()) {
  report(file, readText(file), file === 'dist/xamlet.min.js' ? BUNDLE_BUDGET : Infinity);
}

const propertySystem = ['DependencyProperty', 'getValue', 'setValue', 'clearValue', 'BooleanBoxes'];
const small = await bundle(propertySystem);
report('The property system alone', small.code, 6000);
report('  with DependencyObject and observe', (await bundle([...propertySystem, 'DependencyObject', 'observe'])).code);
const view = await bundle(['XamlView', 'observable', 'ObservableCollection']);
report('A view and observable data', view.code);
const strays = small.modules.filter((id) => /node_modules\/@?lit|\/format\//.test(id));
if (strays.length) {
  console.error(`The property system must need neither Lit nor the formatter, but it took:\n  ${strays.join('\n  ')}`);
  process.exitCode = 1;
}

if (process.argv.includes('--layers')) {
  breakDown('dist/xamlet.min.js', (source) => packageOf(source) ?? /packages\/(\w+)/.exec(source)?.[1] ?? 'entries');
}
if (process.argv.includes('--floor')) await floors('dist/xamlet.min.js');
if (process.argv.includes('--files')) {
  breakDown('dist/xamlet.min.js', (source) => packageOf(source) ?? source.replace(/^(\.\.\/)+(packages\/)?/, ''));
  console.log(`\nIn the property system alone:\n  ${small.modules.join('\n  ')}`);
}
