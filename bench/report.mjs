import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { geometricMean } from './statistics.js';

const fixed = (value, digits) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function summarize({ results, inMean }) {
  const [baseline] = results;
  const ratio = (result, key) => geometricMean(inMean.map((name) => result[key][name] / baseline[key][name]));
  return results.map((result) => ({
    name: result.name,
    script: ratio(result, 'script'),
    total: ratio(result, 'total'),
    heap: result.heap,
  }));
}

function rowTables(title, workload) {
  const { results, inMean } = workload;
  const byOperation = (heading, key) =>
    table(
      [heading, ...results.map(({ name }) => name)],
      Object.keys(results[0][key]).map((operation) => [
        inMean.includes(operation) ? operation : `${operation} (not in the mean)`,
        ...results.map((result) => figure(result[key][operation])),
      ]),
    );
  return [
    `### ${title}`,
    inMean.length > 0 &&
      table(
        ['', 'Script', 'Script and layout', 'Heap per row'],
        summarize(workload).map(({ name, script, total, heap }) => [
          name,
          fixed(script, 2),
          fixed(total, 2),
          `${fixed(heap, 0)} B`,
        ]),
      ),
    byOperation('Script, ms', 'script'),
    byOperation('Script and layout, ms', 'total'),
  ];
}

const coldStartTables = ({ rows, results }) => [
  '### Cold start',
  table(
    [`To ${rows} real rows`, 'In the DOM', 'Ratio', 'Laid out', 'Ratio'],
    results.map((result) => [
      result.name,
      ...['script', 'total'].flatMap((key) => [`${figure(result[key])} ms`, fixed(result[key] / results[0][key], 2)]),
    ]),
  ),
];

function probeTables({ fields, components, scale, properties, toggles, selectAll, ...others }) {
  const growth = [others.growth, others.selections, others.liveSort].flatMap((rows) => rows ?? []);
  return [
    fields && [
      '### A row that is one field',
      table(
        ['Field', 'One-way', 'Two-way', 'Time ratio', 'More heap'],
        fields.map(({ kind, oneWay, twoWay }) => [
          kind,
          ...[oneWay, twoWay].map(({ time, heap }) => `${figure(time)} µs, ${fixed(heap, 0)} B`),
          fixed(twoWay.time / oneWay.time, 2),
          `${fixed(twoWay.heap - oneWay.heap, 0)} B`,
        ]),
      ),
    ],
    components && [
      '### A row that is a component',
      table(
        ['Create 1,000 rows of three bindings', 'Script', 'Ratio', 'Script and layout', 'Ratio'],
        components.map((row) => [
          row.kind,
          ...['script', 'total'].flatMap((key) => [`${figure(row[key])} ms`, fixed(row[key] / components[0][key], 2)]),
        ]),
      ),
    ],
    (scale || growth.length > 0) && '### Growth',
    scale &&
      table(
        ['Create, without layout', '10,000 rows', '100,000 rows', 'Script ratio', 'With collection', 'Heap ratio'],
        scale.map(({ name, small, large, collected, heap }) => [
          name,
          `${figure(small)} ms`,
          `${figure(large)} ms`,
          fixed(large / small, 1),
          fixed(collected, 1),
          fixed(heap, 1),
        ]),
      ),
    growth.length > 0 &&
      table(
        ['Xamlet', 'Small', 'Large', 'Ratio'],
        growth.map(([what, small, fast, large, slow]) => [
          what,
          `${small}: ${figure(fast)} µs`,
          `${large}: ${figure(slow)} µs`,
          fixed(slow / fast, 1),
        ]),
      ),
    selectAll &&
      `Selecting all of 100,000 virtual rows took ${figure(selectAll.time)} ms, and stamped ${selectAll.stamped} rows.`,
    properties && [
      '### Properties, with no listener',
      table(
        ['', 'Read', 'Write', 'Xamlet’s read, as a ratio', 'Xamlet’s write, as a ratio'],
        properties.map(([name, reading, writing]) => [
          name,
          `${figure(reading)} ns`,
          `${figure(writing)} ns`,
          fixed(properties[0][1] / reading, 1),
          fixed(properties[0][2] / writing, 1),
        ]),
      ),
      `A million boolean toggles allocated ${fixed(toggles, 0)} bytes.`,
    ],
  ].flat();
}

/** The results as Markdown, without what was not measured. */
export function tables({ machine, samples, plain, real, cold, probes }) {
  return [
    `${machine}. Medians of ${samples} samples.`,
    plain && rowTables('Plain rows', plain),
    real && rowTables('Real rows', real),
    cold && coldStartTables(cold),
    probes && probeTables(probes),
  ]
    .flat()
    .filter(Boolean)
    .join('\n\n');
}

const blockHeight = (workload) => 56 + workload.results.length * 28;

function chartBlock(title, workload, top) {
  const summary = summarize(workload).sort((a, b) => a.script - b.script);
  const panel = (left, heading, key, label) => {
    const most = Math.max(...summary.map((row) => row[key]));
    const bars = summary.map((row, index) => {
      const [y, width] = [top + 44 + index * 28, (row[key] / most) * 230];
      const fill = row.name === 'Xamlet' ? '#0b57d0' : '#9aa3af';
      return `<rect x="${left}" y="${y}" width="${width.toFixed(1)}" height="18" fill="${fill}"/><text x="${(left + width + 6).toFixed(1)}" y="${y + 14}">${label(row[key])}</text>`;
    });
    return [`<text x="${left}" y="${top + 28}" font-weight="bold">${title}: ${heading}</text>`, ...bars];
  };
  return [
    ...summary.map(({ name }, index) => `<text x="112" y="${top + 58 + index * 28}" text-anchor="end">${name}</text>`),
    ...panel(122, 'script time', 'script', (value) => `${fixed(value, 2)}×`),
    ...panel(430, 'heap per row', 'heap', (value) => `${fixed(value, 0)} B`),
  ];
}

const chart = ({ plain, real }) =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 ${blockHeight(plain) + blockHeight(real)}" font-family="sans-serif" font-size="14" fill="#1b1e23">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...chartBlock('Plain rows', plain, 0),
    ...chartBlock('Real rows', real, blockHeight(plain)),
    '</svg>\n',
  ].join('\n');

export const machineOf = (browser) =>
  `Chromium ${browser.version()}, headless, on ${cpus().length} cores of ${cpus()[0].model.trim()}`;

/** Replaces what stands between two markers of the manual's page. */
export async function writeBetween(marker, figures) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const between = new RegExp(`(?<=<!-- ${marker} -->)[^]*(?=<!-- end of ${marker} -->)`);
  const text = (await readFile(page, 'utf8')).replace(between, () => `\n\n${figures}\n\n`);
  await writeFile(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
}

/** Renews the manual's tables, and draws the chart. */
export async function writeManual(results) {
  await writeBetween('figures', tables(results));
  await writeFile(new URL('../docs/images/benchmark.svg', import.meta.url), chart(results));
}
