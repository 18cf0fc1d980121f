// Checks the gzipped sizes against their budgets. --packages or --files adds where the bytes of xamlet.min.js go.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { onwarn } from './build/compiled.mjs';
import { minify } from './build/script-tag.mjs';
import { filesIn, readText, root } from './project.mjs';
import { breakDown, gzipped, kB } from './size-analysis.mjs';

/** Not a goal: it keeps the all-in file from growing unnoticed. */
const ALL_IN_BUDGET = 180_000;

const list = `export { observable, ObservableCollection } from './dist/core.js';`;
const withFeatures = (...names) => list + names.map((name) => `import './dist/features/${name}.js';`).join('');
const propertySystem = `export { DependencyProperty, getValue, setValue, clearValue, BooleanBoxes } from './dist/index.js';`;

/** Programs that a bundler is given, with their budgets. */
const PROGRAMS = [
  ['The core: a view with a keyed, named list', list, 47_000],
  ['  with forms, formats and commands', withFeatures('forms', 'formats', 'commands'), 67_500],
  ['The property system alone', propertySystem, 8000, [byRollup]],
  ['A view from xamlet/elements/view.js', `import './dist/elements/view.js'; ${list.replace('core', 'index')}`],
];

async function byRollup(program) {
  const input = join(root, 'application.js');
  const application = {
    name: 'application',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? program : null),
  };
  const resolve = nodeResolve({ exportConditions: ['es2015', 'browser', 'production'] });
  const bundle = await rollup({ input, onwarn, plugins: [application, resolve] });
  return (await bundle.generate({ plugins: [minify()] })).output[0].code;
}

async function byEsbuild(program) {
  const stdin = { contents: program, resolveDir: root };
  return (await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })).outputFiles[0].text;
}

function report(name, versions, budget = Infinity) {
  const sizes = versions.map(gzipped);
  const isOver = Math.max(...sizes) > budget;
  const verdict = budget === Infinity ? '' : `  ${isOver ? 'OVER' : 'within'} ${budget / 1000} kB`;
  console.log(name.padEnd(46) + sizes.map((size) => kB(size).padStart(11)).join('') + verdict);
  if (isOver) process.exitCode = 1;
}

for (const file of filesIn('dist', /\.min\.js$/).reverse()) {
  report(file, [readText(file)], file === 'dist/xamlet.min.js' ? ALL_IN_BUDGET : Infinity);
}
console.log(`${'Rollup'.padStart(57)}${'esbuild'.padStart(11)}`);
for (const [name, program, budget, bundlers = [byRollup, byEsbuild]] of PROGRAMS) {
  report(name, await Promise.all(bundlers.map((bundle) => bundle(program))), budget);
}

const libraryOf = (source) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1];
if (process.argv.includes('--packages')) {
  breakDown('dist/xamlet.min.js', (source) => libraryOf(source) ?? /packages\/(\w+)/.exec(source)?.[1] ?? 'entries');
}
if (process.argv.includes('--files')) {
  breakDown('dist/xamlet.min.js', (source) => libraryOf(source) ?? source.replace(/^(\.\.\/)+(packages\/)?/, ''));
}
