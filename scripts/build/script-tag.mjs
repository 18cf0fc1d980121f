// The minified files. xamlet.min.js stands alone and exports only the public API, yet the opt-in parts must share its
// internals. So all are first split into chunks together, which tells what the parts need; then the core is given
// those bindings under a symbol, and each part is linked to read them from there.
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { parseAst } from 'rollup/parseAst';
import { manifest, root } from '../project.mjs';
import { compiledInput, idOf, onwarn, sourceOf } from './compiled.mjs';

const parts = ['testing', 'devtools', 'virtual'];

/** The public export that carries the shared bindings. */
const carrier = 'formatString';

export const minify = (options) =>
  terser({
    ecma: 2022,
    module: true,
    compress: { passes: 3 },
    format: { comments: false },
    maxWorkers: 1,
    ...options,
  });

/** esbuild starts the `#private` names of each class afresh, which gzips better than terser's unique ones. */
const shortenPrivateNames = {
  name: 'private-names',
  renderChunk: (code) => transform(code, { minifyIdentifiers: true, charset: 'utf8', sourcemap: 'external' }),
};

/** Splits the code into a chunk for each entry and `core.js`, which holds all that must exist only once. */
async function split() {
  const input = Object.fromEntries(['bundle', ...parts].map((name) => [name, idOf(`src/${name}.ts`)]));
  const build = await rollup({ ...compiledInput(), input, preserveEntrySignatures: 'strict' });
  const generate = async (options) => {
    const { output } = await build.generate({ dir: join(root, 'dist'), chunkFileNames: '[name].js', ...options });
    return new Map(output.filter(({ type }) => type === 'chunk').map((chunk) => [chunk.fileName, chunk]));
  };

  const natural = await generate();
  const isSharedLayer = (chunk) => !chunk.isEntry && chunk.moduleIds.some((id) => sourceOf.has(id));
  const inCore = new Set([natural.get('bundle.js'), ...[...natural.values()].filter(isSharedLayer)]);
  for (const chunk of inCore) for (const name of chunk.imports) inCore.add(natural.get(name));
  const modules = new Set([...inCore].flatMap((chunk) => chunk.moduleIds));
  modules.delete(input.bundle);

  return generate({
    manualChunks: (id) => (modules.has(id) ? 'core' : undefined),
    onlyExplicitManualChunks: true,
    sourcemap: true,
  });
}

/** The core's exports that the parts import, each with its name in the source and whether it can be reassigned. */
function sharedBindings(chunks) {
  const used = new Set(
    [...chunks.values()].flatMap((chunk) =>
      chunk.fileName === 'bundle.js' ? [] : (chunk.importedBindings['core.js'] ?? []),
    ),
  );
  const { body } = parseAst(chunks.get('core.js')?.code ?? '');
  const variables = body
    .filter(({ type, kind }) => type === 'VariableDeclaration' && kind !== 'const')
    .flatMap(({ declarations }) => declarations.map(({ id }) => id.name));
  return body
    .flatMap(({ type, specifiers }) => (type === 'ExportNamedDeclaration' ? specifiers : []))
    .filter(({ exported }) => used.has(exported.name))
    .map(({ exported, local }) => ({ key: exported.name, name: local.name, live: variables.includes(local.name) }));
}

/** Rollup options that join chunks into one minified file. `overrides` adds modules, or stands in for chunks. */
function link(chunks, input, file, overrides) {
  const plugin = {
    name: 'chunks',
    resolveId: (id) => (id === './xamlet.min.js' ? false : join(root, 'dist', basename(id))),
    load(id) {
      const chunk = chunks.get(basename(id));
      return overrides[basename(id)] ?? { code: chunk.code, map: chunk.map };
    },
  };
  return {
    input,
    onwarn,
    makeAbsoluteExternalsRelative: false,
    plugins: [plugin],
    output: {
      file: join(root, 'dist', file),
      inlineDynamicImports: true,
      sourcemap: true,
      generatedCode: 'es2015',
      // A function that is moved into its one caller becomes a new closure on every call.
      plugins: [shortenPrivateNames, minify({ compress: { passes: 3, reduce_funcs: false } })],
    },
  };
}

/** Rollup options for dist/xamlet.min.js and each dist/xamlet-<part>.min.js. */
export async function scriptTagBuilds() {
  const chunks = await split();
  const shared = sharedBindings(chunks);
  // Keys differ from build to build, so the symbol does too: a mixed pair of files fails with a clear error.
  const build = createHash('sha256').update(JSON.stringify(shared)).digest('hex').slice(0, 8);
  const symbol = `Symbol.for('xamlet@${manifest.version}+${build}')`;
  const members = shared.map(({ key, live }) =>
    live ? `get ${key}() { return core.${key}; }` : `${key}: core.${key}`,
  );

  const giver = `
    import * as core from './core.js';
    import { ${carrier} } from './bundle.js';
    Object.defineProperty(${carrier}, ${symbol}, { value: { ${members.join(', ')} } });`;
  const taker = (file) => `
    import { ${carrier} } from './xamlet.min.js';
    const shared = ${carrier}[${symbol}];
    if (!shared) throw new Error('${file} needs the xamlet.min.js of its own release, ${manifest.version}, beside it.');
    export default shared;`;

  return [
    link(chunks, 'main.js', 'xamlet.min.js', {
      'main.js': `export * from './bundle.js';${shared.length ? giver : ''}`,
    }),
    ...parts.map((part) => {
      const file = `xamlet-${part}.min.js`;
      const code = shared.length ? taker(file) : `import './xamlet.min.js'; export default {};`;
      return link(chunks, `${part}.js`, file, { 'core.js': { code, syntheticNamedExports: true } });
    }),
  ];
}
