// Builds, runs the suites named on the command line or else the usual ones, and prints one total.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { filesIn, root } from './project.mjs';
import { binOf } from './run.mjs';
import { formatCounts } from './test-runner/count-reporter.mjs';

const countLine = /^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/;
const failure = { passed: 0, failed: 1, skipped: 0 };

/** Runs Node, passes its output on, and takes the counts from its closing line. */
async function counted(args) {
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let counts = failure;
  for await (const line of createInterface({ input: child.stdout })) {
    const match = countLine.exec(line);
    if (match) counts = { passed: Number(match[1]), failed: Number(match[2]), skipped: Number(match[3] ?? 0) };
    else console.log(line);
  }
  const [status] = await closed;
  return status === 0 || counts.failed ? counts : { ...counts, failed: 1 };
}

function noTests(where) {
  console.error(`There are no tests in ${where}.`);
  return failure;
}

function nodeTests(folder) {
  const files = filesIn(folder, new RegExp(`^${folder}/[^/]+\\.test\\.mjs$`));
  if (!files.length) return noTests(folder);
  const reporters = ['spec', './scripts/test-runner/node-count-reporter.mjs'];
  const flags = reporters.flatMap((name) => [`--test-reporter=${name}`, '--test-reporter-destination=stdout']);
  return counted(['--test', ...flags, ...files]);
}

/** Each file is one test: it passes if it compiles against dist/, its `@ts-expect-error` lines included. */
function typeTests() {
  const files = filesIn('test-types', /\.ts$/);
  if (!files.length) return noTests('test-types');
  const args = [binOf('typescript', 'tsc'), '-p', 'tsconfig.test-types.json', '--pretty', 'false'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  process.stdout.write(stdout);
  const failed = status === 0 ? 0 : files.filter((file) => stdout.includes(`${file}(`)).length || files.length;
  return { passed: files.length - failed, failed, skipped: 0 };
}

const suites = {
  browser: () => counted([binOf('@web/test-runner', 'wtr')]),
  e2e: () => nodeTests('e2e'),
  types: typeTests,
  webdriver: () => nodeTests('e2e/webdriver'),
};
const names = process.argv.length > 2 ? process.argv.slice(2) : ['browser', 'e2e', 'types'];
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) throw new Error(`There is no suite "${unknown}". The suites are ${Object.keys(suites).join(', ')}.`);

const results = new Map();
if (spawnSync(process.execPath, ['scripts/build.mjs'], { cwd: root, stdio: 'inherit' }).status !== 0) {
  results.set('build', failure);
} else {
  for (const name of names) results.set(name, await suites[name]());
}

const total = (key) => [...results.values()].reduce((sum, counts) => sum + counts[key], 0);
console.table(Object.fromEntries(results));
console.log(formatCounts({ passed: total('passed'), failed: total('failed'), skipped: total('skipped') }));
process.exitCode = total('failed') ? 1 : 0;
