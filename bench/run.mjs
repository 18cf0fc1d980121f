// Measures, prints the tables and, with --write, puts them and the chart in the manual.
import { parseArgs } from 'node:util';
import { launchChromium, openPage } from '../scripts/browser.mjs';
import { startServer } from '../scripts/server.mjs';
import { buildPages, CONTENDERS } from './pages.mjs';
import { machineOf, tables, writeManual } from './report.mjs';
import { median } from './statistics.js';
import { OPERATIONS } from './workload.js';

const { values: options } = parseArgs({
  options: {
    samples: { type: 'string', default: '11' },
    only: { type: 'string', default: Object.keys(CONTENDERS).join() },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const WARM_UPS = 3;
const samples = Number(options.samples);
const names = Object.keys(CONTENDERS).filter(
  (name, index) => !index || name === 'Xamlet' || options.only.split(',').includes(name),
);

// Isolation gives the page a clock of 5 microseconds.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
const server = await startServer({ pages: await buildPages(), csp: false, headers });
const browser = await launchChromium(['--js-flags=--expose-gc']);

async function open(name) {
  const { page, problems } = await openPage(browser, `${server.url}/${name}.html`);
  await page.waitForFunction(() => globalThis.subject);
  const session = await page.context().newCDPSession(page);
  return {
    session,
    close: () => page.close(),
    heap: async () => (await session.send('Runtime.getHeapUsage')).usedSize,
    async call(method, argument) {
      const result = await page.evaluate(([name, value]) => globalThis.subject[name](value), [method, argument]);
      if (problems.length) throw new Error(`${name}: ${problems.join('\n')}`);
      return result;
    },
  };
}

/** In a fresh page, after a small fill that compiles the code. */
async function weigh(name, rows) {
  const page = await open(name);
  await page.call('hide');
  await page.call('fill', 1000);
  await page.call('fill', 0);
  const empty = await page.heap();
  await page.call('fill', rows);
  const size = ((await page.heap()) - empty) / rows;
  await page.close();
  return size;
}

const heapPerRow = async (name, rows) =>
  median([await weigh(name, rows), await weigh(name, rows), await weigh(name, rows)]);

async function measureTable() {
  const pages = [];
  for (const name of names) pages.push(await open(name));
  if (options.quick) for (const page of pages) await page.call('hide');
  const results = names.map((name) => ({ name, script: {}, total: {} }));
  for (const operation of Object.keys(OPERATIONS)) {
    console.error(operation);
    const times = names.map(() => []);
    for (let round = 0; round < WARM_UPS + samples; round++) {
      // The order turns, so that no contender always follows the same other.
      for (let turn = 0; turn < names.length; turn++) {
        const index = (round + turn) % names.length;
        const time = await pages[index].call('run', operation);
        if (round >= WARM_UPS) times[index].push(time);
      }
    }
    results.forEach((result, index) => {
      for (const key of ['script', 'total']) result[key][operation] = median(times[index].map((time) => time[key]));
    });
  }
  for (const page of pages) await page.close();
  for (const result of results) result.heap = await heapPerRow(result.name, 10_000);
  return results;
}

async function measureScale(name) {
  const page = await open(name);
  await page.call('hide');
  const times = [[], []];
  for (let round = 0; round <= samples; round++) {
    for (const [index, rows] of [10_000, 100_000].entries()) times[index].push(await page.call('create', rows));
  }
  await page.close();
  const medians = (key) => times.map((all) => median(all.slice(1).map((time) => time[key])));
  const [[small, large], collected] = [medians('script'), medians('collected')];
  const heap = (10 * (await heapPerRow(name, 100_000))) / (await heapPerRow(name, 10_000));
  return { name, small, large, collected: collected[1] / collected[0], heap };
}

/** Counts what is collected meanwhile too, which the heap's size would hide. */
async function bytesPerMillionToggles({ call, session }) {
  await call('toggle', 1_000_000);
  const sampling = {
    samplingInterval: 64,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  };
  await session.send('HeapProfiler.startSampling', sampling);
  await call('toggle', 1_000_000);
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const sizeOf = ({ selfSize, callFrame, children }) =>
    children.reduce((sum, child) => sum + sizeOf(child), /probes|xamlet/.test(callFrame.url) ? selfSize : 0);
  return sizeOf(profile.head);
}

/** For each kind of field: the microseconds and the bytes of a row, one-way and two-way. The two take turns. */
async function measureFields() {
  const page = await open('probes');
  const count = 5000;
  const results = [];
  for (const kind of await page.call('fieldKinds')) {
    const modes = ['OneWay', 'TwoWay'].map((mode) => ({ mode, times: [], sizes: [] }));
    for (let round = 0; round < WARM_UPS + samples; round++) {
      for (const { mode, times, sizes } of round % 2 ? modes : modes.toReversed()) {
        await page.call('prepareFields', [kind, mode, count]);
        const empty = await page.heap();
        times.push(await page.call('fillFields'));
        sizes.push(((await page.heap()) - empty) / count);
      }
    }
    const [oneWay, twoWay] = modes.map(({ times, sizes }) => ({
      time: median(times.slice(WARM_UPS)),
      heap: median(sizes.slice(WARM_UPS)),
    }));
    results.push({ kind, oneWay, twoWay });
  }
  await page.close();
  return results;
}

async function measureProbes() {
  const scale = [];
  for (const name of [names[0], 'Xamlet', 'Solid']) scale.push(await measureScale(name));
  const fields = await measureFields();
  const page = await open('probes');
  const components = await page.call('componentRows', samples * 2);
  const properties = await page.call('properties');
  const toggles = await bytesPerMillionToggles(page);
  const growth = [...(await page.call('growth')), ...(await page.call('selectionGrowth'))];
  return { fields, components, scale, properties, toggles, growth, selectAll: await page.call('virtualSelectAll') };
}

try {
  const results = {
    machine: machineOf(browser),
    samples,
    table: await measureTable(),
    probes: options.quick ? undefined : await measureProbes(),
  };
  console.log(tables(results));
  if (options.write) await writeManual(results);
} finally {
  await browser.close();
  await server.close();
}
