import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's folder. Other paths here are relative to it, with forward slashes. */
export const root = fileURLToPath(new URL('..', import.meta.url));

export const readText = (file) => readFileSync(join(root, file), 'utf8');

export const manifest = JSON.parse(readText('package.json'));

/** The workspaces. Each may import only those before it. */
export const packages = [
  'reactive',
  'properties',
  'format',
  'data',
  'binding',
  'dom',
  'names',
  'templates',
  'features',
  'lit',
  'controls',
  'testing',
  'devtools',
  'cli',
];

/** The files at any depth below `folder` whose path matches, in order. */
export function filesIn(folder, pattern = /./) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path, pattern) : pattern.test(path) ? [path] : [];
    })
    .sort();
}

/** Every TypeScript file of the library. */
export function sourceFiles() {
  return ['src', ...packages.map((name) => `packages/${name}/src`)].flatMap((folder) => filesIn(folder, /\.ts$/));
}

/** The entries that the all-in file leaves out. Each has a minified file that goes beside it. */
export const parts = ['testing', 'devtools', 'virtual', 'data-grid', 'menu', 'combo-box'];

/** The public entries: `src/<name>.ts` becomes `dist/<name>.js`. */
export function entries() {
  const inFolder = (folder) =>
    filesIn(`src/${folder}`, /\.ts$/).map((file) => file.slice('src/'.length, -'.ts'.length));
  return [
    'index',
    'core',
    ...inFolder('features'),
    'elements',
    ...inFolder('elements'),
    'playwright',
    'vite',
    ...parts,
  ];
}

/** The features that a page on the core can add. */
export const features = () => entries().flatMap((entry) => /^features\/(.+)/.exec(entry)?.[1] ?? []);

/** The source file that a private name such as `@xamlet/dom` or `@xamlet/features/forms` stands for. */
export function sourceOfPackage(specifier) {
  const [, name, subpath] = /^@xamlet\/(\w+)(?:\/(.+))?$/.exec(specifier);
  const { exports } = JSON.parse(readText(`packages/${name}/package.json`));
  const target = exports[subpath ? `./${subpath}` : '.'] ?? exports['./*'];
  return target && posix.join('packages', name, target['xamlet-source'].replace('*', subpath));
}

/** The source files that a source file imports, for their types or their effect too. */
export function importsOf(file, pattern = /^(?:import|export|\}) (?:.* )?(?<=from |import )'(.+)';$/gm) {
  return [...readText(file).matchAll(pattern)].flatMap(([, specifier]) => {
    if (specifier.startsWith('.')) return posix.join(file, '..', specifier.replace(/\.js$/, '.ts'));
    return specifier.startsWith('@xamlet/') ? (sourceOfPackage(specifier) ?? []) : [];
  });
}

/** Where tsc puts a source file, less the extension. */
export const compiledPath = (source) => source.replace(/^(packages\/\w+\/)?src\//, '$1lib/').replace(/\.ts$/, '');

/** Where a source file goes in `dist/`, less the extension. */
export const publishedPath = (source) =>
  source.replace(/^packages\/(\w+)\/src\//, 'layers/$1/').replace(/^src\/|\.ts$/g, '');
