import { build, transform } from 'esbuild';
import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import * as vite from 'vite';
import { readText } from '../scripts/project.mjs';
import { projectOf } from './checker-support.mjs';
import { useSite } from './support.mjs';

// The libraries are bundled once, so that the browser runs each compiler's output untouched.
const libraries = ['xamlet', 'xamlet/elements', 'lit', 'lit/decorators.js'];
const { outputFiles } = await build({
  entryPoints: libraries.map((name, index) => ({ in: fileURLToPath(import.meta.resolve(name)), out: `${index}` })),
  outdir: '/',
  bundle: true,
  splitting: true,
  format: 'esm',
  write: false,
  tsconfigRaw: {},
});
const pages = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
const imports = Object.fromEntries(libraries.map((name, index) => [name, `/${index}.js`]));
pages['/page'] = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`;
const site = useSite({ pages, csp: false });

const WITH_ACCESSORS = readText('e2e/decorator-samples.ts');
const WITH_FIELDS = WITH_ACCESSORS.replaceAll(' accessor ', ' ');
const ASSIGNS = { experimentalDecorators: true, useDefineForClassFields: false };
const DEFINES = { experimentalDecorators: true, useDefineForClassFields: true };

const projectWith = (code, compilerOptions) =>
  projectOf('decorators', { 'tsconfig.json': JSON.stringify({ compilerOptions }), 'a.ts': code });

const byEsbuild = (minify) => async (code, compilerOptions, target) =>
  (await transform(code, { loader: 'ts', target, minify, tsconfigRaw: { compilerOptions } })).code;

const byOxc = (minify) => async (code, options, target) => {
  const rolldownOptions = { input: 'a.ts', external: /^(xamlet|lit)\b/, preserveEntrySignatures: 'strict' };
  const { output } = await vite.build({
    root: projectWith(code, options),
    configFile: false,
    logLevel: 'silent',
    build: { write: false, target, minify, rolldownOptions },
  });
  return output[0].code;
};

const COMPILERS = {
  tsc: (code, options, target) =>
    ts.transpileModule(code, { compilerOptions: { ...options, target, module: 'esnext' } }).outputText,
  esbuild: byEsbuild(false),
  'esbuild, minified,': byEsbuild(true),
  'Vite’s Oxc': byOxc(false),
  'Vite’s Oxc, minified,': byOxc(true),
};
const TARGETS = ['es2022', 'es2020'];

const DIALECTS = [
  ['standard decorators', WITH_ACCESSORS, {}],
  ['experimental decorators on fields', WITH_FIELDS, ASSIGNS],
  ['experimental decorators on accessors', WITH_ACCESSORS, ASSIGNS],
  ['experimental decorators on accessors, with useDefineForClassFields', WITH_ACCESSORS, DEFINES],
];

let opened;

/** Runs each sample of a compiled module, and gives its title with the pairs that must be equal, or what it threw. */
async function runSamples(code, t) {
  pages['/samples.js'] = code;
  const { page, problems } = await (opened ??= site.open('/page'));
  t.after(() => assert.deepEqual(problems.splice(0), []));
  await page.reload();
  return page.evaluate(async () => {
    const results = [];
    for (const [title, sample] of Object.entries((await import('/samples.js')).samples)) {
      const pairs = [];
      globalThis.same = (...pair) => pairs.push(structuredClone(pair));
      const error = await (async () => void (await sample()))().catch(String);
      results.push({ title, pairs, error });
    }
    return results;
  });
}

for (const [compiler, compile] of Object.entries(COMPILERS)) {
  for (const [dialect, source, options] of DIALECTS) {
    // Oxc leaves standard decorators as they are, and no browser runs them.
    if (compiler.includes('Oxc') && !options.experimentalDecorators) continue;
    test(`${dialect} work as ${compiler} compiles them`, async (t) => {
      for (const target of source === WITH_FIELDS ? TARGETS : TARGETS.slice(0, 1)) {
        const results = await runSamples(await compile(source, options, target), t);
        assert.ok(results.length > 0 && results.every(({ pairs, error }) => pairs.length || error));
        const side = (index) => results.map(({ title, pairs }) => [title, pairs.map((pair) => pair[index])]);
        assert.deepEqual(
          results.filter(({ error }) => error),
          [],
        );
        assert.deepEqual(side(0), side(1));
      }
    });
  }

  test(`a field that would hide its accessor is refused with the cure, as ${compiler} compiles it`, async (t) => {
    const source = `import { dependencyProperty, FrameworkElement, named, observed } from 'xamlet';
      export const samples = {
        property() { class Gauge extends FrameworkElement { other = 1; @dependencyProperty() level = 1 } return Gauge },
        observed() { class Plain { method() {} @observed title?: string } return Plain },
        named() { class Editor extends FrameworkElement { @named() save = null; constructor() { super(); } } return Editor },
      };`;
    for (const target of TARGETS) {
      const errors = (await runSamples(await compile(source, DEFINES, target), t)).map(({ error }) => error);
      const cures = errors.map((error) => /"useDefineForClassFields": false.*"accessor (\w+)"/.exec(error)?.[1]);
      assert.deepEqual(cures, ['level', 'title', 'save']);
    }
  });
}

for (const [dialect, source, options] of DIALECTS.slice(0, 3)) {
  test(`${dialect} have the right types`, () => {
    const strict = { strict: true, noImplicitOverride: true, skipLibCheck: true, types: [], noEmit: true };
    const settings = { ...strict, ...options, target: 'es2022', module: 'nodenext' };
    const folder = projectWith(source, settings);
    const program = ts.createProgram(
      [join(folder, 'a.ts')],
      ts.convertCompilerOptionsFromJson(settings, folder).options,
    );
    assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({})), '');
  });
}

test('an experimental decorator in the wrong place says so', async (t) => {
  const source = `import { DependencyObject, dependencyProperty, observed } from 'xamlet';
    const key = Symbol('key');
    export const samples = {
      method() { class A { @observed run() {} } },
      getter() { class A extends DependencyObject { @dependencyProperty() get total() { return 1; } } },
      onStatic() { class A extends DependencyObject { @dependencyProperty() static total = 1; } },
      symbol() { class A { @observed [key] = 1; } },
    };`;
  const results = await runSamples(COMPILERS.tsc(source, ASSIGNS, 'es2022'), t);
  const expected = [/A\.run needs a field/, /A\.total needs a field/, /member of instances/, /write "accessor"/];
  expected.forEach((message, index) => assert.match(results[index].error, message));
});
