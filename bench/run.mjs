// Measures, prints the tables and, with --write, puts them and the chart in the manual. --help lists the options.
import { launchChromium, openPage } from '../scripts/browser.mjs';
import { startServer } from '../scripts/server.mjs';
import { readOptions } from './options.mjs';
import { buildPages, pathOf } from './pages.mjs';
import { record, reportProfile } from './profile.mjs';
import { checkInput } from './real-rows/input.mjs';
import { machineOf, tables, writeManual } from './report.mjs';
import { median } from './statistics.js';
import { WORKLOADS } from './workloads.mjs';

const options = readOptions();
const { chosen, samples, warmUps } = options;
const { pages, scripts } = await buildPages(chosen, options);

// Isolation gives the page a clock of 5 microseconds.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
const server = await startServer({ pages, csp: false, headers });
const browser = await launchChromium(['--js-flags=--expose-gc']);

/** Each page has a browser context of its own, so it shares no process or cache with another. */
async function open(path) {
  const { page, problems } = await openPage(browser, `${server.url}/${path}.html`);
  const failure = (...causes) => new Error(`${path}: ${[...problems, ...causes].join('\n')}`);
  const fail = ({ message }) => Promise.reject(failure(message));
  await page.waitForFunction(() => globalThis.subject).catch(fail);
  const session = await page.context().newCDPSession(page);
  return {
    session,
    find: (testId) => page.getByTestId(testId),
    close: () => page.close(),
    heap: async () => (await session.send('Runtime.getHeapUsage')).usedSize,
    async call(method, argument) {
      const result = await page
        .evaluate(([name, value]) => globalThis.subject[name](value), [method, argument])
        .catch(fail);
      if (problems.length) throw failure();
      return result;
    },
  };
}

async function withPage(path, action) {
  const page = await open(path);
  const result = await action(page);
  await page.close();
  return result;
}

/** In a fresh page, after a small fill that compiles the code. */
async function weigh(path, rows) {
  const page = await open(path);
  await page.call('hide');
  await page.call('fill', 1000);
  await page.call('fill', 0);
  const empty = await page.heap();
  await page.call('fill', rows);
  const size = ((await page.heap()) - empty) / rows;
  await page.close();
  return size;
}

const heapPerRow = async (path, rows) =>
  median([await weigh(path, rows), await weigh(path, rows), await weigh(path, rows)]);

/** The median times of each subject. The order turns, so that no contender always follows the same other. */
async function takeTurns(subjects, unrecorded, sample) {
  const times = subjects.map(() => []);
  for (let round = 0; round < unrecorded + samples; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const index = (round + turn) % subjects.length;
      const time = await sample(subjects[index]);
      if (round >= unrecorded) times[index].push(time);
    }
  }
  return times.map((all) => ({
    script: median(all.map(({ script }) => script)),
    total: median(all.map(({ total }) => total)),
  }));
}

async function openRows(workload, name) {
  const page = await open(pathOf(workload, name));
  if (options.quick) await page.call('hide');
  return page;
}

async function measureRows(workload) {
  const { names, operations } = chosen[workload];
  const opened = [];
  for (const name of names) opened.push(await openRows(workload, name));
  const results = names.map((name) => ({ name, script: {}, total: {} }));
  for (const operation of operations) {
    console.error(`${workload}: ${operation}`);
    const times = await takeTurns(opened, warmUps, (page) => page.call('run', operation));
    results.forEach((result, index) => {
      for (const key of ['script', 'total']) result[key][operation] = times[index][key];
    });
  }
  for (const page of opened) await page.close();
  const { rows, operations: all } = WORKLOADS[workload];
  for (const result of results) result.heap = await heapPerRow(pathOf(workload, result.name), rows);
  return { results, inMean: operations.filter((operation) => !all[operation].outsideMean) };
}

async function measureRealRows() {
  for (const name of chosen.real.names) await withPage(pathOf('real', name), checkInput);
  return measureRows('real');
}

const startCold = (page, name) =>
  page.call('run', { count: WORKLOADS.cold.rows, scripts: scripts[pathOf('cold', name)] });

