// The long run of the parsers' fuzz tests, and a check that hostile text costs time in proportion to its length.
// Usage: node scripts/fuzz.mjs [entry] [--runs 200000] [--seed 1]
import fc from 'fast-check';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { parserProperties } from '../packages/templates/test/parser-properties.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '200000' }, seed: { type: 'string', default: '1' } },
});
const entry = resolve(positionals[0] ?? fileURLToPath(new URL('../dist/index.js', import.meta.url)));
const [numRuns, seed] = [Number(values.runs), Number(values.seed)];
if (!existsSync(entry)) throw new Error(`${entry} does not exist; run "npm run build" first`);
if (!(numRuns >= 1) || !Number.isInteger(seed)) throw new Error('--runs and --seed take whole numbers');
const xamlet = await import(pathToFileURL(entry).href);

let passed = 0;
let failed = 0;
function report(ok, line) {
  console.log(`${ok ? 'ok  ' : 'FAIL'} ${line}`);
  if (ok) passed++;
  else failed++;
}

for (const [claim, property] of Object.entries(parserProperties(xamlet))) {
  const result = fc.check(property, { seed, numRuns });
  report(!result.failed, `${claim} (${result.numRuns} runs)`);
  if (result.failed) console.log(fc.defaultReportMessage(result), result.errorInstance);
}

const parsers = {
  path: xamlet.parsePath,
  extension: xamlet.parseMarkupExtension,
  number: (text) => xamlet.formatString(text, [-1234.5], 'en-US'),
  date: (text) => xamlet.formatString(text, [new Date(0)], 'en-US'),
};

/** A parser, then the start of a text, the piece to repeat, and its end. */
const HOSTILE = [
  ['path', '', ' ', 'A]'],
  ['path', 'A', ' a', ''],
  ['path', '', '[', ''],
  ['path', '[', 'a,', 'a]'],
  ['path', '[', '(a,', 'a]'],
  ['path', '[(a)', ' ', ']'],
  ['path', '[', '^]', ''],
  ['path', '(', 'a.', ''],
  ['extension', '{A ', 'a', '}'],
  ['extension', '{A a', ' ', 'b}'],
  ['extension', '{A ', 'a,', 'a}'],
  ['extension', '{A ', '{B},', 'a}'],
  ['extension', '{A ', "'{B}',", 'a}'],
  ['extension', '{A {}', '{', ''],
  ['extension', "{A '", "\\'", ''],
  ['extension', '{A '.repeat(30), 'a', '}'.repeat(30)],
  ['number', '', '{{', ''],
  ['number', '', '{0:N}', ''],
  ['number', '{0', ' ', ''],
  ['number', '{', '0', ''],
  ['number', '{0:', '0', 'x}'],
  ['number', '{0:', '#,', '0}'],
  ['number', '{0:0.', '#', '}'],
  ['number', '{0:0', '%', '}'],
  ['number', '{0:', ';', '}'],
  ['number', "{0:'", 'a', '}'],
  ['number', '{0:E', '1', 'x}'],
  ['date', '{0:', 'd.F', '}'],
  ['date', '{0:', 'MMM ', '}'],
  ['date', "{0:'", "\\'", '}'],
];

// The longer text is 40 times the shorter, and under the 64 KiB of an extension. Quadratic time would grow 1,600 times;
// garbage collection alone can make linear time grow 200 times.
const [SHORT, LONG, MOST_GROWTH] = [1_500, 60_000, 500];

/** The least processor time of several tries, each on texts of their own so that no cache answers. */
function cost([parser, start, piece, end], length) {
  const batch = length === SHORT ? 4 : 1;
  let least = Infinity;
  for (let attempt = 0; attempt < 7; attempt++) {
    const texts = Array.from(
      { length: batch },
      (_, index) => start + piece.repeat(length / piece.length - attempt * batch - index) + end,
    );
    const before = process.cpuUsage();
    for (const text of texts) {
      try {
        parsers[parser](text);
      } catch (error) {
        if (!(error instanceof xamlet.MarkupError || error instanceof xamlet.FormatError)) throw error;
      }
    }
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / 1000 / batch);
  }
  return least;
}

for (const hostile of HOSTILE) {
  const [short, long] = [cost(hostile, SHORT), cost(hostile, LONG)];
  const [parser, start, piece] = hostile;
  // Under a millisecond, the ratio is mostly noise.
  report(
    long < 1 || long < short * MOST_GROWTH,
    `${parser} ${JSON.stringify(start.slice(0, 9) + piece.repeat(3))}…: ${short.toFixed(2)} ms, then ${long.toFixed(2)} ms`,
  );
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
