// Bundles the playground: its page, the script of the result's frame, and the library that the frame imports from.
import { build } from 'esbuild';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { browserEntries, specifierOf } from './entries.mjs';

const LIT_DIRECTIVES = ['class-map', 'if-defined', 'live', 'map', 'ref', 'repeat', 'style-map', 'until', 'when'];

/** What a script in the playground can import by name. */
export const importableModules = () => [
  ...browserEntries().map(specifierOf),
  'lit',
  'lit/decorators.js',
  ...LIT_DIRECTIVES.map((name) => `lit/directives/${name}.js`),
  'rxjs',
  'rxjs/operators',
];

// An empty tsconfig keeps `xamlet` from meaning the source.
const common = { absWorkingDir: root, bundle: true, target: 'es2022', tsconfigRaw: {}, logLevel: 'warning' };

async function exportsOf(specifiers) {
  const entryPoints = specifiers.map((specifier, index) => ({ in: specifier, out: `entry-${index}` }));
  const options = { entryPoints, format: 'esm', splitting: true, outdir: 'temp', write: false, metafile: true };
  const { outputs } = (await build({ ...common, ...options })).metafile;
  return Object.fromEntries(specifiers.map((name, index) => [name, outputs[`temp/entry-${index}.js`].exports]));
}

/** The source of a `Library`, as site/playground/frame/modules.ts describes it. A module runs when first required. */
async function librarySource() {
  const allIn = 'xamlet/dist/xamlet.min.js';
  const names = await exportsOf([...importableModules(), allIn]);
  const modules = importableModules().map(
    (name) => `'${name}': { names: ${JSON.stringify(names[name])}, load: () => require('entry:${name}') }`,
  );
  return `globalThis.playgroundLibrary = { modules: { ${modules} }, allInNames: ${JSON.stringify(names[allIn])} };`;
}

/** `entry:name` hands on a module's exports. To require RxJS itself would give its CommonJS build, a second copy. */
const importedEntries = {
  name: 'imported-entries',
  setup(bundler) {
    bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({ namespace: 'entry', path: path.slice('entry:'.length) }));
    bundler.onLoad({ namespace: 'entry', filter: /./ }, ({ path }) => ({
      contents: `export * from '${path}';`,
      resolveDir: root,
    }));
  },
};

export async function writePlayground(folder) {
  const outdir = join(root, folder);
  await build({
    ...common,
    stdin: { contents: await librarySource(), resolveDir: root },
    outfile: join(outdir, 'library.js'),
    plugins: [importedEntries],
    // Markup and messages name classes, so those names stay.
    minifyWhitespace: true,
  });
  const entryPoints = {
    main: 'site/playground/main.ts',
    frame: 'site/playground/frame/main.ts',
    playground: 'site/playground/playground.css',
  };
  await build({ ...common, entryPoints, outdir, minify: true });
  cpSync(join(root, 'site/playground/index.html'), join(outdir, 'index.html'));
}