async function measureColdStart() {
  console.error('cold');
  const { names } = chosen.cold;
  // This round also warms the browser's own process and the server.
  for (const name of names)
    await withPage(pathOf('cold', name), (page) => startCold(page, name).then(() => checkInput(page)));
  const times = await takeTurns(names, 0, (name) => withPage(pathOf('cold', name), (page) => startCold(page, name)));
  return { rows: WORKLOADS.cold.rows, results: names.map((name, index) => ({ name, ...times[index] })) };
}

async function measureScale(name) {
  const page = await open(pathOf('plain', name));
  await page.call('hide');
  const times = [[], []];
  for (let round = 0; round <= samples; round++) {
    for (const [index, rows] of [10_000, 100_000].entries()) times[index].push(await page.call('create', rows));
  }
  await page.close();
  const medians = (key) => times.map((all) => median(all.slice(1).map((time) => time[key])));
  const [[small, large], collected] = [medians('script'), medians('collected')];
  const heap =
    (10 * (await heapPerRow(pathOf('plain', name), 100_000))) / (await heapPerRow(pathOf('plain', name), 10_000));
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
    for (let round = 0; round < warmUps + samples; round++) {
      for (const { mode, times, sizes } of round % 2 ? modes : modes.toReversed()) {
        await page.call('prepareFields', [kind, mode, count]);
        const empty = await page.heap();
        times.push(await page.call('fillFields'));
        sizes.push(((await page.heap()) - empty) / count);
      }
    }
    const [oneWay, twoWay] = modes.map(({ times, sizes }) => ({
      time: median(times.slice(warmUps)),
      heap: median(sizes.slice(warmUps)),
    }));
    results.push({ kind, oneWay, twoWay });
  }
  await page.close();
  return results;
}

async function measureProbes() {
  const { names, operations } = chosen.probes;
  const results = {};
  const page = await open('probes');
  const probes = {
    async scale() {
      results.scale = [];
      for (const name of names) results.scale.push(await measureScale(name));
    },
    fields: async () => (results.fields = await measureFields()),
    components: async () => (results.components = await page.call('componentRows', samples * 2)),
    async properties() {
      results.properties = await page.call('properties');
      results.toggles = await bytesPerMillionToggles(page);
    },
    growth: async () => (results.growth = await page.call('growth')),
    async selections() {
      results.selections = await page.call('selectionGrowth', samples);
      results.selectAll = await page.call('virtualSelectAll');
    },
    'live-sort': async () => (results.liveSort = await page.call('liveSortGrowth', samples)),
  };
  for (const operation of operations) {
    console.error(`probes: ${operation}`);
    await probes[operation]();
  }
  await page.close();
  return results;
}

async function measure() {
  const results = {
    machine: machineOf(browser),
    samples,
    plain: chosen.plain && (await measureRows('plain')),
    real: chosen.real && (await measureRealRows()),
    cold: chosen.cold && (await measureColdStart()),
    probes: chosen.probes && (await measureProbes()),
  };
  console.log(tables(results));
  if (options.write) await writeManual(results);
}

/** Records only what a sample counts as script time. */
async function profileSample(page, scene, acting) {
  await page.call('prepare', scene);
  const recorded = await record(page, () => page.call('act', { ...acting, layout: false }));
  await page.call('finish');
  return recorded;
}

async function profileRows(workload, name, operation) {
  const page = await openRows(workload, name);
  for (let round = 0; round < warmUps; round++) await page.call('run', operation);
  const profiles = [];
  while (profiles.length < samples) profiles.push(await profileSample(page, operation));
  await page.close();
  return profiles;
}

async function profileColdStart(name) {
  const path = pathOf('cold', name);
  const profiles = [];
  while (profiles.length < samples)
    profiles.push(await withPage(path, (page) => profileSample(page, WORKLOADS.cold.rows, { scripts: scripts[path] })));
  return profiles;
}

async function profile() {
  const report = (title, profiles) => reportProfile(title, profiles, { pages, top: options.top });
  for (const [workload, { names, operations }] of Object.entries(chosen)) {
    for (const name of names) {
      if (workload === 'cold') await report(`${name}, cold start`, await profileColdStart(name));
      for (const operation of operations)
        await report(`${name}, ${workload}, ${operation}`, await profileRows(workload, name, operation));
    }
  }
}

try {
  await (options.profile ? profile() : measure());
} finally {
  await browser.close();
  await server.close();
}
