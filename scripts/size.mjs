// Checks the gzipped sizes against their budgets. --layers or --files adds where the bytes of xamlet.min.js go.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { onwarn } from './build/compiled.mjs';
import { minify } from './build/script-tag.mjs';
import { filesIn, readText, root } from './project.mjs';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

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

/** Prints, for each group of source files, its minified bytes and what leaving it out would save after gzip. */
function breakDown(file, groupOf) {
  const code = readText(file);
  const map = new SourceMap(JSON.parse(readText(`${file}.map`)));
  const owners = code
    .split('\n')
    .flatMap((line, row) =>
      Array.from({ length: line.length + 1 }, (_, column) => groupOf(map.findEntry(row, column).originalSource ?? '')),
    );
  const units = code.split('');
  const whole = gzipped(code);
  const rows = [...new Set(owners)].map((group) => {
    const rest = units.filter((_, index) => owners[index] !== group).join('');
    return { group, minified: code.length - rest.length, saving: whole - gzipped(rest) };
  });
  console.log(`\n${`In ${file}`.padEnd(56)} minified  gzipped`);
  for (const { group, minified, saving } of rows.sort((a, b) => b.saving - a.saving)) {
    console.log(`${group.padEnd(56)}${kB(minified).padStart(9)}${kB(saving).padStart(9)}`);
  }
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
if (process.argv.includes('--files')) {
  breakDown('dist/xamlet.min.js', (source) => packageOf(source) ?? source.replace(/^(\.\.\/)+(packages\/)?/, ''));
  console.log(`\nIn the property system alone:\n  ${small.modules.join('\n  ')}`);
}
