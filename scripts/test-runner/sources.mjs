import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Serves the public entries from `src/`, so that tests need no build, or else from `dist/`. */
export function publicEntries(isBuilt) {
  return {
    name: 'public-entries',
    resolveImport({ source }) {
      const match = /^xamlet(?:\/(.+?)(?:\.js)?)?$/.exec(source);
      if (!match) return undefined;
      return isBuilt ? `/dist/${match[1] ?? 'index'}.js` : `/src/${match[1] ?? 'index'}.ts`;
    },
  };
}

/** Serves RxJS as a few bundled files: unbundled, it costs each test page over 200 requests. */
export function bundledRxjs() {
  const entries = ['rxjs', 'rxjs/operators', 'rxjs/testing'];
  const files = new Map();
  return {
    name: 'bundled-rxjs',
    async serverStart() {
      const { outputFiles } = await build({
        absWorkingDir: root,
        entryPoints: entries.map((entry) => ({ in: entry, out: entry.replace('/', '-') })),
        conditions: ['es2015'],
        bundle: true,
        splitting: true,
        format: 'esm',
        outdir: 'bundled',
        write: false,
      });
      for (const { path, text } of outputFiles) files.set(`/bundled/${path.split(/[\\/]/).at(-1)}`, text);
    },
    resolveImport: ({ source }) => (entries.includes(source) ? `/bundled/${source.replace('/', '-')}.js` : undefined),
    serve: ({ path }) => files.get(path),
  };
}

/** Serves JSON as a module when it is imported without attributes, which esbuild strips from TypeScript tests. */
export async function jsonModules(context, next) {
  await next();
  if (!context.path.endsWith('.json') || context.status !== 200) return;
  context.vary('sec-fetch-dest');
  context.remove('etag');
  if (context.get('sec-fetch-dest') !== 'script') return;
  const { body } = context;
  const text = typeof body === 'string' ? body : Buffer.concat(await body.toArray()).toString();
  context.type = 'js';
  context.body = `export default JSON.parse(${JSON.stringify(text)});`;
}
