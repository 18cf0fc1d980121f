import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's folder. Other paths here are relative to it, with forward slashes. */
export const root = fileURLToPath(new URL('..', import.meta.url));

export const readText = (file) => readFileSync(join(root, file), 'utf8');

export const manifest = JSON.parse(readText('package.json'));

/** The workspaces. Each may import only those before it. */
export const layers = [
  'reactive',
  'properties',
  'format',
  'data',
  'binding',
  'dom',
  'templates',
  'lit',
  'controls',
  'testing',
  'devtools',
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
  return ['src', ...layers.map((layer) => `packages/${layer}/src`)].flatMap((folder) => filesIn(folder, /\.ts$/));
}

/** The public entries: `src/<name>.ts` becomes `dist/<name>.js`. */
export function entries() {
  const tags = filesIn('src/elements', /\.ts$/).map((file) => file.slice('src/'.length, -'.ts'.length));
  return ['index', 'elements', ...tags, 'testing', 'playwright', 'devtools', 'virtual'];
}

/** Where tsc puts a source file, less the extension. */
export const compiledPath = (source) => source.replace(/^(packages\/\w+\/)?src\//, '$1lib/').replace(/\.ts$/, '');

/** Where a source file goes in `dist/`, less the extension. */
export const publishedPath = (source) =>
  source.replace(/^packages\/(\w+)\/src\//, 'layers/$1/').replace(/^src\/|\.ts$/g, '');
