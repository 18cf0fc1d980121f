// Measures the data grid beside its peers, prints the table and, with --write, puts it in the manual.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { launchChromium, openPage } from '../../scripts/browser.mjs';
import { startServer } from '../../scripts/server.mjs';
import { gzipped } from '../../scripts/size-analysis.mjs';
import { figure, machineOf, table, writeBetween } from '../report.mjs';
import { median } from '../statistics.js';
import { SCROLL_FRAMES } from './workload.js';

const { values: options } = parseArgs({
  options: { samples: { type: 'string', default: '7' }, write: { type: 'boolean' } },
});
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const CONTENDERS = { Xamlet: 'xamlet', 'AG Grid': 'ag-grid', Vaadin: 'vaadin' };

const pages = {};
for (const file of Object.values(CONTENDERS)) {
  const contents = `import start from './${file}.js'; import { createRunner } from './workload.js'; globalThis.subject = createRunner(start);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('.') },
    alias: { xamlet: here('../../dist/index.js'), 'xamlet/data-grid': here('../../dist/data-grid.js') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  pages[`/${file}.html`] = `<!doctype html><body><script type="module" src="/${file}.js"></script>`;
  pages[`/${file}.js`] = outputFiles[0].text;
}

const server = await startServer({ pages, csp: false });
const browser = await launchChromium(['--js-flags=--expose-gc']);

/** The milliseconds of a profile that were spent in script, in what that calls, or in collecting its garbage. */
function scriptTimeOf({ nodes, samples, timeDeltas }) {
  const isOther = ({ callFrame }) => /^\((idle|program|root)\)$/.test(callFrame.functionName);
  const others = new Set(nodes.filter(isOther).map(({ id }) => id));
  return samples.reduce((sum, id, at) => (others.has(id) ? sum : sum + (timeDeltas[at + 1] ?? 0)), 0) / 1000;
}

/** One of every figure, in a fresh page. */
async function sample(file) {
  const { page, problems } = await openPage(browser, `${server.url}/${file}.html`, {
    viewport: { width: 1280, height: 720 },
  });
  await page.waitForFunction(() => globalThis.subject);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  const call = (step) => page.evaluate((name) => globalThis.subject[name](), step);
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const heap = async () => (await call('collect'), (await session.send('Runtime.getHeapUsage')).usedSize / 1e6);
  const time = async (step) => {
    await call('collect');
    const before = await busy();
    await call(step);
    return (await busy()) - before;
  };
  const empty = await heap();
  const figures = { 'First rows drawn, ms': await time('draw') };
  const drawn = (await heap()) - empty;
  figures['A scrolled frame, ms'] = (await time('scroll')) / SCROLL_FRAMES;
  await call('scrollBack');
  await session.send('Profiler.start');
  await call('scroll');
  figures['Script in a scrolled frame, ms'] =
    scriptTimeOf((await session.send('Profiler.stop')).profile) / SCROLL_FRAMES;
  await call('scrollBack');
  figures['1,000 updates of cells in view, ms'] = await time('updateInView');
  figures['1,000 updates of cells anywhere, ms'] = await time('updateAnywhere');
  figures['A first sort, by numbers, ms'] = await time('sortNumbers');
  figures['Another sort, by text, ms'] = await time('sortText');
  figures['Heap, MB'] = drawn;
  figures['Heap when sorted, MB'] = (await heap()) - empty;
  figures['Gzipped size, kB'] = gzipped(pages[`/${file}.js`]) / 1000;
  await page.close();
  if (problems.length) throw new Error(`${file}: ${problems.join('\n')}`);
  return figures;
}

try {
  const files = Object.values(CONTENDERS);
  const results = files.map(() => []);
  for (let round = 0; round < Number(options.samples); round++) {
    // The order turns, so that no contender always follows the same other.
    for (let turn = 0; turn < files.length; turn++) {
      const index = (round + turn) % files.length;
      results[index].push(await sample(files[index]));
    }
  }
  const rows = Object.keys(results[0][0]).map((name) => [
    name,
    ...results.map((all) => figure(median(all.map((one) => one[name])))),
  ]);
  const text = `${machineOf(browser)}. Medians of ${options.samples} samples.\n\n${table(['', ...Object.keys(CONTENDERS)], rows)}`;
  console.log(text);
  if (options.write) await writeBetween('grid figures', text);
} finally {
  await browser.close();
  await server.close();
}
