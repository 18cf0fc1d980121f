// Builds dist/ and custom-elements.json. `--no-check` builds in spite of type errors; `--force` builds even if current.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { lock } from './build/lock.mjs';
import { filesIn, packages, readText, root, sourceFiles } from './project.mjs';
import { binOf, run } from './run.mjs';

const { values: flags } = parseArgs({ options: { 'no-check': { type: 'boolean' }, force: { type: 'boolean' } } });
const stamp = 'temp/build.json';

function hashInputs() {
  const inputs = [
    ...sourceFiles(),
    ...filesIn('scripts', /\/(build|project)/),
    ...packages.map((name) => `packages/${name}/tsconfig.json`),
    ...['base', 'build', 'entries'].map((name) => `tsconfig.${name}.json`),
    'package.json',
    'rollup.config.mjs',
    'package-lock.json',
  ];
  const hash = createHash('sha256');
  for (const file of inputs.filter(existsSync)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function isCurrent(inputs) {
  if (flags.force || !existsSync(stamp)) return false;
  const last = JSON.parse(readText(stamp));
  return last.inputs === inputs && (last.checked || flags['no-check']) && last.outputs.every(existsSync);
}

async function build(inputs) {
  rmSync(stamp, { force: true });
  const started = statSync('temp/build.lock').mtimeMs;
  const tscFlags = flags['no-check'] ? ['--noCheck'] : [];
  const env = { ...process.env, NX_DAEMON: 'false', NX_NO_CLOUD: 'true', NX_TUI: 'false' };
  const quiet = { env, stdio: ['ignore', 'pipe', 'inherit'] };
  run(process.execPath, [binOf('lerna'), 'run', 'build', '--loglevel=error', '--', ...tscFlags], quiet);
  run(process.execPath, [binOf('typescript', 'tsc'), '-p', 'tsconfig.entries.json', ...tscFlags], quiet);
  run(process.execPath, [binOf('rollup'), '--config', '--silent']);
  const { writeElementManifest } = await import('./build/element-manifest.mjs');
  await writeElementManifest();

  // Leftovers go last, so that a page or a test that is using dist/ never finds it empty.
  for (const file of filesIn('dist')) if (statSync(file).mtimeMs < started) rmSync(file);
  const outputs = [...filesIn('dist'), 'custom-elements.json'];
  writeFileSync(stamp, JSON.stringify({ inputs, checked: !flags['no-check'], outputs }));
}

process.chdir(root);
mkdirSync('temp', { recursive: true });
await lock(join(root, 'temp/build.lock'));
const inputs = hashInputs();
try {
  if (!isCurrent(inputs)) await build(inputs);
  // Not on stdout, which `npm pack` keeps for the tarball's name.
  console.error('dist/ is up to date.');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
