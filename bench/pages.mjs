import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { root } from '../scripts/project.mjs';
import { compilers, shippedXamlet, xamletFromSource } from './plugins.mjs';
import { WORKLOADS } from './workloads.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));

const STYLE =
  'table { table-layout: fixed; width: 600px } input { max-width: 90% } .selected, .paid { background: gold }';

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'false',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

export const pathOf = (workload, name) => `${workload}/${name.toLowerCase().replaceAll(' ', '-')}`;

/**
 * Gives the `pages` and production bundles of what was chosen, by path, and the `scripts` that each cold start asks
 * for.
 */
export async function buildPages(chosen, { source }) {
  const pages = {};
  const scripts = {};

  /** Gives the script's address, and those of the files that it imports. */
  async function addScript(path, contents, hasXamlet) {
    const fromSource = Boolean(source && hasXamlet);
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: here },
      absWorkingDir: root,
      outfile: 'bundle.js',
      bundle: true,
      minify: !fromSource,
      format: 'esm',
      define: { 'process.env.NODE_ENV': '"production"', ...VUE_FLAGS },
      sourcemap: 'external',
      sourcesContent: false,
      metafile: true,
      write: false,
      plugins: [compilers, fromSource ? xamletFromSource : shippedXamlet],
    });
    for (const file of outputFiles) pages[`/${path}.js${file.path.endsWith('.map') ? '.map' : ''}`] = file.text;
    return [`/${path}.js`, ...new Set(metafile.outputs['bundle.js'].imports.map((file) => file.path))];
  }

  async function addPage(path, contents, hasXamlet) {
    pages[`/${path}.html`] = `<!doctype html><style>${STYLE}</style><script type="module" src="/${path}.js"></script>`;
    await addScript(path, contents, hasXamlet);
  }

  async function addContender(workload, name) {
    const { module, contenders } = WORKLOADS[workload];
    const [path, hasXamlet] = [pathOf(workload, name), name.startsWith('Xamlet')];
    const harness = `import { createColdRunner, createRunner } from './runner.js'; import * as workload from './${module}';`;
    const contender = `import start from './${contenders[name]}';`;
    if (workload === 'cold') {
      await addPage(path, `${harness} globalThis.subject = createColdRunner(workload);`);
      scripts[path] = await addScript(`${path}-app`, `${contender} export default start;`, hasXamlet);
    } else {
      await addPage(
        path,
        `${harness} ${contender} globalThis.subject = await createRunner(start, workload);`,
        hasXamlet,
      );
    }
  }

  for (const [workload, { names }] of Object.entries(chosen))
    for (const name of names) await addContender(workload === 'probes' ? 'plain' : workload, name);
  if (chosen.probes)
    await addPage('probes', `import * as probes from './probes.js'; globalThis.subject = probes;`, true);
  return { pages, scripts };
}
