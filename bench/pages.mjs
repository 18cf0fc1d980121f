import { transformAsync } from '@babel/core';
import solid from 'babel-preset-solid';
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The first is the baseline. */
export const CONTENDERS = {
  'Hand-written': 'hand-written.js',
  Xamlet: 'xamlet.js',
  Solid: 'solid.jsx',
  FAST: 'fast.js',
  Lit: 'lit.js',
  Knockout: 'knockout.js',
};

const plugin = {
  name: 'contenders',
  setup({ onLoad, onResolve }) {
    // The shipped file is measured as it is.
    onResolve({ filter: /xamlet[\w-]*\.min\.js$/ }, ({ path }) => ({
      path: `/dist/${basename(path)}`,
      external: true,
    }));
    onLoad({ filter: /\.jsx$/ }, async ({ path }) => ({
      contents: (await transformAsync(await readFile(path, 'utf8'), { presets: [solid], filename: path })).code,
    }));
  },
};

async function bundle(contents) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, plugins: [plugin] };
  return (await build({ ...options, stdin: { contents, resolveDir: here } })).outputFiles[0].text;
}

const STYLE = 'table { table-layout: fixed; width: 600px } .selected { background: gold }';

/** A page and a production bundle for each contender, and for the probes, by path. */
export async function buildPages() {
  const entries = Object.entries(CONTENDERS).map(([name, file]) => [
    name,
    `import start from './contenders/${file}'; import { createRunner } from './workload.js';
     globalThis.subject = await createRunner(start);`,
  ]);
  entries.push(['probes', `import * as probes from './probes.js'; globalThis.subject = probes;`]);
  const pages = {};
  for (const [name, source] of entries) {
    pages[`/${name}.html`] = `<!doctype html><style>${STYLE}</style><script type="module" src="/${name}.js"></script>`;
    pages[`/${name}.js`] = await bundle(source);
  }
  return pages;
}
