// The minified files. xamlet.min.js and xamlet-core.min.js each stand alone, yet a page that loads both, or adds a
// feature or an opt-in part, must have one copy of the library. So the code is split into chunks once, each file holds
// the chunks that it needs, and a chunk runs only if no other file has run it.
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { parseAst } from 'rollup/parseAst';
import { features, manifest, parts, root } from '../project.mjs';
import { compiledInput, idOf, onwarn } from './compiled.mjs';

const full = { entry: 'bundle', name: 'xamlet.min.js' };
const core = { entry: 'core', name: 'xamlet-core.min.js' };

/** A file with a `base` imports that, and leaves out its chunks. */
const files = [
  full,
  core,
  ...features().map((feature) => ({ entry: `features/${feature}`, name: `xamlet-${feature}.min.js`, base: core })),
  ...parts.map((part) => ({ entry: part, name: `xamlet-${part}.min.js`, base: full })),
];

const chunkOf = ({ entry }) => `${entry.replace('/', '-')}.js`;

export const minify = (options) =>
  terser({ ecma: 2022, module: true, compress: { passes: 3 }, format: { comments: false }, maxWorkers: 1, ...options });

/** esbuild starts the `#private` names of each class afresh, which gzips better than terser's unique ones. */
const shortenPrivateNames = {
  name: 'private-names',
  renderChunk: (code) => transform(code, { minifyIdentifiers: true, charset: 'utf8', sourcemap: 'external' }),
};

function chunksNeededBy(file, chunks) {
  const needed = new Set([chunkOf(file)]);
  for (const name of needed) for (const other of chunks.get(name).imports) needed.add(other);
  return needed;
}

const isInBase = (file, name, chunks) => !!file.base && chunksNeededBy(file.base, chunks).has(name);

/** The chunks of all files, by name. Each costs bytes, so modules that the same files hold share one. */
async function split() {
  const input = Object.fromEntries(files.map((file) => [basename(chunkOf(file), '.js'), idOf(`src/${file.entry}.ts`)]));
  const build = await rollup({ ...compiledInput(), input, preserveEntrySignatures: 'strict' });
  const generate = async (options) => {
    const { output } = await build.generate({ dir: join(root, 'dist'), hoistTransitiveImports: false, ...options });
    return new Map(output.filter(({ type }) => type === 'chunk').map((chunk) => [chunk.fileName, chunk]));
  };
  const natural = await generate();
  const groups = new Map();
  for (const [name, { moduleIds, isEntry }] of natural) {
    const holders = files.filter((file) => chunksNeededBy(file, natural).has(name) && !isInBase(file, name, natural));
    if (!isEntry)
      for (const id of moduleIds) groups.set(id, `for-${holders.map((file) => files.indexOf(file)).join('-')}`);
  }
  return generate({ manualChunks: (id) => groups.get(id), onlyExplicitManualChunks: true, sourcemap: true });
}

/** Turns a chunk into a module that runs it once in a page, and whose default export is an object of its exports. */
function runOnce({ code, map }, key) {
  const dependencies = [];
  const imported = [];
  const exported = [];
  let body = code;
  for (const { type, source, specifiers, start, end } of parseAst(code).body) {
    if (!/^(Import|Export)/.test(type)) continue;
    const from = source && `chunk$${dependencies.length}`;
    if (from) dependencies.push(`import ${from} from '${source.value}';`);
    for (const specifier of specifiers) {
      const { name } = specifier.local;
      if (specifier.imported) imported.push(`const ${name} = ${from}.${specifier.imported.name};`);
      else exported.push(`${specifier.exported.name}: ${from ? `${from}.${name}` : name}`);
    }
    body = body.slice(0, start) + ' '.repeat(end - start) + body.slice(end);
  }
  // All that is put before the body is one line, so that the source map needs only that line added.
  const head = `import { run as run$chunk } from './loader.js'; ${dependencies.join(' ')}`;
  return {
    code: `${head} export default run$chunk(${key}, function () { ${imported.join(' ')}\n${body}\nreturn { ${exported} }; });`,
    map: { ...map, mappings: `;${map.mappings}` },
  };
}

/** The module through which a file finds the chunks that have run. `symbol` differs from build to build. */
function loaderFor(file, symbol, ownKey) {
  const problem = `${file.name} needs the ${file.base?.name} of its own release, ${manifest.version}, beside it.`;
  let start = `globalThis[${symbol}] ??= [];`;
  if (file.base) start = `import './${file.base.name}'; if (!globalThis[${symbol}]) throw new Error('${problem}');`;
  // The all-in file, loaded again from another address, is a second copy and warns as any other does.
  if (file === full) start += `if (globalThis[${symbol}][${ownKey}]) globalThis[${symbol}] = [];`;
  return `${start}
    export const done = globalThis[${symbol}];
    export const run = (key, chunk) => (done[key] ??= chunk());`;
}

/** Rollup options that join a file's chunks. */
function link(file, chunks, symbol) {
  const keyOf = (name) => [...chunks.keys()].indexOf(name);

  const own = chunkOf(file);
  const plugin = {
    name: 'chunks',
    resolveId: (id) => (id.endsWith('.min.js') ? false : join(root, 'dist', basename(id))),
    load(id) {
      const name = basename(id);
      if (name === 'main.js')
        return `import entry from './${own}'; export const { ${chunks.get(own).exports} } = entry;`;
      if (name === 'loader.js') return loaderFor(file, symbol, keyOf(own));
      if (isInBase(file, name, chunks))
        return `import { done } from './loader.js'; export default done[${keyOf(name)}];`;
      return runOnce(chunks.get(name), keyOf(name));
    },
  };
  return {
    input: 'main.js',
    onwarn,
    makeAbsoluteExternalsRelative: false,
    plugins: [plugin],
    output: {
      file: join(root, 'dist', file.name),
      sourcemap: true,
      generatedCode: 'es2015',
      // A function that is moved into its one caller becomes a new closure on every call.
      plugins: [shortenPrivateNames, minify({ compress: { passes: 3, reduce_funcs: false } })],
    },
  };
}

/** Rollup options for each dist/*.min.js. */
export async function scriptTagBuilds() {
  const chunks = await split();
  const build = createHash('sha256')
    .update([...chunks.values()].map(({ code }) => code).join())
    .digest('hex')
    .slice(0, 8);
  return files.map((file) => link(file, chunks, `Symbol.for('xamlet@${manifest.version}+${build}')`));
}
